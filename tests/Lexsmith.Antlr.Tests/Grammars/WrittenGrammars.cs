namespace Lexsmith.Antlr.Tests.Grammars;

/// <summary>A grammar for each feature, with inputs at its edges.</summary>
internal static class WrittenGrammars
{
    private const string Rest = " REST : . ;";

    public static IEnumerable<Trial> All => [.. Order, .. Characters, .. Loops, .. Commands, .. Recursion, .. Imports];

    private static Trial[] Order =>
    [
        Lexer("ID : [a-z]+; IF : 'if'; UP : 'IF'; UP2 : 'IF'; WS : ' ' -> skip;", "if IF iff", "if ?"),
        Lexer("IF : I F; ID : [a-zA-Z]+; fragment I : [iI]; fragment F : [fF]; WS : ' ';", "if iF If iff"),
        Lexer("Error : 'e'; EndOfInput : 'f'; TryGetIt : 't' -> pushMode(Main); mode Main; X : 'x' -> popMode;", "eftxe"),
        Files(
            ["if (a) 'x' + = == ;"],
            """
            grammar G;
            options { superClass = Base; }
            tokens { Spare }
            @parser::members { int depth; /* } */ string s = "}"; }
            start[int n] returns [int[] v] locals [char c = ']'] @init { } : <assoc=right> 'if' '(' x=ID ')' ('+' | '=')* {true}?<fail='no'> ~('==' | ';') # One
                | '\'' # Two
                ; catch [Exception e] { } finally { }
            PLUS : '+'; SEMI : ';' -> channel(HIDDEN); fragment EQ : '='; OPEN : ('('); ID : [a-z]+; WS : ' ' -> skip;
            """),
        Lexer("A : 'a' -> pushMode(M); mode M; B : 'b' -> popMode; mode DEFAULT_MODE; C : 'c' -> pushMode(M); mode M; D : .;", "abcab"),
        Lexer("A : 'a' { /* } */ // nothing\n }; B : '<' ( options { greedy = false; } : . )* '>';", "a<a>a>"),
        Lexer("tokens { T, U } A : 'a' -> type(U); B : 'b' -> type(T), channel(HIDDEN); C : 'c' -> more; D : 'd'; E : [e] -> type(1);", "abcde"),
    ];

    private static Trial[] Characters =>
    [
        Lexer(@"A : [\]\-\\^{[]+; B : [a-]+; C : '\'\\\u0041' '\u{1F600}\b\f'; D : [-+/]; E : '\uD83D\uDE01'; F : [\uD800-\uDBFF] [\uDC00-\uDFFF];" + Rest, "]-\\^{[ a- '\\A😀\b\f+/😁😂"),
        Lexer(@"U : [\p{Lu}]+; R : [\p{Script=Greek}\p{Nd}]+; E : [\p{Emoji}]; B : [\p{InCyrillic}]; N : [\P{letter}]; I : [\p{ID_Start}];", "ÀB αβ1٣ 😀 я\n中"),
        Lexer(@"A : [\p{EmojiPresentation=EmojiDefault}]; B : [\p{EmojiPresentation=TextDefault}]; C : [\p{General_Category=Enclosing_Mark}];" + Rest, "😀☺\u20DD#a"),
        Lexer(
            "options { caseInsensitive = true; } K : 'kiss'; R : [а-я]+; N : '!' ~[x]; M : '#' [Y-b]; S : 'σµßÿıǅ'; P : '%' [\\p{Ll}]; C options { caseInsensitive = false; } : 'q' Z; fragment Z : 'z';" + Rest,
            "KISS kIsS \u212Aiss kiſs", "ПриВет", "!X!x!y", "#y#Y#B#b", "ΣΜßŸIǄ σµßÿıǆ ςµßÿıǆ σμßÿıǆ σµẞÿıǆ σµßÿiǆ σµßÿıǅ", "%a%A", "qz qZ Qz"),
        Lexer("L : ~[\\r\\n]+; N : '\\r' | '\\n';", "a😀b\r\nc\rd😀\n\n😀"),
        Lexer("BOM : '\\uFEFF' -> channel(HIDDEN); A : 'a'; Lost : '\\uFFFD';", "\uFEFFa\uFEFF\uFFFD"),
        Lexer("A : [--9]+; B : [+-\\-];" + Rest, "-./9,+:"),
        Lexer("options { caseInsensitive = true; } A : 'ϒ' [Ⓐ-Ⓩ];" + Rest, "ϒⓐυⓐ"),
    ];

    private static Trial[] Loops =>
    [
        Lexer("C : '/*' .*? '*/'; S : '\"' ('\\\\\"' | .)*? '\"';" + Rest, "/* a */ */", "/*/ /**/", "\"a\\\"b\" \"", "\"a\\\""),
        Lexer("A : 'a' .*? 'b'+; B : 'x' .+? 'y'? 'z'; C : 'c' 'd'?? 'e'*; D : 'p' 'q'*? | 'pqq';" + Rest, "a-bbb-b", "xzzyz", "cdee cee", "pq pqq"),
        Lexer("Dot : '.'; Last : '.' EOF; Line : '#' .*? ('\\n' | EOF); Twice : '!' EOF EOF;" + Rest, "..", "#a\n#b", "#a\n", "!!"),
        Lexer("A : 'a'*; B : 'b'; End : EOF;", "", "aab"),
        Lexer("A : 'a'*; B : 'b';", "", "ba"),
    ];

    private static Trial[] Commands =>
    [
        Lexer("channels { P, Q } A : 'a' -> channel(Q); B : 'b' -> channel(7); C : 'c' -> channel(DEFAULT_TOKEN_CHANNEL); D : A A 'd'; fragment F : 'f' { Act(6); }; E : 'e' F { };", "abcaadef"),
        Lexer("Q : '\"' -> more, pushMode(S); W : ' '; mode S; Text : '\"' -> popMode; Gone : '!' -> skip, popMode; Any : . -> more;", "\"a\nb\" \"c! ", " \"open"),
        Lexer("Q : '\"' -> more, mode(S); mode S; Text : '\"' -> mode(DEFAULT_MODE); Open : EOF; Any : . -> more;", "\"a\"\"b", "\""),
        Lexer("A : 'a' -> mode(M), pushMode(N), pushMode(N); mode M; B : 'b' -> mode(0); mode N; C : 'c' -> popMode; D : 'd' -> popMode, popMode;", "accbadb", "ab"),
    ];

    private static Trial[] Recursion =>
    [
        Lexer("A : 'a' A? | 'b' ',' A; N : [0-9]+ ('E' N)*; W : (' ' | K)+; fragment K : '_' W*;" + Rest, "b,aaa 1E2E3E _ _"),
        Lexer("C : '/*' (C | .)*? '*/' -> channel(HIDDEN); L : '//' ~'\\n'*;" + Rest, [Nested("/*", "*/", 40), "/* /* */ x", "/* /*/ */", .. Mixes("/*", "*/", "/", "*", "a")]),
        Lexer("C : '/*' (C | .)*? ('*/' | EOF);" + Rest, [Nested("/*", "*/", 40)[..^6], .. Mixes("/*", "*/", "/", "*", "a")]),
        Lexer("fragment C : O (C | ~'!')*? '-}'; fragment O : '{-'; A : ('#' C | '%') -> pushMode(M); REST : .; mode M; B : C -> popMode; R : .;", [.. Mixes("#{-", "{-", "-}", "-}", "!", "%")]),
        Lexer("Doc : '/**' (C | .)*? '*/'; C : '/*' (C | .)*? '*/' -> skip;" + Rest, [.. Mixes("/*", "/**", "*/", "*/", "/", "*", "a")]),
        Lexer("Hint : '/*+' (Any | .)*? '*/'; C : '/*' (Any | .)*? '*/' -> skip; fragment Any : Hint | C;" + Rest, [.. Mixes("/*", "/*+", "*/", "*/", "/", "+")]),
        Lexer("S : '[' N ']'; C : '-[' N ']' -> skip; fragment N : '=' N '=' | '[' .*? ']';" + Rest, [$"[{new string('=', 30)}[ ]]\n]{new string('=', 30)}]]", .. Mixes("[[", "]]", "[=[", "]=]", "]", "-")]),
        Lexer("M : [a-z]+ Args?; fragment Args : '(' (Args | ~[()\"] | '\"' ~'\"'* '\"')* ')';" + Rest, ["f" + Nested("(", ")", 200), .. Mixes("f(", "(", ")", ")", "\"", "a")]),
    ];

    private static Trial[] Imports =>
    [
        Files(
            ["one1 TWO 22 three<x>Y"],
            "lexer grammar G; options { caseInsensitive = true; } import A, B; tokens { Own } ID : 'one' DIGIT; fragment DIGIT : [12]; mode M; Y : '>' -> popMode;",
            "lexer grammar A; import C; tokens { Theirs } channels { Side } ID : 'x'; NUM : DIGIT+; fragment DIGIT : [0-9]; LT : '<' -> pushMode(M); mode M; X : 'x' -> channel(Side);",
            "lexer grammar B; TWO : 'two'; AGAIN : '<'; WORD : [a-z]+;",
            "lexer grammar C; THREE : 'three'; WS : ' ' -> skip;"),
        Files(
            ["ik<xyk>z(n?"],
            "lexer grammar G; import A; L : '<' -> pushMode(M); mode M; X : 'x'; mode DEFAULT_MODE; Z : 'z'; ANY : .; mode M; R : '>' -> popMode; REST : .;",
            "lexer grammar A; I : 'i'; P : '(' -> mode(N); mode N; NN : 'n' -> mode(0); mode M; Y : 'y';"),
        Files(["a b c"], "grammar G; import A; s : 'a' t; WS : ' ' -> skip;", "grammar A; s : 'c'; t : 'b' L; L : [a-z];"),
        Files(["aA"], "lexer grammar G; import A; REST : .;", "lexer grammar A; B : 'b';"),
        Files(["aA"], "lexer grammar G; import A; B : 'b';", "lexer grammar A; options { caseInsensitive = true; } L : 'a'; REST : .;"),
    ];

    public static Trial Lexer(string rules, params string[] inputs) => Files(inputs, "lexer grammar G; " + rules);

    public static Trial Files(string[] inputs, params string[] grammars) => new([.. grammars.Select(text => (text[text.IndexOf(';') - 1] + ".g4", text))], inputs);

    private static string Nested(string open, string close, int depth) => string.Concat([.. Enumerable.Repeat(open + " ", depth), .. Enumerable.Repeat(close + " ", depth)]);

    /// <summary>Short enough that no nest which stays open is deeper than the levels that are written out.</summary>
    private static IEnumerable<string> Mixes(params string[] pieces) =>
        Enumerable.Range(0, 150 * Seeds.Scale).Select(seed => string.Concat(new Random(seed).GetItems(pieces, 3 + (seed % 10))));
}

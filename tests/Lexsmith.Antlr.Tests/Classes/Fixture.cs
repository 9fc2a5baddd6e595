using Lexsmith.Antlr.Tests.Grammars;

namespace Lexsmith.Antlr.Tests.Classes;

/// <summary>All the grammars whose classes the tests need, so that ANTLR and the C# compiler start once.</summary>
internal static class Fixture
{
    public const string CodeRules = """
        tokens { X, Y }
        channels { Side }
        Bang : {Ask(1)}? '#!' ~[\n]* -> channel(Side);
        Let : 'let' {Ask(2)}?;
        Word : Letter+;
        fragment Letter : [a-z\p{Lu}];
        Note : '/*' (Note | .)*? '*/' -> skip;
        Open : '<' {Act(9);} -> pushMode(Tag), type(X);
        Blank : [ \n]+;
        mode Tag;
        Close : '>' -> popMode;
        Inner : ~'>';
        """;

    public const int RandomCount = 50;

    public static readonly Trial WithCode = WrittenGrammars.Lexer(CodeRules, "#!x\n #!y\nlet letter  let É<a😀>/*/*/*/*a*/*/*/*/ ?é /* ");

    public static readonly Trial WithParser = WrittenGrammars.Files(["a+b"], "grammar G; sum : ID '+' ID; ID : [a-z]+; WS : ' ' -> skip;");

    /// <summary>It has the manual's line for a grammar without a base class.</summary>
    public static readonly Trial WithAlias =
        WrittenGrammars.Files(["ab"], "grammar G; @lexer::header { using Lexer = Lexsmith.Antlr.LexsmithLexer; } s : 'a' B; B : 'b';");

    public static readonly Trial[] Written =
    [
        WithCode, WithParser, WithAlias, .. WrittenGrammars.All,
        WrittenGrammars.Lexer("A : 'a' -> mode(M); B : 'b'; mode M; Semi : ';' -> mode(0); Other : -> mode(0), channel(HIDDEN);", "a;aba"),
        WrittenGrammars.Lexer("A : 'a' A 'a' | 'b' A 'b' | 'c'; End : '!' -> type(EOF); M : 'm' -> more, channel(HIDDEN);", "abbacabba mc abcab!c"),
        WrittenGrammars.Lexer(
            "A : 'a' {Act(6);} 'b' {Act(7);} ('c' {Act(8);} | 'd'); B : ('x' {Act(9);})+; C : F {Act(6);}; fragment F : 'f' {Act(7);};", "abcabdxxf"),
        WrittenGrammars.Lexer(
            "A : {Ask(0)}? {Ask(1)}? 'a'+ | {Ask(2)}? 'b'? 'é'; E : {Ask(1)}? ; B : Maybe 'b'; fragment Maybe : {Ask(0)}? 'c'?; R : .;", "aabébcbéaaab"),
        WrittenGrammars.Lexer("A : .*? 'a' . . . . . . . . . . . . . . . . 'b'; R : .;", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaab abababababababababababab"),
        WrittenGrammars.Lexer(@"W : [A-Z\u0080-\uFFFF]+; P : 'p' [\uD800-\uDBFF] [\uDC00-\uDFFF]; L : 'l' [\p{L}]; R : .;", "A😀B\uFFFF p😀 l\u1C89 l𐐀"),
    ];

    private static readonly Lazy<GeneratedLexers> Generated =
        new(() => new([.. Written, .. Enumerable.Range(0, RandomCount * Seeds.Scale).Select(seed => new RandomGrammar(seed, hasCode: true).Next())]));

    public static GeneratedLexers Lexers => Generated.Value;

    public static GeneratedLexers.Entry EntryOf(Trial trial) => Lexers.Entries.Single(entry => entry.Trial == trial);
}

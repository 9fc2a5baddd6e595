using System.Reflection;
using System.Text.RegularExpressions;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Generator.Tests;

/// <summary>Each statement and option gives the same tables and code from an attribute as from a file.</summary>
public class AttributeParityTests
{
    private const string Body = "{ static void OnWord(ref TokenMatch<TokenKind, Mode> match) { } static string Same(string value) => value; }";

    private static readonly (string Spec, string Attributes)[] Pairs =
    [
        (@"whitespace [ \t] -> keep", """[Whitespace(@"[ \t]", Keep = true)]"""),
        ("word [a-z]\nword Id = [A-Z] [0-9] -> trivia", """[Word("[a-z]"), Word(rest: "[0-9]", first: "[A-Z]", Name = "Id", Trivia = true)]"""),
        ("word [a-z] -> lowercase, intern", """[Word("[a-z]", Lowercase = true, Intern = true, Trivia = false, Name = null)]"""),
        ("ordinary [.,]\nordinary Other =", """[Ordinary("[.,]"), Ordinary(Name = "Other")]"""),
        ("newline\nindent\nword [a-z]", """[NewLine, Indent, Word("[a-z]")]"""),
        ("number -> exponent, hex", "[Number(Exponent = true, Hex = true)]"),
        ("number -> integer, signed, as long", "[Number(Integer = true, Signed = true, As = typeof(long))]"),
        ("token Id = /[0-9a-f-]{36}/ -> as Guid", """[Token("Id", Pattern = "[0-9a-f-]{36}", As = typeof(System.Guid))]"""),
        ("""quote '"' -> escape "\\", prefix /[rb]?/, raw""", """[Quote("\"", Escape = "\\", Prefix = "[rb]?", Raw = true, Extra = 0)]"""),
        ("""quote "<" ">" -> doubled, multiline""", """[Quote("<", ">", Doubled = true, Multiline = true)]"""),
        ("""quote "'''" -> extra 2""", """[Quote("'''", Extra = 2)]"""),
        ("comment \"//\"\ncomment \"/*\" \"*/\" -> nested", """[Comment("//"), Comment("/*", "*/", Nested = true)]"""),
        ("""fence Long = "[{}[" "]{}]" /=*/ -> closebefore [;], prefix /r?/""", """[Fence("Long", "[{}[", "]{}]", "=*", CloseBefore = "[;]", Prefix = "r?")]"""),
        ("""until Text = "a" "b" /c+/""", """[Until("Text", "a", "b", Pattern = "c+")]"""),
        ("""token A = /(?<a>a)(?<b>b)/ -> remember a b""", """[Token("A", Pattern = "(?<a>a)(?<b>b)", Remember = "a, b")]"""),
        ("""token A = "a" -> cuts""", """[Token("A", Literal = "a", Cuts = true)]"""),
        ("""until Text = "</b" -> ignorecase""", """[Until("Text", "</b", IgnoreCase = true)]"""),
        ("keywords if \"group by\" -> ignorecase", """[Keywords("if", "group by", IgnoreCase = true)]"""),
        ("symbols + \"->\" \"#\"\nsymbols Op = * /", """[Symbols(new[] { "+", "->", "#" }), Symbols("*", "/", Name = "Op")]"""),
        ("token Arrow = \"=>\"\ntoken Path = /a\\/b/ -> ignorecase", """[Token("Arrow", Literal = "=>"), Token("Path", Pattern = "a/b", IgnoreCase = true)]"""),
        ("token Digit = [0-9] -> before [a-z], notbefore [x]", """[Token("Digit", Pattern = "[0-9]", Before = "[a-z]", NotBefore = "[x]")]"""),
        ("token A = /a+b/ -> linestart\ntoken B = /b+/ -> linestart blanks, shortest", """[Token("A", Pattern = "a+b", LineStart = true), Token("B", Pattern = "b+", LineStartBlanks = true, Shortest = true)]"""),
        ("token Tab = \"\\t\" -> error \"no tabs\"", """[Token("Tab", Literal = "\t", Error = "no tabs")]"""),
        ("fragment D = [0-9]\nfragment E = /e{D}/\ntoken N = /{D}+{E}/", """[Fragment("D", "[0-9]"), Fragment("E", Pattern = "e{D}"), Token("N", Pattern = "{D}+{E}")]"""),
        ("word [a-z] -> normalize nfkc", """[Word("[a-z]", Normalize = "nfkc")]"""),
        ("token Tag = /<.*>/ -> collapse, trimstart \"<\", trimend \">\"", """[Token("Tag", Pattern = "<.*>", Collapse = true, TrimStart = "<", TrimEnd = ">")]"""),
        ("quote '\"' -> suffix /u8/\nfence F = \"<{}\" \"{}>\" /=+/ -> suffix /s/", """[Quote("\"", Suffix = "u8"), Fence("F", "<{}", "{}>", "=+", Suffix = "s")]"""),
        ("token Given\nword [a-z] -> call OnWord", """[Token("Given"), Word("[a-z]", Call = "OnWord")]"""),
        ("word [a-z] -> call OnWord", """[Word("[a-z]", Call = nameof(OnWord))]"""),
        (
            "symbols + -\ncategory Operator : Symbol = Plus Minus\ncategory Name = Word\nword [a-z] -> is Name, is Literal",
            """[Symbols("+", "-"), TokenCategory("Operator", "Plus", nameof(TokenKind.Minus), Parent = "Symbol"), TokenCategory("Name", "Word"), Word("[a-z]", Is = "Name, Literal")]"""),
        (
            "symbols { -> push Hole\nmode Hole : Main -> unclosed \"missing }\"\nsymbols } -> pop\nsymbols ! -> goto Raw\nmode Raw\nnewline\nindent",
            """
            [Mode("Hole", Base = "Main", Unclosed = "missing }")]
            [Symbols("{", Push = "Hole")]
            [Symbols("}", Mode = "Hole", Pop = true), Symbols("!", Mode = "Hole", GoTo = "Raw")]
            [NewLine(Mode = "Raw"), Indent(Mode = "Raw")]
            """),
        ("number -> before \"..\", notbefore /\\.{3}/", """[Number(Before = @"\.\.", NotBefore = @"\.{3}")]"""),
        ("symbols + -\nnumber -> after Symbol Number, notafter Minus", """[Symbols("+", "-"), Number(After = "Symbol, Number", NotAfter = nameof(TokenKind.Minus))]"""),
        ("comment \"#!\" -> inputstart\nsymbols - -> more\ntoken End -> atend", """[Comment("#!", InputStart = true), Symbols("-", More = true), Token("End", AtEnd = true)]"""),
        (
            "symbols ( -> goto A, push Main\nmode A : Main\nhide OpenParen\nsymbols ) -> pop, pop, push A",
            """[Symbols("(", GoTo = "A", Push = "Main"), Mode("A", Base = "Main"), Hide("OpenParen", Mode = "A"), Symbols(")", Mode = "A", ModeChanges = "pop, pop, push A")]"""),
        (
            "newline\nblock Doc = /<<(?<tag>[A-Z]+)/ / *{}/ -> closebefore [;]\nblock Text = /[|]/",
            """[NewLine, Block("Doc", "<<(?<tag>[A-Z]+)", " *{}", CloseBefore = "[;]"), Block("Text", "[|]")]"""),
        ("fragment L = [a-z]\nword {L}\nkeywords if if -> allow LEX101", """[Fragment("L", "[a-z]"), Word("{L}"), Keywords("if", "if", Allow = "LEX101")]"""),
        (
            """
            escapes Plain = /~n/ "\n"
            escapes Plain = /~k/ -> keep, leading
            escapes Text : Plain = /~d[0-9]+/ -> radix 10, units utf8, trimstart "~d"
            escapes Text = /~/ -> error "lone tilde", trailing
            margin Indented = [ ] [\n] -> closing
            quote "'" -> body /[^']*'/, decode Indented Text, convert Same
            """,
            """
            [Escapes("Plain", "~n", "\n"), Escapes("Plain", "~k", Keep = true, Leading = true)]
            [Escapes("Text", "~d[0-9]+", Base = "Plain", Radix = 10, Units = "utf8", TrimStart = "~d"), Escapes("Text", "~", Error = "lone tilde", Trailing = true)]
            [Margin("Indented", "[ ]", @"[\n]", Closing = true), Quote("'", Body = "[^']*'", Decode = "Indented, Text", Convert = "Same")]
            """),
        (
            """
            numerals N = /[0-9a-f_]+/ -> radix 16, prefix /0x/, suffix /u?/, separator "_", bits 32
            numerals N = /[0-9]+/ -> single
            numerals N = /inf/ -> means "Infinity"
            token Number = /[0-9a-z_]+/ -> decode N
            """,
            """
            [Numerals("N", "[0-9a-f_]+", Radix = 16, Prefix = "0x", Suffix = "u?", Separator = "_", Bits = 32)]
            [Numerals("N", "[0-9]+", Single = true), Numerals("N", "inf", Means = "Infinity"), Token("Number", Pattern = "[0-9a-z_]+", Decode = "N")]
            """),
        (
            "keepbom\nvocabulary K Number\nnumber -> channel 2\ntoken K = \"k\" -> asciicase",
            """[KeepBom, Vocabulary("K", "Number"), Number(Channel = 2), Token("K", Literal = "k", AsciiCase = true)]"""),
        ("margin M = [ ] -> trimmed\nquote \"'\" -> decode M", """[Margin("M", "[ ]", Trimmed = true), Quote("'", Decode = "M")]"""),
        ("import json\nremove Number", """[ImportTokens("json"), Remove("Number")]"""),
        ("symbols < -> push Tag\nmode Tag\nimport \"base.tokens\"", """[Symbols("<", Push = "Tag"), ImportTokens("base.tokens", Mode = "Tag")]"""),
    ];

    public static TheoryData<string, string> Cases => Pairs.Aggregate(new TheoryData<string, string>(), (data, pair) =>
    {
        data.Add(pair.Spec, pair.Attributes);
        return data;
    });

    [Theory]
    [MemberData(nameof(Cases))]
    public void An_attribute_gives_what_its_statement_does(string spec, string attributes)
    {
        var project = spec.Contains("base.tokens") ? TestProject.Of(("base.tokens", "word [a-z]")) : new TestProject();
        var fromFile = project.With("test.tokens", "lexer L\n" + spec).WithCode($"namespace App; public partial class L {Body}").Generate();
        var fromAttributes = project.WithCode($"namespace App; [Lexer] {attributes} public partial class L {Body}").Generate();

        Assert.Empty(fromFile.Diagnostics);
        Assert.Empty(fromAttributes.Diagnostics);
        Assert.Contains("string Automaton", fromFile.Source);
        Assert.Equal(WithoutDocs(fromFile.Source), WithoutDocs(fromAttributes.Source));
    }

    [Fact]
    public void The_cases_use_every_attribute_and_property()
    {
        string all = string.Concat(Pairs.Select(pair => pair.Attributes));
        var attributes = typeof(LexerAttribute).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(Attribute)) && type != typeof(LexerAttribute)).ToList();

        Assert.All(attributes.Where(type => !type.IsAbstract), type => Assert.Matches($@"[\[ ]{type.Name[..^"Attribute".Length]}[(,\]]", all));
        Assert.All(
            attributes.SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)).Where(property => property.CanWrite),
            property => Assert.Contains(property.Name + " = ", all));
    }

    [Fact]
    public void Every_statement_has_its_attribute_with_a_property_for_each_option()
    {
        // A class says itself whether it is internal.
        var missing =
            from verb in Vocabulary.AllVerbs.Where(verb => verb.Attribute is not null)
            let type = typeof(LexerAttribute).Assembly.GetType($"Lexsmith.{verb.Attribute}Attribute", throwOnError: true)
            from option in Vocabulary.OptionsOf(verb).Except([Options.Internal])
            where type.GetProperty(option.Name, BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase) is not { CanWrite: true }
            select $"{type.Name}.{option.Name}";

        Assert.Equal("", string.Join(" ", missing));
    }

    [Fact]
    public void The_manual_names_every_attribute_and_property()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/attributes.md"));
        var attributes = typeof(LexerAttribute).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(Attribute)) && !type.IsAbstract).ToList();
        var names = attributes.Select(type => "[" + type.Name[..^"Attribute".Length])
            .Concat(attributes.SelectMany(type => type.GetProperties()).Where(property => property.CanWrite).Select(property => property.Name));

        Assert.Equal("", string.Join(" ", names.Distinct().Where(name => !Regex.IsMatch(manual, $@"`{Regex.Escape(name)}\b"))));
    }

    [Fact]
    public void Attributes_add_to_a_bound_file()
    {
        var whole = TestProject.OfSpec("lexer L\nword [a-z]\nsymbols < -> push Tag\nnumber\nmode Tag\nsymbols < -> pop").Generate();
        var bound = TestProject.OfSpec("word [a-z]\nsymbols < -> push Tag\nmode Tag\nsymbols < -> pop")
            .WithCode("""namespace App; [Lexer("test.tokens"), Number] public partial class L;""").Generate().AssertClean();

        Assert.Equal(whole.TypeNamed("App.L+TokenKind").MemberNames, bound.TypeNamed("App.L+TokenKind").MemberNames);
        Assert.Contains("/// <summary><c>number</c></summary>", bound.Source);
    }

    // Docs show a rule as it was written.
    private static string WithoutDocs(string source) => Regex.Replace(source, @" *///.*\n", "");
}

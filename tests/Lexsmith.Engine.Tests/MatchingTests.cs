using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>Written cases for context, lookahead, joined matches and blocks. The random specs cover their combinations.</summary>
public class MatchingTests
{
    private const string Words = "whitespace [ \\t]\nword [a-zA-Z]\nnewline -> trivia\nordinary\n";
    private const string Heredocs = Words + """
        block Here = /<<(?<tag>\w+)/ "{}"
        block Indented = /<<~(?<tag>\w+)/ /[ \t]*{}/
        block Php = /<<<(?<tag>\w+)/ / *{}/ -> closebefore [;]
        """;

    private const string Fences = Words + "block Code = / {0,3}(?<fence>```+)/ / {0,3}{}`*[ \\t]*/ -> linestart";
    private const string Yaml = Words + "block Text = \"|\"";
    private const string Fortran = "token Integer = /[0-9]+/\ntoken Real = /[0-9]+\\.[0-9]*/ -> notbefore /[A-Z]+\\./\ntoken Operator = /\\.[A-Z]+\\./\nword [A-Z]";
    private const string Go = "whitespace [ \\n] -> notafter Word\nwhitespace [ ]\nword [a-z]\nsymbols +\ntoken Semicolon = \"\\n\" -> after Word, atend";
    private const string Strings = "word [a-z]\ntoken Open = '\"' -> more, push In\nmode In -> unclosed \"open\"\ntoken Piece = [^\"] -> more\ntoken Text = '\"' -> pop";

    [Theory]
    [InlineData(Heredocs, "a <<X b\none\nX \nX\nc", "Word(a) HereStart(<<X) Word(b) Here(one\nX \nX) Word(c)")]
    [InlineData(Heredocs, "<<X\nX\nc", "HereStart(<<X) Here(X) Word(c)")]
    [InlineData(Heredocs, "<<A <<~B\r\n1\r\nA\r\n  2\r\n  B\r\nc", "HereStart(<<A) IndentedStart(<<~B) Here(1\r\nA) Indented(  2\r\n  B) Word(c)")]
    [InlineData(Heredocs, "<<<A\nAB;\n A; c", "PhpStart(<<<A) Php(AB;\n A) Ordinary(;) Word(c)")]
    [InlineData(Heredocs, "<<A <<B\nB\n", "HereStart(<<A) HereStart(<<B) Error(B\n) Error()")]
    [InlineData(Fences, "````cs\n```\n  `````  \na", "CodeStart(````) Word(cs) Code(```\n  `````  ) Word(a)")]
    [InlineData(Yaml, " a |\n  b\n\n\t c\n\n d", "Word(a) TextStart(|) Text(  b\n\n\t c) Word(d)")]
    [InlineData(Yaml, "a |\nb", "Word(a) TextStart(|) Word(b)")]
    [InlineData(Fortran, "1.EQ.2.E", "Integer(1) Operator(.EQ.) Real(2.) Word(E)")]
    [InlineData("token Short = \"a\" -> before \"bc\"\ntoken Long = \"ab\"\nordinary", "abc", "Long(ab) Ordinary(c)")]
    [InlineData(Go, "a +\nb \n\nc ", "Word(a) Plus(+) Word(b) Semicolon(\n) Word(c) Semicolon()")]
    [InlineData(Go, "\na\n", "Word(a) Semicolon(\n)")]
    [InlineData(Words + "token First = /#!.*/ -> inputstart", "\uFEFF#!a\n#!", "First(#!a) Ordinary(#) Ordinary(!)")]
    [InlineData("token A = \"a\" -> goto Then, push In\nmode In\ntoken B = \"a\" -> pop\nmode Then\ntoken C = \"a\"", "aaaa", "A(a) B(a) C(a) C(a)")]
    [InlineData(Strings, "a\"b c\"d", "Word(a) Text(\"b c\") Word(d)")]
    [InlineData(Strings, "a\"b c", "Word(a) Error(\"b c)")]
    [InlineData(Strings + ", atend", "a\"b c", "Word(a) Text(\"b c)")]
    [InlineData("whitespace [ ]\nnewline\nindent\nword [a] -> notafter NewLine\nword Later = [a]", "\n\na\na", "Word(a) NewLine(\n) Later(a) NewLine()")]
    public void A_text_gives_its_tokens_by_both_ways_and_in_any_two_pieces(string spec, string text, string expected)
    {
        var lexer = TestLexer.Of(spec);
        Assert.Equal(expected, lexer.Print(text, lexer.ScanAlone<char>(text, keepTrivia: false)));
        foreach (var (lanes, cut) in new[] { LaneUse.Always, LaneUse.Never }.SelectMany(lanes => Enumerable.Range(0, text.Length + 1).Select(cut => (lanes, cut))))
        {
            var (scanner, tokens) = (lexer.Start(lanes, keepTrivia: false), new List<Scanned>());
            TestLexer.Drain(scanner, text.AsSpan(0, cut), isFinal: false, tokens);
            scanner.Restore(scanner.Save(), scanner.Position);
            TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, tokens);
            Assert.Equal(expected, lexer.Print(text, tokens));
        }
    }

    [Theory]
    [InlineData(Go, "a +\nb \n")]
    [InlineData(Strings, "a\"b c\"")]
    [InlineData("whitespace [ ]\nword [a-z] -> call Unbound", "one two ")]
    public void The_lanes_need_no_scanner_for(string spec, string piece)
    {
        var scanner = TestLexer.Of(spec).Start();
        var (text, before) = (Texts.Repeat(piece, 5000), scanner.Matcher.Steps);
        TestLexer.Drain<char>(scanner, text, isFinal: true, []);

        Assert.InRange(scanner.Matcher.Steps - before, 0, text.Length / 10);
    }

    [Theory]
    [InlineData("k:\n  - run: |\n      a\n    name: x", "      a")]
    [InlineData("- - |\n   a\n  - b", "   a")]
    [InlineData("- !!str |\n a\n- b", " a")]
    [InlineData("? - &x k: |\n     a\n    b: c", "     a")]
    [InlineData("-k: |\n a\nb: c", " a")]
    [InlineData("a:\n  k:\n    |\n   b\n  c: d", "   b")]
    [InlineData("a:\r\n  k: &x # y\r\n\r\n# z: w\r\n     !!str\r\n     |\r\n   b\r\n  c: d", "   b")]
    [InlineData("- -\n     !<tag:yaml.org,2002:str> |\n   a\n  - b", "   a")]
    [InlineData("- - # x: y\n     |\n   a\n  - b", "   a")]
    [InlineData("a:\n  b: c\n---\n  |\n d\n---", " d")]
    [InlineData("- - | # x: y\n   a\n  - b", "   a")]
    [InlineData("text\n  |\n   a\n  b", "   a")]
    [InlineData("k:\n  text |\n   a\n  b", "   a")]
    public void A_block_without_a_close_measures_from_the_column_that_Yaml_does(string text, string body)
    {
        const string Spec = "newline\nblock Body = /\\|( #.*)?/\nordinary";
        Assert.Equal(body, Values.ReadToken.All(Spec, text).Single(token => token.Kind == "Body").Text);

        var lexer = TestLexer.Of(Spec);
        A_text_gives_its_tokens_by_both_ways_and_in_any_two_pieces(Spec, text, lexer.Print(text, lexer.ScanAlone<char>(text, keepTrivia: false)));
    }

    [Fact]
    public void A_push_past_the_limit_changes_nothing_even_among_several_changes()
    {
        var (scanner, tokens) = (TestLexer.Of("token A = \"a\" -> push Main, push Main, pop").Start(), new List<Scanned>());
        scanner.MaxModeDepth = 3;
        TestLexer.Drain<char>(scanner, "aaaa", isFinal: true, tokens);

        Assert.Equal((2, 2, "modes are nested more than 3 deep"), (tokens.Count, scanner.Save().ModesBelow.Depth, scanner.Obstacle));
    }
}

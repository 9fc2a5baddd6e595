using Lexsmith.Compiler;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Engine.Tests.Values;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>Modes that remember text. The random specs cover the ways to scan; these are the languages that need it.</summary>
public class RememberTests
{
    private const string Shell = """
        whitespace [ \t]
        word [a-zA-Z]
        newline -> trivia
        quote '"'
        symbols ( -> push Main
        symbols ) -> pop
        token Heredoc = /<<(?<tag>\w+)/ -> push Opening, remember tag
        mode Opening : Main
        newline -> trivia, goto Body
        mode Body -> unclosed "no end"
        token End      = /\k<tag>/ -> linestart, notbefore [^\r\n], pop
        token Text     = /([^$\\\r\n]|\\.)+|\$|\r?\n/
        token Variable = /\$\w+/
        token Command  = "$(" -> push Main
        """;

    [Theory]
    [InlineData("cat <<E x\nE $a\nEE\nE\nls", "cat|<<E|x|Text:E |Variable:$a|Text:\n|Text:EE|Text:\n|End:E|ls")]
    [InlineData("<<A\n$(f <<B\nA\nB\n(g))B\nA", "<<A|$(|f|<<B|Text:A|Text:\n|End:B|(|g|)|)|Text:B|Text:\n|End:A")]
    public void A_heredoc_has_tokens_in_its_body(string text, string expected) => Assert.Equal(expected, Show(Shell, text, "Text", "Variable", "End"));

    [Theory]
    [InlineData("DELIMITER $$\nEND$$ a$b$$$$.5$$'$$'/*$$*/@v$$",
        "Command:DELIMITER $$|END|Delimiter:$$|a$b|Delimiter:$$|Delimiter:$$|.5|Delimiter:$$|'$$'|@v|Delimiter:$$")]
    [InlineData("delimiter ;;\na;b;;\ndelimiter ;\nc;;d$$", "Command:delimiter ;;|a|;|b|Delimiter:;;|Command:delimiter ;|c|;|;|d$$")]
    [InlineData("USE a\nDELIMITER '#'\n1#\n\\d //\n2//\nDELIMITER //\n",
        "USE|a|Command:DELIMITER '#'|1|Delimiter:#|Command:\\d //|2|Delimiter://|Command:DELIMITER //")]
    [InlineData("(a int,\ndelimiter text\n) b\ndelimiter FROM t", "(|a|int|,|delimiter|text|)|b|delimiter|FROM|t")]
    public void A_delimiter_of_MySql_cuts_words(string text, string expected) => Assert.Equal(expected, Show("import mysql", text, "Command", "Delimiter"));

    [Theory]
    [InlineData("a$$")]
    [InlineData("@@a.b$$")]
    [InlineData("1$$")]
    public void A_long_word_that_is_cut_again_and_again_is_read_a_few_times(string piece)
    {
        var (lexer, text) = (TestLexer.Of("import mysql"), "DELIMITER $$\n" + Texts.Repeat(piece, 20_000));
        var (scanner, tokens) = (lexer.Start(LaneUse.Never), new List<Scanned>());
        var before = scanner.Matcher.Steps;
        TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, tokens);

        Assert.Equal(20_000, tokens.Count(token => lexer.KindOf(token) == "Delimiter"));
        Assert.InRange(scanner.Matcher.Steps - before, text.Length, 10 * text.Length);
    }

    [Fact]
    public void Two_heredocs_of_one_line_are_read_in_order_under_two_names() => Assert.Equal(
        "<<A|<<B|Text:B|End:A|Text:A|End:B|x",
        Show(
            """
            whitespace [ \n]
            word [a-z]
            token Heredoc = /<<(?<first>\w+)/ -> push OneWaits, remember first
            mode OneWaits
            whitespace [ ]
            token Heredoc = /<<(?<second>\w+)/ -> goto TwoWait, remember second
            mode TwoWait
            newline -> trivia, goto FirstBody
            mode FirstBody
            token End = /\k<first>/ -> linestart, before [\n], goto SecondBody
            token Text = /.+/
            newline -> trivia
            mode SecondBody
            token End = /\k<second>/ -> linestart, notbefore [^\n], pop
            token Text = /.+/
            newline -> trivia
            """,
            "<<A <<B\nB\nA\nA\nB\nx", "Text", "End"));

    [Fact]
    public void The_last_braces_of_a_run_open_a_hole() => Assert.Equal(
        "$$\"\"\"|StringText:{|{{|a|}}|StringText:}|\"\"\"", Show("import csharp", "$$\"\"\"{{{a}}}\"\"\"", "StringText"));

    [Fact]
    public void Long_runs_in_a_raw_string_are_read_a_few_times()
    {
        const int Count = 20_000;
        var (dollars, quotes, open) = (new string('$', Count), new string('"', Count), new string('{', Count));
        var (lexer, text) = (TestLexer.Of("import csharp"), $"{dollars}{quotes}a{quotes[1..]}{open[1..]}{open}b{new string('}', Count)}{quotes}");
        var (scanner, tokens) = (lexer.Start(LaneUse.Never), new List<Scanned>());
        var before = scanner.Matcher.Steps;
        TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, tokens);

        Assert.Equal("StringStart StringText OpenBrace Identifier CloseBrace StringEnd", string.Join(" ", tokens.Select(lexer.KindOf)));
        Assert.InRange(scanner.Matcher.Steps - before, text.Length, 10 * text.Length);
    }

    [Fact]
    public void Too_much_remembered_text_is_an_obstacle()
    {
        var lexer = TestLexer.Of("token A = /(?<a>a+)/ -> remember a\ntoken B = /(?<b>b)/ -> push Main, remember b");
        var scanner = lexer.Start();
        TestLexer.Drain(scanner, (new string('a', 1 << 20) + new string('b', 100)).AsSpan(), isFinal: true, []);

        Assert.Equal("the open modes remember more than 16,777,216 characters", scanner.Obstacle);
    }

    [Theory]
    [InlineData("token A = /(?<a>a)/ -> remember b", "(?<b>...)")]
    [InlineData("token A = /(?<a>a)/ -> remember a\ntoken B = /\\k<b>/", "LEX076")]
    [InlineData("token A = /(?<a>a)/ -> remember a\ntoken B = /b/ -> before /\\k<a>/", "LEX076")]
    [InlineData("token A = /(?<a>a)/ -> remember a\ntoken B = /[bc]{\\k<a>}/", "Only one ASCII character")]
    [InlineData("token A = /(?<a>a)\\k<a>/ -> remember a", "no parts to remember")]
    [InlineData("until A = /a*/", "would stop at once")]
    public void Mistakes_are_errors(string spec, string expected) =>
        Assert.Contains(SpecCompiler.Compile(spec).Diagnostics, each => each.Problem.IsError && $"{each.Problem.Id} {each.Message}".Contains(expected));

    private static string Show(string spec, string text, params string[] shownKinds) =>
        string.Join("|", ReadToken.All(spec, text)
            .Select(token => token.Kind == "Error" || shownKinds.Contains(token.Kind) ? $"{token.Kind}:{token.Text}" : token.Text));
}

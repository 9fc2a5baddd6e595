using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>Inputs on which a quadratic scanner would take hours. The units that it reads are counted as it goes, so such a fault fails at once.</summary>
public class TrapTests
{
    private const int Length = 1_000_000;

    // A walk meets a remembered position within 16 units. It may do so for a few rules and lookaheads, and after the lanes have tried.
    private const int MaxStepsForEachUnit = 150;

    [Theory]
    [InlineData("token A = \"a\"\ntoken B = /a*b/", "a", Length)]
    [InlineData("token A = \"a\"\ntoken B = /(aa)*b/\ntoken C = /(aaa)*c/", "a", Length)]
    [InlineData("token A = \"é\"\ntoken B = /é*b/", "é", Length)]
    [InlineData("token Text = /\"([^\"\\\\]|\\\\.)*\"/", "\\\"", Length)]
    [InlineData("token A = \"a\"\ntoken B = /a+/ -> before [b]", "a", Length)]
    [InlineData("token A = \"a\"\nquote '\"' -> prefix /a*/", "a", Length)]
    [InlineData("token Hash = \"#\"\nfence Raw = \"{}'\" \"'{}\" /#+/", "#", Length)]
    [InlineData("token A = \"a\"\nuntil Text = \"b\" -> before [c]", "a", Length)]
    [InlineData("token A = \"a\" -> goto Other\ntoken B = /a*b/\nmode Other\ntoken A = \"a\" -> goto Main\ntoken C = /a*c/", "a", Length)]
    [InlineData("token Blank = \" \"\ntoken Hash = \"#\" -> linestart blanks", " ", Length)]
    [InlineData("token Blank = \" \" -> trivia\nnewline\nindent", " ", Length)]
    [InlineData("comment \"(*\" \"*)\" -> nested", "(*", 1)]
    [InlineData("token A = \"a\" -> before /a*b/", "a", Length)]
    [InlineData("token A = \"a\" -> before /a*b/", "a", Length + 1, "b")]
    [InlineData("token A = \"a\" -> notbefore /(aa)*b/\nordinary", "a", Length + 1, "b")]
    [InlineData("token A = \"a\"\nuntil Text = \"b\" -> before /bc*d/", "a", Length + 2, "bc")]
    [InlineData("token A = \"a\" -> more\ntoken B = /a*b/", "a", 1)]
    [InlineData("token A = \"a\" -> more, goto Main, goto Main", "a", 1)]
    [InlineData("block Here = \"<\" \".\"\nnewline", "<", 2 * Length)]
    [InlineData("block Here = /<(?<tag>a*)/ /a*{}a*b/\nnewline", "a", 3, "", "<aaaaaaaa\n")]
    public void A_million_characters_are_scanned_in_linear_time(string spec, string piece, int expectedCount, string end = "", string start = "")
    {
        var (lexer, text) = (TestLexer.Of(spec), start + Texts.Repeat(piece, Length / piece.Length) + end);
        Assert.Equal(expectedCount, ScanInSteps(lexer, text, LaneUse.WhenWorthwhile, arrives: false).Count);
        Assert.Equal(expectedCount, ScanInSteps(lexer, text, LaneUse.Always, arrives: false).Count);
    }

    [Fact]
    public void A_long_match_with_a_long_lookahead_at_each_length_is_linear() =>
        Assert.Equal(2, ScanInSteps(TestLexer.Of("token A = /a+/ -> before /a*b/"), new string('a', Length / 10) + "b", LaneUse.Always, arrives: false).Count);

    [Fact]
    public void A_fence_with_a_long_marker_passes_many_near_closes()
    {
        var marker = new string('=', Length / 4);
        var text = $"[{marker}[{marker[1..]}]{marker}{marker}]";
        var lexer = TestLexer.Of("fence Long = \"[{}[\" \"{}]\" /=*/");
        Assert.Equal(text.Length, Assert.Single(ScanInSteps(lexer, text, LaneUse.WhenWorthwhile, arrives: false)).End);
    }

    [Theory]
    [InlineData("word [a]")]
    [InlineData("token A = \"a\"\ntoken B = /a*b/")]
    [InlineData("quote \"a\" \"b\"")]
    [InlineData("comment \"a\" \"b\" -> nested")]
    [InlineData("until Text = \"b\"")]
    [InlineData("token A = \"a\" -> before /a*b/")]
    [InlineData("token A = \"a\" -> more")]
    [InlineData("block Here = \"<\" \".\"\nnewline", "<\n")]
    public void A_token_that_arrives_a_character_at_a_time_is_not_read_again(string spec, string start = "")
    {
        var (lexer, text) = (TestLexer.Of(spec), start + new string('a', Length / 10));
        lexer.AssertSame(lexer.ScanAlone<char>(text), ScanInSteps(lexer, text, LaneUse.WhenWorthwhile, arrives: true), "pieces");
    }

    /// <summary>Scans a little further each time, or with a character more, and fails as soon as it has read too much.</summary>
    private static List<Scanned> ScanInSteps(TestLexer lexer, string text, LaneUse lanes, bool arrives)
    {
        var (scanner, tokens) = (lexer.Start(lanes), new List<Scanned>());
        var allowed = scanner.Matcher.Steps + scanner.LaneSteps + ((long)MaxStepsForEachUnit * text.Length);
        for (var round = 0; !scanner.IsFinished; round++)
        {
            var stopAt = arrives || scanner.Position + round >= text.Length ? int.MaxValue : scanner.Position + round + 1;
            TestLexer.Drain(scanner, text.AsSpan(0, arrives ? round : text.Length), isFinal: !arrives || round == text.Length, tokens, stopAt: stopAt);
            Assert.True(scanner.Matcher.Steps + scanner.LaneSteps < allowed, $"too many steps by position {scanner.Position}");
        }

        return tokens;
    }
}

using Lexsmith.Engine.Tests.Support;
using Lexsmith.Matching;

namespace Lexsmith.Engine.Tests;

/// <summary>Inputs on which a quadratic scanner would take hours. The benchmark measures how the time grows.</summary>
public class TrapTests
{
    private const int Length = 1_000_000;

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
    public void A_million_characters_are_scanned(string spec, string piece, int expectedCount)
    {
        var (lexer, text) = (TestLexer.Of(spec), Texts.Repeat(piece, Length / piece.Length));
        Assert.Equal(expectedCount, lexer.Enumerate<char>(text).Count);
        Assert.Equal(expectedCount, lexer.Scan<char>(text, LaneUse.Always).Count);
    }

    [Fact]
    public void A_fence_with_a_long_marker_passes_many_near_closes()
    {
        var marker = new string('=', Length / 4);
        var text = $"[{marker}[{marker[1..]}]{marker}{marker}]";
        var lexer = TestLexer.Of("fence Long = \"[{}[\" \"{}]\" /=*/");
        Assert.Equal(text.Length, Assert.Single(lexer.Enumerate<char>(text)).End);
    }

    [Theory]
    [InlineData("word [a]")]
    [InlineData("token A = \"a\"\ntoken B = /a*b/")]
    [InlineData("quote \"a\" \"b\"")]
    [InlineData("comment \"a\" \"b\" -> nested")]
    [InlineData("until Text = \"b\"")]
    public void A_token_that_arrives_a_character_at_a_time_is_not_read_again(string spec)
    {
        var (lexer, text, tokens) = (TestLexer.Of(spec), new string('a', Length / 2), new List<Scanned>());
        var scanner = lexer.Start();
        for (var length = 0; length <= text.Length; length++)
        {
            TestLexer.Drain(scanner, text.AsSpan(0, length), length == text.Length, tokens);
        }

        lexer.AssertSame(lexer.ScanPlainly<char>(text), tokens, "pieces");
    }
}

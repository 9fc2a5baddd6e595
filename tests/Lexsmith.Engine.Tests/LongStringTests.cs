using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>A lane that starts inside a string of many lines takes its close for an opener, and may never meet the right walk.</summary>
public class LongStringTests
{
    [Theory]
    [InlineData("`")]
    [InlineData("😀")]
    [InlineData("§§")]
    [InlineData("aba")]
    public void Any_quote_gives_the_tokens_of_the_scanner(string quote)
    {
        var lexer = TestLexer.Of($"whitespace [ \\n]\nword [b-z]\nquote '{quote}' -> multiline");
        var text = string.Concat(new Random(1).GetItems([quote, quote[..^1], "\n", new string('c', 50)], 5000));

        lexer.AssertSame(lexer.ScanAlone<char>(text), lexer.Scan<char>(text, LaneUse.Always), quote);
    }
}

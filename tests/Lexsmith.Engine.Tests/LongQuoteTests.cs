using System.Text;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Matching;
using Lexsmith.Matching.Lanes;

namespace Lexsmith.Engine.Tests;

/// <summary>A wrong guess costs only time, so the tokens cannot show whether lanes start rightly among long strings.</summary>
public class LongQuoteTests
{
    private const string Spec = "whitespace [ \\n]\nword [a-z]\nquote '\"'\nquote '\"\"\"' -> multiline\nquote '$$' -> multiline\n";

    [Theory]
    [InlineData("😀")]
    [InlineData("§§")]
    [InlineData("aba")]
    public void Any_quote_gives_the_tokens_of_the_plain_walker(string quote)
    {
        var lexer = TestLexer.Of($"whitespace [ \\n]\nword [b-z]\nquote '{quote}' -> multiline");
        var text = string.Concat(new Random(1).GetItems([quote, quote[..^1], "\n", new string('c', 50)], 5000));

        lexer.AssertSame(lexer.ScanPlainly<char>(text), lexer.Scan<char>(text, LaneUse.Always), quote);
    }

    [Theory]
    [InlineData(0, "Pair")]
    [InlineData(100, "Narrow")]
    [InlineData(300, "Wide")]
    public void Each_lane_is_guessed_to_be_in_the_string_that_it_is_in(int keywordCount, string format)
    {
        var keywords = Enumerable.Range(0, keywordCount).Select(number => $"keywords k{(char)('a' + (number % 26))}{(char)('a' + (number / 26))}{(char)('a' + (number % 7))}xyz -> ignorecase\n");
        var table = TestLexer.Of(Spec + string.Concat(keywords)).Definition.Lanes.Table;
        var (random, block) = (new Random(keywordCount), new LaneBlock());
        Assert.Equal(format, table.Format.ToString());

        foreach (var kernels in KernelSets.All)
        {
            // Pieces are whole segments, so that no warm-up starts inside a quote.
            var pieces = Enumerable.Range(0, 300).Select(_ => random.GetItems(["\"\"\"", "$$", ""], 1)[0]).Select(quote => $" {quote}".PadRight(LaneWalk.Segment * random.Next(1, 9)) + $"{quote} \"a\"".PadRight(LaneWalk.Segment));
            var text = Encoding.ASCII.GetBytes(string.Concat(pieces));
            var states = new List<uint> { 0 };
            Array.ForEach(text, unit => states.Add(table.Next(states[^1], table.Lookup.Ascii[unit], out _)));

            var (start, blank) = (LaneWalk.Segment * random.Next(1, 20), (int)table.Lookup.Ascii[' ']);
            kernels.Classify(table.Lookup, text, start, block.Classes[..LaneBlock.Capacity]);
            block.EntryStates[0] = states[start];
            table.LongQuotes.Guess(kernels, block, LaneWalk.Long, usual: 0);

            var laneStarts = Enumerable.Range(1, LaneWalk.LaneCount - 1).Select(lane => lane * LaneWalk.Long).ToList();
            Assert.Equal(laneStarts.Select(offset => states[start + offset - LaneWalk.Segment]), laneStarts.Select(offset => table.Next(block.EntryStates[offset / LaneWalk.Segment], blank, out _)));
        }
    }
}

using System.Globalization;
using System.Text;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Lanes;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>A wrong guess costs only time, so the tokens cannot show whether lanes start rightly among strings of many lines.</summary>
public class CountedQuoteTests
{
    private const string Spec = "whitespace [ \\n]\nword [a-z]\nquote '\"'\nquote '\"\"\"' -> multiline\nquote '$$' -> multiline\n";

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

    [Theory]
    [InlineData(0, "Pair")]
    [InlineData(100, "Narrow")]
    [InlineData(300, "Wide")]
    public void Each_lane_is_guessed_to_be_in_the_string_that_it_is_in(int keywordCount, string format)
    {
        var keywords = Enumerable.Range(0, keywordCount).Select(number => $"keywords k{(char)('a' + (number % 26))}{(char)('a' + (number / 26))}{(char)('a' + (number % 7))}xyz -> ignorecase\n");
        var table = TestLexer.Of(Spec + string.Concat(keywords)).Definition.LaneTable;
        var (random, block) = (new Random(keywordCount), new LaneTile());
        Assert.Equal(format, table.Format.ToString());

        foreach (var kernels in KernelSets.All)
        {
            // Pieces are whole segments, so that no warm-up starts inside a quote.
            var pieces = Enumerable.Range(0, 300).Select(_ => random.GetItems(["\"\"\"", "$$", ""], 1)[0]).Select(quote => $" {quote}".PadRight(LaneWalk.Segment * random.Next(1, 9)) + $"{quote} \"a\"".PadRight(LaneWalk.Segment));
            var text = Encoding.ASCII.GetBytes(string.Concat(pieces));
            var states = new List<uint> { 0 };
            Array.ForEach(text, unit => states.Add(table.Next(states[^1], table.Lookup.Ascii[unit], out _)));

            var (start, blank) = (LaneWalk.Segment * random.Next(1, 20), (int)table.Lookup.Ascii[' ']);
            kernels.Classify(table.Lookup, text, start, block.Classes[..LaneTile.Capacity]);
            block.EntryStates[0] = states[start];
            table.Quotes.Guess(kernels, block, LaneWalk.Long, usual: 0, shortQuote: null);

            var laneStarts = Enumerable.Range(1, LaneWalk.LaneCount - 1).Select(lane => lane * LaneWalk.Long).ToList();
            Assert.Equal(laneStarts.Select(offset => states[start + offset - LaneWalk.Segment]), laneStarts.Select(offset => table.Next(block.EntryStates[offset / LaneWalk.Segment], blank, out _)));
        }
    }

    [Theory]
    [InlineData("'some text', 'it''s \"quoted\"'")]
    [InlineData("'a text that is longer than the two segments of a warm-up and its repair', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17")]
    [InlineData("\"some name\", \"another's name\"")]
    public void A_short_quote_is_counted_once_a_lane_has_had_its_strings_inside_out(string values)
    {
        var wrong = WrongLanesOfEachTile(Rows(values, blocks: 10));

        Assert.NotEqual(0, wrong[0]);
        Assert.Equal(new int[wrong.Count - 1], wrong.Skip(1));
    }

    [Fact]
    public void Counting_rests_where_comments_mislead_it_and_then_comes_back()
    {
        var strings = Rows("'some text', 'more text'", blocks: 2);
        var comments = Texts.Repeat("-- don't".PadRight(LaneWalk.Segment - 1) + "\n" + Rows("1, 2", blocks: 1)[LaneWalk.Segment..], 4);

        var wrong = WrongLanesOfEachTile(strings + comments + Texts.Repeat(strings, 6));

        // Block 2 is the first with comments, which the usual guess gets right.
        Assert.NotEqual(0, wrong[2]);
        Assert.Equal([0, 0, 0], wrong[3..6]);
        Assert.Equal([0, 0, 0], wrong[^3..]);
    }

    /// <summary>Lines of these values and a number, which fill exactly so many blocks.</summary>
    private static string Rows(string values, int blocks)
    {
        var (text, random) = (new StringBuilder(), new Random(blocks));
        while (text.Length + (2 * values.Length) + 20 < blocks * LaneTile.Capacity)
        {
            text.Append(CultureInfo.InvariantCulture, $"({values}, {random.Next(1000)}),\n");
        }

        return text.ToString().PadRight(blocks * LaneTile.Capacity);
    }

    private static List<int> WrongLanesOfEachTile(string text)
    {
        var table = TestLexer.Of("import sql").Definition.LaneTable;
        var states = new List<uint> { 0 };
        states.AddRange(text.Select(unit => table.Next(states[^1], table.Lookup.Ascii[unit], out _)));

        // The scalar kernels give every unit a slot.
        var request = new LaneRequest(table, KernelSets.Scalar, State: default, IsFinal: true, StopAt: int.MaxValue, TokenLimit: 1);
        var (walker, wrong) = (new TileWalker(), new List<int>());
        for (var start = 0; start < text.Length; start += LaneTile.Capacity)
        {
            walker.Load<char>(request, text, start, LaneTile.Capacity, states[start]);

            // A lane that is wrong only at first costs little, so it is judged where it ends.
            wrong.Add(Enumerable.Range(1, LaneWalk.LaneCount).Count(lane => walker.Tile.ExitStates[(lane * LaneWalk.Long / LaneWalk.Segment) - 1] != states[start + (lane * LaneWalk.Long)]));
            while (walker.VerifiedEnd < walker.Tile.Length)
            {
                walker.Extend(request);
            }
        }

        return wrong;
    }
}

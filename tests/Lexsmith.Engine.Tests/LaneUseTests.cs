using System.Text;
using Lexsmith.Buffers;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Kernels;
using Lexsmith.Matching;
using Lexsmith.Matching.Lanes;
using Lexsmith.Matching.Plain;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>The fast paths give the same tokens as the plain walker, so only counting shows whether a scan with no settings takes them.</summary>
public class LaneUseTests
{
    private const string Json = "{\"name\": \"a long string, with words\", \"values\": [1234.5678, true, null]},\n        ";

    [Theory]
    [InlineData("json", Json)]
    [InlineData("c", "static int twice(int x) { /* a comment */ return x * 2; }\n")]
    [InlineData("csharp", "var text = $\"{name}{items.Count} items\"; // a comment\n")]
    [InlineData("python", "def twice(x):\n    return [x * 2, 'text']  # a comment\n")]
    [InlineData("html", "<p class=\"note\">Some <b>bold</b> text</p>\n")]
    public void A_long_text_is_matched_by_the_lanes(string spec, string piece)
    {
        var (lexer, text) = (TestLexer.Of($"import {spec}"), Texts.Repeat(piece, 1_000_000 / piece.Length));

        Assert.InRange(PlainStepsOfScan<char>(lexer, text), 0, text.Length / 100);
        Assert.InRange(PlainStepsOfScan<byte>(lexer, Encoding.UTF8.GetBytes(text)), 0, text.Length / 100);
    }

    [Theory]
    [InlineData("json", "[1, \"a\", true]")]
    [InlineData("csharp", "return items[index] + 1;")]
    public void Short_texts_take_the_short_walk_once_there_have_been_many(string spec, string line)
    {
        // Only the short walk takes a text that is not ASCII without a matcher.
        var lexer = TestLexer.Of($"import {spec}");
        Assert.True(NeedsMatcher(lexer, line + "\"ж\""));

        for (var count = 0; count < 100_000 && lexer.Definition.Lanes.ShortWalkIfBuilt is null; count++)
        {
            Assert.False(NeedsMatcher(lexer, line));
        }

        Assert.False(NeedsMatcher(lexer, line + "\"ж\""));
    }

    [Fact]
    public void The_first_walk_equals_the_plain_walker_wherever_it_does_not_give_up()
    {
        var (buffers, compared) = (default(TokenBuffers), 0);
        for (var seed = 0; seed < 150 * Seeds.Scale; seed++)
        {
            var spec = new RandomSpec(seed);
            var lexer = TestLexer.Of(spec.Text);
            for (var round = 0; round < 20; round++)
            {
                var (text, keepsTrivia) = (string.Concat(spec.NextInput(round).Where(char.IsAscii)), round % 2 == 0);
                if (FirstWalk.Run<char>(lexer.Definition.Tables, text, keepsTrivia, ref buffers) is not FirstWalk.GaveUp and var count)
                {
                    lexer.AssertSame(lexer.ScanPlainly<char>(text, keepsTrivia), TokensIn(ref buffers, count), $"seed {seed}, {Texts.Show(text)}");
                    compared += count;
                }
            }
        }

        Assert.InRange(compared, 200, int.MaxValue);
    }

    [Fact]
    public void Most_of_json_is_idle()
    {
        var table = TestLexer.Of("import json").Definition.Lanes.Table;
        var (classes, offsets) = (new byte[Json.Length + KernelSet.Overrun], new ushort[Json.Length + KernelSet.Overrun]);
        KernelSets.Scalar.Classify(table.Lookup, Json, 0, classes.AsSpan(0, Json.Length));

        var kept = KernelSets.Scalar.DropIdleRuns(table.IdleRuns, classes, Json.Length, 0, offsets);

        Assert.InRange(kept, 1, Json.Length * 2 / 3);
    }

    [Theory]
    [InlineData("xyz")]
    [InlineData("trxrue")]
    [InlineData("x 12, ж")]
    public void Unexpected_characters_do_not_swallow_an_idle_run(string stray)
    {
        var lexer = TestLexer.Of("import json");
        int[] blockEnds = [LaneWalk.LaneCount * LaneWalk.Medium, LaneBlock.MaxUnits];
        foreach (var place in blockEnds.SelectMany(end => Enumerable.Range(end - 8, 10)).Append(0).Append(500))
        {
            var text = "\"" + new string('x', place) + "\"" + stray + Texts.Repeat(Json, 3) + stray;
            lexer.AssertSame(lexer.ScanPlainly<char>(text), lexer.Scan<char>(text, LaneUse.Always, KernelSets.All[^1]), $"at {place}");
        }
    }

    private static unsafe List<Scanned> TokensIn(ref TokenBuffers buffers, int count)
    {
        var tokens = new List<Scanned>();
        for (var index = 0; index < count; index++)
        {
            tokens.Add(new Scanned(buffers.Codes[index], buffers.Starts[index], buffers.Ends[index]));
        }

        return tokens;
    }

    private static bool NeedsMatcher(TestLexer lexer, string text)
    {
        var window = TokenWindow.Advance<char>(null, 0, 0, lexer.Definition, text, default);
        var needsMatcher = window.Matcher is not null;
        TokenWindow.Close(window, window.Stamp);
        return needsMatcher;
    }

    private static long PlainStepsOfScan<TUnit>(TestLexer lexer, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        // A matcher is reused, and its count goes on from earlier scans.
        var window = TokenWindow.Advance(null, 0, 0, lexer.Definition, text, default);
        var (matcher, before) = (window.Matcher, window.Matcher.PlainSteps);
        while (window.Count > 0)
        {
            window = TokenWindow.Advance(window, window.Stamp, 0, lexer.Definition, text, default);
        }

        return matcher.PlainSteps - before;
    }
}

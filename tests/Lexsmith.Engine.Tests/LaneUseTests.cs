using System.Text;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Kernels;
using Lexsmith.Lanes;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>The lanes give the same tokens as the scanner, so only counting shows whether a scan with no settings takes them.</summary>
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

        Assert.InRange(StepsAlone<char>(lexer, text), 0, text.Length / 100);
        Assert.InRange(StepsAlone<byte>(lexer, Encoding.UTF8.GetBytes(text)), 0, text.Length / 100);
    }

    [Fact]
    public void Most_of_json_is_idle()
    {
        var table = TestLexer.Of("import json").Definition.LaneTable;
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
        int[] tileEnds = [LaneWalk.LaneCount * LaneWalk.Medium, LaneTile.MaxUnits];
        foreach (var place in tileEnds.SelectMany(end => Enumerable.Range(end - 8, 10)).Append(0).Append(500))
        {
            var text = "\"" + new string('x', place) + "\"" + stray + Texts.Repeat(Json, 3) + stray;
            lexer.AssertSame(lexer.ScanAlone<char>(text), lexer.Scan<char>(text, LaneUse.Always, KernelSets.All[^1]), $"at {place}");
        }
    }

    private static long StepsAlone<TUnit>(TestLexer lexer, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var scanner = lexer.Start();
        TestLexer.Drain(scanner, text, isFinal: true, []);
        return scanner.Matcher.Steps;
    }
}

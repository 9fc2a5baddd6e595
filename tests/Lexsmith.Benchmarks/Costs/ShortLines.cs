namespace Lexsmith.Benchmarks.Costs;

/// <summary>Short strings that are each scanned by a call of their own, beside the regex that a user would otherwise write.</summary>
internal static class ShortLines
{
    [Costs("lines")]
    public static IEnumerable<Cost> Measure(Inputs inputs) => [BesideRegex("`Scan`", inputs, Scans.Code)];

    /// <summary>Times one way to scan each of <see cref="Inputs.Lines"/>.</summary>
    public static Cost BesideRegex(string way, Inputs inputs, Func<string, long> scan)
    {
        var lines = inputs.Lines;
        var times = Timing.InTurns(() => SumOver(lines, scan), () => SumOver(lines, Match));
        return new(
            $"Lines of 20 to 60 characters: {way}",
            $"{times[1].Over(times[0]):N2} times the speed of the regex; {times[0].Seconds / lines.Length * 1e9:N0} ns and {times[0].AllocatedBytes / lines.Length:N0} bytes allocated a line");
    }

    private static long SumOver(string[] lines, Func<string, long> scan)
    {
        var sum = 0L;
        foreach (var line in lines)
        {
            sum += scan(line);
        }

        return sum;
    }

    // The regex is spared the work of finding a kind.
    private static long Match(string line)
    {
        var sum = 0L;
        foreach (var match in LineRegex.FiveAlternatives().EnumerateMatches(line))
        {
            sum += Checksum.Of(1, match.Index, match.Length);
        }

        return sum;
    }
}

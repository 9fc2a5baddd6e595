namespace Lexsmith.Benchmarks.Reports;

/// <summary>How fast a contender was. Speed counts the input's UTF-8 bytes in any encoding, so that a workload's figures compare as times do.</summary>
internal sealed record Result(Contender Contender, Timing Timing)
{
    public static IReadOnlyList<string> Re2c { get; } = ["re2c -b", "re2c -g", "re2c -b, trained", "re2c -g, trained"];

    /// <summary>The .NET generators and libraries.</summary>
    public static IReadOnlyList<string> DotNet { get; } = ["GeneratedRegex", "Superpower", "GPLEX", "ANTLR", "J2N"];

    public double MegabytesPerSecond => Contender.Workload.Utf8.Length / Timing.Seconds / 1e6;

    /// <summary>The speed of the fastest of some contenders, or null if none ran.</summary>
    public static double? Best(IEnumerable<Result> results, params IEnumerable<string> names) =>
        results.Where(result => names.Contains(result.Contender.Name)).Max(result => (double?)result.MegabytesPerSecond);
}

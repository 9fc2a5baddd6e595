using System.Runtime.InteropServices;
using Lexsmith.Benchmarks.Costs;
using Lexsmith.Kernels;

namespace Lexsmith.Benchmarks.Reports;

/// <summary>Writes the results as Markdown.</summary>
internal static class Tables
{
    public static string Write(List<Result> results, List<Cost> costs)
    {
        var rows = results.GroupBy(result => result.Contender.Workload.Name).ToList();
        var code = Result.Best(results.Where(result => result.Contender.Workload.Name == "C++ headers"), Contender.Utf8);
        (string Title, IReadOnlyList<string> Names)[] columns =
        [
            ("UTF-8", [Contender.Utf8]), ("UTF-16", [Contender.Utf16]), ("re2c", Result.Re2c), ("flex", ["flex -Cf"]), ("Regex", ["GeneratedRegex"]),
            ("GPLEX", ["GPLEX"]), ("ANTLR", ["ANTLR"]), ("Superpower", ["Superpower"]),
        ];
        var speeds = Table(["MB/s", .. columns.Select(column => column.Title), "Others"], rows.Select(row => (string[])
        [
            row.Key,
            .. columns.Select(column => $"{Result.Best(row, column.Names):N0}"),
            string.Join(", ", row.Where(result => !columns.Any(column => column.Names.Contains(result.Contender.Name))).Select(result => $"{result.Contender.Name} {result.MegabytesPerSecond:N0}")),
        ]));
        var ratios = Table(["Ratio", "UTF-8 to re2c", "In the median round", "UTF-16 to UTF-8", "UTF-16 to the best .NET peer", "UTF-8 to C++ headers", "Bytes allocated"], rows.Select(row => (string[])
        [
            row.Key,
            $"{Result.Best(row, Contender.Utf8) / Result.Best(row, Result.Re2c):N2}",
            $"{UsualLeadOverRe2c(row):N2}",
            $"{Result.Best(row, Contender.Utf16) / Result.Best(row, Contender.Utf8):N2}",
            $"{Result.Best(row, Contender.Utf16) / Result.Best(row, [.. Result.DotNet, "Roslyn"]):N1}",
            $"{(row.First().Contender.Workload.Rules.HasPeers ? null : Result.Best(row, Contender.Utf8) / code):N2}",
            $"{row.Where(result => result.Contender.Name is Contender.Utf8 or Contender.Utf16).Sum(result => result.Timing.AllocatedBytes)}",
        ]));
        var machine = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {KernelSet.Best.GetType().Name}\n";
        return string.Join("\n", machine, speeds, ratios, Table(["Cost", "Measured"], costs.Select(cost => (string[])[cost.Name, cost.Value])));
    }

    private static double? UsualLeadOverRe2c(IEnumerable<Result> row) => row.FirstOrDefault(result => result.Contender.Name == Contender.Utf8) is { } own
        ? row.Where(result => Result.Re2c.Contains(result.Contender.Name)).Min(re2c => (double?)re2c.Timing.Over(own.Timing))
        : null;

    private static string Table(string[] titles, IEnumerable<string[]> rows) =>
        rows.Any() ? string.Concat(rows.Prepend([.. titles.Select(_ => "---")]).Prepend(titles).Select(cells => $"| {string.Join(" | ", cells)} |\n")) : "";
}

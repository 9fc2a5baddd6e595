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
        var machine = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {KernelSet.Best.GetType().Name}\n";
        return string.Join("\n", machine, Speeds(rows), Ratios(rows), Table(["Cost", "Measured"], costs.Select(cost => (string[])[cost.Name, cost.Value])));
    }

    private static string Speeds(List<IGrouping<string, Result>> rows)
    {
        (string Title, IReadOnlyList<string> Names)[] columns =
        [
            ("UTF-8", [Contender.Utf8]), ("UTF-16", [Contender.Utf16]), ("re2c", Result.Re2c), ("flex", ["flex -Cf"]), ("Regex", ["GeneratedRegex"]),
            ("GPLEX", ["GPLEX"]), ("ANTLR", ["ANTLR"]), ("Superpower", ["Superpower"]),
        ];
        string[] shown = [.. columns.SelectMany(column => column.Names), Contender.BaselineUtf8, Contender.BaselineUtf16];
        return Table(["MB/s, more is better", .. columns.Select(column => column.Title), "Others"], rows.Select(row => (string[])
        [
            row.Key,
            .. columns.Select(column => $"{Result.Best(row, column.Names):N0}"),
            string.Join(", ", row.Where(result => !shown.Contains(result.Contender.Name)).Select(result => $"{result.Contender.Name} {result.MegabytesPerSecond:N0}")),
        ]));
    }

    private static string Ratios(List<IGrouping<string, Result>> rows) =>
        Table(["Times the speed, more is better", "UTF-8 to re2c", "UTF-16 to the best .NET peer", "UTF-8 to the baseline", "UTF-16 to the baseline"], rows.Select(row => (string[])
        [
            row.Key,
            $"{Lead(row, Contender.Utf8, Result.Re2c):N2}",
            $"{Lead(row, Contender.Utf16, [.. Result.DotNet, "Roslyn"]):N1}",
            $"{Lead(row, Contender.Utf8, [Contender.BaselineUtf8]):N2}",
            $"{Lead(row, Contender.Utf16, [Contender.BaselineUtf16]):N2}",
        ]));

    /// <summary>How many times as fast as the fastest of some others a contender is, in the median round.</summary>
    private static double? Lead(IEnumerable<Result> row, string name, IReadOnlyList<string> others) => row.FirstOrDefault(result => result.Contender.Name == name) is { } own
        ? row.Where(result => others.Contains(result.Contender.Name)).Min(other => (double?)other.Timing.Over(own.Timing))
        : null;

    /// <summary>Leaves out the columns in which nothing was measured.</summary>
    private static string Table(string[] titles, IEnumerable<string[]> rows)
    {
        var filled = Enumerable.Range(0, titles.Length).Where(column => rows.Any(cells => cells[column].Length > 0)).ToList();
        return filled.Count < 2 ? ""
            : string.Concat(rows.Prepend([.. titles.Select(_ => "---")]).Prepend(titles).Select(cells => $"| {string.Join(" | ", filled.Select(column => cells[column]))} |\n"));
    }
}

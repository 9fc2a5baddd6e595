using System.Text;

namespace Lexsmith.Benchmarks.Reports;

/// <summary>Draws Lexsmith, re2c, flex and the best .NET peer on each workload that they share, as SVG.</summary>
internal static class Chart
{
    private const int Width = 760;
    private const int Left = 170;
    private const int Top = 44;
    private const int BarHeight = 12;
    private const int RowHeight = 62;

    private static readonly (string Title, string Color, IReadOnlyList<string> Names)[] Series =
    [
        ("Lexsmith", "#d9480f", [Contender.Utf8]), ("re2c (C)", "#1864ab", Result.Re2c), ("flex (C)", "#74a9d8", ["flex -Cf"]), ("best other .NET", "#868e96", Result.DotNet),
    ];

    public static string Write(List<Result> results)
    {
        var rows = results.Where(result => result.Contender.Workload.Rules.HasPeers).GroupBy(result => result.Contender.Workload.Name).ToList();
        var scale = (Width - Left - 50) / (rows.SelectMany(row => Series.Select(series => Result.Best(row, series.Names))).Max() ?? 1);
        var svg = new StringBuilder($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Top + (rows.Count * RowHeight)}" font-family="sans-serif" font-size="12" fill="#212529">
            <rect width="100%" height="100%" fill="#fff"/>
            <text x="{Left - 10}" y="24" text-anchor="end" font-weight="bold">MB/s</text>

            """);
        foreach (var (index, series) in Series.Index())
        {
            svg.Append(Bar(Left + (index * 120), 14, BarHeight, series.Color, series.Title));
        }

        foreach (var (number, row) in rows.Index())
        {
            var top = Top + (number * RowHeight);
            svg.Append(FormattableString.Invariant($"<text x=\"{Left - 10}\" y=\"{top + 30}\" text-anchor=\"end\">{row.Key}</text>\n"));
            foreach (var (index, series) in Series.Index())
            {
                svg.Append(Result.Best(row, series.Names) is { } speed ? Bar(Left, top + (index * (BarHeight + 1)), speed * scale, series.Color, $"{speed:N0}") : "");
            }
        }

        return svg.Append("</svg>\n").ToString();
    }

    private static string Bar(int x, int y, double length, string color, string label) =>
        $"<rect x=\"{x}\" y=\"{y}\" width=\"{length:F0}\" height=\"{BarHeight}\" fill=\"{color}\"/><text x=\"{x + length + 5:F0}\" y=\"{y + 10}\">{label}</text>\n";
}

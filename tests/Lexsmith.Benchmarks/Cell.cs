namespace Lexsmith.Benchmarks;

/// <summary>Something to time. It returns a checksum, so that its work cannot be left out.</summary>
internal sealed class Work(Func<long> run)
{
    public Func<long> Run { get; } = run;

    /// <summary>Whether it runs in a process of its own, and returns the nanoseconds that it took there.</summary>
    public bool TimesItself { get; init; }

    public Work AgreeingWith(long checksum, string name) => Run() is var own && own == checksum
        ? this
        : throw new InvalidOperationException($"{name} has the checksum {own}, not {checksum}.");
}

/// <summary>A figure of a table, which <paramref name="Write"/> makes from the seconds that its jobs take.</summary>
internal sealed record Cell(string Row, string Column, Work[] Jobs, Func<double[], string> Write)
{
    /// <summary>The time of a job, divided by that of the fastest of some others.</summary>
    public static Cell Ratio(string row, string column, Work job, params Work[] others) =>
        new(row, column, [job, .. others], times => $"{times[0] / times[1..].Min():N2}");

    public static string Table(string title, List<Cell> cells, Dictionary<Work, double> times)
    {
        string[] columns = [.. cells.Select(cell => cell.Column).Distinct()];
        string Figures(IEnumerable<Cell> row, string column) =>
            string.Join(", ", row.Where(cell => cell.Column == column).Select(cell => cell.Write([.. cell.Jobs.Select(job => times[job])])));
        string[][] lines =
        [
            [title, .. columns],
            ["---", .. columns.Select(_ => "---")],
            .. cells.GroupBy(cell => cell.Row).Select(row => (string[])[row.Key, .. columns.Select(column => Figures(row, column))]),
        ];
        return string.Join('\n', lines.Select(line => $"| {string.Join(" | ", line)} |"));
    }
}

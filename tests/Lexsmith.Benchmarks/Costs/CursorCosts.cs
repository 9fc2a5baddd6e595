namespace Lexsmith.Benchmarks.Costs;

/// <summary>The ways to scan a span other than a bare <c>foreach</c>: a cursor, lines and columns, and line by line.</summary>
internal static class CursorCosts
{
    [Costs("lines")]
    public static IEnumerable<Cost> MeasureLines(Inputs inputs) => [ShortLines.BesideRegex("the span cursor", inputs, TakeAll)];

    [Costs("cursor")]
    public static IEnumerable<Cost> Measure(Inputs inputs)
    {
        var text = inputs.Code.Text;
        var lines = text.Split('\n');
        yield return Cost.Beside("The span cursor over a whole file", () => TakeAll(text), "`Scan`", () => Scans.Code(text));
        yield return Cost.Beside("`Scan`, with `Line` and `Column` of every token", () => Locate(text), "`Scan`", () => Scans.Code(text));
        yield return Cost.Beside("`ScanLine` over a whole file", () => ByLine(lines), "`Scan`", () => Scans.Code(text));
        yield return Cost.Beside("The same", () => ByLine(lines), "a `Scan` of each line", () => lines.Sum(Scans.Code));
    }

    private static long TakeAll(string text)
    {
        var sum = 0L;
        for (var cursor = CodeLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    private static long Locate(string text)
    {
        var sum = 0L;
        foreach (var token in CodeLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Line, token.Column);
        }

        return sum;
    }

    private static long ByLine(string[] lines)
    {
        var (sum, state) = (0L, default(ScanLineState));
        foreach (var line in lines)
        {
            foreach (var token in CodeLexer.ScanLine(line, ref state))
            {
                sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
            }
        }

        return sum;
    }
}

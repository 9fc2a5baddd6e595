using System.Text;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>The ways to scan a span other than a bare <c>foreach</c>: a cursor, lines and columns, and line by line.</summary>
internal static class CursorCosts
{
    private delegate LineToken<TKind>[] LineScan<TKind>(ReadOnlySpan<char> line, ref ScanLineState state, ScanOptions options, bool isLast)
        where TKind : struct, Enum;

    [Costs("lines")]
    public static IEnumerable<Cost> MeasureLines(Inputs inputs) => [ShortLines.BesideRegex("the span cursor", inputs, TakeAll)];

    [Costs("cursor")]
    public static IEnumerable<Cost> Measure(Inputs inputs)
    {
        var text = inputs.Code.Text;
        var lines = text.Split('\n');
        yield return Cost.Beside("The span cursor over a whole file", () => TakeAll(text), "`Scan`", () => Scans.Code(text));
        yield return Cost.Beside("`Scan`, with `Line` and `Column` of every token", () => Locate(text), "`Scan`", () => Scans.Code(text));
        yield return Cost.Beside("The span cursor, comparing the `Line` of every token with that of the next", () => CompareLines(text), "`Scan`", () => Scans.Code(text));
        yield return Cost.Beside("`ScanLine` over a whole file", () => ByLine(lines, CodeLexer.ScanLine), "`Scan`", () => Scans.Code(text));
        yield return Cost.Beside("The same", () => ByLine(lines, CodeLexer.ScanLine), "a `Scan` of each line", () => lines.Sum(Scans.Code));
        if (inputs.Named("C#") is { Text.Length: > 0 } csharp)
        {
            var csharpLines = csharp.Text.Split('\n');
            yield return Cost.Beside("`ScanLine` over C#", () => ByLine(csharpLines, CSharpLexer.ScanLine), "a `Scan` of each line", () => csharpLines.Sum(Scans.CSharp));
            yield return Cost.Beside("The same", () => ByLine(csharpLines, CSharpLexer.ScanLine), "`Scan`", () => Scans.CSharp(csharp.Text));
        }

        if (inputs.Named("Python") is { Text.Length: > 0 } python)
        {
            var pythonLines = python.Text.Split('\n');
            var utf8Lines = Array.ConvertAll(pythonLines, Encoding.UTF8.GetBytes);
            yield return Cost.Beside("`ScanLine` over Python", () => ByLine(pythonLines, PythonLexer.ScanLine), "a `Scan` of each line", () => utf8Lines.Sum(Scans.Python));
            yield return Cost.Beside("The same", () => ByLine(pythonLines, PythonLexer.ScanLine), "`Scan`", () => Scans.Python(python.Utf8));
        }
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

    private static long CompareLines(string text)
    {
        var sum = 0L;
        for (var cursor = CodeLexer.ScanCursor(text); cursor.MoveNext();)
        {
            sum += cursor.Peek().Line - cursor.Current.Line;
        }

        return sum;
    }

    private static long ByLine<TKind>(string[] lines, LineScan<TKind> scan)
        where TKind : struct, Enum
    {
        var (sum, state) = (0L, default(ScanLineState));
        foreach (var line in lines)
        {
            foreach (var token in scan(line, ref state, ScanOptions.None, isLast: false))
            {
                sum += Checksum.Of(token.Kind.GetHashCode(), token.Start, token.Length);
            }
        }

        return sum;
    }
}

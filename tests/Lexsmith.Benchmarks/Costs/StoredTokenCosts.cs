using System.Text;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>The ways in which parsers get stored tokens: short lines, lines and columns, and lists made on several threads.</summary>
internal static class StoredTokenCosts
{
    private const int LongText = 4_000_000;

    [Costs("lines")]
    public static IEnumerable<Cost> MeasureShortLines(Inputs inputs)
    {
        yield return ShortLines.BesideRegex("`Tokenize` and a pass over it", inputs, line => Sum(CodeLexer.Tokenize(line)));
        yield return ShortLines.BesideRegex("`Read(string)` and `Take`", inputs, TakeAll);
    }

    [Costs("columns")]
    public static IEnumerable<Cost> MeasureColumns(Inputs inputs)
    {
        var code = inputs.Code;
        if (code.Text.Length > 0)
        {
            yield return Cost.Beside("`Tokenize` and a pass over it, C++ headers", () => Sum(CodeLexer.Tokenize(code.Text)), "`Scan`", () => Scans.Code(code.Text));
            yield return Cost.Beside("`Tokenize`, then `Line` and `Column` of every token", () => SumPlaces(CodeLexer.Tokenize(code.Text)), "`Scan`", () => Scans.Code(code.Text));
            yield return Cost.Beside("The same through `TokenizeUtf8`", () => SumPlaces(CodeLexer.TokenizeUtf8(code.Utf8)), "`Scan` over UTF-8", () => Scans.Code(code.Utf8));
        }
    }

    [Costs("threads")]
    public static IEnumerable<Cost> MeasureThreads(Inputs inputs)
    {
        if (inputs.Code.Text.Length > 0)
        {
            var (code, copy) = (Lengthen(inputs.Code.Text), Lengthen(inputs.Code.Text));
            yield return OnThreads("C++ headers", options => CodeLexer.Tokenize(code, options).Count);
            yield return Cost.Beside("What the machine allows: `Scan` of two copies of that text at once", () => ScanAtOnce(code, copy), "one after the other", () => Scans.Code(code) + Scans.Code(copy));
        }

        // Every line starts inside a string, and the text reads as well inside out, so no guess is ever joined.
        var insideOut = "x = \"\"\"" + Lengthen("\none, two, three = (4, 5)\"\"\", six, [7.0, eight], \"\"\"");
        yield return OnThreads("Python that defeats the guess", options => PythonLexer.Tokenize(insideOut, options).Count);
    }

    private static Cost OnThreads(string input, Func<ScanOptions, long> tokenize) => Cost.Beside(
        $"`Tokenize` of 4 MB with `ScanOptions.Parallel` on {Environment.ProcessorCount} cores, {input}", () => tokenize(ScanOptions.Parallel), "one thread", () => tokenize(ScanOptions.None));

    private static long ScanAtOnce(string text, string copy)
    {
        var other = Task.Run(() => Scans.Code(copy));
        return Scans.Code(text) + other.Result;
    }

    private static string Lengthen(string text) => new StringBuilder().Insert(0, text, (LongText + text.Length - 1) / text.Length).ToString();

    private static long Sum(TokenList<CodeLexer.Token> tokens)
    {
        var sum = 0L;
        foreach (var token in tokens)
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    private static long SumPlaces(TokenList<CodeLexer.Token> tokens)
    {
        var sum = 0L;
        foreach (var token in tokens)
        {
            sum += token.Line + token.Column;
        }

        return sum;
    }

    private static long TakeAll(string line)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(line);
        while (!reader.IsAtEnd)
        {
            var token = reader.Take();
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }
}

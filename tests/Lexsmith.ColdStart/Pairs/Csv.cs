using nietras.SeparatedValues;

namespace Lexsmith.ColdStart.Pairs;

[Lexer(NoVisitors = true), ImportTokens("csv")]
internal static partial class CsvLexer;

/// <summary>Sep's time includes making a reader, which it needs for each text.</summary>
internal static class Csv
{
    public static long Peer(string text)
    {
        var sum = 0L;
        using var reader = new SepReaderOptions(new Sep(',')) { HasHeader = false, Unescape = true, DisableColCountCheck = true }.FromText(text);
        while (reader.MoveNext())
        {
            var row = reader.Current;
            for (var column = 0; column < row.ColCount; column++)
            {
                sum += row[column].Span.Length;
            }
        }

        return sum;
    }

    public static long Read(string text)
    {
        var sum = 0L;
        for (var cursor = CsvLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += token.Kind != CsvLexer.TokenKind.Field ? 0 : token.Text[0] == '"' ? token.Value.Length : token.Length;
        }

        return sum;
    }
}

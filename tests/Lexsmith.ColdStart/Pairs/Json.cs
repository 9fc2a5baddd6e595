using System.Text.Json;

namespace Lexsmith.ColdStart.Pairs;

[Lexer(NoVisitors = true), ImportTokens("json")]
internal static partial class JsonLexer;

/// <summary><c>Utf8JsonReader</c> also checks the order of the tokens.</summary>
internal static class Json
{
    public static long Peer(byte[] text)
    {
        var sum = 0L;
        for (var reader = new Utf8JsonReader(text); reader.Read();)
        {
            sum += reader.TokenType switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString().Length,
                JsonTokenType.Number => BitConverter.DoubleToInt64Bits(reader.GetDouble()),
                _ => 0,
            };
        }

        return sum;
    }

    public static long Read(byte[] text)
    {
        var sum = 0L;
        for (var cursor = JsonLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += token.Kind switch
            {
                JsonLexer.TokenKind.String => token.Value.Length,
                JsonLexer.TokenKind.Number => BitConverter.DoubleToInt64Bits(token.NumberValue),
                _ => 0,
            };
        }

        return sum;
    }
}

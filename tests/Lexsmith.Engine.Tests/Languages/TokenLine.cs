using System.Globalization;
using System.Numerics;
using System.Text;
using Lexsmith.Tokens;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>Writes a token as it is compared: <c>sort|text|value</c>, in printable ASCII. A value that cannot be read is a question mark.</summary>
internal static class TokenLine
{
    public const string NoValue = "?";

    public static string Of(string sort, string text, string value = "") => $"{sort}|{Escape(text)}|{Escape(value)}";

    public static string Text(SpanToken<char> token) => token.Value.TryGet(out string value) ? value : NoValue;

    public static string Integer(SpanToken<char> token) => token.Value.TryGet(out BigInteger value) ? value.ToString(CultureInfo.InvariantCulture) : NoValue;

    /// <summary>The bits of its value as a double.</summary>
    public static string Real(SpanToken<char> token) => token.Value.TryGet(out double value) ? Bits(value) : NoValue;

    public static string Bits(double value) => BitConverter.DoubleToUInt64Bits(value).ToString("x", CultureInfo.InvariantCulture);

    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        for (var index = 0; index < text.Length; index++)
        {
            var codePoint = char.IsSurrogatePair(text, index) ? char.ConvertToUtf32(text, index++) : text[index];
            _ = codePoint is < ' ' or > '~' or '\\' or '|' ? escaped.Append(CultureInfo.InvariantCulture, $"\\{codePoint:x};") : escaped.Append((char)codePoint);
        }

        return escaped.ToString();
    }
}

using System.Text;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>Decodes a quote that declares no escapes of its own: doubled closes, and the escapes of C and JSON if it has an escape character.</summary>
internal static class Unescaper
{
    private const string Letters = "abfnrtv";
    private const string Meanings = "\a\b\f\n\r\t\v";

    public static ValueText Decode(Rule rule, ValueText content) => HasWork(rule, content.Span) ? Decode((Extent.Quote)rule.Extent!, content.Span) : content;

    public static bool HasWork(Rule rule, ReadOnlySpan<char> content) => (rule.Value & ValueOptions.Raw) == 0 && rule.Extent is Extent.Quote quote
        && ((quote.Escape.Length > 0 && content.IndexOf(quote.Escape[0]) >= 0) || (quote.IsDoubled && content.IndexOf(quote.Close[0]) >= 0));

    private static ValueText Decode(Extent.Quote quote, ReadOnlySpan<char> content)
    {
        var value = new StringBuilder(content.Length);
        for (var at = 0; at < content.Length;)
        {
            var (start, length) = (at, quote.Escape.Length);
            if (length > 0 && at + length < content.Length && content[at..].StartsWith(quote.Escape.AsSpan()))
            {
                at += length;
                if (!TryAppendEscaped(content, ref at, value))
                {
                    return new(new ValueFault(start, $"{Quoting.Quote(content[start..at])} is no complete escape"));
                }
            }
            else if (quote.IsDoubled && content[at..].StartsWith(quote.Close.AsSpan()) && content[(at + quote.Close.Length)..].StartsWith(quote.Close.AsSpan()))
            {
                value.Append(quote.Close);
                at += 2 * quote.Close.Length;
            }
            else
            {
                value.Append(content[at++]);
            }
        }

        return new(value.ToString());
    }

    private static bool TryAppendEscaped(ReadOnlySpan<char> content, ref int at, StringBuilder value)
    {
        var letter = content[at];
        var (radix, least, most) = letter switch
        {
            >= '0' and <= '7' => (8, 1, 3),
            'x' => (16, 1, 2),
            'u' => (16, 4, 4),
            'U' => (16, 8, 8),
            _ => (0, 0, 0),
        };
        at += radix == 8 ? 0 : 1;
        if (radix == 0)
        {
            value.Append(Letters.AsSpan().IndexOf(letter) is >= 0 and var index ? Meanings[index] : letter);
            return true;
        }

        var (code, digits) = (0L, 0);
        for (; digits < most && at < content.Length && Digits.ValueOf(content[at]) < radix; digits++)
        {
            code = (code * radix) + Digits.ValueOf(content[at++]);
        }

        if (digits < least || code > Escape.LastCodePoint)
        {
            return false;
        }

        _ = code <= char.MaxValue ? value.Append((char)code) : value.Append(char.ConvertFromUtf32((int)code));
        return true;
    }
}

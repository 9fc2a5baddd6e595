using System.Text;
using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>A token's value as text. It is a slice of the token wherever nothing had to change.</summary>
internal readonly ref struct ValueText
{
    private readonly string? _made;

    private ValueText(ReadOnlySpan<char> span, int badEscape = -1, string? made = null)
    {
        Span = span;
        (BadEscape, _made) = (badEscape, made);
    }

    /// <summary>The value; or the bad escape, if there is one.</summary>
    public ReadOnlySpan<char> Span { get; }

    /// <summary>The offset in the token of an escape that is incomplete, or -1.</summary>
    public int BadEscape { get; }

    public static ValueText Read(LexerTables? tables, Rule? rule, ReadOnlySpan<char> text)
    {
        if (tables is null || rule is null)
        {
            return new(text);
        }

        var (start, length) = TokenContent.Find(tables, rule, text);
        var (value, isRaw) = (rule.Value, (rule.Value & ValueOptions.Raw) != 0);
        var result = rule.IsNewLine && !isRaw && !text.IsEmpty ? Made("\n") : new ValueText(text.Slice(start, length));
        if (!isRaw && rule.Extent is Extent.Quote quote && Unescaper.HasWork(quote, result.Span))
        {
            if (Unescaper.Decode(quote, result.Span, out var bad) is not { } decoded)
            {
                return new(text.Slice(start + bad.Start, bad.Length), start + bad.Start);
            }

            result = Made(decoded);
        }

        result = result.Span.StartsWith(rule.TrimStart.AsSpan()) && rule.TrimStart.Length > 0 ? new(result.Span[rule.TrimStart.Length..]) : result;
        result = result.Span.EndsWith(rule.TrimEnd.AsSpan()) && rule.TrimEnd.Length > 0 ? new(result.Span[..^rule.TrimEnd.Length]) : result;
        result = (value & ValueOptions.Collapse) != 0 ? Made(Collapse(result.Span)) : result;
        return (value & ValueOptions.Lowercase) != 0 ? Made(result.ToString().ToLowerInvariant()) : result;
    }

    public override string ToString() => _made ?? Span.ToString();

    private static ValueText Made(string value) => new(value.AsSpan(), made: value);

    // A no-break space is there to be kept, so only ASCII counts.
    private static string Collapse(ReadOnlySpan<char> text)
    {
        var collapsed = new StringBuilder(text.Length);
        var isAfterBlank = false;
        foreach (var unit in text)
        {
            var isBlank = unit is ' ' or (>= '\t' and <= '\r');
            collapsed.Append(isBlank ? ' ' : unit, isBlank && isAfterBlank ? 0 : 1);
            isAfterBlank = isBlank;
        }

        return collapsed.ToString();
    }
}

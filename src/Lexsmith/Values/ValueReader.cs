using System.Runtime.CompilerServices;
using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>Works out a token's value from its text, by the options of its rule.</summary>
internal static class ValueReader
{
    /// <summary>Whether a token is its own value, as most are.</summary>
    public static bool IsPlain(LexerDefinition? lexer, Rule? rule) => lexer is null || rule is null || (rule.HasPlainValue && Decoding.Of(lexer.Tables, rule) is null);

    /// <summary>The content, decoded, trimmed and converted. A token without a rule is its own value.</summary>
    public static ValueText ReadText(LexerDefinition? lexer, Rule? rule, ReadOnlySpan<char> text)
    {
        if (lexer is null || rule is null)
        {
            return new(text);
        }

        var (start, length) = rule.Extent is null ? (0, text.Length) : TokenContent.Find(lexer.Tables, rule, text);
        var content = text.Slice(start, length);
        var decoding = Decoding.Of(lexer.Tables, rule);
        return rule.IsNewLine || IsTidied(rule) || (decoding?.HasWork(rule, content) ?? Unescaper.HasWork(rule, content))
            ? Rework(lexer, rule, decoding, content, start, text.Length)
            : new(content);
    }

    /// <summary>Turns a text value into that for a type's parser: in decimal, if the rule says how its numbers are written.</summary>
    public static void MakeDecimal(LexerDefinition? lexer, Rule? rule, ref ValueText value)
    {
        if (value.Fault is null && NumeralsOf(lexer, rule) is { } forms)
        {
            value = NumeralForm.Read(forms, value.Span);
        }
    }

    public static NumeralForm[]? NumeralsOf(LexerDefinition? lexer, Rule? rule) => lexer is null || rule is null ? null : Decoding.Of(lexer.Tables, rule)?.Numerals;

    private static bool IsTidied(Rule rule) => (rule.Value & (ValueOptions.Collapse | ValueOptions.Lowercase)) != 0 || rule.TrimStart.Length > 0 || rule.TrimEnd.Length > 0;

    // Most values need none of this, and clearing its locals would take longer than finding them.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ValueText Rework(LexerDefinition lexer, Rule rule, Decoding? decoding, ReadOnlySpan<char> written, int start, int tokenLength)
    {
        var content = rule.IsNewLine && (rule.Value & ValueOptions.Raw) == 0 && tokenLength > 0 ? new("\n") : new ValueText(written);
        var value = decoding is null ? Unescaper.Decode(rule, content) : decoding.Run(content, rule);
        if (value.Fault is { } fault)
        {
            return new(fault.At(Math.Min(start + fault.Offset, tokenLength)));
        }

        Tidy(ref value, rule);
        return decoding is { Converter: >= 0 and var converter } ? Convert(value, lexer.Converters?[converter]) : value;
    }

    private static void Tidy(ref ValueText value, Rule rule)
    {
        if (rule.TrimStart.Length > 0 && value.Span.StartsWith(rule.TrimStart.AsSpan()))
        {
            value = new(value.Span[rule.TrimStart.Length..]);
        }

        if (rule.TrimEnd.Length > 0 && value.Span.EndsWith(rule.TrimEnd.AsSpan()))
        {
            value = new(value.Span[..^rule.TrimEnd.Length]);
        }

        if ((rule.Value & ValueOptions.Collapse) != 0)
        {
            value = new(Collapse(value.Span));
        }

        if ((rule.Value & ValueOptions.Lowercase) != 0)
        {
            value = new(value.ToString().ToLowerInvariant());
        }
    }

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

    private static ValueText Convert(ValueText value, Func<string, string>? method)
    {
        if (method is null)
        {
            return new(new ValueFault(0, $"{Quoting.Quote(value.Span)} is read by a 'convert' method, which only a generated lexer has"));
        }

        try
        {
            return method(value.ToString()) is { } converted ? new(converted) : new(new ValueFault(0, $"{Quoting.Quote(value.Span)} has no value"));
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return new(new ValueFault(0, error.Message, error));
        }
    }
}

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

        var (start, length) = TokenContent.Find(lexer.Tables, rule, text);
        var content = rule.IsNewLine && (rule.Value & ValueOptions.Raw) == 0 && !text.IsEmpty ? new("\n") : new ValueText(text.Slice(start, length));
        var decoding = Decoding.Of(lexer.Tables, rule);
        var value = decoding is null ? Unescaper.Decode(rule, content) : decoding.Run(content, rule);
        if (value.Fault is { } fault)
        {
            return new(fault.At(Math.Min(start + fault.Offset, text.Length)));
        }

        value = Tidy(value, rule);
        return decoding is { Converter: >= 0 and var converter } ? Convert(value, lexer.Converters?[converter]) : value;
    }

    /// <summary>The value for a type's parser: in decimal, if the rule says how its numbers are written.</summary>
    public static ValueText ReadNumber(LexerDefinition? lexer, Rule? rule, ReadOnlySpan<char> text)
    {
        var value = ReadText(lexer, rule, text);
        return value.Fault is null && NumeralsOf(lexer, rule) is { } forms ? NumeralForm.Read(forms, value.Span) : value;
    }

    public static NumeralForm[]? NumeralsOf(LexerDefinition? lexer, Rule? rule) => lexer is null || rule is null ? null : Decoding.Of(lexer.Tables, rule)?.Numerals;

    private static ValueText Tidy(ValueText value, Rule rule)
    {
        value = rule.TrimStart.Length > 0 && value.Span.StartsWith(rule.TrimStart.AsSpan()) ? new(value.Span[rule.TrimStart.Length..]) : value;
        value = rule.TrimEnd.Length > 0 && value.Span.EndsWith(rule.TrimEnd.AsSpan()) ? new(value.Span[..^rule.TrimEnd.Length]) : value;
        value = (rule.Value & ValueOptions.Collapse) != 0 ? new(Collapse(value.Span)) : value;
        return (rule.Value & ValueOptions.Lowercase) != 0 ? new(value.ToString().ToLowerInvariant()) : value;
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

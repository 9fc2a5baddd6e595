using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Lexsmith.Tables;
using Lexsmith.Text;
using Lexsmith.Values;

namespace Lexsmith.CompilerServices;

/// <summary>Reads the value of any of the three sorts of token. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct TokenValue
{
    private readonly LexerDefinition? _definition;
    private readonly Rule? _rule;
    private readonly ReadOnlySpan<char> _text;

    // What places an error: a stored token, or else the whole input in one of two encodings and the token's start in it.
    private readonly StoredToken _stored;
    private readonly ReadOnlySpan<char> _utf16;
    private readonly ReadOnlySpan<byte> _utf8;
    private readonly int _start;

    internal TokenValue(StoredToken token)
    {
        (_definition, _rule, _stored) = (token.Definition, token.Outcome.Rule, token);
        _text = token.TextSpan;
    }

    private TokenValue(LexerDefinition? definition, ushort outcome, ReadOnlySpan<char> text, ReadOnlySpan<char> utf16, ReadOnlySpan<byte> utf8, int start)
    {
        (_definition, _rule, _start) = (definition, definition?.Tables.Outcomes[outcome].Rule, start);
        _text = text;
        _utf16 = utf16;
        _utf8 = utf8;
    }

    /// <summary>Reads the value as a string or another type that C# has a keyword for.</summary>
    /// <exception cref="LexerException">It is no such value.</exception>
    public T Get<T>() => TryGet<T>(out var value) ? value : throw Invalid(typeof(T));

    /// <summary>Does what <see cref="Get"/> does, and returns false where that would throw.</summary>
    public bool TryGet<T>(out T value)
    {
        value = default!;
        if (ValueText.Read(_definition?.Tables, _rule, _text) is not { BadEscape: < 0 } text)
        {
            value = typeof(T) == typeof(string) ? (T)(object)"" : value;
            return false;
        }

        if (typeof(T) != typeof(string))
        {
            return BuiltInValues.TryParse(text.Span, out value);
        }

        value = (T)(object)(_rule is not null && (_rule.Value & ValueOptions.Intern) != 0 ? string.Intern(text.ToString()) : text.ToString());
        return true;
    }

#if NET
    /// <summary>Reads the value with the type's own parser and the invariant culture.</summary>
    /// <exception cref="LexerException">It is no such value.</exception>
    public T Parse<T>()
        where T : ISpanParsable<T> => TryParse<T>(out var value) ? value : throw Invalid(typeof(T));

    /// <summary>Does what <see cref="Parse"/> does, and returns false where that would throw.</summary>
    public bool TryParse<T>(out T value)
        where T : ISpanParsable<T>
    {
        value = default!;
        return ValueText.Read(_definition?.Tables, _rule, _text) is { BadEscape: < 0 } text
            && T.TryParse(_rule is { IsNumber: true } ? BuiltInValues.HexAsDecimal(text.Span) : text.Span, System.Globalization.CultureInfo.InvariantCulture, out value!);
    }
#endif

    /// <summary>Makes the exception for a token that is not what was expected.</summary>
    public LexerException Unexpected(string expected) => ErrorAt(0, $"expected {expected} but found {Quoting.Quote(_text)}");

    internal static TokenValue Of<TUnit>(SpanToken<TUnit> token)
        where TUnit : unmanaged => new(
            token.Definition,
            token.Outcome,
            Units.AsChars(token.Text),
            typeof(TUnit) == typeof(char) ? MemoryMarshal.Cast<TUnit, char>(token.Source) : default,
            typeof(TUnit) == typeof(byte) ? MemoryMarshal.Cast<TUnit, byte>(token.Source) : default,
            token.Start);

    private LexerException Invalid(Type type)
    {
        var text = ValueText.Read(_definition?.Tables, _rule, _text);
        return text.BadEscape >= 0
            ? ErrorAt(text.BadEscape, $"{Quoting.Quote(text.Span)} is no complete escape")
            : ErrorAt(0, $"{Quoting.Quote(text.Span)} is {(BuiltInValues.IsOutOfRange(text.Span, type) ? "out of range for" : "not a valid")} {type.Name}");
    }

    private LexerException ErrorAt(int offset, string reason) =>
        !_utf8.IsEmpty ? ScanErrors.At(_utf8, Math.Min(_utf8.Length, _start + Encoding.UTF8.GetByteCount(_text[..offset].ToString())), reason)
        : !_utf16.IsEmpty ? ScanErrors.At(_utf16, _start + offset, reason)
        : _stored.LocationAt(offset).CreateError(reason);
}

using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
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

    /// <summary>A type's own parser, in the shape of <c>ISpanParsable&lt;T&gt;.TryParse</c>.</summary>
    public delegate bool Parser<T>(ReadOnlySpan<char> text, IFormatProvider? provider, out T value);

    /// <summary>Whether its rule is a <c>number</c> statement, or names <c>numerals</c>.</summary>
    internal bool IsNumber => _rule is { IsNumber: true } || ValueReader.NumeralsOf(_definition, _rule) is not null;

    /// <summary>Reads the value as a type that C# has a keyword for, or as a <c>BigInteger</c>, <c>Half</c>, <c>Int128</c> or <c>UInt128</c>.</summary>
    /// <exception cref="LexerException">It is no such value.</exception>
    /// <exception cref="NotSupportedException">The type is none of these.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>() => typeof(T) == typeof(string) && ValueReader.IsPlain(_definition, _rule) ? (T)(object)_text.ToString()
        : Read(out T value, parser: null) is { } fault ? throw ErrorAt(fault) : value;

    /// <summary>Does what <see cref="Get"/> does, and returns false where that would throw a <see cref="LexerException"/>.</summary>
    public bool TryGet<T>(out T value) => Read(out value, parser: null, explains: false) is null;

    /// <summary>Reads the value with a parser and the invariant culture. It serves .NET 7, which has such parsers but loads a build of Lexsmith that cannot name their interface.</summary>
    /// <exception cref="LexerException">It is no such value.</exception>
    public T ParseWith<T>(Parser<T> parser) => Read(out var value, Argument.NotNull(parser)) is { } fault ? throw ErrorAt(fault) : value;

    /// <summary>Does what <see cref="ParseWith"/> does, and returns false where that would throw.</summary>
    public bool TryParseWith<T>(Parser<T> parser, out T value) => Read(out value, Argument.NotNull(parser), explains: false) is null;

#if NET
    /// <summary>Reads the value with the type's own parser and the invariant culture.</summary>
    /// <exception cref="LexerException">It is no such value.</exception>
    public T Parse<T>()
        where T : ISpanParsable<T> => ParseWith<T>(ParseSpan);

    /// <summary>Does what <see cref="Parse"/> does, and returns false where that would throw.</summary>
    public bool TryParse<T>(out T value)
        where T : ISpanParsable<T> => TryParseWith(ParseSpan, out value);
#endif

    /// <summary>Makes the exception for a token that is not what was expected.</summary>
    public LexerException Unexpected(string expected) => ErrorAt(new(0, $"expected {expected} but found {Quoting.Quote(_text)}"));

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static TokenValue Of<TUnit>(SpanToken<TUnit> token)
        where TUnit : unmanaged => new(
            token.Definition,
            token.Outcome,
            Units.AsChars(token.Text),
            typeof(TUnit) == typeof(char) ? MemoryMarshal.Cast<TUnit, char>(token.Source) : default,
            typeof(TUnit) == typeof(byte) ? MemoryMarshal.Cast<TUnit, byte>(token.Source) : default,
            token.Start);

    /// <summary>The value for people to read: a number in decimal, with every digit; any other as text.</summary>
    /// <exception cref="LexerException">The token has no value.</exception>
    internal string Display()
    {
        var text = ValueReader.ReadText(_definition, _rule, _text);
        ValueReader.MakeDecimal(_definition, _rule, ref text);
        return text.Fault is { } fault ? throw ErrorAt(fault) : IsNumber ? BuiltInValues.HexAsDecimal(text.Span).ToString() : text.ToString();
    }

#if NET
    private static bool ParseSpan<T>(ReadOnlySpan<char> text, IFormatProvider? provider, out T value)
        where T : ISpanParsable<T> => T.TryParse(text, provider, out value!);
#endif

    /// <summary>Gives null on success. A caller that drops the fault saves the making of its message by passing false for <paramref name="explains"/>.</summary>
    /// <remarks>Inlined, it would use up the JIT's budget for the caller's loop, and the steps of the scan there would become calls.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ValueFault? Read<T>(out T value, Parser<T>? parser, bool explains = true)
    {
        value = default!;
        if (typeof(T) == typeof(string))
        {
            var decoded = ValueReader.ReadText(_definition, _rule, _text);
            value = (T)(object)(_rule is not null && (_rule.Value & ValueOptions.Intern) != 0 ? string.Intern(decoded.ToString()) : decoded.ToString());
            return decoded.Fault;
        }

        var text = ValueReader.ReadText(_definition, _rule, _text);
        ValueReader.MakeDecimal(_definition, _rule, ref text);
        if (text.Fault is not null || (parser is null ? BuiltInValues.TryParse(text.Span, out value) : TryParse(text.Span, parser, out value)))
        {
            return text.Fault;
        }

        value = default!;
        return explains ? Refusal(text.Span, typeof(T)) : ValueFault.Unexplained;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ValueFault Refusal(ReadOnlySpan<char> number, Type type) =>
        new(0, $"{Quoting.Quote(ValueReader.ReadText(_definition, _rule, _text).Span)} is {(BuiltInValues.IsOutOfRange(number, type) ? "out of range for" : "not a valid")} {type.Name}");

    private bool TryParse<T>(ReadOnlySpan<char> text, Parser<T> parser, out T value) =>
        parser(_rule is { IsNumber: true } || BuiltInValues.Traits<T>.IsNumber ? BuiltInValues.HexAsDecimal(text) : text, CultureInfo.InvariantCulture, out value)
        && !BuiltInValues.HasOverflowed(value, text);

    private LexerException ErrorAt(ValueFault fault)
    {
        var (offset, reason) = (fault.Offset, fault.Reason);
        var error = !_utf8.IsEmpty ? ScanErrors.At(_utf8, Math.Min(_utf8.Length, _start + Encoding.UTF8.GetByteCount(_text[..offset].ToString())), reason)
            : !_utf16.IsEmpty ? ScanErrors.At(_utf16, _start + offset, reason)
            : _stored.LocationAt(offset).CreateError(reason);
        return fault.Cause is null ? error : new(reason, error.SourceName, error.Position, error.Line, error.Column, fault.Cause);
    }
}

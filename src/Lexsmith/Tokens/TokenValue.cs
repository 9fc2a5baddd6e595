using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Lexsmith.Text;
using Lexsmith.Values;

namespace Lexsmith.Tokens;

/// <summary>Reads the value of any of the three sorts of token. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
#if NET
[SkipLocalsInit]
#endif
public readonly ref struct TokenValue
{
    // So many characters of a value and its earlier forms lie on the stack.
    private const int RoomLength = 1024;

    private readonly Decoding _decoding;

    // The token lies in one of these. For a span token that is the whole input, which places an error.
    private readonly ReadOnlySpan<char> _utf16;
    private readonly ReadOnlySpan<byte> _utf8;
    private readonly bool _isUtf8;
    private readonly int _start;
    private readonly int _length;

    private readonly StoredToken _stored;

    internal TokenValue(StoredToken token)
    {
        (_decoding, _stored, _isUtf8, _length) = (token.Decoding, token, token.IsUtf8, token.Length);
        _utf16 = _isUtf8 ? default : token.TextSpan;
        _utf8 = _isUtf8 ? token.Utf8 : default;
    }

    private TokenValue(Decoding decoding, ReadOnlySpan<char> utf16, ReadOnlySpan<byte> utf8, bool isUtf8, int start, int length)
    {
        (_decoding, _isUtf8, _start, _length) = (decoding, isUtf8, start, length);
        _utf16 = utf16;
        _utf8 = utf8;
    }

    /// <summary>A type's own parser, in the shape of <c>ISpanParsable&lt;T&gt;.TryParse</c>.</summary>
    public delegate bool Parser<T>(ReadOnlySpan<char> text, IFormatProvider? provider, out T value);

    /// <summary>Whether the value may differ from <see cref="Slice"/>.</summary>
    public bool IsEscaped => !(_isUtf8 ? _decoding.TrySlice(Bytes, out _) : _decoding.TrySlice(Chars, out _));

    /// <summary>Whether the token has a value as text.</summary>
    public bool IsWellFormed
    {
        get
        {
            using var value = Decode(stackalloc char[RoomLength], explains: false);
            return value.Fault is null;
        }
    }

    private ReadOnlySpan<char> Chars => _utf16.Slice(_start, _length);

    private ReadOnlySpan<byte> Bytes => _utf8.Slice(_start, _length);

    private ReadOnlySpan<char> Text => _isUtf8 ? Units.AsChars(Bytes) : Chars;

    /// <summary>The part of the token's text that lies between its delimiters.</summary>
    public ReadOnlySpan<TUnit> Slice<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => _decoding.Slice(text);

    /// <summary>Writes the value, and gives its length.</summary>
    /// <exception cref="LexerException">The token has no value.</exception>
    /// <exception cref="ArgumentException">The destination is too short.</exception>
    public int CopyTo(Span<char> destination)
    {
        using var value = Decode(stackalloc char[RoomLength], explains: true);
        (value.Fault is { } fault ? throw ErrorAt(fault) : value.Text).CopyTo(destination);
        return value.Text.Length;
    }

    /// <summary>Writes the value as UTF-8, and gives its length.</summary>
    /// <exception cref="LexerException">The token has no value, or one with half a surrogate pair.</exception>
    /// <exception cref="ArgumentException">The destination is too short.</exception>
    public int CopyTo(Span<byte> destination)
    {
        using var value = Decode(stackalloc char[RoomLength], explains: true);
        try
        {
            return value.Fault is { } fault ? throw ErrorAt(fault) : Strings.Encode(value.Text, destination);
        }
        catch (EncoderFallbackException)
        {
            throw ErrorAt(new(0, $"{Quoting.Quote(value.Text)} has half a surrogate pair, which UTF-8 cannot hold"));
        }
    }

    /// <summary>Does what a token's <c>GetValue</c> does, and returns false where that would throw a <see cref="LexerException"/>.</summary>
    public bool TryGet<T>(out T value) =>
        (_isUtf8 ? TryGetSlice(_decoding, Bytes, out value) : TryGetSlice(_decoding, Chars, out value))
        || Read(out value, parser: null, explains: false) is null;

    /// <summary>
    /// Reads the value with a parser and the invariant culture.
    /// It serves .NET 7, which has such parsers but loads a build of Lexsmith that cannot name their interface.
    /// </summary>
    /// <exception cref="LexerException">It is no such value.</exception>
    public T ParseWith<T>(Parser<T> parser) => Get(Argument.NotNull(parser));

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
    public LexerException Unexpected(string expected) => ErrorAt(new(0, $"expected {expected} but found {Quoting.Quote(Text)}"));

    /// <summary>The value for people to read: a number in decimal, with every digit; any other as text.</summary>
    /// <exception cref="LexerException">The token has no value.</exception>
    internal string Display() => _decoding.IsNumber || _decoding.Numerals is not null
        ? ParseWith(static (ReadOnlySpan<char> text, IFormatProvider? _, out string shown) => (shown = BuiltInValues.HexAsDecimal(text).ToString()) is not null)
        : Get<string>(parser: null);

    /// <summary>Reads a value that is a slice of its token, as most are. That takes one call, with its arguments in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool TryGetSlice<TUnit, T>(Decoding decoding, ReadOnlySpan<TUnit> token, out T value)
        where TUnit : unmanaged =>
        typeof(T) == typeof(string) ? (value = (T)(object)SliceAsString(decoding, token)!) is not null : TrySliceAsNumber(decoding, token, out value);

    /// <summary>Reads any value of a span's token. It is a call of its own, so that the caller has no such struct to clear or copy.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static T Get<TUnit, T>(Decoding decoding, ReadOnlySpan<TUnit> source, int start, int length)
        where TUnit : unmanaged => Of(decoding, source, start, length).Get<T>(parser: null);

    internal static TokenValue Of<TUnit>(Decoding decoding, ReadOnlySpan<TUnit> source, int start, int length)
        where TUnit : unmanaged => new(decoding, Units.OnlyChars(source), Units.OnlyBytes(source), isUtf8: typeof(TUnit) == typeof(byte), start, length);

    internal T Get<T>(Parser<T>? parser) => Read(out var value, parser, explains: true) is { } fault ? throw ErrorAt(fault) : value;

#if NET
    private static bool ParseSpan<T>(ReadOnlySpan<char> text, IFormatProvider? provider, out T value)
        where T : ISpanParsable<T> => T.TryParse(text, provider, out value!);
#endif

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string? SliceAsString<TUnit>(Decoding decoding, ReadOnlySpan<TUnit> token)
        where TUnit : unmanaged => !decoding.IsInterned && decoding.TrySlice(token, out var value) ? Strings.Of(value) : null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TrySliceAsNumber<TUnit, T>(Decoding decoding, ReadOnlySpan<TUnit> token, out T value)
        where TUnit : unmanaged => (decoding.TrySlice(token, out var text) & BuiltInValues.TryParseShort(text, out value))
        && (decoding.Numerals is not { } forms || NumeralForm.IsAsWritten(forms, text));

    /// <summary>The value as text. The caller disposes of it.</summary>
    private Rewrite Decode(Span<char> room, bool explains)
    {
        var value = new Rewrite(room, explains);
        if (_isUtf8)
        {
            _decoding.Run(ref value, Bytes);
        }
        else
        {
            _decoding.Run(ref value, Chars);
        }

        return value;
    }

    /// <summary>Gives null on success. Without a parser, a string is the value as it is written.</summary>
    private ValueFault? Read<T>(out T value, Parser<T>? parser, bool explains)
    {
        var text = Decode(stackalloc char[RoomLength], explains);
        var written = text.Text;
        var isText = parser is null && typeof(T) == typeof(string);
        if (!isText && text.Fault is null && _decoding.Numerals is { } forms)
        {
            NumeralForm.Read(forms, ref text);
        }

        value = isText ? (T)(object)(text.Fault is not null ? "" : _decoding.IsInterned ? string.Intern(written.ToString()) : written.ToString()) : default!;
        if (!isText && text.Fault is null && !(parser is null ? BuiltInValues.TryParse(text.Text, out value) : TryParse(text.Text, parser, out value)))
        {
            value = default!;
            text.Fail(0, explains ? Quoting.Quote(written) + BuiltInValues.VerdictOn(text.Text, typeof(T)) : "");
        }

        text.Dispose();
        return text.Fault;
    }

    private bool TryParse<T>(ReadOnlySpan<char> text, Parser<T> parser, out T value) =>
        parser(_decoding.IsNumber || BuiltInValues.Traits<T>.IsNumber ? BuiltInValues.HexAsDecimal(text) : text, CultureInfo.InvariantCulture, out value)
        && !BuiltInValues.HasOverflowed(value, text);

    private LexerException ErrorAt(ValueFault fault)
    {
        var (offset, reason) = (fault.Offset, fault.Reason);
        var error = _stored.Definition is not null ? _stored.LocationAt(offset).CreateError(reason)
            : _isUtf8 ? LineWindow.CreateError(_utf8, Math.Min(_utf8.Length, _start + Encoding.UTF8.GetByteCount(Text[..offset].ToString())), reason)
            : LineWindow.CreateError(_utf16, _start + offset, reason);
        return fault.Cause is null ? error : new(reason, error.SourceName, error.Position, error.Line, error.Column, fault.Cause);
    }
}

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
#if NET
    // A token of UTF-8 up to this many bytes is decoded on the stack.
    private const int RoomLength = 256;
#endif

    private readonly LexerDefinition? _definition;
    private readonly Rule? _rule;

    // The token lies in one of these. For a span token that is the whole input, which places an error.
    private readonly ReadOnlySpan<char> _utf16;
    private readonly ReadOnlySpan<byte> _utf8;
    private readonly int _start;
    private readonly int _length;

    private readonly StoredToken _stored;
    private readonly bool _isStored;

    internal TokenValue(StoredToken token)
    {
        (_definition, _rule, _stored, _isStored) = (token.Definition, token.Outcome.Rule, token, true);
        _utf16 = token.TextSpan;
        _length = _utf16.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenValue(LexerDefinition? definition, ushort outcome, ReadOnlySpan<char> utf16, ReadOnlySpan<byte> utf8, int start, int length)
    {
        (_definition, _rule, _start, _length) = (definition, definition?.Tables.Outcomes[outcome].Rule, start, length);
        _utf16 = utf16;
        _utf8 = utf8;
    }

    /// <summary>A type's own parser, in the shape of <c>ISpanParsable&lt;T&gt;.TryParse</c>.</summary>
    public delegate bool Parser<T>(ReadOnlySpan<char> text, IFormatProvider? provider, out T value);

    /// <summary>Whether its rule is a <c>number</c> statement, or names <c>numerals</c>.</summary>
    internal bool IsNumber => _rule is { IsNumber: true } || ValueReader.NumeralsOf(_definition, _rule) is not null;

    private ReadOnlySpan<char> Text => _utf8.IsEmpty ? _utf16.Slice(_start, _length) : Units.AsChars(_utf8.Slice(_start, _length));

    /// <summary>Reads the value as a type that C# has a keyword for, or as a <c>BigInteger</c>, <c>Half</c>, <c>Int128</c> or <c>UInt128</c>.</summary>
    /// <exception cref="LexerException">It is no such value.</exception>
    /// <exception cref="NotSupportedException">The type is none of these.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>() => typeof(T) == typeof(string) && _utf8.IsEmpty && ValueReader.IsPlain(_definition, _rule) ? (T)(object)Strings.Of(_utf16.Slice(_start, _length))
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
    public LexerException Unexpected(string expected) => ErrorAt(new(0, $"expected {expected} but found {Quoting.Quote(Text)}"));

    // Given the whole token, the caller's loop would have to keep that in memory.
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static TokenValue Of<TUnit>(LexerDefinition? definition, ushort outcome, ReadOnlySpan<TUnit> source, int start, int length)
        where TUnit : unmanaged => typeof(TUnit) == typeof(char)
        ? new(definition, outcome, MemoryMarshal.Cast<TUnit, char>(source), default, start, length)
        : new(definition, outcome, default, MemoryMarshal.Cast<TUnit, byte>(source), start, length);

    /// <summary>The value for people to read: a number in decimal, with every digit; any other as text.</summary>
    /// <exception cref="LexerException">The token has no value.</exception>
    internal string Display()
    {
        var text = ValueReader.ReadText(_definition, _rule, Text);
        ValueReader.MakeDecimal(_definition, _rule, ref text);
        return text.Fault is { } fault ? throw ErrorAt(fault) : IsNumber ? BuiltInValues.HexAsDecimal(text.Span).ToString() : text.ToString();
    }

#if NET
    private static bool ParseSpan<T>(ReadOnlySpan<char> text, IFormatProvider? provider, out T value)
        where T : ISpanParsable<T> => T.TryParse(text, provider, out value!);

    private static int Decode(ReadOnlySpan<byte> bytes, Span<char> room)
    {
        System.Text.Unicode.Utf8.ToUtf16(bytes, room, out _, out var length);
        return length;
    }
#endif

    /// <summary>Gives null on success. A caller that drops the fault saves the making of its message by passing false for <paramref name="explains"/>.</summary>
    /// <remarks>Inlined, it would use up the JIT's budget for the caller's loop, and the steps of the scan there would become calls.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
#if NET
    [SkipLocalsInit]
#endif
    private ValueFault? Read<T>(out T value, Parser<T>? parser, bool explains = true)
    {
        value = default!;
#if NET
        Span<char> room = stackalloc char[RoomLength];
        var written = _utf8.IsEmpty || _length > RoomLength ? Text : room[..Decode(_utf8.Slice(_start, _length), room)];
#else
        var written = Text;
#endif
        var text = ValueReader.ReadText(_definition, _rule, written);
        if (typeof(T) == typeof(string))
        {
            value = (T)(object)(_rule is not null && (_rule.Value & ValueOptions.Intern) != 0 ? string.Intern(text.ToString()) : text.ToString());
            return text.Fault;
        }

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
        new(0, $"{Quoting.Quote(ValueReader.ReadText(_definition, _rule, Text).Span)} is {(BuiltInValues.IsOutOfRange(number, type) ? "out of range for" : "not a valid")} {type.Name}");

    private bool TryParse<T>(ReadOnlySpan<char> text, Parser<T> parser, out T value) =>
        parser(_rule is { IsNumber: true } || BuiltInValues.Traits<T>.IsNumber ? BuiltInValues.HexAsDecimal(text) : text, CultureInfo.InvariantCulture, out value)
        && !BuiltInValues.HasOverflowed(value, text);

    private LexerException ErrorAt(ValueFault fault)
    {
        var (offset, reason) = (fault.Offset, fault.Reason);
        var error = !_utf8.IsEmpty ? ScanErrors.At(_utf8, Math.Min(_utf8.Length, _start + Encoding.UTF8.GetByteCount(Text[..offset].ToString())), reason)
            : !_isStored && !_utf16.IsEmpty ? ScanErrors.At(_utf16, _start + offset, reason)
            : _stored.LocationAt(offset).CreateError(reason);
        return fault.Cause is null ? error : new(reason, error.SourceName, error.Position, error.Line, error.Column, fault.Cause);
    }
}

using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;
using Lexsmith.Values;

namespace Lexsmith.Tokens;

/// <summary>A token of a span. It stays valid as long as the input does. For generated code only.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct SpanToken<TUnit>
    where TUnit : unmanaged
{
    private readonly int _end;
    private readonly TokenMessage? _messages;
    private readonly LineWindow? _lines;
    private readonly long _scan;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SpanToken(
        LexerDefinition definition, ReadOnlySpan<TUnit> source, TokenSlot token, scoped ref char kinds, TokenMessage? messages, LineWindow? lines, long scan)
    {
        Definition = definition;
        Source = source;
        Start = token.Start;
        _end = token.End;
        Outcome = (ushort)token.Code;
        Kind = Unsafe.Add(ref kinds, (nint)(uint)token.Code);
        _messages = messages;
        _lines = lines;
        _scan = scan;
    }

    /// <summary>The number of its kind.</summary>
    public int Kind { get; }

    /// <summary>Its offset in the input, in units.</summary>
    public int Start { get; }

    /// <summary>Its length in units.</summary>
    public int Length => _end - Start;

    /// <summary>Its text as written.</summary>
    public ReadOnlySpan<TUnit> Text => Source.Slice(Start, Length);

    /// <summary>The line that it starts on, from 1.</summary>
    public int Line
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LineWindow.At(_lines, _scan, Source, Start).LineAt(Start);
    }

    /// <summary>The column that it starts in, from 1, in UTF-16 units.</summary>
    public int Column
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LineWindow.At(_lines, _scan, Source, Start).ColumnAt(Start);
    }

    /// <summary>Whether it is left out unless the caller asks for trivia.</summary>
    public bool IsTrivia => Definition?.Tables.Outcomes[Outcome].IsTrivia ?? false;

    /// <summary>For an <c>Error</c>, what is wrong; otherwise null.</summary>
    public string? ErrorMessage => Kind != KindInfo.Error ? null
        : (Outcome == Definition!.Tables.Outcomes.Failed ? TokenMessage.Find(_messages, _end) : null)
            ?? Definition.Tables.Outcomes[Outcome].MessageFor(Length == 0 ? -1 : Units.At(Source, Start));

    /// <summary>Reads its value.</summary>
    public TokenValue Value => TokenValue.Of(Decoding.Of(Definition, Outcome), Source, Start, Length);

    internal LexerDefinition? Definition { get; }

    /// <summary>The whole input.</summary>
    internal ReadOnlySpan<TUnit> Source { get; }

    internal ushort Outcome { get; }

    /// <summary>Reads its value as a type that C# has a keyword for, or as a <c>BigInteger</c>, <c>Half</c>, <c>Int128</c> or <c>UInt128</c>.</summary>
    /// <exception cref="LexerException">It is no such value.</exception>
    /// <exception cref="NotSupportedException">The type is none of these.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T GetValue<T>() => Decoding.Of(Definition, Outcome) is var decoding && TokenValue.TryGetSlice(decoding, Text, out T value)
        ? value
        : TokenValue.Get<TUnit, T>(decoding, Source, Start, Length);

    /// <summary>Makes an exception whose message is the token's line and column and then the reason.</summary>
    public LexerException CreateError(string reason) => new(Argument.NotNull(reason), sourceName: null, Start, Line, Column);

    /// <summary>Gives its kind, text and start, as in <c>Word 'x' at 12</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Quoting.Describe(Definition?.Tables.Kinds[Kind].Name ?? nameof(KindInfo.EndOfInput), Units.AsChars(Text))} at {Start}");
}

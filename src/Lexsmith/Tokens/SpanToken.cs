using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.CompilerServices;

/// <summary>A token of a <see cref="SpanScanner{TUnit}"/>. It stays valid as long as the input does. For generated code only.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct SpanToken<TUnit>
    where TUnit : unmanaged
{
    private readonly int _end;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SpanToken(LexerDefinition definition, ReadOnlySpan<TUnit> source, int start, int end, ushort outcome, int kind)
    {
        Definition = definition;
        Source = source;
        Start = start;
        _end = end;
        Outcome = outcome;
        Kind = kind;
    }

    /// <summary>The number of its kind.</summary>
    public int Kind { get; }

    /// <summary>Its offset in the input, in units.</summary>
    public int Start { get; }

    /// <summary>Its length in units.</summary>
    public int Length => _end - Start;

    /// <summary>Its text as written.</summary>
    public ReadOnlySpan<TUnit> Text => Source.Slice(Start, Length);

    /// <summary>Whether it is left out unless the caller asks for trivia.</summary>
    public bool IsTrivia => Definition?.Tables.Outcomes[Outcome].IsTrivia ?? false;

    /// <summary>For an <c>Error</c>, what is wrong; otherwise null.</summary>
    public string? ErrorMessage => Definition?.Tables.Outcomes[Outcome].ErrorMessage;

    /// <summary>Reads its value.</summary>
    public TokenValue Value => TokenValue.Of(this);

    internal LexerDefinition? Definition { get; }

    /// <summary>The whole input.</summary>
    internal ReadOnlySpan<TUnit> Source { get; }

    internal ushort Outcome { get; }

    /// <summary>Gives its kind, text and start, as in <c>Word 'x' at 12</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Quoting.Describe(Definition?.Tables.Kinds[Kind].Name ?? nameof(KindInfo.EndOfInput), Units.AsChars(Text))} at {Start}");
}

using System.Runtime.CompilerServices;
using Lexsmith.Tables;

namespace Lexsmith.Buffers;

/// <summary>The stored tokens of a block or a chunk, by index. They never change.</summary>
/// <param name="entries">One for each token.</param>
/// <param name="wide">The tokens that their entries point to; null if there are none.</param>
internal readonly struct TokenEntries(TokenEntry[] entries, WideToken[]? wide)
{
    public int Count => entries.Length;

    public static TokenEntries Of(WideToken only) => new([TokenEntry.Wide(0)], [only]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort CodeAt(int index) => entries[index] is var entry && !entry.IsWide ? entry.Code : wide![entry.WideIndex].Code;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartAt(int index) => entries[index] is var entry && !entry.IsWide ? entry.Start : wide![entry.WideIndex].Start;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LengthAt(int index) => entries[index] is var entry && !entry.IsWide ? entry.Length : wide![entry.WideIndex].Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndAt(int index) => entries[index] is var entry && !entry.IsWide ? entry.Start + entry.Length : wide![entry.WideIndex].End;

    /// <inheritdoc cref="WideToken.OwnOutcome"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Outcome? OwnOutcomeAt(int index) => entries[index] is var entry && !entry.IsWide ? null : wide![entry.WideIndex].OwnOutcome;
}

/// <summary>A stored token that does not fit a <see cref="TokenEntry"/>.</summary>
internal readonly record struct WideToken(int Start, int End, ushort Code)
{
    public int Length => End - Start;

    /// <summary>The outcome of a token whose code does not tell everything, such as an error with a callback's message; usually null.</summary>
    public Outcome? OwnOutcome { get; init; }
}

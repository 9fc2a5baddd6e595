using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Matching.Plain;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Scans a whole short input in one lane, as long as no token changes mode or needs the plain walker. Setting up a block would take longer than that.
/// A lone lane mostly waits for its next state, so it has time to classify units and to store the wanted tokens on the side.
/// </summary>
/// <remarks>
/// It needs no bounds checks, because every entry leads to a row of its table, every class is a column of it, and each step stores at most one token.
/// An entry is laid out so that the next state takes no shift:
/// <code>
///       63                 48           47      32 31                               0
/// | a token ends | ... | it is kept |  its code  | the next row's offset in bytes |
/// </code>
/// </remarks>
internal sealed unsafe class ShortWalk
{
    public const int GaveUp = FirstWalk.GaveUp;
    public const int LongestInput = 256;

    // The first row, which leads only to itself.
    private const uint Stuck = 0;

    private const int CodeShift = 32;
    private const int IsKeptShift = 48;

    private readonly CharacterClasses _classes;
    private readonly byte[] _asciiClasses;
    private readonly ulong[] _entries;
    private readonly uint _firstState;

    /// <summary>Copies the part of the table that is reached from a state without giving up.</summary>
    public ShortWalk(LaneTable table, uint start)
    {
        (_classes, _asciiClasses) = (table.Lookup.Classes, table.Lookup.Ascii);
        var (states, rowOfState, entries) = (new List<uint> { start }, new int[table.StateCount], new ulong[2 * table.Width]);
        rowOfState[table.NumberOf(start)] = 1;
        for (var row = 1; row <= states.Count; row++)
        {
            if ((row + 1) * table.Width > entries.Length)
            {
                Array.Resize(ref entries, Math.Min(2 * row, table.StateCount + 1) * table.Width);
            }

            for (var column = 0; column < table.Width; column++)
            {
                var next = table.Next(states[row - 1], column, out var code);
                if (code >= table.Outcomes.FirstModeChange)
                {
                    continue;
                }

                ref var nextRow = ref rowOfState[table.NumberOf(next)];
                if (nextRow == 0)
                {
                    states.Add(next);
                    nextRow = states.Count;
                }

                entries[(row * table.Width) + column] = Entry(nextRow * table.Width * sizeof(ulong), code, table.Outcomes.Kept.Contains(code));
            }
        }

        (_entries, _firstState) = (entries, (uint)(table.Width * sizeof(ulong)));
    }

    /// <summary>Writes the wanted tokens and gives their number, or <see cref="GaveUp"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Run<TUnit>(ReadOnlySpan<TUnit> text, bool keepsTrivia, ref TokenBuffers buffers)
        where TUnit : unmanaged
    {
        Debug.Assert(text.Length <= LongestInput && LongestInput < TokenBuffers.Capacity);
        return keepsTrivia ? Walk<TUnit, AllTokens>(text, ref buffers) : Walk<TUnit, KeptTokens>(text, ref buffers);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step<TChoice>(ulong* column, nint position, ref TokenBuffers buffers, ref nuint state, ref nint start, ref nint count)
        where TChoice : struct
    {
        var entry = *(ulong*)((byte*)column + state);
        state = (uint)entry;

        // A token is stored at every step, and counted only if a wanted one ends here.
        buffers.Starts[count] = (int)start;
        buffers.Ends[count] = (int)position;
        buffers.Codes[count] = (ushort)(entry >> CodeShift);
        var endsToken = (nint)((long)entry >> 63);
        count += typeof(TChoice) == typeof(AllTokens) ? -endsToken : (byte)(entry >> IsKeptShift);
        start ^= (start ^ position) & endsToken;
    }

    private static ulong Entry(int nextRowOffset, int code, bool isKept) =>
        (uint)nextRowOffset | ((ulong)code << CodeShift) | (isKept ? 1UL << IsKeptShift : 0) | (code == LaneAutomaton.NoEvent ? 0 : 1UL << 63);

    [MethodImpl(LaneWalk.Optimized | MethodImplOptions.NoInlining)]
    private int Walk<TUnit, TChoice>(ReadOnlySpan<TUnit> text, ref TokenBuffers buffers)
        where TUnit : unmanaged
        where TChoice : struct
    {
        nuint state = _firstState;
        nint start = 0, count = 0;
        fixed (TUnit* units = text)
        fixed (ulong* entries = _entries)
        fixed (byte* asciiClasses = _asciiClasses)
        {
            for (nint position = 0, length = text.Length; position < length; position++)
            {
                nuint unit = typeof(TUnit) == typeof(byte) ? ((byte*)units)[position] : ((ushort*)units)[position];
                if (unit >= CharacterClasses.AsciiCount)
                {
                    return WalkAnyText<TUnit, TChoice>(text, entries, ref buffers);
                }

                Step<TChoice>(entries + asciiClasses[unit], position, ref buffers, ref state, ref start, ref count);
            }

            Step<TChoice>(entries + _classes.End, text.Length, ref buffers, ref state, ref start, ref count);
        }

        return state == Stuck ? GaveUp : (int)count;
    }

    /// <summary>The same walk by code points. It is apart because a call in the loop would keep its variables out of registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WalkAnyText<TUnit, TChoice>(ReadOnlySpan<TUnit> text, ulong* entries, ref TokenBuffers buffers)
        where TUnit : unmanaged
        where TChoice : struct
    {
        nuint state = Units.Decode(text, 0).Value == Units.ByteOrderMark ? Stuck : _firstState;
        nint start = 0, count = 0;
        for (var position = 0; position < text.Length;)
        {
            var next = Units.Decode(text, position);
            Step<TChoice>(entries + _classes.Of(next.Value), position, ref buffers, ref state, ref start, ref count);
            position += next.Length;
        }

        Step<TChoice>(entries + _classes.End, text.Length, ref buffers, ref state, ref start, ref count);
        return state == Stuck ? GaveUp : (int)count;
    }

    // As type arguments, these give each choice a loop of its own.
    private struct AllTokens;

    private struct KeptTokens;
}

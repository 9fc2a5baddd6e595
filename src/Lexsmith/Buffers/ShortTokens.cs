using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Lexsmith.Buffers;

/// <summary>Room for the tokens of a short text, in one piece, so that one register reaches all of it. Indexes are checked only in debug builds.</summary>
internal unsafe struct ShortTokens
{
    public const int LongestText = 256;

    // There may be a token for each unit and one for the end, and the short walk writes up to two places past the last.
    private const int Room = LongestText + 4;

    public fixed int Starts[Room];
    public fixed int Ends[Room];
    public fixed ushort Codes[Room];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int StartAt(int index) => Starts[Slot(index)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int EndAt(int index) => Ends[Slot(index)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ushort CodeAt(int index) => Codes[Slot(index)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Slot(int index)
    {
        Debug.Assert(index is >= 0 and < Room);
        return (uint)index;
    }
}

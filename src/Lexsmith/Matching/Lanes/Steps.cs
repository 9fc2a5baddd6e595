using System.Runtime.CompilerServices;

namespace Lexsmith.Matching.Lanes;

internal enum StepFormat
{
    Narrow,
    Pair,
    Wide,
}

/// <summary>
/// One step of a lane, in two halves, so that finding the column stays off the chain of loads that each wait for the state.
/// A place in a <see cref="LaneBlock"/>'s buffer is a pointer and a constant; their sum would cost an instruction.
/// </summary>
internal unsafe interface IStep
{
    int Units { get; }

    /// <summary>The entry in the first row for the class at a place.</summary>
    uint* Column(uint* table, byte* at, nint offset);

    /// <summary>Writes the event of a place, and gives the next state.</summary>
    nuint Take(uint* column, nuint state, byte* at, nint offset);
}

/// <summary>One unit a step, with an event of one byte.</summary>
internal readonly unsafe struct NarrowStep : IStep
{
    public int Units => 1;

    public static uint Entry(uint state, uint eventByte) => (state << 8) | eventByte;

    public static uint StateOf(uint entry) => entry >> 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Column(uint* table, byte* at, nint offset) => table + (nuint)at[offset];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(uint* column, nuint state, byte* at, nint offset)
    {
        nuint entry = *(uint*)((byte*)column + (state * 8));
        at[offset + LaneBlock.EventsOffset] = (byte)entry;
        return entry >> 8;
    }
}

/// <summary>Two units a step, for automata so small that a row can have an entry for every two classes.</summary>
internal readonly unsafe struct PairStep : IStep
{
    public int Units => 2;

    public static uint Entry(uint state, uint firstEvent, uint secondEvent) => (state << 16) | (secondEvent << 8) | firstEvent;

    public static uint StateOf(uint entry) => entry >> 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Column(uint* table, byte* at, nint offset) => table + (nuint)(*(ushort*)(at + offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(uint* column, nuint state, byte* at, nint offset)
    {
        nuint entry = *(uint*)((byte*)column + (state * 8));
        *(ushort*)(at + (offset + LaneBlock.EventsOffset)) = (ushort)entry;
        return entry >> 16;
    }
}

/// <summary>One unit a step, with an event of two bytes, for lexers with hundreds of kinds.</summary>
internal readonly unsafe struct WideStep : IStep
{
    /// <summary>Rows are padded to a multiple of this many entries, so a state loses nothing when it is cut to sixteen bits.</summary>
    public const int RowMultiple = 2 << StateShift;

    private const int StateShift = 3;

    public int Units => 1;

    public static uint Entry(uint state, uint eventBytes) => (state >> StateShift << 16) | eventBytes;

    public static uint StateOf(uint entry) => entry >> 16 << StateShift;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Column(uint* table, byte* at, nint offset) => table + (nuint)at[offset];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(uint* column, nuint state, byte* at, nint offset)
    {
        nuint entry = *(uint*)((byte*)column + (state * 8));
        at[offset + LaneBlock.EventsOffset] = (byte)entry;
        at[offset + LaneBlock.HighEventsOffset] = (byte)(entry >> 8);
        return entry >> 16 << StateShift;
    }
}

using System.Runtime.CompilerServices;

namespace Lexsmith.Matching.Lanes;

internal enum StepFormat
{
    Narrow,
    Pair,
    Wide,
}

/// <summary>
/// One step of a lane, for one <see cref="StepFormat"/>. A table has a row of 32-bit entries for each state, and a state is the offset of its row
/// in pairs of entries, since an address can be scaled by at most eight.
/// </summary>
/// <remarks>
/// A step is in two halves, so that finding the column does not wait for the state. A slot is given as a pointer and a constant,
/// which become one address; adding them first would cost an instruction.
/// </remarks>
internal unsafe interface IStep
{
    /// <summary>The number of slots that a step takes.</summary>
    int Units { get; }

    /// <summary>The entry in the first row for the class in a slot.</summary>
    uint* Column(uint* table, byte* at, nint offset);

    /// <summary>Writes the event of a slot, and gives the next state.</summary>
    nuint Take(uint* column, nuint state, byte* at, nint offset);
}

/// <summary>
/// One slot a step, with an event of one byte.
/// <code>
/// 31                    8 7       0
/// |      next state      | event  |
/// </code>
/// </summary>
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

/// <summary>
/// Two slots a step, for automata so small that a row can have an entry for every two classes. The two slots hold one number, the column.
/// <code>
/// 31          16 15            8 7            0
/// | next state  | second event  | first event |
/// </code>
/// </summary>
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

/// <summary>
/// One slot a step, with an event of two bytes, for lexers with hundreds of kinds.
/// <code>
/// 31              16 15          8 7       0
/// | next state / 8  | high event  | event  |
/// </code>
/// </summary>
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

        // A rotation, unlike a shift, needs no copy of the entry.
        at[offset + LaneBlock.HighEventsOffset] = (byte)(((uint)entry >> 8) | ((uint)entry << 24));
        return entry >> 16 << StateShift;
    }
}

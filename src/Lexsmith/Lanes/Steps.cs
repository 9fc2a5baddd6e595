using System.Runtime.CompilerServices;

namespace Lexsmith.Lanes;

internal enum StepFormat
{
    Narrow,
    Pair,
    Wide,
}

/// <summary>
/// One step of a lane, for one <see cref="StepFormat"/>. A table has a row of 32-bit entries for each state, and a state is the offset of its row.
/// That is in bytes where an entry has room for it, since a scaled address takes a cycle longer, and eight lanes wait for their loads.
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

    /// <summary>Takes two steps, and puts their stores to one cache line in a row, since two such stores cost as much as one.</summary>
    nuint TakeTwo(uint* firstColumn, uint* secondColumn, nuint state, byte* at, nint offset);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Column(uint* table, byte* at, nint offset) => table + (nuint)at[offset];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(uint* column, nuint state, byte* at, nint offset)
    {
        nuint entry = *(uint*)((byte*)column + state);
        at[offset + LaneTile.EventsOffset] = (byte)entry;
        return entry >> 8;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint TakeTwo(uint* firstColumn, uint* secondColumn, nuint state, byte* at, nint offset) =>
        Take(secondColumn, Take(firstColumn, state, at, offset), at, offset + Units);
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
    /// <summary>A state counts this many bytes, the most by which an address can be scaled.</summary>
    public const int StateScale = 8;

    public int Units => 2;

    public static uint Entry(uint state, uint firstEvent, uint secondEvent) => (state << 16) | (secondEvent << 8) | firstEvent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Column(uint* table, byte* at, nint offset) => table + (nuint)(*(ushort*)(at + offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(uint* column, nuint state, byte* at, nint offset)
    {
        nuint entry = *(uint*)((byte*)column + (state * StateScale));
        *(ushort*)(at + (offset + LaneTile.EventsOffset)) = (ushort)entry;
        return entry >> 16;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint TakeTwo(uint* firstColumn, uint* secondColumn, nuint state, byte* at, nint offset) =>
        Take(secondColumn, Take(firstColumn, state, at, offset), at, offset + Units);
}

/// <summary>
/// One slot a step, with an event of two bytes, for lexers with hundreds of kinds. Rows start at multiples of 256 bytes, so the next state takes only a mask.
/// <code>
/// 31          24 23                8 7       0
/// | high event  |  next state / 256  | event  |
/// </code>
/// </summary>
internal readonly unsafe struct WideStep : IStep
{
    /// <summary>Rows are padded to a multiple of this many entries.</summary>
    public const int RowMultiple = 64;

    /// <summary>The most entries that a state can reach.</summary>
    public const int MaxEntries = 1 << 22;

    private const uint StateMask = 0xFF_FF00;

    public int Units => 1;

    public static uint Entry(uint state, uint eventBytes) => (eventBytes >> 8 << 24) | state | (byte)eventBytes;

    public static uint StateOf(uint entry) => entry & StateMask;

    public static uint HighEventOf(uint entry) => entry >> 24;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Column(uint* table, byte* at, nint offset) => table + (nuint)at[offset];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(uint* column, nuint state, byte* at, nint offset)
    {
        var entry = *(uint*)((byte*)column + state);
        at[offset + LaneTile.EventsOffset] = (byte)entry;
        at[offset + LaneTile.HighEventsOffset] = (byte)HighEventOf(entry);
        return StateOf(entry);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint TakeTwo(uint* firstColumn, uint* secondColumn, nuint state, byte* at, nint offset)
    {
        var first = *(uint*)((byte*)firstColumn + state);
        var second = *(uint*)((byte*)secondColumn + StateOf(first));
        at[offset + LaneTile.EventsOffset] = (byte)first;
        at[offset + (LaneTile.EventsOffset + 1)] = (byte)second;
        at[offset + LaneTile.HighEventsOffset] = (byte)HighEventOf(first);
        at[offset + (LaneTile.HighEventsOffset + 1)] = (byte)HighEventOf(second);
        return StateOf(second);
    }
}

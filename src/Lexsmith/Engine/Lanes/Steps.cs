using System.Runtime.CompilerServices;

namespace Lexsmith.Engine.Lanes;

internal enum StepFormat
{
    Narrow,
    Pair,
    Wide,
}

/// <summary>One step of a lane: reads a class from a <see cref="LaneBlock"/>'s buffer, writes its event there, and gives the next state.</summary>
internal unsafe interface IStep
{
    int Units { get; }

    nuint Take(byte* table, nuint state, byte* at);
}

/// <summary>One unit a step, with an event of one byte.</summary>
internal readonly unsafe struct NarrowStep : IStep
{
    public int Units => 1;

    public static uint Entry(uint state, uint eventByte) => (state << 8) | eventByte;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(byte* table, nuint state, byte* at)
    {
        // Adding the class first keeps it off the chain of loads that each wait for the state.
        nuint entry = *(uint*)(table + ((nuint)(*at) * 4) + (state * 8));
        at[LaneBlock.EventsOffset] = (byte)entry;
        return entry >> 8;
    }
}

/// <summary>Two units a step, for automata so small that a row can have an entry for every two classes.</summary>
internal readonly unsafe struct PairStep : IStep
{
    public int Units => 2;

    public static uint Entry(uint state, uint firstEvent, uint secondEvent) => (state << 16) | (secondEvent << 8) | firstEvent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(byte* table, nuint state, byte* at)
    {
        nuint entry = *(uint*)(table + ((nuint)(*(ushort*)at) * 4) + (state * 8));
        *(ushort*)(at + LaneBlock.EventsOffset) = (ushort)entry;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Take(byte* table, nuint state, byte* at)
    {
        nuint entry = *(uint*)(table + ((nuint)(*at) * 4) + (state * 8));
        at[LaneBlock.EventsOffset] = (byte)entry;
        at[LaneBlock.HighEventsOffset] = (byte)(entry >> 8);
        return entry >> 16 << StateShift;
    }
}

using System.Diagnostics;
using System.Runtime.InteropServices;
using Lexsmith.Kernels;

namespace Lexsmith.Lanes;

/// <summary>
/// The buffers for one tile of input. A <i>slot</i> holds the class of a unit, and then its event. A <i>segment</i> is 32 slots, and has the states in which
/// its last walk entered and left it. Its events are right if it was entered in the right state.
/// </summary>
/// <remarks>
/// The slots' bytes lie in one piece, so that a lane reaches all of them from one pointer:
/// <code>
/// | 32 zeros | classes, spare | events, spare | high events, spare |
///            0                EventsOffset    HighEventsOffset
/// </code>
/// </remarks>
internal sealed unsafe class LaneTile
{
    /// <summary>The most slots that are walked.</summary>
    public const int Capacity = LaneWalk.LaneCount * LaneWalk.Long;

    /// <summary>The most units that a tile stands for, since an offset has sixteen bits.</summary>
    public const int MaxUnits = ushort.MaxValue;

    /// <summary>How many slots <see cref="TileLoader"/> may fill beyond those that it needs, so that its last pieces are not tiny.</summary>
    public const int Surplus = 512;

    // The spare bytes take the surplus and the kernels' overrun. A load waits for an earlier store whose address has the same low twelve bits,
    // so neither offset, modulo 4,096 (832 and 1,664), may be the distance between two lanes.
    public const int EventsOffset = Capacity + Surplus + KernelSet.Overrun;
    public const int HighEventsOffset = 2 * EventsOffset;

    // One alignment's worth of bytes holds the zeros, and another is lost in aligning.
    private const int Alignment = 64;
    private const int Size = (2 * Alignment) + (3 * EventsOffset);

    // Pinned for good, so that it stays aligned.
    private readonly byte[] _memory;
    private readonly byte* _buffer;
    private readonly ushort[] _offsets = new ushort[EventsOffset];

#if NET
    public LaneTile()
    {
        _memory = GC.AllocateArray<byte>(Size, pinned: true);
        _buffer = Align(_memory);
    }
#else
    private GCHandle _pin;

    public LaneTile()
    {
        _memory = new byte[Size];
        _pin = GCHandle.Alloc(_memory, GCHandleType.Pinned);
        _buffer = Align(_memory);
    }

    ~LaneTile() => _pin.Free();
#endif

    /// <summary>The number of slots in use, with the one for the end of input if the tile reaches it.</summary>
    public int Length { get; set; }

    /// <summary>Whether some units have no slot. If not, a slot's index is its unit's offset in the tile, and <see cref="Offsets"/> means nothing.</summary>
    public bool HasOffsets { get; set; }

    /// <summary>The number of units that the slots stand for.</summary>
    public int Units => OffsetOf(Length);

    public uint[] EntryStates { get; } = new uint[Capacity / LaneWalk.Segment];

    public uint[] ExitStates { get; } = new uint[Capacity / LaneWalk.Segment];

    public Span<byte> Classes => new(_buffer, EventsOffset);

    public Span<byte> Events => new(_buffer + EventsOffset, EventsOffset);

    public Span<byte> HighEvents => new(_buffer + HighEventsOffset, EventsOffset);

    /// <summary>The offset in the tile of each slot's unit, and then that of the tile's end.</summary>
    public Span<ushort> Offsets => _offsets;

    public int OffsetOf(int slot) => HasOffsets ? _offsets[slot] : slot;

    /// <summary>The first slot whose unit is at or after an offset, which is at most <see cref="Units"/>.</summary>
    public int SlotFrom(int offset)
    {
        if (!HasOffsets)
        {
            return offset;
        }

        // A binary search without branches, which could not be predicted.
        var slot = 0;
        for (var count = Length + 1; count > 1; count -= count / 2)
        {
            slot += (count / 2) & ((_offsets[slot + (count / 2) - 1] - offset) >> 31);
        }

        return slot;
    }

    /// <summary>Walks a stretch, and gives the state after it. With two slots a step, it starts at an even one.</summary>
    public uint Walk(LaneTable table, int offset, int length, uint state)
    {
        Debug.Assert(offset + length <= Capacity && (table.Format != StepFormat.Pair || offset % 2 == 0));
        fixed (byte* first = Classes.Slice(offset, length))
        {
            return LaneWalk.One(table, first, length, state);
        }
    }

    /// <inheritdoc cref="LaneWalk.Stays(LaneTable, byte*, uint)"/>
    public bool Stays(LaneTable table, int segment, uint state)
    {
        fixed (byte* first = Classes.Slice(segment * LaneWalk.Segment, LaneWalk.Segment))
        {
            return LaneWalk.Stays(table, first, state);
        }
    }

    /// <summary>Walks eight lanes from a segment on. The caller has set the entry state of each lane's first segment.</summary>
    public void WalkLanes(LaneTable table, int firstSegment, int laneLength)
    {
        var segments = laneLength / LaneWalk.Segment;
        var entries = EntryStates.AsSpan(firstSegment, LaneWalk.LaneCount * segments);
        var exits = ExitStates.AsSpan(firstSegment, entries.Length);
        fixed (uint* firstEntry = entries, firstExit = exits)
        {
            LaneWalk.Eight(table, _buffer + (firstSegment * LaneWalk.Segment), laneLength, segments, firstEntry, firstExit);
        }

        for (var segment = 0; segment < entries.Length; segment += segments)
        {
            exits.Slice(segment, segments - 1).CopyTo(entries[(segment + 1)..]);
        }

        GC.KeepAlive(_memory);
    }

    /// <summary>
    /// Improves each lane's guessed entry state by walking the segment before the lane from it. A wrong walk has mostly met the right one by then.
    /// </summary>
    public void WarmUp(LaneTable table, int laneLength)
    {
        var known = EntryStates[0];
        fixed (uint* entries = EntryStates.AsSpan(0, LaneWalk.LaneCount * laneLength / LaneWalk.Segment))
        {
            LaneWalk.Eight(table, _buffer - LaneWalk.Segment, laneLength, segmentCount: 1, entries, entries);
        }

        EntryStates[0] = known;
        GC.KeepAlive(_memory);
    }

    /// <summary>Whether no token ends in a segment.</summary>
    public bool HasNoEvent(int segment) =>
        MemoryMarshal.Cast<byte, ulong>(Events.Slice(segment * LaneWalk.Segment, LaneWalk.Segment)) is var words
            && (words[0] | words[1] | words[2] | words[3]) == 0;

    /// <summary>From a segment on, the first segment that was not entered in the state in which the one before it was left.</summary>
    public int NextMismatch(int segment, int end)
    {
#if NET
        return segment + 1 + ExitStates.AsSpan(segment, end - segment - 1).CommonPrefixLength(EntryStates.AsSpan(segment + 1));
#else
        do
        {
            segment++;
        }
        while (segment < end && ExitStates[segment - 1] == EntryStates[segment]);
        return segment;
#endif
    }

    // It leaves a segment of zeros in front. The first lane has no need to warm up, but does so with the others, and 0 is a class of every lexer.
    // The events of that walk go to the spare bytes after the classes.
    private static byte* Align(byte[] pinned) =>
        (byte*)(((nuint)(void*)Marshal.UnsafeAddrOfPinnedArrayElement(pinned, LaneWalk.Segment) + Alignment - 1) & ~(nuint)(Alignment - 1));
}

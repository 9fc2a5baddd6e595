using System.Runtime.InteropServices;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// The buffers for one block of input: a class and an event for each unit, and for each leg the states in which its last walk entered and left it.
/// A leg's events are true if it was entered in the true state.
/// </summary>
internal sealed unsafe class LaneBlock
{
    public const int Capacity = LaneWalk.LaneCount * LaneWalk.Long;

    // The spare bytes take the kernels' overrun, and keep a lane's stores from aliasing another's loads in the low address bits.
    public const int EventsOffset = Capacity + 320;
    public const int HighEventsOffset = 2 * EventsOffset;

    private const int Alignment = 64;
    private const int Size = (2 * Alignment) + (3 * EventsOffset);

    // Pinned for good, so that it stays aligned.
    private readonly byte[] _memory;
    private readonly byte* _buffer;

#if NET
    public LaneBlock()
    {
        _memory = GC.AllocateArray<byte>(Size, pinned: true);
        _buffer = Align(_memory);
    }
#else
    private GCHandle _pin;

    public LaneBlock()
    {
        _memory = new byte[Size];
        _pin = GCHandle.Alloc(_memory, GCHandleType.Pinned);
        _buffer = Align(_memory);
    }

    ~LaneBlock() => _pin.Free();
#endif

    public uint[] Entries { get; } = new uint[Capacity / LaneWalk.Leg];

    public uint[] Exits { get; } = new uint[Capacity / LaneWalk.Leg];

    public Span<byte> Classes => new(_buffer, Capacity);

    public Span<byte> Events => new(_buffer + EventsOffset, EventsOffset);

    public Span<byte> HighEvents => new(_buffer + HighEventsOffset, Capacity);

    /// <summary>Walks a stretch, and gives the state after it. With two units a step, it starts at an even offset.</summary>
    public uint Walk(LaneTable table, int offset, int length, uint state)
    {
        fixed (byte* first = Classes.Slice(offset, length))
        {
            return LaneWalk.One(table, first, length, state);
        }
    }

    /// <inheritdoc cref="LaneWalk.Stays(LaneTable, byte*, uint)"/>
    public bool Stays(LaneTable table, int leg, uint state)
    {
        fixed (byte* first = Classes.Slice(leg * LaneWalk.Leg, LaneWalk.Leg))
        {
            return LaneWalk.Stays(table, first, state);
        }
    }

    /// <summary>Walks eight lanes from a leg on. The caller has set the entry state of each lane's first leg.</summary>
    public void WalkLanes(LaneTable table, int firstLeg, int laneLength)
    {
        var legs = laneLength / LaneWalk.Leg;
        var entries = Entries.AsSpan(firstLeg, LaneWalk.LaneCount * legs);
        var exits = Exits.AsSpan(firstLeg, entries.Length);
        fixed (uint* firstEntry = entries, firstExit = exits)
        {
            LaneWalk.Eight(table, _buffer + (firstLeg * LaneWalk.Leg), laneLength, legs, firstEntry, firstExit);
        }

        for (var leg = 0; leg < entries.Length; leg += legs)
        {
            exits.Slice(leg, legs - 1).CopyTo(entries[(leg + 1)..]);
        }

        GC.KeepAlive(_memory);
    }

    /// <summary>Takes each lane's entry state for that of the leg before it, and walks that leg. A wrong guess has mostly met the truth by then.</summary>
    public void RunUp(LaneTable table, int laneLength)
    {
        var known = Entries[0];
        fixed (uint* entries = Entries.AsSpan(0, LaneWalk.LaneCount * laneLength / LaneWalk.Leg))
        {
            LaneWalk.Eight(table, _buffer - LaneWalk.Leg, laneLength, legCount: 1, entries, entries);
        }

        Entries[0] = known;
        GC.KeepAlive(_memory);
    }

    /// <summary>Whether no token ends in a leg.</summary>
    public bool IsQuiet(int leg) => MemoryMarshal.Cast<byte, ulong>(Events.Slice(leg * LaneWalk.Leg, LaneWalk.Leg)) is var words && (words[0] | words[1] | words[2] | words[3]) == 0;

    /// <summary>From a leg on, the first leg that was not entered in the state in which the one before it was left.</summary>
    public int NextBreak(int leg, int end)
    {
#if NET
        return leg + 1 + Exits.AsSpan(leg, end - leg - 1).CommonPrefixLength(Entries.AsSpan(leg + 1));
#else
        do
        {
            leg++;
        }
        while (leg < end && Exits[leg - 1] == Entries[leg]);
        return leg;
#endif
    }

    // It leaves a leg of zeros in front, for the first lane's run-up.
    private static byte* Align(byte[] pinned) =>
        (byte*)(((nuint)(void*)Marshal.UnsafeAddrOfPinnedArrayElement(pinned, LaneWalk.Leg) + Alignment - 1) & ~(nuint)(Alignment - 1));
}

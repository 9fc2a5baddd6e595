using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexsmith.Kernels;

namespace Lexsmith.Lanes;

/// <summary>The length of each of eight lanes. It is a constant, so that a lane is a displacement and the eight states stay in registers.</summary>
internal interface ILaneLength
{
    int Units { get; }
}

/// <summary>The table walk, which has no branch that depends on the text. One walk waits on its own loads, so eight, the lanes, are interleaved.</summary>
/// <remarks>
/// Nothing here checks bounds. It is safe because every state comes from the table and is the offset of a row in it, every slot holds a class
/// (or, with <see cref="PairStep"/>, a pair of them) that is a column of it, and the callers in <see cref="LaneTile"/> pass only whole stretches of its buffer.
/// </remarks>
internal static unsafe class LaneWalk
{
    public const int LaneCount = 8;

    /// <summary>The slots between two recorded states: the least that is walked again after a wrong guess.</summary>
    public const int Segment = 32;

    // The lengths of a lane. None is a power of two, which would put all lanes in the same cache sets.
    public const int Long = 129 * Segment;
    public const int Medium = 33 * Segment;
    public const int Short = 9 * Segment;
    public const int Tiny = 3 * Segment;

    /// <summary>
    /// The lane length that suits a number of slots, or 0 if a single walk is quicker. Lanes that are a little too long beat the next shorter ones.
    /// </summary>
    public static int LaneLengthFor(int slots) => slots switch
    {
        >= LaneCount * Long * 7 / 8 => Long,
        >= LaneCount * Medium * 3 / 4 => Medium,
        >= LaneCount * Short / 2 => Short,
        >= LaneCount * Tiny / 2 => Tiny,
        _ => 0,
    };

    public static int SegmentsIn(int slots) => (slots + Segment - 1) / Segment;

    /// <summary>Walks one stretch of a tile's buffer.</summary>
    public static uint One(LaneTable lanes, byte* first, int length, uint state)
    {
        Debug.Assert(lanes.IsState(state));
        fixed (uint* table = lanes.Entries)
        {
            return lanes.Format switch
            {
                StepFormat.Narrow => One<NarrowStep>(table, first, length, state),
                StepFormat.Pair => One<PairStep>(table, first, length, state),
                _ => One<WideStep>(table, first, length, state),
            };
        }
    }

    /// <summary>
    /// Walks a segment on the bet that it never leaves its first state, so that no step waits for another. If the bet is lost, the events are wrong.
    /// </summary>
    public static bool Stays(LaneTable lanes, byte* first, uint state)
    {
        Debug.Assert(lanes.IsState(state));
        fixed (uint* table = lanes.Entries)
        {
            return lanes.Format switch
            {
                StepFormat.Narrow => Stays<NarrowStep>(table, first, state),
                StepFormat.Pair => Stays<PairStep>(table, first, state),
                _ => Stays<WideStep>(table, first, state),
            };
        }
    }

    /// <summary>Walks the first segments of eight adjacent lanes, each lane from its entry state, and records the exit state of every segment.</summary>
    public static void Eight(LaneTable lanes, byte* first, int laneLength, int segmentCount, uint* entries, uint* exits)
    {
        Debug.Assert((nuint)first % Segment == 0 && laneLength is Long or Medium or Short or Tiny && segmentCount * Segment <= laneLength);
        for (var lane = 0; lane < LaneCount; lane++)
        {
            Debug.Assert(lanes.IsState(entries[lane * laneLength / Segment]));
        }

        fixed (uint* table = lanes.Entries)
        {
            switch (lanes.Format)
            {
                case StepFormat.Narrow:
                    Eight<NarrowStep>(table, first, laneLength, segmentCount, entries, exits);
                    break;
                case StepFormat.Pair:
                    Eight<PairStep>(table, first, laneLength, segmentCount, entries, exits);
                    break;
                default:
                    Eight<WideStep>(table, first, laneLength, segmentCount, entries, exits);
                    break;
            }
        }
    }

    [MethodImpl(KernelSet.Optimized)]
    private static uint One<TStep>(uint* table, byte* at, int length, nuint state)
        where TStep : struct, IStep
    {
        for (var end = at + length; at < end; at += default(TStep).Units)
        {
            state = default(TStep).Take(default(TStep).Column(table, at, 0), state, at, 0);
        }

        return (uint)state;
    }

    [MethodImpl(KernelSet.Optimized)]
    private static bool Stays<TStep>(uint* table, byte* at, nuint state)
        where TStep : struct, IStep
    {
        nuint changes = 0;
        for (var end = at + Segment; at < end; at += 2 * default(TStep).Units)
        {
            changes |= state ^ default(TStep).Take(default(TStep).Column(table, at, 0), state, at, 0);
            changes |= state ^ default(TStep).Take(default(TStep).Column(table, at, default(TStep).Units), state, at, default(TStep).Units);
        }

        return changes == 0;
    }

    private static void Eight<TStep>(uint* table, byte* first, int laneLength, int segmentCount, uint* entries, uint* exits)
        where TStep : struct, IStep
    {
        switch (laneLength)
        {
            case Long:
                Eight<TStep, LongLanes>(table, first, segmentCount, entries, exits);
                break;
            case Medium:
                Eight<TStep, MediumLanes>(table, first, segmentCount, entries, exits);
                break;
            case Short:
                Eight<TStep, ShortLanes>(table, first, segmentCount, entries, exits);
                break;
            default:
                Eight<TStep, TinyLanes>(table, first, segmentCount, entries, exits);
                break;
        }
    }

    [MethodImpl(KernelSet.Optimized)]
    private static void Eight<TStep, TLength>(uint* table, byte* at, int segmentCount, uint* entries, uint* exits)
        where TStep : struct, IStep
        where TLength : struct, ILaneLength
    {
        nint lane = default(TLength).Units, segments = lane / Segment;
        nuint s0 = entries[0], s1 = entries[segments], s2 = entries[2 * segments], s3 = entries[3 * segments];
        nuint s4 = entries[4 * segments], s5 = entries[5 * segments], s6 = entries[6 * segments], s7 = entries[7 * segments];
        for (var end = exits + segmentCount; exits < end; exits++)
        {
            // The buffer is aligned to segments, so the pointer itself tells where one ends.
            do
            {
                s0 = TakeTwo<TStep>(table, s0, at, 0);
                s1 = TakeTwo<TStep>(table, s1, at, lane);
                s2 = TakeTwo<TStep>(table, s2, at, 2 * lane);
                s3 = TakeTwo<TStep>(table, s3, at, 3 * lane);
                s4 = TakeTwo<TStep>(table, s4, at, 4 * lane);
                s5 = TakeTwo<TStep>(table, s5, at, 5 * lane);
                s6 = TakeTwo<TStep>(table, s6, at, 6 * lane);
                s7 = TakeTwo<TStep>(table, s7, at, 7 * lane);
                at += 2 * default(TStep).Units;
            }
            while (((nuint)at & (Segment - 1)) != 0);

            exits[0] = (uint)s0;
            exits[segments] = (uint)s1;
            exits[2 * segments] = (uint)s2;
            exits[3 * segments] = (uint)s3;
            exits[4 * segments] = (uint)s4;
            exits[5 * segments] = (uint)s5;
            exits[6 * segments] = (uint)s6;
            exits[7 * segments] = (uint)s7;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint TakeTwo<TStep>(uint* table, nuint state, byte* at, nint offset)
        where TStep : struct, IStep
    {
        var first = default(TStep).Column(table, at, offset);
        var second = default(TStep).Column(table, at, offset + default(TStep).Units);
        return default(TStep).TakeTwo(first, second, state, at, offset);
    }

    private readonly struct LongLanes : ILaneLength
    {
        public int Units => Long;
    }

    private readonly struct MediumLanes : ILaneLength
    {
        public int Units => Medium;
    }

    private readonly struct ShortLanes : ILaneLength
    {
        public int Units => Short;
    }

    private readonly struct TinyLanes : ILaneLength
    {
        public int Units => Tiny;
    }
}

using System.Runtime.CompilerServices;

namespace Lexsmith.Matching.Lanes;

/// <summary>The length of each of eight lanes. It is a constant, so that a lane is a displacement and the eight states stay in registers.</summary>
internal interface ILaneLength
{
    int Units { get; }
}

/// <summary>The branch-free table walk. One walk waits on its own loads, so eight are interleaved.</summary>
internal static unsafe class LaneWalk
{
    public const int LaneCount = 8;

    /// <summary>The units between two recorded states.</summary>
    public const int Leg = 32;

    // None is a power of two, which would put all lanes in the same cache sets.
    public const int Long = 129 * Leg;
    public const int Medium = 33 * Leg;
    public const int Short = 9 * Leg;
    public const int Tiny = 3 * Leg;

#if NET
    public const MethodImplOptions Optimized = MethodImplOptions.AggressiveOptimization;
#else
    public const MethodImplOptions Optimized = default;
#endif

    /// <summary>Walks one stretch of a block's buffer.</summary>
    public static uint One(LaneTable lanes, byte* first, int length, uint state)
    {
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

    /// <summary>Walks a leg on the bet that it never leaves its first state, so that no step waits for another. If the bet is lost, the events are wrong.</summary>
    public static bool Stays(LaneTable lanes, byte* first, uint state)
    {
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

    /// <summary>Walks the first legs of eight adjacent lanes, each lane from its entry state, and records the exit state of every leg.</summary>
    public static void Eight(LaneTable lanes, byte* first, int laneLength, int legCount, uint* entries, uint* exits)
    {
        fixed (uint* table = lanes.Entries)
        {
            switch (lanes.Format)
            {
                case StepFormat.Narrow:
                    Eight<NarrowStep>(table, first, laneLength, legCount, entries, exits);
                    break;
                case StepFormat.Pair:
                    Eight<PairStep>(table, first, laneLength, legCount, entries, exits);
                    break;
                default:
                    Eight<WideStep>(table, first, laneLength, legCount, entries, exits);
                    break;
            }
        }
    }

    [MethodImpl(Optimized)]
    private static uint One<TStep>(uint* table, byte* at, int length, nuint state)
        where TStep : struct, IStep
    {
        for (var end = at + length; at < end; at += default(TStep).Units)
        {
            state = default(TStep).Take(default(TStep).Column(table, at, 0), state, at, 0);
        }

        return (uint)state;
    }

    [MethodImpl(Optimized)]
    private static bool Stays<TStep>(uint* table, byte* at, nuint state)
        where TStep : struct, IStep
    {
        nuint changes = 0;
        for (var end = at + Leg; at < end; at += 2 * default(TStep).Units)
        {
            changes |= state ^ default(TStep).Take(default(TStep).Column(table, at, 0), state, at, 0);
            changes |= state ^ default(TStep).Take(default(TStep).Column(table, at, default(TStep).Units), state, at, default(TStep).Units);
        }

        return changes == 0;
    }

    private static void Eight<TStep>(uint* table, byte* first, int laneLength, int legCount, uint* entries, uint* exits)
        where TStep : struct, IStep
    {
        switch (laneLength)
        {
            case Long:
                Eight<TStep, LongLanes>(table, first, legCount, entries, exits);
                break;
            case Medium:
                Eight<TStep, MediumLanes>(table, first, legCount, entries, exits);
                break;
            case Short:
                Eight<TStep, ShortLanes>(table, first, legCount, entries, exits);
                break;
            default:
                Eight<TStep, TinyLanes>(table, first, legCount, entries, exits);
                break;
        }
    }

    [MethodImpl(Optimized)]
    private static void Eight<TStep, TLength>(uint* table, byte* at, int legCount, uint* entries, uint* exits)
        where TStep : struct, IStep
        where TLength : struct, ILaneLength
    {
        nint lane = default(TLength).Units, legs = lane / Leg;
        nuint s0 = entries[0], s1 = entries[legs], s2 = entries[2 * legs], s3 = entries[3 * legs];
        nuint s4 = entries[4 * legs], s5 = entries[5 * legs], s6 = entries[6 * legs], s7 = entries[7 * legs];
        for (var end = exits + legCount; exits < end; exits++)
        {
            // The buffer is aligned to legs, so the pointer itself tells where one ends.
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
            while (((nuint)at & (Leg - 1)) != 0);

            exits[0] = (uint)s0;
            exits[legs] = (uint)s1;
            exits[2 * legs] = (uint)s2;
            exits[3 * legs] = (uint)s3;
            exits[4 * legs] = (uint)s4;
            exits[5 * legs] = (uint)s5;
            exits[6 * legs] = (uint)s6;
            exits[7 * legs] = (uint)s7;
        }
    }

    // Two stores in a row to one cache line cost as much as one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint TakeTwo<TStep>(uint* table, nuint state, byte* at, nint offset)
        where TStep : struct, IStep
    {
        var first = default(TStep).Column(table, at, offset);
        var second = default(TStep).Column(table, at, offset + default(TStep).Units);
        state = default(TStep).Take(first, state, at, offset);
        return default(TStep).Take(second, state, at, offset + default(TStep).Units);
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

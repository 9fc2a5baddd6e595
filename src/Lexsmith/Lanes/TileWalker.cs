using System.Runtime.InteropServices;

namespace Lexsmith.Lanes;

/// <summary>
/// Turns a tile of input into events. Eight lanes walk it at once, seven from a guessed state. Then, as the events are needed, it verifies the guesses:
/// a segment that was entered in a wrong state is repaired by walking it again, and so on until the right walk meets the guessed one.
/// </summary>
internal sealed class TileWalker
{
    private const int Segment = LaneWalk.Segment;
    private const int Lanes = LaneWalk.LaneCount;

    // Repairs after a handover are wasted, and a handover is noticed only when the events are collected, so only a few are made in between.
    private const int RepairsAtOnce = 8;

    private readonly StateGuesser _guesser = new();
    private readonly TileLoader _loader = new();
    private int _segmentCount;

    // The segments that the lanes have walked.
    private int _guessedSegments;
    private int _repairsInARow;

    public LaneTile Tile { get; } = new();

    /// <summary>The slot up to which the events are known to be right: the end of a segment, or of the tile.</summary>
    public int VerifiedEnd { get; private set; }

    /// <summary>The state at <see cref="VerifiedEnd"/>.</summary>
    public uint State { get; private set; }

    /// <summary>The state at a token boundary that a lane should guess.</summary>
    public uint UsualState { get; set; }

    private int Length => Tile.Length;

    /// <summary>Forgets the tile, and what it has learned about the input.</summary>
    public void Forget()
    {
        (Tile.Length, Tile.HasOffsets) = (0, false);
        _guesser.Forget();
        _loader.Reset();
    }

    /// <summary>Forgets the tile, and gives every unit of the next ones a slot.</summary>
    public void KeepIdleRuns()
    {
        (Tile.Length, Tile.HasOffsets) = (0, false);
        _loader.Pause();
    }

    /// <summary>Classifies and walks a tile of at most this many units, from a known state.</summary>
    public void Load<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, int start, int wanted, uint state)
        where TUnit : unmanaged
    {
        var (table, kernels) = (request.Table, request.Kernels);
        var laneLength = _loader.Load(request, text, start, wanted, Tile);
        (_guessedSegments, _segmentCount) = (Lanes * laneLength / Segment, LaneWalk.SegmentsIn(Length));
        (VerifiedEnd, State, Tile.EntryStates[0], _repairsInARow) = (0, state, state, 0);
        if (table.Format == StepFormat.Pair)
        {
            kernels.Pair(MemoryMarshal.Cast<byte, ushort>(Tile.Classes[..(Math.Max(_segmentCount, _guessedSegments) * Segment)]), table.Width);
        }

        if (laneLength > 0)
        {
            _guesser.Guess(table, Tile, laneLength, UsualState);
            Tile.WalkLanes(table, firstSegment: 0, laneLength);
        }
    }

    /// <summary>Goes on from a token boundary inside the tile, whose state is known.</summary>
    public void Rejoin(LaneTable table, int slot, uint state)
    {
        if (table.Format == StepFormat.Pair && slot % 2 == 1)
        {
            // A step takes two slots, so the one before the boundary is turned into one that changes nothing.
            ref var pair = ref MemoryMarshal.Cast<byte, ushort>(Tile.Classes)[slot / 2];
            pair = (ushort)((table.Lookup.Classes.Trailing * table.Width) + (pair % table.Width));
            slot--;
        }

        _repairsInARow = 0;
        WalkTo(table, slot, (slot + Segment) / Segment * Segment, state);
    }

    /// <summary>Moves <see cref="VerifiedEnd"/> on, which must not be the tile's end yet.</summary>
    public void Extend(in LaneRequest request)
    {
        for (var repairs = 0; repairs < RepairsAtOnce && VerifiedEnd < Length; repairs++)
        {
            var segment = VerifiedEnd / Segment;
            if (segment >= _guessedSegments)
            {
                WalkTo(request.Table, VerifiedEnd, VerifiedEnd + (RepairsAtOnce * Segment), State);
                return;
            }

            if (Tile.EntryStates[segment] == State)
            {
                var next = Tile.NextMismatch(segment, _segmentCount);
                (VerifiedEnd, State, _repairsInARow) = (Math.Min(Length, next * Segment), Tile.ExitStates[next - 1], 0);
                return;
            }

            Repair(request, segment);
        }
    }

    /// <summary>Walks the segment at <see cref="VerifiedEnd"/> again, from the right state.</summary>
    private void Repair(in LaneRequest request, int segment)
    {
        var (guessed, guessSawNoToken) = (Tile.EntryStates[segment], Tile.HasNoEvent(segment) && Tile.EntryStates[segment] == Tile.ExitStates[segment]);
        Tile.EntryStates[segment] = State;
        var isInLongToken = segment > 0 && Tile.EntryStates[segment - 1] == State && Tile.HasNoEvent(segment - 1);
        if (isInLongToken && Tile.Stays(request.Table, segment, State))
        {
            VerifiedEnd = Math.Min(VerifiedEnd + Segment, Length);
        }
        else
        {
            WalkTo(request.Table, VerifiedEnd, VerifiedEnd + Segment, State);
        }

        Tile.ExitStates[segment] = State;
        if (!Tile.HasNoEvent(segment) && ++_repairsInARow == RepairsAtOnce)
        {
            _guesser.Learn(State);
        }

        if (guessSawNoToken && State != guessed && !Tile.HasNoEvent(segment) && segment + 1 < Math.Min(_guessedSegments, _segmentCount))
        {
            WalkInsideOut(request, segment + 1, guessed);
        }
    }

    /// <summary>
    /// Repairs a lane that took a closing quote for an opening one. It then has every later string inside out, and would never meet the right walk.
    /// The sign of that is a guessed walk inside one long token where the right walk finds short ones. The rest of the lane is walked again
    /// as eight lanes, each starting inside a string if the guess was outside one there, and the other way round.
    /// </summary>
    private void WalkInsideOut(in LaneRequest request, int firstSegment, uint inside)
    {
        var segments = Tile.NextMismatch(firstSegment, Math.Min(_guessedSegments, _segmentCount)) - firstSegment;
        var laneLength = segments * Segment >= Lanes * LaneWalk.Medium ? LaneWalk.Medium
            : segments * Segment >= Lanes * LaneWalk.Short ? LaneWalk.Short
            : LaneWalk.Tiny;
        if (segments * Segment < Lanes * laneLength)
        {
            return;
        }

        Tile.EntryStates[firstSegment] = State;
        for (var segment = firstSegment + (laneLength / Segment); segment < firstSegment + (Lanes * laneLength / Segment); segment += laneLength / Segment)
        {
            Tile.EntryStates[segment] = Tile.EntryStates[segment] == inside ? UsualState : inside;
        }

        Tile.WalkLanes(request.Table, firstSegment, laneLength);
    }

    private void WalkTo(LaneTable table, int offset, int end, uint state)
    {
        VerifiedEnd = Math.Min(end, Length);
        State = Tile.Walk(table, offset, VerifiedEnd - offset, state);
    }
}

using System.Runtime.InteropServices;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Turns a block of input into true events. Eight lanes walk it at once, seven from a guessed state; then, as the events are needed,
/// each leg that was entered in a wrong state is walked again, until the true walk meets the guessed one.
/// </summary>
internal sealed class BlockWalker
{
    private const int Leg = LaneWalk.Leg;
    private const int Lanes = LaneWalk.LaneCount;

    // Repairs past an unnoticed handover are wasted, so only a few are made before the events are looked at.
    private const int RepairsAtOnce = 8;

    private readonly StateGuesser _guesser = new();
    private int _legCount;

    // The legs that the lanes have walked.
    private int _guessedLegs;
    private int _repairsInARow;

    public LaneBlock Block { get; } = new();

    /// <summary>The number of events in the block, with the one for the end of input if the block reaches it.</summary>
    public int Length { get; private set; }

    /// <summary>The offset up to which the events are true; a multiple of a leg, or <see cref="Length"/>.</summary>
    public int TrueEnd { get; private set; }

    /// <summary>The state at <see cref="TrueEnd"/>.</summary>
    public uint State { get; private set; }

    /// <summary>The state at a token boundary that a lane should guess.</summary>
    public uint UsualState { get; set; }

    public void Forget()
    {
        Length = 0;
        _guesser.Forget();
    }

    /// <summary>Classifies and walks a block of at most about this many units, from a known state.</summary>
    public void Load<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, int start, int wanted, uint state)
        where TUnit : unmanaged
    {
        var (table, kernels) = (request.Table, request.Kernels);
        var laneLength = LaneLengthFor(wanted);
        Length = laneLength == 0 ? wanted : Math.Min(wanted, Lanes * laneLength);
        _guessedLegs = Lanes * laneLength / Leg;
        _legCount = (Length + Leg - 1) / Leg;

        var classes = Block.Classes[..(Math.Max(_legCount, _guessedLegs) * Leg)];
        var units = Math.Min(Length, text.Length - start);
        if (typeof(TUnit) == typeof(byte))
        {
            kernels.Classify(table.Lookup, MemoryMarshal.Cast<TUnit, byte>(text), start, classes[..units]);
        }
        else
        {
            kernels.Classify(table.Lookup, MemoryMarshal.Cast<TUnit, char>(text), start, classes[..units]);
        }

        classes[units..].Fill((byte)table.Lookup.Classes.Trailing);
        if (units < Length)
        {
            classes[units] = (byte)table.Lookup.Classes.End;
        }

        (TrueEnd, State, Block.Entries[0], _repairsInARow) = (0, state, state, 0);
        if (laneLength > 0)
        {
            table.LongQuotes.Guess(kernels, Block, laneLength, UsualState);
        }

        if (table.Format == StepFormat.Pair)
        {
            kernels.Pair(MemoryMarshal.Cast<byte, ushort>(classes), table.Width);
        }

        if (laneLength > 0)
        {
            WalkLanes(table, laneLength);
        }
    }

    /// <summary>Goes on from a token boundary inside the block, whose state is known.</summary>
    public void Rejoin(LaneTable table, int offset, uint state)
    {
        if (table.Format == StepFormat.Pair && offset % 2 == 1)
        {
            // A step takes two units, so the one before the boundary is turned into one that changes nothing.
            ref var pair = ref MemoryMarshal.Cast<byte, ushort>(Block.Classes)[offset / 2];
            pair = (ushort)((table.Lookup.Classes.Trailing * table.Width) + (pair % table.Width));
            offset--;
        }

        _repairsInARow = 0;
        WalkTo(table, offset, (offset + Leg) / Leg * Leg, state);
    }

    /// <summary>Moves <see cref="TrueEnd"/> on, which must not be the block's end yet.</summary>
    public void Extend(in LaneRequest request)
    {
        for (var repairs = 0; repairs < RepairsAtOnce && TrueEnd < Length; repairs++)
        {
            var leg = TrueEnd / Leg;
            if (leg >= _guessedLegs)
            {
                WalkTo(request.Table, TrueEnd, TrueEnd + (RepairsAtOnce * Leg), State);
                return;
            }

            if (Block.Entries[leg] == State)
            {
                var next = Block.NextBreak(leg, _legCount);
                (TrueEnd, State, _repairsInARow) = (Math.Min(Length, next * Leg), Block.Exits[next - 1], 0);
                return;
            }

            Repair(request, leg);
        }
    }

    private void Repair(in LaneRequest request, int leg)
    {
        var (guessed, guessSawNoToken) = (Block.Entries[leg], Block.IsQuiet(leg) && Block.Entries[leg] == Block.Exits[leg]);
        Block.Entries[leg] = State;
        var isInLongToken = leg > 0 && Block.Entries[leg - 1] == State && Block.IsQuiet(leg - 1);
        if (isInLongToken && Block.Stays(request.Table, leg, State))
        {
            TrueEnd = Math.Min(TrueEnd + Leg, Length);
        }
        else
        {
            WalkTo(request.Table, TrueEnd, TrueEnd + Leg, State);
        }

        Block.Exits[leg] = State;
        if (!Block.IsQuiet(leg) && ++_repairsInARow == RepairsAtOnce)
        {
            _guesser.Learn(State);
        }

        if (guessSawNoToken && State != guessed && !Block.IsQuiet(leg) && leg + 1 < Math.Min(_guessedLegs, _legCount))
        {
            WalkInsideOut(request, leg + 1, guessed);
        }
    }

    /// <summary>
    /// The guessed walk is in a long token where the true one is among short ones, so it took a close for an opener, and will have every such token
    /// inside out. The rest of its lane is walked again as eight, each from the opposite of the state that it had there.
    /// </summary>
    private void WalkInsideOut(in LaneRequest request, int firstLeg, uint inside)
    {
        var legs = Block.NextBreak(firstLeg, Math.Min(_guessedLegs, _legCount)) - firstLeg;
        var laneLength = legs * Leg >= Lanes * LaneWalk.Medium ? LaneWalk.Medium : legs * Leg >= Lanes * LaneWalk.Short ? LaneWalk.Short : LaneWalk.Tiny;
        if (legs * Leg < Lanes * laneLength)
        {
            return;
        }

        Block.Entries[firstLeg] = State;
        for (var leg = firstLeg + (laneLength / Leg); leg < firstLeg + (Lanes * laneLength / Leg); leg += laneLength / Leg)
        {
            Block.Entries[leg] = Block.Entries[leg] == inside ? UsualState : inside;
        }

        Block.WalkLanes(request.Table, firstLeg, laneLength);
    }

    public static int LaneLengthFor(int units) => units switch
    {
        >= Lanes * LaneWalk.Long * 7 / 8 => LaneWalk.Long,
        >= Lanes * LaneWalk.Medium * 3 / 4 => LaneWalk.Medium,
        >= Lanes * LaneWalk.Short / 2 => LaneWalk.Short,
        >= Lanes * LaneWalk.Tiny / 2 => LaneWalk.Tiny,
        _ => 0,
    };

    private void WalkTo(LaneTable table, int offset, int end, uint state)
    {
        TrueEnd = Math.Min(end, Length);
        State = Block.Walk(table, offset, TrueEnd - offset, state);
    }

    private void WalkLanes(LaneTable table, int laneLength)
    {
        if (_guesser.HasLearned && table.LongQuotes.IsEmpty)
        {
            for (var leg = laneLength / Leg; leg < _guessedLegs; leg += laneLength / Leg)
            {
                Block.Entries[leg] = _guesser.Guess(table, Block, leg * Leg, UsualState);
            }
        }
        else
        {
            Block.RunUp(table, laneLength);
        }

        Block.WalkLanes(table, 0, laneLength);
    }
}

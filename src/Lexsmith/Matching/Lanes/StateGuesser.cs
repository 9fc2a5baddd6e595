namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Chooses the state in which a lane starts. Guessing that a token starts there is nearly always good enough, as a wrong walk soon meets the right one.
/// When repairs go on for long, as among strings without line ends, the right state of that place is learned. From then on each lane
/// tries both on the slots before it, and takes the one that gives fewer errors.
/// </summary>
internal sealed class StateGuesser
{
    private const int ProbeLength = 32;

    private uint _learned;

    public bool HasLearned { get; private set; }

    public void Forget() => HasLearned = false;

    public void Learn(uint state) => (_learned, HasLearned) = (state, true);

    /// <summary>Gives the likelier state at an offset. It overwrites the events before that, which have yet to be walked.</summary>
    public uint Guess(LaneTable table, LaneBlock block, int offset, uint usual)
    {
        var usualErrors = Probe(table, block, offset, ref usual);
        var learned = _learned;
        return usualErrors > 0 && Probe(table, block, offset, ref learned) < usualErrors ? learned : usual;
    }

    private static int Probe(LaneTable table, LaneBlock block, int end, ref uint state)
    {
        state = block.Walk(table, end - ProbeLength, ProbeLength, state);
        var errors = 0;
        foreach (var each in block.Events.Slice(end - ProbeLength, ProbeLength))
        {
            errors += table.Suspicion[each];
        }

        return errors;
    }
}

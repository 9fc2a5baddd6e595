namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Chooses the state in which a lane starts. A token boundary is nearly always good enough, as a wrong walk soon meets the true one.
/// Where it has not, as among strings without line ends, the true state of that place is tried too, and the one with fewer errors wins.
/// </summary>
internal sealed class StateGuesser
{
    private const int ProbeLength = 32;

    private uint _learned;

    public bool HasLearned { get; private set; }

    public void Forget() => HasLearned = false;

    public void Learn(uint state) => (_learned, HasLearned) = (state, true);

    /// <summary>Overwrites the events before the offset.</summary>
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

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Chooses the state in which each lane starts. Guessing that a token starts a segment before the lane is nearly always good enough, as a wrong walk soon meets
/// the right one. When repairs go on for long, as among strings without line ends, the right state of that place is learned. From then on the lanes
/// warm up from both, and each takes the one that gives fewer errors.
/// </summary>
internal sealed class StateGuesser
{
    private const int Lanes = LaneWalk.LaneCount;

    private readonly uint[] _usualStates = new uint[Lanes];
    private readonly int[] _usualErrors = new int[Lanes];
    private uint? _learned;

    public void Forget() => _learned = null;

    public void Learn(uint state) => _learned = state;

    /// <summary>Turns the first guesses in the block's entry states into better ones. It overwrites events that have yet to be walked.</summary>
    public void Improve(LaneTable table, LaneBlock block, int laneLength)
    {
        block.WarmUp(table, laneLength);
        if (_learned is not { } learned || !table.LongQuotes.IsEmpty)
        {
            return;
        }

        var (states, segments) = (block.EntryStates, laneLength / LaneWalk.Segment);
        for (var lane = 1; lane < Lanes; lane++)
        {
            (_usualStates[lane], _usualErrors[lane]) = (states[lane * segments], ErrorsBefore(table, block, lane * laneLength));
            states[lane * segments] = learned;
        }

        block.WarmUp(table, laneLength);
        for (var lane = 1; lane < Lanes; lane++)
        {
            if (_usualErrors[lane] == 0 || ErrorsBefore(table, block, lane * laneLength) >= _usualErrors[lane])
            {
                states[lane * segments] = _usualStates[lane];
            }
        }
    }

    private static int ErrorsBefore(LaneTable table, LaneBlock block, int slot)
    {
        var (errors, suspicion) = (0, table.Suspicion);
        foreach (var each in block.Events.Slice(slot - LaneWalk.Segment, LaneWalk.Segment))
        {
            errors += suspicion[each];
        }

        return errors;
    }
}

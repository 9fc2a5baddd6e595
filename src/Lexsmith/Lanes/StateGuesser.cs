namespace Lexsmith.Lanes;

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

    /// <summary>Puts the guesses into the tile's entry states. It overwrites events that have yet to be walked.</summary>
    public void Guess(LaneTable table, LaneTile tile, int laneLength, uint usual)
    {
        var (states, segments) = (tile.EntryStates, laneLength / LaneWalk.Segment);
        for (var lane = 1; lane < Lanes; lane++)
        {
            states[lane * segments] = usual;
        }

        tile.WarmUp(table, laneLength);
        if (_learned is not { } learned)
        {
            return;
        }

        for (var lane = 1; lane < Lanes; lane++)
        {
            (_usualStates[lane], _usualErrors[lane]) = (states[lane * segments], ErrorsBefore(table, tile, lane * laneLength));
            states[lane * segments] = learned;
        }

        tile.WarmUp(table, laneLength);
        for (var lane = 1; lane < Lanes; lane++)
        {
            if (_usualErrors[lane] == 0 || ErrorsBefore(table, tile, lane * laneLength) >= _usualErrors[lane])
            {
                states[lane * segments] = _usualStates[lane];
            }
        }
    }

    private static int ErrorsBefore(LaneTable table, LaneTile tile, int slot)
    {
        var (errors, suspicion) = (0, table.Suspicion);
        foreach (var each in tile.Events.Slice(slot - LaneWalk.Segment, LaneWalk.Segment))
        {
            errors += suspicion[each];
        }

        return errors;
    }
}

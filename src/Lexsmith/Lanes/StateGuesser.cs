namespace Lexsmith.Lanes;

/// <summary>
/// Chooses the state in which each lane starts. Guessing that a token starts a segment before the lane is nearly always good enough, as a wrong walk soon meets
/// the right one. When repairs go on for long, as among strings without line ends, the right state of that place is learned. From then on the lanes
/// warm up from both, and each takes the one that gives fewer errors.
/// </summary>
/// <remarks>
/// A lane that has its strings inside out need not meet the right walk, nor find any error.
/// After a tile with such a lane, the quote that it started in is counted;
/// if a lane still goes wrong, as where comments have apostrophes, counting rests for some tiles.
/// </remarks>
internal sealed class StateGuesser
{
    private const int Lanes = LaneWalk.LaneCount;
    private const int TilesOfRest = 8;

    private readonly uint[] _usualStates = new uint[Lanes];
    private readonly int[] _usualErrors = new int[Lanes];
    private uint? _learned;

    // The short quote that the last tile counted, and the one for the next.
    private byte[]? _counted;
    private byte[]? _toCount;
    private int _restingTiles;

    public void Forget() => (_learned, _toCount, _restingTiles) = (null, null, 0);

    public void Learn(uint state) => _learned = state;

    /// <summary>Takes note that a lane has gone on wrongly for long, and of the state from which it should have warmed up.</summary>
    public void NoteMistake(LaneTable table, uint right)
    {
        if (_counted is not null)
        {
            (_toCount, _restingTiles) = (null, TilesOfRest);
        }
        else if (_restingTiles == 0)
        {
            _toCount ??= table.Quotes.ShortAround(right);
        }
    }

    /// <summary>Puts the first guesses into the tile's entry states. Each slot must still hold its own class.</summary>
    public void Guess(in LaneRequest request, LaneTile tile, int laneLength, uint usual)
    {
        (_counted, _restingTiles) = (_toCount, Math.Max(0, _restingTiles - 1));
        request.Table.Quotes.Guess(request.Kernels, tile, laneLength, usual, _counted);
    }

    /// <summary>Turns the first guesses in the tile's entry states into better ones. It overwrites events that have yet to be walked.</summary>
    public void Improve(LaneTable table, LaneTile tile, int laneLength)
    {
        tile.WarmUp(table, laneLength);
        if (_learned is not { } learned || table.Quotes.HasLong || _counted is not null)
        {
            return;
        }

        var (states, segments) = (tile.EntryStates, laneLength / LaneWalk.Segment);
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

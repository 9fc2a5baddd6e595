using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Kernels;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Lanes;

/// <summary>
/// Finds matches for the scanner: it classifies a tile, walks it and collects its events. The tile is kept across calls and handovers.
/// It changes no state; the scanner takes the matches over.
/// </summary>
internal sealed class LaneScanner
{
    public const int NoHandover = -1;
    private const int ShortestTile = 256;

    // Tokens past the place to stop are collected in vain, so their number is guessed. Too few only take another call.
    private const int UsualTokenLength = 4;

    private readonly TileWalker _walker = new();
    private int _tileStart;

    // Tiles start short where the caller may not want much, and grow as it goes on.
    private int _tileLimit;

    // The slot of the next event to collect.
    private int _cursor;
    private bool _isOnTrack;

    // Whether an unexpected character may have swallowed an idle run; see IdleRunFinder.
    private bool _doubtsErrors;

    /// <summary>The matches of the last call. Those from <see cref="OutcomeTable.Count"/> on have the number of an assumption for a code.</summary>
    public TokenRun Run { get; } = new(TokenBuffer.BatchSize + KernelSet.Overrun);

    public CodeFinder Finder { get; } = new();

    /// <summary>The least depth that the stack of modes has had since the last tile was loaded.</summary>
    public int LowestDepth { get; set; }

    /// <summary>How many units have been loaded into tiles in all.</summary>
    public long Steps { get; private set; }

    private LaneTile Tile => _walker.Tile;

    public void Reset()
    {
        (_isOnTrack, _tileLimit, LowestDepth) = (false, 0, int.MaxValue);
        _walker.Forget();
    }

    /// <summary>Takes note that the scanner does not go on after the run, or not in the mode that was assumed.</summary>
    public void LoseTrack() => _isOnTrack = false;

    public void PreferShortTiles() => _tileLimit = ShortestTile;

    public void Shift(int count)
    {
        _tileStart = (int)Math.Max((long)_tileStart - count, -LaneTile.MaxUnits);
        Run.Restart(Math.Max(-1, Run.End - count));
    }

    /// <summary>Fills <see cref="Run"/> with some matches from a state and a position on.</summary>
    /// <returns>The position up to which the scanner must then match, or <see cref="NoHandover"/>.</returns>
    public int Match<TUnit>(in LaneRequest request, in ScanState start, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        // A caller may show less of the text than it did before.
        if (_tileStart + (long)Tile.Units > text.Length + (request.IsFinal ? 1L : 0))
        {
            Reset();
        }

        var run = Run;
        _isOnTrack &= run.End == position;
        run.Restart(position);
        if ((!_isOnTrack || _cursor == Tile.Length) && GetOnTrack(request, start, text, run.End) is not NoHandover and var plainUntil)
        {
            return plainUntil;
        }

        // The rest of a segment, as after a handover, is too little to be collected on its own.
        if (_walker.VerifiedEnd < Math.Min(_cursor + LaneWalk.Segment, Tile.Length))
        {
            _walker.Extend(request);
        }

        var handover = Collect(request, run) ? Math.Max(_tileStart + Tile.OffsetOf(_cursor), run.End + 1) : NoHandover;
        var doubted = _doubtsErrors ? run.Codes.AsSpan(0, run.Count).IndexOf(request.Table.UnexpectedCode) : -1;
        if (doubted >= 0)
        {
            run.Count = doubted;
            handover = run.End + 1;
        }

        if (run.Count > 0 && run.End >= request.StopAt)
        {
            DropTokensPast(request.StopAt, run);
            handover = NoHandover;
        }

        if (request.Table is { Keywords: { } keywords, Candidate: var candidate })
        {
            keywords.LookUp(text, run, Finder.Find(request.Kernels, run, new CodeRange(candidate, candidate + 1)));
        }

        if (doubted >= 0)
        {
            _walker.KeepIdleRuns();
        }

        _isOnTrack = handover == NoHandover && doubted < 0;
        return handover;
    }

    /// <returns>The position up to which the scanner must match first, or <see cref="NoHandover"/>.</returns>
    private int GetOnTrack<TUnit>(in LaneRequest request, in ScanState scan, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var state = _isOnTrack ? _walker.State : request.Table.StartState(scan, scan.Place);
        if (!_isOnTrack && (uint)(position - _tileStart) < (uint)Tile.Units)
        {
            // The lanes cannot start inside an idle run.
            _cursor = Tile.SlotFrom(position - _tileStart);
            if (_tileStart + Tile.OffsetOf(_cursor) is var next && next > position)
            {
                return next;
            }

            _walker.Rejoin(request.Table, _cursor, state);
            return NoHandover;
        }

        // The end of input has an event of its own, while a code point that may be incomplete has none yet.
        var start = _isOnTrack ? _tileStart + Tile.Units : position;
        var available = (long)text.Length - start + (request.IsFinal ? 1 : 1 - Units.MaxLength<TUnit>());
        if (available <= 0)
        {
            _isOnTrack = false;
            return text.Length;
        }

        var wanted = _tileLimit == 0 ? Math.Min(request.Table.FirstTile, Math.Max(1L, (long)request.StopAt - start) + LaneWalk.Segment) : _tileLimit;
        _tileLimit = (int)Math.Min(LaneTile.MaxUnits, wanted * 4);

        // A lane that guesses too shallow a stack is right after the next pops, while one that guesses too deep never is.
        _walker.UsualState = request.Table.StartState(scan, LinePlace.Anywhere, LowestDepth);
        LowestDepth = int.MaxValue;
        _walker.Load(request, text, _tileStart = start, (int)Math.Min(Math.Min(available, wanted), LaneTile.MaxUnits), state);
        (_cursor, Steps) = (0, Steps + Tile.Units);
        _doubtsErrors = (Tile.HasOffsets && request.Table.UnexpectedCode != 0) || (_doubtsErrors && _isOnTrack);
        return NoHandover;
    }

    /// <returns>Whether it stopped at a handover.</returns>
    private bool Collect(in LaneRequest request, TokenRun run)
    {
        var events = Tile.Events;
        var end = _walker.VerifiedEnd;
        var covered = events[end];
        events[end] = KernelSet.Stop;
        var limit = (int)Math.Min(request.TokenLimit, Math.Max(1L, ((long)request.StopAt - run.End) / UsualTokenLength));
        var highEvents = request.Table.Format == StepFormat.Wide ? Tile.HighEvents[_cursor..] : default;
        var stretch = new EventStretch(events[_cursor..], highEvents, Tile.HasOffsets ? Tile.Offsets[_cursor..]
            : default, _tileStart + (Tile.HasOffsets ? 0 : _cursor));
        _cursor += request.Kernels.Collect(stretch, run, limit);
        events[end] = covered;
        return _cursor < end && events[_cursor] == KernelSet.Stop;
    }

    private void DropTokensPast(int stopAt, TokenRun run)
    {
        var found = Array.BinarySearch(run.Bounds, 1, run.Count, stopAt);
        run.Count = found < 0 ? ~found : found;
        _cursor = Tile.SlotFrom(run.End - _tileStart) + 1;
    }
}

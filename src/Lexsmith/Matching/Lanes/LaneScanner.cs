using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Kernels;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Lanes;

/// <summary>The fast way to match tokens: classify a block, walk it, collect its events. The block is kept across calls and handovers.</summary>
internal sealed class LaneScanner(TokenReview review)
{
    public const int NoHandover = -1;
    private const int ShortestBlock = 256;

    private readonly BlockWalker _walker = new();
    private readonly ModeReplay _replay = new();
    private int _blockStart;

    // Blocks start short where the caller may not want much, and grow as it goes on.
    private int _blockLimit;

    // The offset in the block of the next event to collect.
    private int _cursor;
    private bool _isOnTrack;

    /// <summary>The farthest position past the run's end that had a say in the last <see cref="Match"/>, or 0.</summary>
    public long LookedAt { get; private set; }

    /// <summary>How many units have been loaded into blocks in all.</summary>
    public long Steps { get; private set; }

    public void Reset()
    {
        (_isOnTrack, _blockLimit, LookedAt) = (false, 0, 0);
        _walker.Forget();
    }

    /// <summary>Takes note that something else has matched tokens.</summary>
    public void LoseTrack() => _isOnTrack = false;

    public void PreferShortBlocks() => _blockLimit = ShortestBlock;

    public void Shift(int count) => _blockStart = (int)Math.Max((long)_blockStart - count, -LaneBlock.Capacity);

    /// <summary>Adds tokens to the run, from its end on, and changes the mode as they say.</summary>
    /// <returns>The position up to which the plain walker must now match, or <see cref="NoHandover"/>.</returns>
    public int Match<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, TokenRun run)
        where TUnit : unmanaged
    {
        if ((!_isOnTrack || _cursor == _walker.Length) && !TryGetOnTrack(request, text, run.End))
        {
            return text.Length;
        }

        if (_cursor >= _walker.TrueEnd)
        {
            _walker.Extend(request);
        }

        var first = run.Count;
        var handover = Collect(request, run) ? Math.Max(_blockStart + _cursor, run.End + 1) : NoHandover;
        if (run.Count > first && run.End >= request.StopAt)
        {
            DropTokensPast(request.StopAt, run, first);
            handover = NoHandover;
        }

        if (request.Table.Outcomes.FirstModeChange < request.Table.Events.Length)
        {
            var stop = request.Table.NeedsReview ? review.Run(request, text, run, first) : _replay.Run(request, run, first);
            (handover, LookedAt) = (stop == NoHandover ? handover : stop, request.Table.NeedsReview ? review.LookedAt : 0);
        }

        _isOnTrack = handover == NoHandover;
        return handover;
    }

    /// <returns>False if all the text that has arrived has been walked.</returns>
    private bool TryGetOnTrack<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var state = _isOnTrack ? _walker.State : request.Table.StartState(request.Context, request.Context.LinePosition.Place);
        if (!_isOnTrack && (uint)(position - _blockStart) < (uint)_walker.Length)
        {
            _walker.Rejoin(request.Table, _cursor = position - _blockStart, state);
            return true;
        }

        // The end of input has an event of its own, while a code point that may be incomplete has none yet.
        var start = _isOnTrack ? _blockStart + _walker.Length : position;
        var available = (long)text.Length - start + (request.IsFinal ? 1 : 1 - Units.MaxLength<TUnit>());
        if (available <= 0)
        {
            return _isOnTrack = false;
        }

        var wanted = _blockLimit == 0 ? Math.Min(request.Table.FirstBlock, Math.Max(1L, (long)request.StopAt - start) + LaneWalk.Leg) : _blockLimit;
        _blockLimit = (int)Math.Min(LaneBlock.Capacity, wanted * 4);

        // A lane that guesses too shallow a stack is right after the next pops, while one that guesses too deep never is.
        _walker.UsualState = request.Table.StartState(request.Context, LinePlace.Anywhere, request.Context.Modes.LowestDepth);
        request.Context.Modes.LowestDepth = int.MaxValue;
        _walker.Load(request, text, _blockStart = start, (int)Math.Min(Math.Min(available, wanted), LaneBlock.Capacity), state);
        (_cursor, Steps) = (0, Steps + _walker.Length);
        return true;
    }

    /// <returns>Whether it stopped at a handover.</returns>
    private bool Collect(in LaneRequest request, TokenRun run)
    {
        var events = _walker.Block.Events;
        var (first, end) = (run.Count, _walker.TrueEnd);
        var covered = events[end];
        events[end] = KernelSet.Stop;
        var limit = (int)Math.Min(request.TokenLimit, Math.Max(1L, (long)request.StopAt - run.End));
        _cursor += request.Kernels.Collect(events[_cursor..], _blockStart + _cursor, run, limit);
        events[end] = covered;

        for (var index = first; request.Table.Format == StepFormat.Wide && index < run.Count; index++)
        {
            run.Codes[index] += (ushort)(_walker.Block.HighEvents[run.Bounds[index + 1] - _blockStart] * LaneTable.EventsPerByte);
        }

        return _cursor < end && events[_cursor] == KernelSet.Stop;
    }

    private void DropTokensPast(int stopAt, TokenRun run, int first)
    {
        var found = Array.BinarySearch(run.Bounds, first + 1, run.Count - first, stopAt);
        run.Count = found < 0 ? ~found : found;
        _cursor = run.End - _blockStart + 1;
    }
}

/// <summary>What one call of <see cref="LaneScanner.Match"/> works with.</summary>
internal readonly struct LaneRequest(LaneTable table, KernelSet kernels, ScanContext context, bool isFinal, int stopAt, int tokenLimit, long origin)
{
    public LaneTable Table { get; } = table;

    public KernelSet Kernels { get; } = kernels;

    public ScanContext Context { get; } = context;

    public bool IsFinal { get; } = isFinal;

    public int StopAt { get; } = stopAt;

    /// <summary>About how many tokens to add.</summary>
    public int TokenLimit { get; } = tokenLimit;

    /// <summary>The offset in the whole input of the text's first unit.</summary>
    public long Origin { get; } = origin;
}

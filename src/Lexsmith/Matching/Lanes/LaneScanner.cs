using Lexsmith.Buffers;
using Lexsmith.Kernels;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Lanes;

/// <summary>The fast way to match tokens: classify a block, walk it, collect its events. The block is kept across calls and handovers. A scan of a short stretch needs none.</summary>
internal sealed class LaneScanner(TokenReview review)
{
    public const int NoHandover = -1;
    private const int ShortestBlock = 256;

    // Tokens past the place to stop are collected in vain, so their number is guessed. Too few only take another call.
    private const int UsualTokenLength = 4;

    private readonly BlockWalker _walker = new();
    private readonly ModeReplay _replay = new();
    private readonly CodeFinder _finder = new();
    private int _blockStart;

    // Blocks start short where the caller may not want much, and grow as it goes on.
    private int _blockLimit;

    // The slot of the next event to collect.
    private int _cursor;
    private bool _isOnTrack;

    // Whether an unexpected character may have swallowed an idle run; see IdleRunFinder.
    private bool _doubtsErrors;

    /// <summary>No position past both this and the run's end had a say in the last <see cref="Match"/>.</summary>
    public long LookedAt { get; private set; }

    /// <summary>How many units have been loaded into blocks, or walked alone, in all.</summary>
    public long Steps { get; private set; }

    private LaneBlock Block => _walker.Block;

    public void Reset()
    {
        (_isOnTrack, _blockLimit, LookedAt) = (false, 0, 0);
        _walker.Forget();
    }

    /// <summary>Takes note that something else has matched tokens.</summary>
    public void LoseTrack() => _isOnTrack = false;

    public void PreferShortBlocks() => _blockLimit = ShortestBlock;

    public void Shift(int count) => _blockStart = (int)Math.Max((long)_blockStart - count, -LaneBlock.MaxUnits);

    /// <summary>Adds tokens to the run, from its end on, and changes the mode as they say.</summary>
    /// <returns>The position up to which the plain walker must now match, or <see cref="NoHandover"/>.</returns>
    public int Match<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, TokenRun run)
        where TUnit : unmanaged
    {
        var first = run.Count;
        if (_blockLimit == 0 && Math.Min(request.StopAt, text.Length) - run.End <= request.LongestAlone)
        {
            var start = run.End;
            var handsOver = LoneLane.Walk(request, text, run, out var reached);
            Steps += reached - start;
            if (handsOver || run.Count > first)
            {
                return Settle(request, text, run, first, handsOver ? Math.Max(reached, run.End + 1) : NoHandover);
            }
        }

        return MatchInBlock(request, text, run);
    }

    private int MatchInBlock<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, TokenRun run)
        where TUnit : unmanaged
    {
        if ((!_isOnTrack || _cursor == Block.Length) && GetOnTrack(request, text, run.End) is not NoHandover and var plainUntil)
        {
            return plainUntil;
        }

        // The rest of a segment, as after a handover, is too little to be collected on its own.
        if (_walker.VerifiedEnd < Math.Min(_cursor + LaneWalk.Segment, Block.Length))
        {
            _walker.Extend(request);
        }

        var first = run.Count;
        var handover = Collect(request, run) ? Math.Max(_blockStart + Block.OffsetOf(_cursor), run.End + 1) : NoHandover;
        var doubted = _doubtsErrors ? run.Codes.AsSpan(first, run.Count - first).IndexOf(request.Table.UnexpectedCode) : -1;
        if (doubted >= 0)
        {
            run.Count = first + doubted;
            handover = run.End + 1;
        }

        if (run.Count > first && run.End >= request.StopAt)
        {
            DropTokensPast(request.StopAt, run, first);
            handover = NoHandover;
        }

        handover = Settle(request, text, run, first, handover);
        if (doubted >= 0)
        {
            _walker.KeepIdleRuns();
        }

        _isOnTrack = handover == NoHandover && doubted < 0;
        return handover;
    }

    /// <summary>Turns the events of the tokens from one on into their codes, and gives the handover, which may now be an earlier one.</summary>
    private int Settle<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, TokenRun run, int first, int handover)
        where TUnit : unmanaged
    {
        if (request.Table is { Keywords: { } keywords, Candidate: var candidate })
        {
            keywords.LookUp(text, run, _finder.Find(request.Kernels, run, first, new CodeRange(candidate, candidate + 1)));
        }

        if (request.Table.Outcomes.FirstModeChange < request.Table.Events.Length)
        {
            var stop = request.Table.NeedsReview ? review.Run(request, text, run, first) : _replay.Run(request, run, first);
            (handover, LookedAt) = (stop == NoHandover ? handover : stop, Math.Max(request.Table.NeedsReview ? review.LookedAt : 0, (long)run.End + request.Table.MaxOvershoot));
        }

        return handover;
    }

    /// <returns>The position up to which the plain walker must match first, or <see cref="NoHandover"/>.</returns>
    private int GetOnTrack<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var state = _isOnTrack ? _walker.State : request.Table.StartState(request.Context, request.Context.LinePosition.Place);
        if (!_isOnTrack && (uint)(position - _blockStart) < (uint)Block.Units)
        {
            // The lanes cannot start inside an idle run.
            _cursor = Block.SlotFrom(position - _blockStart);
            if (_blockStart + Block.OffsetOf(_cursor) is var next && next > position)
            {
                return next;
            }

            _walker.Rejoin(request.Table, _cursor, state);
            return NoHandover;
        }

        // The end of input has an event of its own, while a code point that may be incomplete has none yet.
        var start = _isOnTrack ? _blockStart + Block.Units : position;
        var available = (long)text.Length - start + (request.IsFinal ? 1 : 1 - Units.MaxLength<TUnit>());
        if (available <= 0)
        {
            _isOnTrack = false;
            return text.Length;
        }

        var wanted = _blockLimit == 0 ? Math.Min(request.Table.FirstBlock, Math.Max(1L, (long)request.StopAt - start) + LaneWalk.Segment) : _blockLimit;
        _blockLimit = (int)Math.Min(LaneBlock.MaxUnits, wanted * 4);

        // A lane that guesses too shallow a stack is right after the next pops, while one that guesses too deep never is.
        _walker.UsualState = request.Table.StartState(request.Context, LinePlace.Anywhere, request.Context.Modes.LowestDepth);
        request.Context.Modes.LowestDepth = int.MaxValue;
        _walker.Load(request, text, _blockStart = start, (int)Math.Min(Math.Min(available, wanted), LaneBlock.MaxUnits), state);
        (_cursor, Steps) = (0, Steps + Block.Units);
        _doubtsErrors = (Block.HasOffsets && request.Table.UnexpectedCode != 0) || (_doubtsErrors && _isOnTrack);
        return NoHandover;
    }

    /// <returns>Whether it stopped at a handover.</returns>
    private bool Collect(in LaneRequest request, TokenRun run)
    {
        var events = Block.Events;
        var end = _walker.VerifiedEnd;
        var covered = events[end];
        events[end] = KernelSet.Stop;
        var limit = (int)Math.Min(request.TokenLimit, Math.Max(1L, ((long)request.StopAt - run.End) / UsualTokenLength));
        var highEvents = request.Table.Format == StepFormat.Wide ? Block.HighEvents[_cursor..] : default;
        var stretch = new EventStretch(events[_cursor..], highEvents, Block.HasOffsets ? Block.Offsets[_cursor..] : default, _blockStart + (Block.HasOffsets ? 0 : _cursor));
        _cursor += request.Kernels.Collect(stretch, run, limit);
        events[end] = covered;
        return _cursor < end && events[_cursor] == KernelSet.Stop;
    }

    private void DropTokensPast(int stopAt, TokenRun run, int first)
    {
        var found = Array.BinarySearch(run.Bounds, first + 1, run.Count - first, stopAt);
        run.Count = found < 0 ? ~found : found;
        _cursor = Block.SlotFrom(run.End - _blockStart) + 1;
    }
}

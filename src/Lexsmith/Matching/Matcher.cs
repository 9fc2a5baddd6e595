using Lexsmith.Buffers;
using Lexsmith.Callbacks;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Kernels;
using Lexsmith.Matching.Lanes;
using Lexsmith.Matching.Plain;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>
/// Matches tokens with the lanes, and with the plain walker where they hand over. The walker goes on at least to where the lanes stopped,
/// so they never read a stretch twice; if handovers come thick, it goes on for longer.
/// </summary>
internal sealed class Matcher
{
    private readonly PlainWalker _walker = new();
    private readonly HandoverPace _pace = new();
    private LaneScanner? _lanes;
    private LaneTableCache _laneTables = null!;
    private TokenCallbacks? _callbacks;

    // The offset in the whole input of the text's first unit.
    private long _origin;
    private long _plainUntil;

    // How many of the run's tokens Context.PreviousKind accounts for.
    private int _previousKindIndex;

    public LexerTables Tables { get; private set; } = null!;

    public ScanContext Context { get; } = new();

    public KernelSet Kernels { get; set; } = KernelSet.Best;

    public LaneUse LaneUse { get; set; }

    public int Position { get; private set; }

    public long Reach { get; set; }

    public bool IsTooDeep { get; private set; }

    public void Start(LexerTables newTables, LaneTableCache laneTables, TokenCallbacks? callbacks)
    {
        (_laneTables, _callbacks) = (laneTables, callbacks);
        (Tables, Kernels, LaneUse, Reach) = (newTables, KernelSet.Best, LaneUse.WhenWorthwhile, 0);
        Context.Reset();
        MoveTo(0);
    }

    /// <summary>Goes on from a position, and forgets whatever was learned about the text ahead.</summary>
    public void MoveTo(int position)
    {
        // A raw read may have stopped inside a code point, which only the plain walker takes as it comes.
        (Position, _origin, _plainUntil, IsTooDeep) = (position, 0, position == 0 ? 0 : position + 1L, false);
        _walker.Reset();
        _pace.Reset(position);
        _lanes?.Reset();
    }

    public void Shift(int count)
    {
        (Position, Reach, _origin) = (Position - count, Reach - count, _origin + count);
        _lanes?.Shift(count);
    }

    /// <returns>False if the first token is a byte order mark, which is then in the run, or if that is not known yet.</returns>
    public bool TryPassStart<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, TokenRun run)
        where TUnit : unmanaged
    {
        var first = Position < text.Length ? Units.Decode(text, Position, isFinal) : default;
        if (first.Length == 0 && !isFinal)
        {
            return false;
        }

        Context.Stage = ScanStage.Running;
        if (first.Value == Units.ByteOrderMark)
        {
            run.Add(Tables.Outcomes.OfKind(KindInfo.ByteOrderMark), Position += first.Length);
            Reach = Position;
        }

        return run.Count == 0;
    }

    /// <summary>Adds up to about <see cref="TokenRun.BatchSize"/> tokens to an empty run.</summary>
    public void Match<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt, TokenRun run)
        where TUnit : unmanaged
    {
        var end = Math.Min(stopAt, text.Length);
        (_previousKindIndex, IsTooDeep) = (0, false);
        if (!UsesLanes(end - Position))
        {
            MatchPlainly(text, isFinal, end, run);
            _laneTables.CountWalked(run.End - run.Bounds[0]);
        }
        else
        {
            while (run.Count < TokenRun.BatchSize && Position < end)
            {
                if (_origin + Position >= _plainUntil && !_walker.IsWaiting)
                {
                    MatchByLanes(text, isFinal, stopAt, run);
                }
                else if (MatchPlainly(text, isFinal, (int)Math.Min(end, Math.Max(_plainUntil - _origin, Position + 1)), run))
                {
                    _pace.PlainWalkerReached(_origin + Position);
                }
                else
                {
                    break;
                }
            }
        }

        if (_callbacks is not null)
        {
            UpdatePreviousKind(run);
        }
    }

    private bool UsesLanes(int length) => LaneUse == LaneUse.WhenWorthwhile ? _laneTables.IsWorthUsing(length) : LaneUse == LaneUse.Always && LaneTable.Suits(Tables);

    private void MatchByLanes<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt, TokenRun run)
        where TUnit : unmanaged
    {
        var lanes = _lanes ??= new LaneScanner();
        var limit = Math.Min(TokenRun.BatchSize - run.Count, _pace.TokenLimit(_origin + Position));
        var handover = lanes.Match(new LaneRequest(_laneTables.Table, Kernels, Context, isFinal, stopAt, limit), text, run);
        if (run.End > Position)
        {
            Advance(text, run.End, lookedAt: run.End);
        }

        if (handover >= 0)
        {
            var stretch = LaneUse == LaneUse.Always ? 0 : _pace.PlainStretchAfterHandover(_origin + handover);
            _plainUntil = _origin + handover + stretch;
            if (stretch > 0)
            {
                lanes.PreferShortBlocks();
            }
        }
    }

    /// <returns>False if it could not go on to the end, nor fill the run.</returns>
    private bool MatchPlainly<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int end, TokenRun run)
        where TUnit : unmanaged
    {
        var (tables, walker, modes) = (Tables, _walker, Context.Modes);
        _lanes?.LoseTrack();
        while (Position < end && run.Count < TokenRun.BatchSize)
        {
            var rest = text[Position..];
            var mode = tables.Modes[modes.Current];
            if (!walker.TryMatch(tables, rest, _origin + Position, isFinal, mode, Context.Place))
            {
                return false;
            }

            var (rule, length, lookedAt) = (walker.Rule, walker.Length, walker.LookedAt);
            var (code, change) = walker.IsTerminated ? (rule.CodeIn(mode), rule.Change) : (rule.UnterminatedCode, default);
            if (rule.Callback >= 0 && walker.IsTerminated && _callbacks is not null)
            {
                var match = CallBack(rule.Callback, MatchState.Create(tables, rest, isFinal, length, code), run);
                if (match.NeedsInput)
                {
                    return false;
                }

                (code, change, length, lookedAt) = (match.Code, match.Change, match.Length, Math.Max(lookedAt, match.LookedAt));
            }

            if (change.Action != ModeAction.None && !modes.TryApply(change))
            {
                IsTooDeep = true;
                return false;
            }

            run.Add(code, Position + length);
            Advance(text, Position + length, (long)Position + lookedAt);
        }

        return true;
    }

    private void Advance<TUnit>(ReadOnlySpan<TUnit> text, int position, long lookedAt)
        where TUnit : unmanaged
    {
        if (Tables.UsesLineStart)
        {
            Context.PassOver(text[Position..position]);
        }

        (Position, Reach) = (position, Math.Max(Reach, lookedAt + Units.MaxLength<TUnit>()));
    }

    private MatchState CallBack(int callback, MatchState match, TokenRun run)
    {
        UpdatePreviousKind(run);
        match.PreviousKind = Context.PreviousKind;
        match.Mode = Context.Modes.Current;
        _callbacks!.Invoke(callback, ref match);
        return match;
    }

    private void UpdatePreviousKind(TokenRun run)
    {
        var outcomes = Tables.Outcomes;
        for (var index = run.Count - 1; index >= _previousKindIndex; index--)
        {
            if (outcomes.Kept.Contains(run.Codes[index]))
            {
                Context.PreviousKind = outcomes.Kinds[run.Codes[index]];
                break;
            }
        }

        _previousKindIndex = run.Count;
    }
}

internal enum LaneUse
{
    WhenWorthwhile,

    /// <summary>The plain walker matches every token.</summary>
    Never,

    /// <summary>The plain walker matches only what the lanes hand over, even where it would be faster.</summary>
    Always,
}

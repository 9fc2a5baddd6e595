using Lexsmith.Buffers;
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
    private readonly RuleEffects _effects;
    private LaneScanner? _lanes;
    private LaneTableCache _laneTables = null!;
    private TokenCallbacks? _callbacks;

    // The offset in the whole input of the text's first unit.
    private long _origin;
    private long _plainUntil;

    public Matcher() => _effects = new RuleEffects(Context);

    public LexerTables Tables { get; private set; } = null!;

    public ScanContext Context { get; } = new();

    /// <summary>The code for the processor at hand. Tests set others.</summary>
    public KernelSet Kernels { get; set; } = KernelSet.Best;

    /// <summary>Tests and benchmarks set this to compare the lanes with the plain walker.</summary>
    public LaneUse LaneUse { get; set; }

    /// <summary>Set by a reader whose lexer has hidden effects.</summary>
    public EffectLog? Log { get; set; }

    /// <summary>The end of the last match.</summary>
    public int Position { get; private set; }

    /// <summary>No unit from here on has had a say in any match. It is past the text's length if the end had one.</summary>
    public long Reach { get; set; }

    public bool IsTooDeep => _effects.IsTooDeep;

    /// <summary>How many units the plain walker has read in all this object's scans, counting each time. Tests watch it to prove a scan linear.</summary>
    public long PlainSteps => _walker.Steps;

    /// <summary>The same for the lanes.</summary>
    public long LaneSteps => _lanes?.Steps ?? 0;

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
        (Position, _origin, _plainUntil, _effects.IsTooDeep) = (position, 0, position == 0 ? 0 : position + 1L, false);
        Context.Modes.LowestDepth = int.MaxValue;
        Log?.Clear();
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

        Context.Begin(Tables);
        if (first.Value == Units.ByteOrderMark && ChannelTable.Of(Tables) is not { KeepsByteOrderMark: true })
        {
            run.Add(Tables.Outcomes.OfKind(KindInfo.ByteOrderMark), Position += first.Length);
            Reach = Position;
        }

        return run.Count == 0;
    }

    /// <summary>Adds up to about <see cref="TokenRun.BatchSize"/> matches to a run.</summary>
    public void Match<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt, TokenRun run)
        where TUnit : unmanaged
    {
        var (start, end, maxCount) = (Position, Math.Min(stopAt, text.Length), run.Count + TokenRun.BatchSize);
        Prepare(run, isFinal, Log);
        if (UsesLanes(end - start))
        {
            MatchBothWays(text, isFinal, stopAt, run, maxCount);
        }
        else
        {
            MatchPlainly(text, isFinal, end, run, maxCount);
            _laneTables.CountWalked(Position - start);
        }

        Log?.CatchUp(run, run.Count);
        if (_callbacks is not null)
        {
            Context.CatchUp(Tables, text, run, run.Count);
            NoteLookedAt<TUnit>(_effects.LookedAt);
        }
    }

    /// <summary>At the end of input: adds the empty token of the first <c>atend</c> rule that applies, if one does.</summary>
    public bool TryMatchAtEnd<TUnit>(ReadOnlySpan<TUnit> text, TokenRun run)
        where TUnit : unmanaged
    {
        var (mode, end) = (Tables.Modes[Context.Modes.Current], Position);
        Context.Stage = ScanStage.PastAtEnd;
        foreach (var rule in mode.AtEndRules)
        {
            // The indenter ends the last line itself.
            var code = rule.CodeIn(mode);
            if (rule.Conditions!.Hold(Context.LinePosition.Place, Tables.KindGroupOf(Context.PreviousKind)) && !Tables.Outcomes.EndsLine(code))
            {
                Prepare(run, isFinal: true, log: null);
                _effects.TryApply(rule, text, run.Count, ref code, ref end);
                run.AddEmpty(code);
                return true;
            }
        }

        return false;
    }

    private void Prepare(TokenRun run, bool isFinal, EffectLog? log)
    {
        Context.TokensPassed = run.Count;
        log?.MatchesPassed = run.Count;
        _effects.Prepare(Tables, _callbacks, log, run, isFinal);
    }

    private bool UsesLanes(int length) => LaneUse == LaneUse.WhenWorthwhile ? _laneTables.IsWorthUsing(length) : LaneUse != LaneUse.Never && LaneTable.Suits(Tables);

    private void MatchBothWays<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt, TokenRun run, int maxCount)
        where TUnit : unmanaged
    {
        var end = Math.Min(stopAt, text.Length);
        while (run.Count < maxCount && Position < end)
        {
            // The lanes know nothing of the start of input, nor of a block that waits for its line to end.
            if (_origin + Position >= _plainUntil && !_walker.IsWaiting && Context.LinePosition.Place != LinePlace.InputStart && Context.Blocks.IsEmpty)
            {
                MatchByLanes(text, isFinal, stopAt, run, maxCount);
            }
            else if (MatchPlainly(text, isFinal, (int)Math.Min(end, Math.Max(_plainUntil - _origin, Position + 1)), run, maxCount))
            {
                _pace.PlainWalkerReached(_origin + Position);
            }
            else
            {
                break;
            }
        }
    }

    private void MatchByLanes<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt, TokenRun run, int maxCount)
        where TUnit : unmanaged
    {
        var lanes = _lanes ??= new LaneScanner(new TokenReview(_effects, _walker));
        var (first, limit) = (run.Count, Math.Min(maxCount - run.Count, _pace.TokenLimit(_origin + Position)));
        var longestAlone = LaneUse switch { LaneUse.Always => 0, LaneUse.Alone => int.MaxValue, _ => LoneLane.LongestWalk };
        var handover = lanes.Match(new LaneRequest(_laneTables.Table, Kernels, Context, isFinal, stopAt, limit, _origin) { LongestAlone = longestAlone }, text, run);
        if (run.End > Position)
        {
            Advance(text, run, Math.Max(run.End, lanes.LookedAt));
        }

        var stretch = LaneUse != LaneUse.WhenWorthwhile ? 0
            : handover >= 0 ? _pace.PlainStretchAfterHandover(_origin + handover, isCut: handover == run.End)
            : _pace.PlainStretchAfterTokens(Tables.Outcomes, run, first);
        if (handover >= 0 || stretch > 0)
        {
            _plainUntil = _origin + Math.Max(handover, run.End) + stretch;
        }

        if (stretch > 0)
        {
            lanes.PreferShortBlocks();
        }
    }

    /// <returns>False if it could not go on to the end, nor fill the run.</returns>
    private bool MatchPlainly<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int end, TokenRun run, int maxCount)
        where TUnit : unmanaged
    {
        var (tables, walker, context) = (Tables, _walker, Context);
        _lanes?.LoseTrack();
        while (Position < end && run.Count < maxCount)
        {
            var (start, mode) = (Position, tables.Modes[context.Modes.Current]);
            if (context.Blocks.IsDue && !walker.IsWaiting)
            {
                walker.StartBlock(tables, context.Blocks);
            }

            if (!walker.TryMatch(tables, text[start..], _origin + start, isFinal, mode, context.LinePosition.Place, tables.KindGroupOf(context.PreviousKind)))
            {
                return false;
            }

            var (rule, tokenEnd) = (walker.Rule, start + walker.Length);
            var code = walker.IsTerminated ? rule.CodeIn(mode) : rule.UnterminatedCode;

            // Only a block can be empty, and then it gives no token.
            if (tokenEnd > start)
            {
                if (walker.IsTerminated && rule.HasEffects && !TryApplyEffects(rule, text, run, ref code, ref tokenEnd))
                {
                    return false;
                }

                run.Add(code, tokenEnd);
            }

            Advance(text, run, (long)start + walker.LookedAt);
            if (tables.UsesBlocks)
            {
                _effects.TrackBlocks(tables, rule, code, text.Slice(start, walker.Length));
            }
        }

        return true;
    }

    // Apart from the loop, so that a lexer without effects never has it compiled.
    private bool TryApplyEffects<TUnit>(Rule rule, ReadOnlySpan<TUnit> text, TokenRun run, ref ushort code, ref int end)
        where TUnit : unmanaged => _effects.TryApply(rule, text, run.Count, ref code, ref end);

    private void Advance<TUnit>(ReadOnlySpan<TUnit> text, TokenRun run, long lookedAt)
        where TUnit : unmanaged
    {
        if (Tables.MatchesByContext)
        {
            Context.CatchUp(Tables, text, run, run.Count);
        }

        Position = run.End;
        NoteLookedAt<TUnit>(lookedAt);
    }

    private void NoteLookedAt<TUnit>(long position) => Reach = Math.Max(Reach, position + Units.MaxLength<TUnit>());
}

internal enum LaneUse
{
    WhenWorthwhile,

    /// <summary>The plain walker matches every token.</summary>
    Never,

    /// <summary>The plain walker matches only what the lanes hand over, even where it would be faster. They walk blocks, however short.</summary>
    Always,

    /// <summary>The same with the <see cref="LoneLane"/>, until a token is too long for that.</summary>
    Alone,
}

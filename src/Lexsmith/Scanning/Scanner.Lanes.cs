using Lexsmith.Buffers;
using Lexsmith.Kernels;
using Lexsmith.Lanes;
using Lexsmith.Matching;
using Lexsmith.Tables;

namespace Lexsmith.Scanning;

// The one accelerator. The lanes find the matches of a long stretch at once, and the scanner gives them their effects. Without them, all still works.
internal sealed partial class Scanner
{
    // For less than these, setting the lanes up takes longer than the scan.
    private static readonly int LeastForLanes = int.Parse(Environment.GetEnvironmentVariable("LEAST") ?? "64");
    private const int FewestForLanes = 64;

    /// <summary>Tests and benchmarks set this to compare the lanes with the scanner.</summary>
    public LaneUse LaneUse;

    private LaneScanner? _lanes;
    private HandoverPace? _pace;

    // Whether the scanner has gone back or elsewhere, so that what the lanes have walked is of no use.
    private bool _hasLeftLanes;

    // The position in the input up to which the scanner matches by itself. It goes on at least to where the lanes stopped, so they never read a stretch twice.
    private long _aloneUntil;

    /// <summary>The code for the processor at hand. Tests set others.</summary>
    public KernelSet Kernels { get => field ??= KernelSet.Best; set; }

    /// <summary>How many units the lanes have read in all this object's scans.</summary>
    public long LaneSteps => _lanes?.Steps ?? 0;

    private int LanesResumeAt => (int)Math.Min(int.MaxValue, Math.Max(0, _aloneUntil - Matcher.Origin));

    /// <returns>False if the next match is the scanner's own.</returns>
    private bool TryLanes<TUnit>(LaneTable table, ReadOnlySpan<TUnit> text, bool isFinal, int maxCount, int stopAt)
        where TUnit : unmanaged
    {
        var (lanes, pace, position) = (_lanes ??= new LaneScanner(), _pace ??= new HandoverPace(), Matcher.Origin + Match.Start);
        if (_hasLeftLanes)
        {
            // A raw read may have stopped inside a code point, which only the scanner takes as it comes.
            (_hasLeftLanes, _aloneUntil) = (false, position == 0 ? 0 : position + 1);
            lanes.Reset();
            pace.Reset(position);
        }

        // The lanes know nothing of the start of input, nor of a block that waits for its line to end.
        if (position < _aloneUntil || Match.Start >= stopAt || State.Place == LinePlace.InputStart || !State.Blocks.IsEmpty)
        {
            return false;
        }

        if (Match.Start != lanes.Run.End)
        {
            pace.ScannerReached(position);
        }

        // Many matches are trivia, and a second run costs more than some tokens too many.
        var limit = (int)Math.Min(Math.Min(4L * (maxCount - tokens.Count), TokenBuffer.BatchSize), pace.TokenLimit(position));
        var handover = lanes.Match(new LaneRequest(table, Kernels, State, isFinal, stopAt, limit), text, Match.Start);
        if (!TryTakeOver(lanes, table, text, isFinal))
        {
            lanes.LoseTrack();
            handover = Match.Start + (Obstacle is null && _callback is not { NeedsInput: true } ? 0 : 1);
        }

        if (handover != LaneScanner.NoHandover)
        {
            var stretch = LaneUse == LaneUse.Always ? 0 : pace.StretchAfterHandover(Matcher.Origin + handover, isCut: handover == Match.Start);
            _aloneUntil = Matcher.Origin + handover + stretch;
            if (stretch > 0)
            {
                lanes.PreferShortTiles();
            }
        }

        return true;
    }

    /// <summary>Gives the matches of the lanes' run their effects, and passes them on.</summary>
    /// <returns>False if it had to stop early, because a <c>pop</c> or a callback has led elsewhere than the lanes went, or cannot be done.</returns>
    private bool TryTakeOver<TUnit>(LaneScanner lanes, LaneTable table, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var (run, outcomes, index) = (lanes.Run, Tables.Outcomes, 0);
        var effects = outcomes.FirstEffect == table.Candidate ? default : lanes.Finder.Find(Kernels, run, new CodeRange(outcomes.FirstEffect, ushort.MaxValue));
        foreach (int effect in effects)
        {
            var (code, assumedMode) = run.Codes[effect] < outcomes.Count ? (run.Codes[effect], -1) : table.Assumptions[run.Codes[effect] - outcomes.Count];
            var outcome = outcomes[run.Codes[effect] = code];
            var rule = outcome.Rule!;

            // The modes do not change how earlier matches are given, so those can wait for a longer stretch.
            var isGiven = rule.Callback >= 0 || rule.IsMore || outcome.BlankLineCode != 0;
            if (isGiven)
            {
                GiveAll(run, index, effect, text);
                index = effect + 1;
            }

            var isDone = isGiven ? TryTakeOver(text, rule, code, run.Bounds[effect + 1], isFinal) : TryChangeModes(rule.Changes, code);
            PlainSince = Matcher.Origin + run.Bounds[effect + 1];
            lanes.LowestDepth = Math.Min(lanes.LowestDepth, State.ModesBelow?.Depth ?? 0);
            if (!isDone || (assumedMode >= 0 && assumedMode != State.Mode))
            {
                GiveAll(run, index, isDone ? effect + 1 : effect, text);
                return false;
            }
        }

        GiveAll(run, index, run.Count, text);
        return true;
    }

    /// <summary>Gives a match that has an effect, and tells whether that was what the lanes took it to be.</summary>
    private bool TryTakeOver<TUnit>(ReadOnlySpan<TUnit> text, Rule rule, ushort code, int end, bool isFinal)
        where TUnit : unmanaged
    {
        var (givenCode, givenEnd) = (code, end);
        if (!TryApply(rule, text, isFinal, ref givenCode, ref givenEnd))
        {
            return false;
        }

        Give(text, givenCode, givenEnd);
        return rule.Callback < 0 || (givenEnd == end && _callback is not { HasOwnChanges: true } && (givenCode == code || Tables.KindGroupCount == 1));
    }

    /// <summary>Gives matches whose modes have been changed: one by one while the state watches them, and then in bulk.</summary>
    private void GiveAll<TUnit>(TokenRun run, int first, int end, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        for (; first < end && WatchesEveryToken; first++)
        {
            Give(text, run.Codes[first], run.Bounds[first + 1]);
        }

        if (first >= end)
        {
            return;
        }

        tokens.Reserve(end - first + TokenRun.Slack);
        var count = tokens.Count;
        tokens.Count += Kernels.Select(
            run.Bounds.AsSpan(first), run.Codes.AsSpan(first), end - first, tokens.Wanted, tokens.Starts.AsSpan(count), tokens.Ends.AsSpan(count),
                tokens.Codes.AsSpan(count));

        Match.Position = run.Bounds[end];
        (var start, Match.Start) = (Match.Start, Match.Position);
        PassPlainTokens(text, count, start);
    }
}

internal enum LaneUse
{
    WhenWorthwhile,
    Never,

    /// <summary>The scanner matches only what the lanes hand over, even where it would be faster.</summary>
    Always,
}

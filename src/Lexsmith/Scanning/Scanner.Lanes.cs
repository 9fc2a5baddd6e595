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
    private const int LeastForLanes = 128;
    private const int FewestForLanes = 64;

    /// <summary>Tests and benchmarks set this to compare the lanes with the scanner.</summary>
    public LaneUse LaneUse;

    private LaneScanner? _lanes;
    private HandoverPace? _pace;

    // How many matches of the lanes' run the state has taken note of, and how many of those the buffer has.
    private int _passed, _added;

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
            lanes.Reset();
            pace.Restart(table, position);
            (_hasLeftLanes, _aloneUntil) = (false, position + Math.Max(position == 0 ? 0 : 1, pace.TakeStretch(text.Length - Match.Start)));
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
        var handover = lanes.Match(new LaneRequest(table, Kernels, isFinal, stopAt, limit), State, text, Match.Start);
        if (!TryTakeOver(lanes, table, text, isFinal))
        {
            lanes.LoseTrack();
            handover = Match.Start + (Obstacle is null && _callback is not { NeedsInput: true } ? 0 : 1);
        }

        if (handover != LaneScanner.NoHandover)
        {
            if (LaneUse != LaneUse.Always)
            {
                pace.HandOver(Matcher.Origin + Match.Start, Matcher.Origin + handover);
            }

            var stretch = pace.TakeStretch(text.Length - handover);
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
        var (run, outcomes) = (lanes.Run, Tables.Outcomes);
        _passed = _added = 0;
        var effects = outcomes.FirstEffect == table.Candidate ? default : lanes.Finder.Find(Kernels, run, new CodeRange(outcomes.FirstEffect, ushort.MaxValue));
        try
        {
            foreach (int effect in effects)
            {
                var (code, assumedMode) = run.Codes[effect] < outcomes.Count ? (run.Codes[effect], -1) : table.Assumptions[run.Codes[effect] - outcomes.Count];
                var outcome = outcomes[run.Codes[effect] = code];

                // The modes do not change how earlier matches are given, so those can wait for a longer stretch.
                var isDone = outcome.OnlyChanges is { } changes ? TryChangeModes(changes, code) : TryTakeOver(run, effect, outcome.Rule!, text, isFinal);
                PlainSince = Matcher.Origin + run.Bounds[effect + 1];
                lanes.LowestDepth = Math.Min(lanes.LowestDepth, State.ModesBelow?.Depth ?? 0);
                if (!isDone || (assumedMode >= 0 && assumedMode != State.Mode))
                {
                    Pass(run, isDone ? effect + 1 : effect, text);
                    return false;
                }
            }

            Pass(run, run.Count, text);
            return true;
        }
        finally
        {
            // The caller may go on after a callback's exception.
            AddPassed();
        }
    }

    /// <summary>Gives a match that has an effect, and tells whether that was what the lanes took it to be.</summary>
    private bool TryTakeOver<TUnit>(TokenRun run, int index, Rule rule, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        Pass(run, index, text);
        var (code, end) = (run.Codes[index], run.Bounds[index + 1]);
        if (!TryApply(rule, text, isFinal, ref code, ref end))
        {
            return false;
        }

        var isForeseen = rule.Callback < 0
            || (end == run.Bounds[index + 1] && _callback is not { HasOwnChanges: true } && (code == run.Codes[index] || Tables.KindGroupCount == 1));
        PassOne(run, text, code, end);
        return isForeseen;
    }

    /// <summary>Gives the run's next match. If that is a token by itself, it stays in the run, to be added with others.</summary>
    private void PassOne<TUnit>(TokenRun run, ReadOnlySpan<TUnit> text, ushort code, int end)
        where TUnit : unmanaged
    {
        if (!HasFront && code < Tables.Outcomes.FirstMore && end == run.Bounds[_passed + 1])
        {
            run.Codes[_passed] = PassMatch(text, code, Match.Start, end);
            _passed++;
            return;
        }

        AddPassed();
        Give(text, code, end);
        _added = ++_passed;
    }

    /// <summary>Goes on past matches whose modes have been changed: one by one while the state watches them, and then in bulk.</summary>
    private void Pass<TUnit>(TokenRun run, int end, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        while (_passed < end && (HasFront || (Tables.Uses(WatchingTraits) && WatchesEveryToken)))
        {
            PassOne(run, text, run.Codes[_passed], run.Bounds[_passed + 1]);
        }

        if (_passed < end)
        {
            if (Tables.Uses(LexerTraits.ChangedByPlainTokens))
            {
                PassLastKind(run.Codes, _passed, end);
                State.PassText(Tables, text, Match.Start, run.Bounds[end]);
            }

            Match.Position = Match.Start = run.Bounds[_passed = end];
        }
    }

    private void AddPassed()
    {
        if (_added < _passed)
        {
            tokens.Reserve(_passed - _added + TokenRun.Slack);
            var (run, count) = (_lanes!.Run, tokens.Count);
            tokens.Count += Kernels.Select(
                run.Bounds.AsSpan(_added), run.Codes.AsSpan(_added), _passed - _added, tokens.Wanted,
                tokens.Starts.AsSpan(count), tokens.Ends.AsSpan(count), tokens.Codes.AsSpan(count));
            _added = _passed;
        }
    }
}

internal enum LaneUse
{
    WhenWorthwhile,
    Never,

    /// <summary>The scanner matches only what the lanes hand over, even where it would be faster.</summary>
    Always,
}

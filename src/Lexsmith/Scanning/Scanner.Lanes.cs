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
    private const int LeastForLanes = 256;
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

        var limit = Math.Min(Math.Min(maxCount - tokens.Count, TokenBuffer.BatchSize), pace.TokenLimit(position));
        var handover = lanes.Match(new LaneRequest(table, Kernels, State, isFinal, stopAt, limit), text, Match.Start);
        if (!TryTakeOver(lanes, table, text))
        {
            lanes.LoseTrack();
            handover = Match.Start + (Obstacle is null ? 0 : 1);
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

    /// <summary>Gives the matches of the lanes' run: in bulk those without an effect, and the others one by one.</summary>
    /// <returns>False if it had to stop early, because the lanes went on in another mode than a <c>pop</c> led to, or at an obstacle.</returns>
    private bool TryTakeOver<TUnit>(LaneScanner lanes, LaneTable table, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var (run, outcomes, index) = (lanes.Run, Tables.Outcomes, 0);
        var effects = outcomes.FirstEffect == table.Candidate ? default : lanes.Finder.Find(Kernels, run, new CodeRange(outcomes.FirstEffect, ushort.MaxValue));
        for (var count = 0; ; count++)
        {
            var end = count < effects.Length ? effects[count] : run.Count;
            for (; index < end && WatchesEveryToken; index++)
            {
                Give(text, run.Codes[index], run.Bounds[index + 1]);
            }

            GiveInBulk(run, index, end, text);
            if (end == run.Count)
            {
                return true;
            }

            var (code, assumedMode) = run.Codes[end] < outcomes.Count ? (run.Codes[end], -1) : table.Assumptions[run.Codes[end] - outcomes.Count];
            if (!TryChangeModes(outcomes[code].Rule!.Changes, code))
            {
                return false;
            }

            Give(text, code, run.Bounds[index = end + 1]);
            lanes.LowestDepth = Math.Min(lanes.LowestDepth, State.ModesBelow?.Depth ?? 0);
            if (assumedMode >= 0 && assumedMode != State.Mode)
            {
                return false;
            }
        }
    }

    private void GiveInBulk<TUnit>(TokenRun run, int first, int end, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        if (first == end)
        {
            return;
        }

        tokens.Reserve(end - first + TokenRun.Slack);
        var count = tokens.Count;
        tokens.Count += Kernels.Select(
            run.Bounds.AsSpan(first), run.Codes.AsSpan(first), end - first, tokens.Wanted, tokens.Starts.AsSpan(count), tokens.Ends.AsSpan(count),
                tokens.Codes.AsSpan(count));

        var last = end - 1;
        while (last > first && run.Codes[last] < Tables.Outcomes.Kept.First)
        {
            last--;
        }

        State.PassKind(Tables, run.Codes[last]);
        State.PassText(Tables, text, Match.Start, run.Bounds[end]);
        Match.Position = Match.Start = run.Bounds[end];
    }
}

internal enum LaneUse
{
    WhenWorthwhile,
    Never,

    /// <summary>The scanner matches only what the lanes hand over, even where it would be faster.</summary>
    Always,
}

using System.Runtime.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Matching.Lanes;
using Lexsmith.Tables;

namespace Lexsmith.Reading;

// Taking back the tokens that a restart dropped. Scanning from the start of one, in the state that the scanner had there, would give them all again.
internal sealed partial class BatchScanner
{
    // About a run. The scanner forgets what it has walked whenever it is sent to the text after a raw read.
    private const int ScanAheadAmongRawReads = 8 * 1024;

    // In another mode than theirs, the dropped tokens are of no use yet. Starting a scan then costs as much as this many units do.
    private const int ScanAheadInOtherMode = 16;

    // Longer trivia is passed faster by the lanes.
    private const int LongestTriviaToWalk = 2048;

    public PendingSkips Skips { get; } = new();

    /// <summary>Whether <see cref="RestartBefore"/> can keep a token.</summary>
    public static bool CanRestartBefore(ReaderPlace next) => next.Batch.End.State.Stage <= ScanStage.Running || !next.Batch.EndsInputAt(next.Token.Start);

    /// <summary>
    /// The index of the next token after one of a batch that is no trivia, if <see cref="RestartBefore"/> can keep it
    /// and what lies between the two is known to leave the mode as it is; otherwise -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindQuietSkip(TokenBatch batch, int index)
    {
        var next = Settings.KeepsTrivia ? PassQuietTrivia(batch, index + 1) : index + 1;
        return next >= 0 && batch is { Effects: { } effects, Block: { } block } && CanRestartBefore(new ReaderPlace(batch, next))
            && (effects.Length == 0 || !HiddenEffect.IsAnyBetween(effects, block.Entries.EndAt(index), block.Entries.StartAt(next))) ? next : -1;
    }

    /// <summary>A restart from a place at the start of the next token, which keeps that token and those after it.</summary>
    public ReaderPlace RestartBefore(ReaderPlace next, ReaderPlace place)
    {
        var start = new ScanPoint(StateAt(next.Batch, next.Index, next.Token.Start), next.Token.Start);
        return GoOnWith(next, start.State, place.Restart(start, RestartCause.NewModeOrSkippedTrivia));
    }

    /// <summary>Has a restart go on with a token that was scanned before it, and at whose start the scanner has this state.</summary>
    public static ReaderPlace GoOnWith(ReaderPlace next, ScanState state, ReaderPlace restart)
    {
        restart.Batch.Next = Rest(next, new ScanPoint(state, next.Token.Start), restart);
        return restart;
    }

    /// <summary>Adds a raw read from a place to the <see cref="Skips"/>, if a scan from its end would come to a later token of the batch.</summary>
    public bool TryPutOffRawRead(ReaderPlace place, ScanPoint end)
    {
        var last = place.LastBefore(end.Position);
        if (StateOnRejoining(last, end) is not { } state)
        {
            return false;
        }

        Skips.AddRawRead(place.Index, last.Index + 1, end, state);
        return true;
    }

    /// <summary>From an index on, that of the first token that is no trivia; or -1 if the batch ends first, or trivia changes the mode.</summary>
    private static int PassQuietTrivia(TokenBatch batch, int index)
    {
        var block = batch.Block!;
        for (var kept = block.Definition.Tables.Outcomes.Kept; index <= batch.Last; index++)
        {
            if (block.Entries.CodeAt(index) is var code && code >= kept.First)
            {
                return kept.Contains(code) ? index : -1;
            }
        }

        return -1;
    }

    /// <summary>The tokens of a batch from one on, as a batch of another chain.</summary>
    private static TokenBatch Rest(ReaderPlace first, ScanPoint start, ReaderPlace previous) => new(first.Batch.Block, start, first.Batch.End, previous)
    {
        First = first.Index,
        Last = first.Batch.Last,
        Resume = first.Batch.Resume,
        NextChunk = first.Batch.NextChunk,
        ScanAhead = Math.Min(first.Batch.ScanAhead, ScanAheadAmongRawReads),
        Effects = first.Batch.Effects,
        Modes = first.Batch.Modes,
    };

    /// <summary>How far to scan after a batch from a point, where the dropped tokens after a place cannot be taken back yet.</summary>
    private static int ScanAheadAmongDropped(TokenBatch batch, ReaderPlace last, ScanPoint start)
    {
        if (last.Index == last.Batch.Last)
        {
            // A raw read that passed all of a batch has wasted none of it.
            return batch.IsAfterRawRead ? Math.Min(last.Batch.ScanAhead, ScanAheadAmongRawReads) : batch.ScanAhead;
        }

        // In the same mode, the states mostly agree once a token has been scanned, so one scan takes the trivia too.
        var throughNext = (int)Math.Min(LoneLane.LongestWalk, (last with { Index = last.Index + 1 }).Token.Start - start.Position + 1);
        return Math.Max(Math.Max(batch.ScanAhead, throughNext), last.Batch.Tracked.State?.Mode == start.State.Mode ? 1 : ScanAheadInOtherMode);
    }

    /// <summary>The dropped tokens from the one after a place on, if a scan from a point would come to them.</summary>
    private TokenBatch? Rejoin(ReaderPlace last, ScanPoint start, ReaderPlace previous) =>
        StateOnRejoining(last, start) is { } state && last with { Index = last.Index + 1 } is var first ? Rest(first, new ScanPoint(state, first.Token.Start), previous) : null;

    /// <summary>The state at the token after a place, if a scan from a point would come to that token next, and in the same state.</summary>
    private ScanState? StateOnRejoining(ReaderPlace last, ScanPoint start)
    {
        var (batch, first) = (last.Batch, last with { Index = last.Index + 1 });
        if (first.Index > batch.Last || start.State.Stage != ScanStage.Running)
        {
            return null;
        }

        // An Indent or Dedent is scanned along with what follows it.
        var position = first.Token.Start;
        if (last.Token.Start == position || batch.EndsInputAt(position) || (position != start.Position && !IsSkipped(start, position)))
        {
            return null;
        }

        var state = _states.AfterText(start.State, Window.Page, start.Position, position);
        return state.Equals(StateAt(batch, first.Index, position)) ? state : null;
    }

    /// <summary>Whether a scan is sure to leave out the text from a point to a position. A raw read often stops inside trivia, as before the blanks of a line.</summary>
    private bool IsSkipped(ScanPoint start, long end)
    {
        // The lanes know nothing of the start of input, of blocks, or of indentation.
        var (lanes, state) = (Settings.Definition.Lanes, start.State);
        var suitsLanes = state is { LinePosition.Place: not LinePlace.InputStart, Blocks: null } && (state.Line == Indenter.Progress.HasToken || !Settings.Definition.Tables.UsesIndent);
        if (Settings.KeepsTrivia || !suitsLanes || end - start.Position > Math.Min(LongestTriviaToWalk, MaxTokenLength) || !lanes.IsWorthUsing(0))
        {
            return false;
        }

        var (page, first, last) = (Window.Page, Window.IndexOf(start.Position), Window.IndexOf(end));
        return page.IsUtf8 ? LoneLane.IsTrivia(lanes.Table, state, page.Bytes, first, last) : LoneLane.IsTrivia(lanes.Table, state, page.Chars, first, last);
    }
}

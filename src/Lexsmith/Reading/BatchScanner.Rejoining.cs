using Lexsmith.Context;
using Lexsmith.Matching.Lanes;
using Lexsmith.Tables;

namespace Lexsmith.Reading;

// Taking back the tokens that a restart dropped. Scanning from the start of one, in the state that the scanner had there, would give them all again.
internal sealed partial class BatchScanner
{
    // About a run. The scanner forgets what it has walked whenever it is sent to the text after a raw read.
    private const int ScanAheadAmongRawReads = 8 * 1024;

    public PendingSkips Skips { get; } = new();

    /// <summary>Whether <see cref="RestartBefore"/> can keep a token.</summary>
    public bool CanRestartBefore(ReaderPlace next) => !Settings.KeepsTrivia && next.Batch.ShowsItsStates && next.Token.Length > 0;

    /// <summary>A restart from a place at the start of the next token, which keeps that token and those after it.</summary>
    public ReaderPlace RestartBefore(ReaderPlace next, ReaderPlace place)
    {
        var start = new ScanPoint(_states.Before(next)!, next.Token.Start);
        var restart = place.Restart(start, isRawRead: false);
        restart.Batch.Next = Rest(next, start, restart);
        return restart;
    }

    /// <summary>The tokens of a batch from one on, as a batch of another chain.</summary>
    private static TokenBatch Rest(ReaderPlace first, ScanPoint start, ReaderPlace previous) => new(first.Batch.Block, start, first.Batch.End, previous)
    {
        First = first.Index,
        Last = first.Batch.Last,
        Resume = first.Batch.Resume,
        NextChunk = first.Batch.NextChunk,
        ScanAhead = Math.Min(first.Batch.ScanAhead, ScanAheadAmongRawReads),
        ShowsItsStates = first.Batch.ShowsItsStates,
        Modes = first.Batch.Modes,
    };

    /// <summary>The dropped tokens from the one after a place on, if a scan from a point would come to that next, and in the same state.</summary>
    private TokenBatch? Rejoin(ReaderPlace last, ScanPoint start, ReaderPlace previous)
    {
        var first = last with { Index = last.Index + 1 };
        var isSame = first.Index <= first.Batch.Last && start.State.Stage == ScanStage.Running && _states.Before(first) is { } old && old.Mode == start.State.Mode
            && (first.Token.Start is var position && position == start.Position ? start.State.Equals(old) : IsSkipped(start, position) && Skip(start, position).State.Equals(old));
        return isSame ? Rest(first, start, previous) : null;
    }

    /// <summary>Whether a scan is sure to leave out the text from a point to a position. A raw read often stops inside trivia, as before the blanks of a line.</summary>
    private bool IsSkipped(ScanPoint start, long end)
    {
        var lanes = Settings.Definition.Lanes;
        if (Settings.KeepsTrivia || end - start.Position > Math.Min(LoneLane.LongestWalk, MaxTokenLength) || start.State.LinePosition.Place == LinePlace.InputStart || !lanes.IsWorthUsing(0))
        {
            return false;
        }

        var (text, first, last) = (Window.Page.Text, Window.IndexOf(start.Position), Window.IndexOf(end));
        return text.IsUtf8 ? LoneLane.IsTrivia(lanes.Table, start.State, text.Bytes, first, last) : LoneLane.IsTrivia(lanes.Table, start.State, text.Chars, first, last);
    }
}

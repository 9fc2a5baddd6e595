using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Matching.Lanes;
using Lexsmith.Text;

namespace Lexsmith.Reading;

// Taking back the tokens that a restart dropped. If the lexer has only one state, scanning from the start of one would give them all again.
internal sealed partial class BatchScanner
{
    // About a run. The scanner forgets what it has walked whenever it is sent to the text after a raw read.
    private const int ScanAheadAmongRawReads = 8 * 1024;

    // Past this many units, the scanner is as quick as a walk in one lane.
    private const int LongestWalkedGap = 256;

    private bool HasOneState => Settings.Definition.Tables.HasOneState;

    /// <summary>A restart from a place at the start of the next token, which keeps that token and those after it.</summary>
    public static ReaderPlace RestartBefore(ReaderPlace next, ReaderPlace place)
    {
        var start = new ScanPoint(StateInside(next.Batch), next.Token.Start);
        var restart = place.Restart(start, isRawRead: false);
        restart.Batch.Next = Rest(next, start, restart);
        return restart;
    }

    private static ScanState StateInside(TokenBatch batch) => batch.End.State is { Stage: ScanStage.Running } state ? state : batch.End.State with { Stage = ScanStage.Running };

    /// <summary>The tokens of a batch from one on, as a batch of another chain.</summary>
    private static TokenBatch Rest(ReaderPlace first, ScanPoint start, ReaderPlace previous) => new(first.Batch.Block, start, first.Batch.End, previous)
    {
        First = first.Index,
        Last = first.Batch.Last,
        Resume = first.Batch.Resume,
        NextChunk = first.Batch.NextChunk,
        ScanAhead = Math.Min(first.Batch.ScanAhead, ScanAheadAmongRawReads),
    };

    /// <summary>Whether the lanes find nothing but trivia before a position, at which a token starts.</summary>
    private static bool IsTrivia<TUnit>(LaneTable table, int mode, ReadOnlySpan<TUnit> text, int position, int end)
        where TUnit : unmanaged
    {
        var (state, classes, firstKept) = (table.StartState(mode), table.Lookup.Classes, table.Outcomes.Kept.First);
        while (position <= end)
        {
            var next = Units.Decode(text, position);
            state = table.Next(state, classes.Of(next.Value), out var ended);
            if (ended >= firstKept || position == end)
            {
                return ended != LaneAutomaton.NoEvent && ended < firstKept && position == end;
            }

            position += next.Length;
        }

        return false;
    }

    /// <summary>The dropped tokens from the one after a place on, if that is the next from a point.</summary>
    private TokenBatch? Rejoin(ReaderPlace last, ScanPoint start, ReaderPlace previous)
    {
        var (old, first) = (last.Batch, last.Index + 1);
        var isSame = first <= old.Last && new StoredToken(old.Block, first) is { Length: > 0 } token
            && start.State.Equals(StateInside(old))
            && (token.Start == start.Position || IsSkipped(start, token.Start));
        return isSame ? Rest(last with { Index = first }, start, previous) : null;
    }

    /// <summary>Whether a scan is sure to leave out the text from a point to a position. A raw read often stops inside trivia, as before the blanks of a line.</summary>
    private bool IsSkipped(ScanPoint start, long end)
    {
        var lanes = Settings.Definition.Lanes;
        if (Settings.KeepsTrivia || end - start.Position > Math.Min(LongestWalkedGap, MaxTokenLength) || !lanes.IsWorthUsing(0))
        {
            return false;
        }

        var (text, first, last) = (Window.Page.Text, Window.IndexOf(start.Position), Window.IndexOf(end));
        return text.IsUtf8 ? IsTrivia(lanes.Table, start.State.Mode, text.Bytes, first, last) : IsTrivia(lanes.Table, start.State.Mode, text.Chars, first, last);
    }
}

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
            && start.State.Equals(old.End.State.Stage == ScanStage.Running ? old.End.State : old.End.State with { Stage = ScanStage.Running })
            && (token.Start == start.Position || IsSkipped(start, token.Start));
        return !isSame ? null
            : new(old.Block, start, old.End, previous) { First = first, Last = old.Last, Resume = old.Resume, NextChunk = old.NextChunk, ScanAhead = Math.Min(old.ScanAhead, ScanAheadAmongRawReads) };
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

using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

// The scanner's state where a reader stands, which is behind the scanner. It comes from the stored tokens if they tell it, and otherwise from a replay.
internal sealed partial class BatchScanner
{
    private Replay? _replay;

    /// <summary>Where a reader stands, with the scanner's state there.</summary>
    public ScanPoint PointAt(ReaderPlace place)
    {
        var batch = place.Batch;
        if (batch.IsEmpty || batch.IsEndOfInput || (place.Index == batch.Last && place.Position == batch.End.Position && batch.End.State.Stage == ScanStage.Running))
        {
            return batch.End;
        }

        if (_states.After(place) is { } state)
        {
            return new ScanPoint(state, place.Position);
        }

        var (page, isFinal) = TextToReplay(batch);
        return (_replay ??= new Replay(Settings)).PointAt(place, page, isFinal);
    }

    /// <summary>The mode where a reader stands. A parser that asks once usually asks after every token, so it is found for the whole batch.</summary>
    public int ModeAt(ReaderPlace place)
    {
        var batch = place.Batch;
        if (batch.Last <= batch.First || Settings.Definition.Callbacks is not null)
        {
            return PointAt(place).State.Mode;
        }

        return (batch.Modes ??= FindModes(batch))[^(batch.Last - place.Index + 1)];
    }

    /// <summary>The point at a later position, as after reading the text between without making tokens.</summary>
    public ScanPoint Skip(ScanPoint start, long position)
    {
        var (tables, first) = (Settings.Definition.Tables, Window.IndexOf(start.Position));
        if (StateTracker.Suits(tables) && start.State.Stage == ScanStage.Running)
        {
            return new ScanPoint(tables.MatchesByContext ? StateTracker.After(tables, start.State, Window.Page.Text[first..Window.IndexOf(position)]) : start.State, position);
        }

        var (scanner, text) = (_scanner.Start(start, Window.Page), Window.Page.Text);
        if (text.IsUtf8)
        {
            scanner.Skip(text.Bytes, Window.IndexOf(position));
        }
        else
        {
            scanner.Skip(text.Chars, Window.IndexOf(position));
        }

        return _scanner.Stop();
    }

    private int[] FindModes(TokenBatch batch)
    {
        if (batch.ShowsItsStates && batch.End.State.Stage == ScanStage.Running)
        {
            return _states.FindModes(batch);
        }

        var (page, isFinal) = TextToReplay(batch);
        return (_replay ??= new Replay(Settings)).FindModes(batch, page, isFinal);
    }

    private (TextPage Page, bool IsFinal) TextToReplay(TokenBatch batch)
    {
        // A list's page ends with its chunk, short of what the chunk's last token looked at.
        var page = _list is null ? batch.Block!.Page : Window.Page;
        return (page, Window.IsComplete && page.Offset + page.Length == Window.End);
    }

    /// <summary>Whether a <see cref="StateTracker"/> can follow the tokens of a block, which come from this run or, without one, from any.</summary>
    private bool ShowsStates(TokenBlock block, TokenRun? run)
    {
        var (tables, kept) = (Settings.Definition.Tables, Settings.Definition.Tables.Outcomes.Kept);
        var hiddenChanges = new CodeRange(kept.First + kept.Count, tables.Outcomes.Count);

        // A leading byte order mark is no part of its line.
        return StateTracker.Suits(tables) && !(block.Offset == 0 && block.Text.StartsWithByteOrderMark)
            && (Settings.KeepsTrivia || hiddenChanges.Count == 0 || (run is not null && hiddenChanges.IndexIn(run.Codes.AsSpan(0, run.Count)) < 0));
    }
}

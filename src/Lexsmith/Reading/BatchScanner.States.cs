using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

// The scanner's state where a reader stands, which is behind the scanner. It comes from the stored tokens if they tell it, and otherwise from a replay.
internal sealed partial class BatchScanner
{
    private Replay? _replay;

    private Replay Replay => _replay ??= new Replay(Settings);

    /// <summary>Where a reader stands, with the scanner's state there.</summary>
    public ScanPoint PointAt(ReaderPlace place)
    {
        // The scanner may have gone on past an empty block, which leaves no trace but in its state.
        var batch = place.Batch;
        var isAtEnd = place.Index == batch.Last && place.Position == batch.End.Position && batch.End.State.Stage == ScanStage.Running && !Settings.Definition.Tables.UsesBlocks;
        if (batch.IsEmpty || batch.IsEndOfInput || isAtEnd)
        {
            return batch.End;
        }

        return new ScanPoint(place.Token.Length > 0 ? StateAt(batch, place.Index + 1, place.Position) : StateAfterEmpty(place), place.Position);
    }

    /// <summary>The mode where a reader stands. A parser that asks once usually asks after every token, so it is found for the whole batch.</summary>
    public int ModeAt(ReaderPlace place) => place.Batch is var batch && batch.Last <= batch.First
        ? PointAt(place).State.Mode
        : (batch.Modes ??= FindModes(batch))[^(batch.Last - place.Index + 1)];

    /// <summary>The callbacks' state where a reader stands, without the work for the rest of the scanner's.</summary>
    public object? CallbackStateAt(ReaderPlace place)
    {
        var batch = place.Batch;
        if (batch.IsEmpty || batch.EndsInputAt(place.Position))
        {
            return PointAt(place).State.CallbackState;
        }

        EnsureEffects(batch);
        var (start, end) = ((int)(batch.Start.Position - batch.Block!.Offset), batch.Block.Entries.EndAt(place.Index));
        return batch.EffectsBetween(start, end) is [.., var last] ? last.CallbackState : batch.Start.State.CallbackState;
    }

    /// <summary>The point at a later position, as after reading the text between without making tokens.</summary>
    public ScanPoint Skip(ScanPoint start, long position)
    {
        var (page, first, last) = (Window.Page, Window.IndexOf(start.Position), Window.IndexOf(position));
        return start.State.Stage == ScanStage.Running && (!Settings.Definition.Tables.UsesIndent || (start.State.Line == Indenter.Progress.HasToken && !HasLineEnd(page, first, last)))
            ? new ScanPoint(_states.AfterText(start.State, page, start.Position, position), position)
            : SkipWithScanner(start, page, last);
    }

    private static bool HasLineEnd(TextPage page, int start, int end) =>
        (page.IsUtf8 ? page.Bytes[start..end].IndexOfAny((byte)'\r', (byte)'\n') : page.Chars[start..end].IndexOfAny('\r', '\n')) >= 0;

    private ScanPoint SkipWithScanner(ScanPoint start, TextPage page, int end)
    {
        var scanner = _scanner.Start(start, page);
        if (page.IsUtf8)
        {
            scanner.Skip(page.Bytes, end);
        }
        else
        {
            scanner.Skip(page.Chars, end);
        }

        return _scanner.Stop();
    }

    /// <summary>The state at a position between the tokens before an index and the rest, which include the empty ones there. Asked in order, it passes each token once.</summary>
    private ScanState StateAt(TokenBatch batch, int index, long position)
    {
        EnsureEffects(batch);
        var from = batch.Tracked is { State: not null } known && known.Position <= position ? known : StartOf(batch);

        // The end of input may have finished a token that `more` had begun, which only a scan can tell.
        var state = position <= from.Position ? from.State
            : (Settings.Definition.Tables.UsesMore && batch.EndsInputAt(position) ? null : _states.Follow(batch, from, index, position))
                ?? Rescan(batch, new ScanPoint(from.State, from.Position), position);
        batch.Tracked = new BatchPoint(state, position, index);
        return state;
    }

    /// <summary><c>Indent</c> and <c>Dedent</c> are made along with the token after them, so those that have been taken must be carried out by hand.</summary>
    private ScanState StateAfterEmpty(ReaderPlace place)
    {
        var (batch, tokens, position, first, dedents) = (place.Batch, place.Batch.Block!.Entries, place.Position, place.Index + 1, 0);
        for (; first > batch.First && tokens.StartAt(first - 1) == tokens.StartAt(place.Index); first--)
        {
            dedents += tokens.CodeAt(first - 1) == Settings.Definition.Tables.Outcomes.Dedent ? 1 : 0;
        }

        var state = StateAt(batch, first, position);
        return place.Index < batch.Last && tokens.LengthAt(place.Index + 1) > 0
            ? state with { Levels = Rescan(batch, new ScanPoint(state, position), position + 1).Levels, Line = Indenter.Progress.HasToken, Width = 0 }
            : dedents > 0 ? state with { Levels = SharedStack.Snapshot.Lower(state.Levels, (state.Levels?.Depth ?? 0) - dedents), IsClosing = true }
            : state;
    }

    /// <summary>A batch's start, but after the beginning of input and its byte order mark, which is no part of its line.</summary>
    private BatchPoint StartOf(TokenBatch batch)
    {
        var ((state, position), tables) = (batch.Start, Settings.Definition.Tables);
        if (state.Stage != ScanStage.AtStart)
        {
            return new BatchPoint(state, position, batch.First);
        }

        var mark = batch.Block!.Text is { StartsWithByteOrderMark: true } text && ChannelTable.Of(tables) is not { KeepsByteOrderMark: true } ? text.UnitsOf(1) : 0;
        return new BatchPoint(state with { Stage = ScanStage.Running, LinePosition = LinePosition.AtInputStart(tables) }, position + mark, batch.First);
    }

    private int[] FindModes(TokenBatch batch)
    {
        EnsureEffects(batch);
        var (modes, tokens, last) = (_states.FindModes(batch), batch.Block!.Entries, batch.Last);
        while (last > batch.First && tokens.LengthAt(last) == 0)
        {
            last--;
        }

        if (Settings.Definition.Tables.UsesMore && new ReaderPlace(batch, last) is var place && batch.EndsInputAt(place.Position))
        {
            modes.AsSpan(last - batch.First).Fill(PointAt(place).State.Mode);
        }

        return modes;
    }

    private void EnsureEffects(TokenBatch batch)
    {
        if (batch.Effects is null)
        {
            var (page, isFinal) = TextToReplay(batch);
            batch.Effects = Replay.FindEffects(batch, page, isFinal);
        }
    }

    private ScanState Rescan(TokenBatch batch, ScanPoint start, long position)
    {
        var (page, isFinal) = TextToReplay(batch);
        return Replay.StateAt(start, position, page, isFinal);
    }

    private (TextPage Page, bool IsFinal) TextToReplay(TokenBatch batch)
    {
        // A list's page ends with its chunk, short of what the chunk's last token looked at.
        var page = _list is null ? batch.Block!.Page : Window.Page;
        return (page, Window.IsComplete && page.Offset + page.Length == Window.End);
    }
}

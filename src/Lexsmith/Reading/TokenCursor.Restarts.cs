using System.Runtime.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Reading;

namespace Lexsmith.CompilerServices;

// The operations that drop the tokens scanned ahead, and have scanning go on from another position or state.
public sealed partial class TokenCursor
{
    internal int Mode
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _lastReady >= 0 && _batch is { Modes: { } modes } batch ? modes[modes.Length - 1 - (batch.Last - _index)] : FindMode();
    }

    internal object? CallbackState
    {
        get => Batches.CallbackStateAt(Place);
        set
        {
            if (!IsEnding && Point is var point)
            {
                Restart(point with { State = point.State with { CallbackState = value } }, RestartCause.NewCallbackState);
            }
        }
    }

    internal ScanPoint Point => Batches.PointAt(Place);

    /// <summary>Whether the cursor stands at the end of a token of its batch, and not of the last.</summary>
    private bool IsAmongReadyTokens => _index < _lastReady && _batch is { } batch && _index >= batch.First && !HasJustSkipped;

    /// <summary>Whether the empty tokens that end the input have begun, after which there is nothing left for a change of state to apply to.</summary>
    private bool IsEnding => Place is { Batch: { IsEmpty: false, End: { State.Stage: ScanStage.Finished } end }, Token.Length: 0 } place && end.Position == place.Position;

    internal void SetMode(int mode)
    {
        if ((uint)mode >= (uint)Definition.Tables.Modes.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(mode), mode, "The lexer has no such mode.");
        }

        // The modes of a whole batch are worth finding only if it is then kept.
        var isKnown = _batch?.Modes is not null || Definition.Tables.Modes.Length == 1;
        if (!(isKnown && Mode == mode) && !IsEnding && Point is var point && point.State.Mode != mode)
        {
            Restart(point with { State = point.State with { Mode = mode } }, RestartCause.NewModeOrSkippedTrivia);
        }
    }

    /// <summary>Goes on from a later position, as after reading the text between without making tokens.</summary>
    internal void SkipTextTo(long position)
    {
        // Pending skips further back change no state here.
        var place = IsAmongReadyTokens ? new ReaderPlace(_batch!, _index) : Place;
        var end = Batches.Skip(Batches.PointAt(place), position);
        if (IsAmongReadyTokens && Batches.TryPutOffRawRead(place, end))
        {
            StepToTargetNext();
        }
        else
        {
            Restart(end, RestartCause.RawRead);
        }
    }

    // Inside the loop of a parser, it is up to a fifth slower.
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal bool SkipTrivia()
    {
        if (HasJustSkipped && IsReady && _batches!.Skips.RawReadEnd is null)
        {
            return false;
        }

        // The next token that is no trivia tells where the trivia ends, and stays what it is.
        if (IsAmongReadyTokens && _batches!.FindQuietSkip(_batch!, _index) is >= 0 and var target)
        {
            var skips = _block!.Entries.StartAt(target) > _block.Entries.EndAt(_index);
            if (skips)
            {
                _batches.Skips.Add(_index, target);
                StepToTargetNext();
            }

            return skips;
        }

        return RestartAfterTrivia();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RestartAfterTrivia()
    {
        var place = Place;
        return FindNextKept(place) is { } next && BatchScanner.CanRestartBefore(next)
            ? next.Token.Start > place.Position && MoveTo(Batches.RestartBefore(next, place))
            : ScanTrivia();
    }

    /// <summary>If the latest skip passes tokens, has the next step take the slow way, which looks for that.</summary>
    private void StepToTargetNext() => _lastReady = _batches!.Skips.Target == _index + 1 ? _lastReady : _index;

    /// <summary>The place of the next token that is not trivia, if the text in the window reaches that far.</summary>
    private ReaderPlace? FindNextKept(ReaderPlace place)
    {
        var (steps, kept) = (1L, Definition.Tables.Outcomes.Kept);
        for (; TryAdvance(ref place, ref steps) && !place.Batch.IsEndOfInput; steps = 1)
        {
            if (kept.Contains(place.Batch.Block!.Entries.CodeAt(place.Index)))
            {
                return place;
            }
        }

        return null;
    }

    private bool ScanTrivia()
    {
        var (start, window, kept) = (Point, Batches.Window, Definition.Tables.Outcomes.Kept);
        for (var point = start; !(window.IsComplete && point.Position == window.End);)
        {
            var (run, end) = Batches.Scan(point, distance: 1);
            if (run.Count > 0 && kept.Contains(run.Codes[0]))
            {
                break;
            }

            point = end;
            if (run.Count > 0)
            {
                Restart(point, RestartCause.NewModeOrSkippedTrivia);
            }
            else
            {
                ReadMoreText();
            }
        }

        return Position > start.Position;
    }

    private int FindMode() => IsReady && Definition.Tables.Modes.Length == 1 ? Tables.Mode.Main : Batches.ModeAt(Place);

    private void Restart(ScanPoint point, RestartCause cause) => MoveTo(Place.Restart(point, cause));
}

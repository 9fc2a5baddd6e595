using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>
/// Finds the scanner's state after a token in the middle of a batch, by scanning up to it again. Few parsers ask,
/// so this is cheaper than keeping a state for every token. Asked in order, it scans each token once.
/// </summary>
internal sealed class Replay(ScanSettings settings)
{
    private readonly PageScanner _scanner = new(settings);
    private TokenBatch? _batch;
    private ScanPoint _reached;

    public ScanPoint PointAt(ReaderPlace place, TextPage page, bool isFinal)
    {
        var (batch, position) = (place.Batch, place.Token.End);
        _reached = ScanTo(_batch == batch && _reached.Position <= position ? _reached : batch.Start, position, page, isFinal);
        _batch = batch;
        if (place.Token.Length > 0)
        {
            return _reached;
        }

        // Indent and Dedent are made along with the token after them, so those that have been taken must be carried out by hand.
        if (place.Index < batch.Last && new StoredToken(batch.Block, place.Index + 1).Length > 0)
        {
            var levels = ScanTo(_reached, position + 1, page, isFinal).State.Levels;
            return _reached with { State = _reached.State with { Levels = levels, Line = Indenter.Progress.HasToken, Width = 0 } };
        }

        var state = _reached.State;
        for (var index = place.Index; index >= batch.First && new StoredToken(batch.Block, index) is { Length: 0 } taken && taken.Start == position; index--)
        {
            state = taken.Outcome.Code == settings.Definition.Tables.Outcomes.Dedent ? state with { Levels = state.Levels?.Below, IsClosing = true } : state;
        }

        return _reached with { State = state };
    }

    public void Release() => _scanner.Release();

    private ScanPoint ScanTo(ScanPoint start, long position, TextPage page, bool isFinal)
    {
        var scanner = _scanner.Start(start, page);
        scanner.MaxModeDepth = int.MaxValue;
        while (scanner.NextRun(page.Text, isFinal, (int)(position - page.Offset)).Count > 0)
        {
        }

        return _scanner.Stop();
    }
}

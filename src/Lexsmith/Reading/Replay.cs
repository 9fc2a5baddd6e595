using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>
/// Finds the scanner's state after a token in the middle of a run, by scanning up to it again. Few parsers ask,
/// so this is cheaper than keeping a state for every token. Asked in order, it scans each token once.
/// </summary>
internal sealed class Replay(LexerDefinition definition)
{
    private readonly PlacedScanner _scanner = new(definition, keepTrivia: true);
    private TokenBlock? _block;
    private ScanPoint _reached;

    public ScanPoint After(ReadingPlace place, TextPage page, bool isFinal)
    {
        var (run, position) = (place.Run, place.Token.End);
        _reached = ScanTo(_block == run.Block && _reached.Position <= position ? _reached : run.Start, position, page, isFinal);
        _block = run.Block;
        if (place.Token.Length > 0)
        {
            return _reached;
        }

        // Indent and Dedent are made along with the token after them, so those that have been taken must be carried out by hand.
        if (place.Index < run.Last && new StoredToken(run.Block, place.Index + 1).Length > 0)
        {
            var levels = ScanTo(_reached, position + 1, page, isFinal).State.Levels;
            return _reached with { State = _reached.State with { Levels = levels, Line = Indenter.Progress.HasToken, Width = 0 } };
        }

        var state = _reached.State;
        for (var index = place.Index; index >= run.First && new StoredToken(run.Block, index) is { Length: 0 } taken && taken.Start == position; index--)
        {
            state = taken.Outcome.Code == definition.Tables.Outcomes.Dedent ? state with { Levels = state.Levels?.Below, IsClosing = true } : state;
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

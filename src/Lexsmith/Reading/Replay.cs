using Lexsmith.Context;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>Scans a part of a batch again, for what its stored tokens do not tell. Few parsers ask, so this is cheaper than keeping a state for every token.</summary>
internal sealed class Replay(ScanSettings settings)
{
    private readonly PageScanner _scanner = new(settings);

    public ScanState StateAt(ScanPoint start, long position, TextPage page, bool isFinal)
    {
        var scanner = _scanner.Start(start, page);
        scanner.MaxModeDepth = int.MaxValue;
        while (scanner.NextRun(page.Text, isFinal, (int)(position - page.Offset)).Count > 0 && scanner.Position < position - page.Offset)
        {
        }

        return _scanner.Stop().State;
    }

    /// <summary>The hidden effects of a batch from a token list, which keeps none.</summary>
    public HiddenEffect[] FindEffects(TokenBatch batch, TextPage page, bool isFinal)
    {
        StateAt(batch.Start, batch.End.Position, page, isFinal);
        return _scanner.Effects(origin: (int)(batch.Block!.Offset - page.Offset));
    }

    public void Release() => _scanner.Release();
}

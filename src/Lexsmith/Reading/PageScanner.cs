using Lexsmith.Context;
using Lexsmith.Scanning;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>
/// Moves a <see cref="Scanning.Scanner"/> from page to page of a long input. Sent to the point where it stopped, the scanner goes on
/// with all that it has learned about the text ahead, which keeps a token that arrives in pieces linear.
/// </summary>
internal sealed class PageScanner(ScanSettings settings)
{
    private Scanner? _scanner;
    private long _pageOffset;

    // Null while the scanner moves, so that after a callback's exception it starts afresh.
    private ScanPoint? _stoppedAt;

    public Scanner Scanner => _scanner ??= Rent();

    /// <summary>Gets the scanner ready to scan this page from a point. Call <see cref="Stop"/> when it has moved.</summary>
    public Scanner Start(ScanPoint point, TextPage page)
    {
        if (_stoppedAt is { } stop && stop.Position == point.Position && ReferenceEquals(stop.State, point.State) && page.Offset >= _pageOffset)
        {
            Scanner.Matcher.Log?.Advance(Scanner.Position, (int)(page.Offset - _pageOffset));
            Scanner.Shift((int)(page.Offset - _pageOffset));
        }
        else
        {
            Scanner.Restore(point.State, (int)(point.Position - page.Offset));
        }

        (_pageOffset, _stoppedAt) = (page.Offset, null);
        return Scanner;
    }

    public ScanPoint Stop() => (_stoppedAt = new ScanPoint(Scanner.Save(), _pageOffset + Scanner.Position)).Value;

    /// <summary>The hidden effects since <see cref="Start"/>, counted from an index in the page.</summary>
    public HiddenEffect[] Effects(int origin) => Scanner.Matcher.Log?.ToArray(origin, Scanner.Position) ?? [];

    /// <summary>Gives the scanner's buffers back. Another is rented if there is more to scan.</summary>
    public void Release()
    {
        _scanner?.Return();
        (_scanner, _stoppedAt) = (null, null);
    }

    private Scanner Rent()
    {
        var (scanner, tables) = (Scanner.Rent(settings.Definition, settings.KeepsTrivia), settings.Definition.Tables);
        scanner.Matcher.Log = EffectLog.IsNeeded(tables) ? new EffectLog(tables.Outcomes, scanner.Matcher.Context) : null;
        return scanner;
    }
}

using Lexsmith.CompilerServices;
using Lexsmith.Scanning;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>A scanner that works in positions of the whole input. Sent to the point where it stopped, it goes on with all that it has learned.</summary>
internal sealed class PlacedScanner(LexerDefinition definition, bool keepTrivia)
{
    private Scanner? _scanner;
    private long _origin;

    // Null while the scanner moves, so that after a callback's exception it starts afresh.
    private ScanPoint? _rest;

    public Scanner Scanner => _scanner ??= Scanner.Rent(definition, keepTrivia);

    /// <summary>Gets the scanner ready to scan this page from a point. Call <see cref="Stop"/> when it has moved.</summary>
    public Scanner Start(ScanPoint point, TextPage page)
    {
        if (_rest is { } rest && rest.Position == point.Position && ReferenceEquals(rest.State, point.State) && page.Offset >= _origin)
        {
            Scanner.Shift((int)(page.Offset - _origin));
        }
        else
        {
            Scanner.Restore(point.State, (int)(point.Position - page.Offset));
        }

        (_origin, _rest) = (page.Offset, null);
        return Scanner;
    }

    public ScanPoint Stop() => (_rest = new ScanPoint(Scanner.Save(), _origin + Scanner.Position)).Value;

    /// <summary>Gives the scanner's buffers back. Another is rented if there is more to scan.</summary>
    public void Release()
    {
        _scanner?.Return();
        (_scanner, _rest) = (null, null);
    }
}

using Lexsmith.Scanning;
using Lexsmith.Tables;

namespace Lexsmith.Lines;

/// <summary>What a <see cref="ScanLineState"/> holds.</summary>
/// <param name="Tables">The lexer.</param>
/// <param name="Scan">Where the scanner stopped at the end of the line before.</param>
/// <param name="Kept">The text that its positions are in, and after which the next line stands.</param>
internal sealed record LineStart(LexerTables Tables, PausedScan Scan, KeptText Kept)
{
    // Fields, since a property would copy them.
    public readonly PausedScan Scan = Scan;
    public readonly KeptText Kept = Kept;
}

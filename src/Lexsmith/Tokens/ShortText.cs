using System.Runtime.CompilerServices;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>
/// Scans a short string at once into a single block, as <c>Scan</c> would. What lists and readers need for edits, marks and mode changes
/// costs more than scanning a line does, so they set that up only when it is used, and scan the text again then.
/// </summary>
internal static class ShortText
{
    // So short that one refill of a TokenWindow usually holds all its tokens.
    private const int MaxLength = 256;

    /// <summary>Gives the tokens and then an <c>EndOfInput</c>; or null if the text is long, or if the lexer has callbacks, which would notice a second scan.</summary>
    public static TokenBlock? TryScan(LexerDefinition definition, string text, ScanOptions options, string? sourceName)
    {
        if (text.Length > MaxLength || definition.Callbacks is not null)
        {
            return null;
        }

        var window = TokenWindow.Open(definition, options);
        var count = window.Refill(text.AsSpan(), window.Stamp);
        var entries = new TokenEntry[count + 1];
        Copy(window, entries.AsSpan(0, count));
        while (count > 0 && (count = window.Refill(text.AsSpan(), window.Stamp)) > 0)
        {
            Array.Resize(ref entries, entries.Length + count);
            Copy(window, entries.AsSpan(entries.Length - 1 - count, count));
        }

        entries[^1] = new TokenEntry(text.Length, text.Length, OutcomeTable.EndOfInput);
        return sourceName is null ? new TokenBlock(definition, text, entries) : new TokenBlock(definition, new TextPage(new TextMemory(text.AsMemory()), 0, sourceName), entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(TokenWindow window, Span<TokenEntry> entries)
    {
        for (var index = 0; index < entries.Length; index++)
        {
            entries[index] = new TokenEntry(window.StartAt(index), window.EndAt(index), window.CodeAt(index));
        }
    }
}

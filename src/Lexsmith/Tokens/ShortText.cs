using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>
/// Scans a short text at once into a single block, as <c>Scan</c> would. What lists and readers need for edits, marks and mode changes
/// costs more than scanning a line does, so they set that up only when it is used, and scan the text again then.
/// </summary>
internal static class ShortText
{
    // So short that one refill of a TokenWindow usually holds all its tokens.
    private const int MaxLength = 256;

    /// <summary>Whether a text can be scanned here. One that goes to a callback cannot: that would notice a second scan, and a reader may yet set its first state.</summary>
    public static bool Suits<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => text.Length <= MaxLength && (definition.Callbacks is null || TokenWindow.NeedsNoScanner(definition, text));

    /// <summary>Gives the tokens, and then an <c>EndOfInput</c>.</summary>
    public static TokenBlock Scan(LexerDefinition definition, string text, ScanOptions options, string? sourceName) => sourceName is null
        ? new TokenBlock(definition, text, ScanEntries(definition, text.AsSpan(), options))
        : Scan(new ScanSettings(definition, options, sourceName), new TextMemory(text.AsMemory()));

    /// <summary>Gives the tokens, and then an <c>EndOfInput</c>.</summary>
    public static TokenBlock Scan(ScanSettings settings, TextMemory text)
    {
        var entries = text.IsUtf8 ? ScanEntries(settings.Definition, text.Bytes, settings.Options) : ScanEntries(settings.Definition, text.Chars, settings.Options);
        return new TokenBlock(settings.Definition, new TextPage(text, 0, settings.SourceName), entries);
    }

    private static TokenEntries ScanEntries<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options)
        where TUnit : unmanaged
    {
        var window = TokenWindow.Open(options);
        var count = window.Refill(definition, text, window.Stamp);
        var (entries, wide) = (new TokenEntry[count + 1], default(WideToken[]));
        Copy(window, entries.AsSpan(0, count), ref wide);
        while (count > 0 && (count = window.Refill(definition, text, window.Stamp)) > 0)
        {
            Array.Resize(ref entries, entries.Length + count);
            Copy(window, entries.AsSpan(entries.Length - 1 - count, count), ref wide);
        }

        entries[^1] = TokenEntry.Of(text.Length, text.Length, OutcomeTable.EndOfInput);
        return new TokenEntries(entries, wide);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(TokenWindow window, Span<TokenEntry> entries, ref WideToken[]? wide)
    {
        for (var index = 0; index < entries.Length; index++)
        {
            var (start, end, code) = (window.StartAt(index), window.EndAt(index), window.CodeAt(index));
            entries[index] = TokenEntry.Fits(start, end, code) ? TokenEntry.Of(start, end, code) : Widen(new WideToken(start, end, code), ref wide);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TokenEntry Widen(WideToken token, ref WideToken[]? wide)
    {
        wide = [.. wide ?? [], token];
        return TokenEntry.Wide(wide.Length - 1);
    }
}

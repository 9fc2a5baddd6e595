using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.Lists;

/// <summary>The stored tokens of a chunk or a short text, by index. They never change.</summary>
/// <param name="entries">One for each token.</param>
/// <param name="wide">The tokens that their entries point to; null if there are none.</param>
internal readonly struct TokenEntries(TokenEntry[] entries, WideToken[]? wide)
{
    public int Count => entries.Length;

    /// <summary>Stores the tokens of a buffer, and empties that.</summary>
    /// <param name="tokens">The tokens.</param>
    /// <param name="origin">The index in the scanned text that becomes index 0.</param>
    /// <param name="failed">The code of the errors that may have a callback's message.</param>
    public static TokenEntries Take(TokenBuffer tokens, int origin, ushort failed)
    {
        var (entries, wide) = (Arrays.Uninitialized<TokenEntry>(tokens.Count), default(List<WideToken>));
        for (var index = TokenEntry.PackVectors(tokens, origin, entries); index < entries.Length; index++)
        {
            entries[index] = TokenEntry.Of(tokens.Starts[index] - origin, tokens.Ends[index] - origin, tokens.Codes[index]);
        }

        for (var index = entries.Length; (index = tokens.Messages is null ? TokenEntry.LastWide(entries.AsSpan(0, index)) : index - 1) >= 0;)
        {
            tokens.Messages = TokenMessage.UpTo(tokens.Messages, tokens.Ends[index]);
            var message = tokens.Codes[index] == failed ? TokenMessage.Find(tokens.Messages, tokens.Ends[index]) : null;
            if (entries[index].IsWide || message is not null)
            {
                entries[index] = TokenEntry.Wide((wide ??= []).Count);
                wide.Add(new(tokens.Starts[index] - origin, tokens.Ends[index] - origin, tokens.Codes[index], message));
            }
        }

        (tokens.Count, tokens.Messages) = (0, null);
        return new(entries, wide?.ToArray());
    }

    /// <summary>A token, in the page that has the text of these from index 0 on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredToken TokenAt(int index, TextPage page) => entries[index] is var entry && !entry.IsWide
        ? page.TokenAt(entry.Start, entry.Start + entry.Length, entry.Code)
        : wide![entry.WideIndex].In(page);

    public WideToken this[int index] =>
        entries[index] is var entry && !entry.IsWide ? new(entry.Start, entry.Start + entry.Length, entry.Code, null) : wide![entry.WideIndex];
}

/// <summary>A stored token in full, with the message that a callback gave it.</summary>
internal readonly record struct WideToken(int Start, int End, ushort Code, string? Message)
{
    public StoredToken In(TextPage page) => Message is null ? page.TokenAt(Start, End, Code) : page.ErrorAt(Start, End, Message);
}

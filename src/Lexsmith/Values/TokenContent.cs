using Lexsmith.Matching.Plain;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>Finds the part of a quote or fence that lies between its delimiters, and the lines of a block before its closing one.</summary>
internal static class TokenContent
{
    /// <summary>The whole text is the content for any other rule, and for text without the rule's delimiters, which a callback or <c>more</c> can make.</summary>
    public static (int Start, int Length) Find(LexerTables tables, Rule? rule, ReadOnlySpan<char> text)
    {
        var dfa = tables.Dfa;
        var (start, end) = rule?.Extent switch
        {
            Extent.Quote quote when Walk(dfa, quote.Opener, text, 0) is { Accept: not Dfa.NoAccept, AcceptEnd: var opened } => (opened, CloseStart(dfa, quote, text, opened)),
            Extent.Fence fence when Walk(dfa, fence.Opener, text, 0) is { Accept: not Dfa.NoAccept, AcceptEnd: var opened } => (opened, CloseStart(dfa, fence, text, opened)),
            Extent.Block { Close: not null } => (0, text.LastIndexOfAny('\r', '\n') + 1),
            _ => (0, -1),
        };
        return end >= start ? (start, end - start) : (0, text.Length);
    }

    private static DfaWalk Walk(Dfa dfa, int state, ReadOnlySpan<char> text, int start)
    {
        var walk = new DfaWalk(state, start);
        walk.Run(dfa, text, isFinal: true);
        return walk;
    }

    // Without a suffix the close is at the end, which saves a walk over the content. A `body` may end in something else, which is then content.
    private static int CloseStart(Dfa dfa, Extent.Quote quote, ReadOnlySpan<char> text, int opened) =>
        quote.Body == quote.BodyToClose && text.EndsWith(quote.Close.AsSpan()) ? text.Length - quote.Close.Length
        : Walk(dfa, quote.BodyToClose, text, opened) is not { Accept: Dfa.Matched, AcceptEnd: var end } ? -1
        : text[opened..end].EndsWith(quote.Close.AsSpan()) ? end - quote.Close.Length
        : end;

    private static int CloseStart(Dfa dfa, Extent.Fence fence, ReadOnlySpan<char> text, int opened)
    {
        var search = new FenceSearch();
        search.Start(dfa, fence, text[..opened]);
        search.Run(fence, text, isFinal: true);
        return search.IsClosed ? Units.Back(text, search.Position, search.CloseLength) : -1;
    }
}

using System.Runtime.CompilerServices;
using Lexsmith.Matching;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>
/// Finds the part of a quote or fence that lies between its delimiters, and the lines of a block before its closing one.
/// It may leave out a front.
/// </summary>
internal sealed class TokenContent(LexerDefinition lexer, Rule rule, Dfa dfa, Extent? extent)
{
    // For the usual quote, with no suffix and one ASCII character that opens and closes it, that character; otherwise -1.
    private readonly int _mark = rule.FrontStarters is null
        && extent is Extent.Quote { Close: [< '\u0080' and var mark] } quote && quote.Body == quote.BodyToClose
        && dfa.Next(quote.Opener, dfa.ClassOf(mark)) is var at && dfa.LeadsNowhere(at) && dfa.Accept(at) > Dfa.NoAccept ? mark : -1;

    /// <summary>
    /// The whole text is the content for any other rule, and for text without the rule's delimiters, which a callback can make.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<TUnit> Find<TUnit>(ReadOnlySpan<TUnit> text, out int start)
        where TUnit : unmanaged
    {
        (start, var end) = text.Length > 1 && Units.At(text, 0) == _mark && Units.At(text, text.Length - 1) == _mark
            ? (1, text.Length - 1) : SearchOwnMatch(text);
        return text[start..end];
    }

    private (int Start, int End) SearchOwnMatch<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var front = rule.FrontStarters is null ? 0 : JoinedFront.LengthIn(lexer, rule, text);
        var (start, end) = Search(text[front..]);
        return (front + start, front + end);
    }

    private (int Start, int End) Search<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var (start, end) = extent switch
        {
            Extent.Quote quote when DfaWalk.Run(dfa, quote.Opener, text, 0).End is >= 0 and var open => (open, CloseStart(quote, text, open)),
            Extent.Fence fence when DfaWalk.Run(dfa, fence.Opener, text, 0).End is >= 0 and var open =>
                (open, FenceSearch.FindClose(dfa, fence, text, open).Start),
            Extent.Block { Close: not null } => (0, Units.LastLineStart(text)),
            _ => (0, -1),
        };
        return end >= start ? (start, end) : (0, text.Length);
    }

    // Without a suffix the close is at the end, which saves a walk over the content. A `body` may end in something else, which is then content.
    private int CloseStart<TUnit>(Extent.Quote quote, ReadOnlySpan<TUnit> text, int opened)
        where TUnit : unmanaged =>
        quote.Body == quote.BodyToClose && Strings.MatchedLength(text, quote.Close, atEnd: true) is > 0 and var length ? text.Length - length
        : DfaWalk.Run(dfa, quote.BodyToClose, text, opened) is not { Accept: Dfa.Matched, End: var end } ? -1
        : end - Strings.MatchedLength(text[opened..end], quote.Close, atEnd: true);
}

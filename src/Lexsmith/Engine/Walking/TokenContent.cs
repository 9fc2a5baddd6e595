using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tables;

namespace Lexsmith.Engine.Walking;

/// <summary>Finds the part of a quote or fence that lies between its delimiters.</summary>
internal static class TokenContent
{
    /// <summary>The whole text is the content for any other rule, and for text without the rule's delimiters, which a callback can make.</summary>
    public static (int Start, int Length) Find(LexerDefinition definition, Rule? rule, ReadOnlySpan<char> text)
    {
        var (start, closeLength) = rule?.Extent switch
        {
            Extent.Quote quote when OpenerLength(definition.Dfa, quote.Opener, text) is > 0 and var length && text.EndsWith(quote.Close.AsSpan()) =>
                (length, quote.Close.Length),
            Extent.Fence fence when OpenerLength(definition.Dfa, fence.Opener, text) is > 0 and var length =>
                (length, CloseLength(definition.Dfa, fence, text[..length])),
            _ => (0, 0),
        };
        return start + closeLength <= text.Length ? (start, text.Length - start - closeLength) : (0, text.Length);
    }

    private static int OpenerLength(Dfa dfa, int opener, ReadOnlySpan<char> text)
    {
        var walk = new DfaWalk(opener, 0);
        walk.Run(dfa, text, isFinal: true);
        return walk.AcceptEnd;
    }

    private static int CloseLength(Dfa dfa, Extent.Fence fence, ReadOnlySpan<char> opener)
    {
        var length = FenceMarker.Find(dfa, fence, opener).Length * (fence.CloseParts.Length - 1);
        foreach (var part in fence.CloseParts)
        {
            foreach (var codePoint in part)
            {
                length += codePoint > char.MaxValue ? 2 : 1;
            }
        }

        return length;
    }
}

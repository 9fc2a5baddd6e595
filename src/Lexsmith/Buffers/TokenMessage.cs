namespace Lexsmith.Buffers;

/// <summary>The message that a callback gave an <c>Error</c>, linked to those of the tokens before it in its run. A code has no room for it.</summary>
internal sealed class TokenMessage(int end, string text, TokenMessage? previous)
{
    /// <summary>Where its token ends.</summary>
    public int End { get; } = end;

    public string Text { get; } = text;

    public TokenMessage? Previous { get; } = previous;

    /// <summary>The message for the token that ends here and has the code <c>OutcomeTable.Failed</c>, if there is one.</summary>
    public static string? Find(TokenMessage? last, int end)
    {
        while (last?.End > end)
        {
            last = last.Previous;
        }

        return last?.End == end ? last.Text : null;
    }
}

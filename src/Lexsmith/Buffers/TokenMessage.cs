namespace Lexsmith.Buffers;

/// <summary>The message that a callback gave an <c>Error</c>, linked to those of earlier tokens. A code has no room for it.</summary>
/// <param name="end">Where its token ends in the input.</param>
/// <param name="text">The message.</param>
/// <param name="previous">The message before it.</param>
internal sealed class TokenMessage(long end, string text, TokenMessage? previous)
{
    public long End => end;

    public string Text => text;

    public TokenMessage? Previous => previous;

    /// <summary>The last message of the tokens that end at a position or before it.</summary>
    public static TokenMessage? UpTo(TokenMessage? last, long position)
    {
        while (last?.End > position)
        {
            last = last.Previous;
        }

        return last;
    }

    /// <summary>The messages of the tokens that end at a position or after it. They are copies, since tokens may hold the others.</summary>
    public static TokenMessage? From(TokenMessage? last, long position)
    {
        var kept = new Stack<TokenMessage>();
        for (; last?.End >= position; last = last.Previous)
        {
            kept.Push(last);
        }

        return kept.Aggregate(default(TokenMessage), (before, each) => new TokenMessage(each.End, each.Text, before));
    }

    /// <summary>Links the message of the token that ends here to another, if there is one, and otherwise gives that other.</summary>
    public static TokenMessage? Copy(TokenMessage? last, long end, TokenMessage? previous) => Find(last, end) is { } text ? new(end, text, previous) : previous;

    /// <summary>The message for the token that ends here and has the code <c>OutcomeTable.Failed</c>, if there is one.</summary>
    public static string? Find(TokenMessage? last, long end) => UpTo(last, end) is { } found && found.End == end ? found.Text : null;
}

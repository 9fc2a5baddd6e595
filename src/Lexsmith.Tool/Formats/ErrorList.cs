using Lexsmith.Tool.Lexing;

namespace Lexsmith.Tool.Formats;

/// <summary>Keeps the places of the first <c>Error</c> tokens, and counts the rest.</summary>
internal sealed class ErrorList(int capacity)
{
    public List<Entry> First { get; } = [];

    public long Omitted { get; private set; }

    /// <summary>Returns whether the token has become the last of <see cref="First"/>.</summary>
    public bool AddIfError(string input, in InputToken token)
    {
        if (token.Type.Error is not { } message)
        {
            return false;
        }

        if (First.Count == capacity)
        {
            Omitted++;
            return false;
        }

        First.Add(new Entry(input, token.Line, token.Column, message));
        return true;
    }

    public sealed record Entry(string Input, long Line, long Column, string Message);
}

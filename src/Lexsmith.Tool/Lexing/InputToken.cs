using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Lexing;

/// <summary>A token on its way to the output. Its text is valid until the next one is read.</summary>
internal readonly ref struct InputToken(TokenType type, ReadOnlySpan<char> text, long start, long line, long column)
{
    public TokenType Type { get; } = type;

    public ReadOnlySpan<char> Text { get; } = text;

    public long Start { get; } = start;

    public long Line { get; } = line;

    public long Column { get; } = column;
}

/// <summary>What the tokens of one outcome of the engine have in common.</summary>
/// <param name="Code">The outcome's code.</param>
/// <param name="Kind">The name of their kind.</param>
/// <param name="IsTrivia">Whether they are trivia.</param>
/// <param name="Error">For <c>Error</c> tokens, what is wrong.</param>
/// <param name="Rule">The rule that made them, as it was written, if one did.</param>
/// <param name="Style">Their colour.</param>
internal sealed record TokenType(int Code, string Kind, bool IsTrivia, string? Error, string? Rule, Style Style);

using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Inspecting;

/// <summary>What the tokens of one outcome of the engine have in common.</summary>
/// <param name="Code">The outcome's code.</param>
/// <param name="Kind">The name of their kind.</param>
/// <param name="IsTrivia">Whether they are trivia.</param>
/// <param name="Error">For <c>Error</c> tokens, what is wrong.</param>
/// <param name="Rule">The rule that made them, if one did.</param>
/// <param name="Hue">Their colour.</param>
internal sealed record TokenType(int Code, string Kind, bool IsTrivia, string? Error, Rule? Rule, Hue Hue);

/// <summary>A token's colour. A terminal or a page chooses the shade.</summary>
internal enum Hue
{
    Plain,
    Grey,
    Green,
    Yellow,
    Blue,
    Magenta,
    Cyan,
    Error,
}

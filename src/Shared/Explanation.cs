using Lexsmith.Compiler.Grammars;
using Lexsmith.Dynamic;

namespace Lexsmith.Inspecting;

/// <summary>Why a token is what it is.</summary>
/// <param name="Token">The token.</param>
/// <param name="Type">Its kind and rule.</param>
/// <param name="Notes">Its error, its mode and the like, as short phrases.</param>
/// <param name="Contests">One for each match that <c>more</c> joined to it and then its own; none for a token that no offer made.</param>
internal sealed record Explanation(DynamicToken Token, TokenType Type, IReadOnlyList<string> Notes, IReadOnlyList<Contest> Contests);

/// <summary>The offers at one position.</summary>
/// <param name="Mode">The name of the mode there.</param>
/// <param name="Text">The match that came of it.</param>
/// <param name="Verdicts">The winner first, if a rule won.</param>
internal sealed record Contest(string Mode, string Text, IReadOnlyList<Verdict> Verdicts)
{
    public bool HasWinner => Verdicts is [{ Wins: true }, ..];
}

/// <summary>What a rule offered, and why it won or lost.</summary>
internal sealed record Verdict(Rule Rule, string Text, bool Wins, string Reason);

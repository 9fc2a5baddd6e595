using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>Ends the translation of one token rule. It never leaves <see cref="Translator"/>.</summary>
/// <param name="problem">Why.</param>
/// <param name="message">What is wrong, and what to write instead.</param>
/// <param name="culprit">The rule to point at, if that is one which the token rule calls.</param>
#pragma warning disable CA1032, CA1064 // No caller sees it.
internal sealed class RefusalException(Problem problem, string message, LexerRule? culprit = null) : Exception(message)
#pragma warning restore CA1032, CA1064
{
    public static RefusalException TooComplex() =>
        new(AntlrProblems.NoCounterpart, "This rule takes too many states to work out. Split it, or write its lazy loops with sets that leave out what ends them.");

    public SpecDiagnostic At(LexerRule rule)
    {
        var name = Excerpt.Plain(SpecNames.OfKind(rule.Name.Text));
        var advice = problem == AntlrProblems.InvalidRule
            ? ""
            : " To keep the rule as it is, derive ANTLR's class from LexsmithLexer, and put [Lexer] on a part of that class."
                + $" A spec that imports the grammar can replace the rule with 'token {name} = ...', or drop it with 'remove {name}'.";
        return problem.At((culprit ?? rule).Name.Place, Message + advice);
    }
}

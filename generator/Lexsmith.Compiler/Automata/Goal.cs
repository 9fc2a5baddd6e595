using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Automata;

/// <summary>What reaching the end of one pattern of an <see cref="Nfa"/> means.</summary>
/// <param name="accept">The value that a state gets for it; see <see cref="Automata.Accept"/>.</param>
/// <param name="rule">The rule that the pattern serves. Its rank decides between goals.</param>
internal sealed class Goal(int accept, Rule rule)
{
    public int Accept => accept;

    public Rule Rule => rule;

    public Lookahead? Lookahead { get; private init; }

    public IReadOnlyList<LookaheadTest> Tests { get; private init; } = [];

    /// <summary>Whether the pattern goes no further once it has matched.</summary>
    public bool IsShortest { get; init; }

    public static Goal OfOffer(Rule rule, int number, IReadOnlyList<LookaheadTest> tests) =>
        new(Automata.Accept.FirstRule + number, rule) { Lookahead = rule.Lookahead, Tests = tests, IsShortest = rule.IsShortest };

    /// <summary>Whether this code point may follow; -1 stands for the end of input.</summary>
    public bool Allows(int next) => Lookahead?.Allows(next) ?? true;

    /// <summary>Whether the goal counts before this code point, with its first few <see cref="Tests"/> still to pass; null if they must be run to tell.</summary>
    public bool? Counts(int next, int testsLeft)
    {
        bool? counts = Allows(next);
        for (var index = 0; index < testsLeft && counts != false; index++)
        {
            counts &= Tests[index].PassesBefore(next);
        }

        return counts;
    }

    public bool Beats(Goal other) => rule.Outranks(other.Rule);
}

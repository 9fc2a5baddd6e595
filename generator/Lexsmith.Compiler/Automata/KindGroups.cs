using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Automata;

/// <summary>Sorts kinds into the groups that no <c>after</c> or <c>notafter</c> tells apart. Group 0 has <c>EndOfInput</c>, which stands for the start of input.</summary>
internal sealed class KindGroups
{
    private readonly List<int> _members = [];

    public KindGroups(Grammar grammar, IEnumerable<Rule> rules)
    {
        var partition = new Partition(Math.Max(1, grammar.Kinds.Count));
        foreach (var kinds in rules.Select(rule => rule.PreviousKinds).OfType<IReadOnlyList<int>>().Distinct())
        {
            partition.Split([.. kinds]);
        }

        // With indentation, the end of a blank first line is trivia, so the lanes must know whether there has been a token.
        if (partition.Count > 1 && grammar.IndentKind >= 0)
        {
            partition.Split([Grammar.EndOfInputKind]);
        }

        var numbers = new Dictionary<int, int>();
        OfKind = new int[Math.Max(1, grammar.Kinds.Count)];
        for (var kind = 0; kind < OfKind.Length; kind++)
        {
            if (!numbers.TryGetValue(partition.BlockOf(kind), out OfKind[kind]))
            {
                numbers[partition.BlockOf(kind)] = OfKind[kind] = Count;
                _members.Add(kind);
            }
        }
    }

    public int Count => _members.Count;

    /// <summary>The group of each kind.</summary>
    public int[] OfKind { get; }

    /// <summary>Whether a rule may match after a token of this group.</summary>
    public bool Allows(int group, Rule rule) => rule.PreviousKinds?.Contains(_members[group]) != false;
}

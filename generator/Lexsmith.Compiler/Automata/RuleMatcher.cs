using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>Runs one rule's offer by itself, for messages and explanations. The automaton knows only who wins.</summary>
internal sealed class RuleMatcher
{
    private readonly Nfa _nfa = new();
    private readonly Goal _goal;
    private readonly int _first;

    public RuleMatcher(Rule rule)
    {
        _goal = Goal.OfOffer(rule, 0);
        _first = _nfa.Add(rule.Offer, _goal);
    }

    public IEnumerable<CodePointSet> Sets => _nfa.Sets;

    /// <summary>The number of code points that the rule offers at a position, or 0.</summary>
    public int Offer(IReadOnlyList<int> text, int start)
    {
        var (nodes, length) = (_nfa.Close([_first]), 0);
        for (var position = start; nodes.Length > 0 && !(length > 0 && _goal.IsShortest); position++)
        {
            var next = position < text.Count ? text[position] : -1;
            length = _nfa[nodes[0]].IsAccept && _goal.Allows(next) ? position - start : length;
            nodes = _nfa.Close([.. nodes.Where(node => _nfa[node].Set?.Contains(next) == true).Select(node => _nfa[node].Next)]);
        }

        return length;
    }

    /// <summary>A shortest input at whose start the rule makes an offer, or null if there is none.</summary>
    public List<int>? FindExample(Func<CodePointSet, int> choose)
    {
        var trail = new Trail<int>();
        trail.Start(_first);
        foreach (var (from, visit) in trail.Visits())
        {
            foreach (var node in _nfa.Close([from]).Select(index => _nfa[index]))
            {
                var set = node.IsAccept ? _goal.Lookahead?.Allowed : node.Set;
                var character = set is null ? -1 : choose(set);
                if (node.IsAccept)
                {
                    return _goal.Allows(-1) ? trail.PathTo(visit) : character < 0 ? null : [.. trail.PathTo(visit), character];
                }

                if (character >= 0)
                {
                    trail.Reach(node.Next, visit, character);
                }
            }
        }

        return null;
    }
}

using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>Runs one rule's offer by itself, for messages and explanations. The automaton knows only who wins.</summary>
internal sealed class RuleMatcher
{
    private readonly Nfa _nfa = new();
    private readonly Goal _goal;
    private readonly int _first;
    private readonly RuleMatcher? _before;
    private readonly RuleMatcher? _notBefore;

    public RuleMatcher(Rule rule)
    {
        _goal = Goal.OfOffer(rule, 0, []);
        _first = _nfa.Add(rule.Offer, _goal);
        (_before, _notBefore) = (OfLookahead(rule, rule.Before), OfLookahead(rule, rule.NotBefore));
    }

    public IEnumerable<CodePointSet> Sets => _nfa.Sets;

    /// <summary>The number of code points that the rule offers at a position, or 0. It heeds the lookahead, but not what comes before the position.</summary>
    public int Offer(IReadOnlyList<int> text, int start)
    {
        var (nodes, length) = (_nfa.Close([_first]), 0);
        for (var position = start; nodes.Length > 0 && !(length > 0 && _goal.IsShortest); position++)
        {
            var next = position < text.Count ? text[position] : -1;
            length = _nfa[nodes[0]].IsAccept && MayEndAt(text, position) ? position - start : length;
            nodes = _nfa.Close([.. nodes.Where(node => _nfa[node].Set?.Contains(next) == true).Select(node => _nfa[node].Next)]);
        }

        return length;
    }

    /// <summary>Whether the rule's <c>before</c> and <c>notbefore</c> hold at a position.</summary>
    public bool MayEndAt(IReadOnlyList<int> text, int position) =>
        _goal.Allows(position < text.Count ? text[position] : -1) && _before?.Offer(text, position) is null or > 0 && _notBefore?.Offer(text, position) is null or 0;

    /// <summary>A shortest input at whose start the rule makes an offer, or null if none is found.</summary>
    public List<int>? FindExample(Func<CodePointSet, int> choose)
    {
        var trail = new Trail<int>();
        trail.Start(_first);
        foreach (var (from, visit) in trail.Visits())
        {
            foreach (var node in _nfa.Close([from]).Select(index => _nfa[index]))
            {
                if (node.IsAccept)
                {
                    return FindFollower(choose) is { } follower ? [.. trail.PathTo(visit), .. follower] : null;
                }

                if (choose(node.Set!) is >= 0 and var character)
                {
                    trail.Reach(node.Next, visit, character);
                }
            }
        }

        return null;
    }

    private static RuleMatcher? OfLookahead(Rule rule, Pattern? pattern) => pattern is null ? null : new(new Rule(rule.Kind, rule.Rank, pattern, rule.Place, rule.Source) { IsShortest = true });

    private List<int>? FindFollower(Func<CodePointSet, int> choose) =>
        _before is not null ? _before.FindExample(choose)
        : _goal.Allows(-1) ? []
        : choose(_goal.Lookahead!.Allowed) is >= 0 and var character ? [character]
        : null;
}

using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>Turns an automaton back into a greedy term, by taking its states out one by one and labelling the ways round them.</summary>
internal static class StateEliminator
{
    private const int Start = -2;
    private const int Finish = -3;

    /// <summary>Null if the term would be too large for a pattern.</summary>
    public static Term? ToTerm(TermDfa automaton, Budget budget)
    {
        var dfa = automaton.Minimize(budget);
        var edges = new Dictionary<(int From, int To), Term> { [(Start, 0)] = Term.Empty };
        foreach (var state in dfa.States)
        {
            foreach (var target in dfa.Classes.Select((set, index) => (Set: set, To: dfa.Next[state][index])).Where(each => each.To != TermDfa.Dead).GroupBy(each => each.To))
            {
                edges[(state, target.Key)] = Term.Of(CodePointSet.UnionOf(target.Select(each => each.Set)));
            }

            if (dfa.Accepts[state])
            {
                edges[(state, Finish)] = Term.Empty;
            }
        }

        for (var left = dfa.States.ToList(); left.Count > 0;)
        {
            budget.Spend(8L * edges.Count);
            var (into, outOf) = (edges.ToLookup(edge => edge.Key.To), edges.ToLookup(edge => edge.Key.From));
            var state = left.OrderBy(each => Growth(each, into[each], outOf[each])).ThenByDescending(each => each).First();
            left.Remove(state);
            if (!TryEliminate(state, into[state], outOf[state], edges, budget))
            {
                return null;
            }
        }

        return edges.TryGetValue((Start, Finish), out var whole) ? whole : Term.Never;
    }

    /// <summary>About how much longer the labels get when the state goes.</summary>
    private static long Growth(int state, IEnumerable<KeyValuePair<(int From, int To), Term>> into, IEnumerable<KeyValuePair<(int From, int To), Term>> outOf)
    {
        var (ins, outs) = (into.Where(edge => edge.Key.From != state).ToList(), outOf.Where(edge => edge.Key.To != state).ToList());
        var loop = into.Where(edge => edge.Key.From == state).Sum(edge => edge.Value.Size);
        return (ins.Sum(edge => edge.Value.Size) * (outs.Count - 1)) + (outs.Sum(edge => edge.Value.Size) * (ins.Count - 1)) + (loop * ((ins.Count * outs.Count) - 1));
    }

    private static bool TryEliminate(
        int state, IEnumerable<KeyValuePair<(int From, int To), Term>> into, IEnumerable<KeyValuePair<(int From, int To), Term>> outOf, Dictionary<(int From, int To), Term> edges, Budget budget)
    {
        var loop = edges.TryGetValue((state, state), out var body) ? Term.Star(body) : Term.Empty;
        foreach (var before in into.Where(edge => edge.Key.From != state))
        {
            foreach (var after in outOf.Where(edge => edge.Key.To != state))
            {
                var (key, way) = ((before.Key.From, after.Key.To), Join(Join(before.Value, loop), after.Value));
                edges[key] = way = edges.TryGetValue(key, out var other) ? Or(other, way) : way;
                budget.Spend(way.Size);
                if (way.Size > Limits.PatternSize / 2 || way.Depth > Limits.Nesting || budget.IsExhausted)
                {
                    return false;
                }
            }
        }

        foreach (var edge in into.Concat(outOf))
        {
            edges.Remove(edge.Key);
        }

        return true;
    }

    /// <summary>One after the other, with <c>xx*</c> as <c>x+</c>.</summary>
    private static Term Join(Term left, Term right) =>
        PartsOf(left) is [.., var last] parts && PartsOf(right) is [Term.Loop { IsOptional: true, Repeats: true } star, ..] rest && AreSame(last, star.Body)
            ? Term.Concat([.. parts.Take(parts.Count - 1), new Term.Loop(last, isOptional: false, repeats: true), .. rest.Skip(1)])
            : Term.Concat(left, right);

    /// <summary>Either, with what both start or end with written once.</summary>
    private static Term Or(Term left, Term right)
    {
        var (first, second) = (PartsOf(left), PartsOf(right));
        var head = first.Zip(second, AreSame).TakeWhile(same => same).Count();
        var tail = first.Skip(head).Reverse().Zip(second.Skip(head).Reverse(), AreSame).TakeWhile(same => same).Count();
        var (one, other) = (Term.Concat(first.Take(first.Count - tail).Skip(head)), Term.Concat(second.Take(second.Count - tail).Skip(head)));
        var middle = one == Term.Empty ? Optional(other) : other == Term.Empty ? Optional(one) : Term.Either(one, other);
        return Term.Concat([.. first.Take(head), middle, .. first.Skip(first.Count - tail)]);
    }

    private static Term.Loop Optional(Term term) => term is Term.Loop loop ? new(loop.Body, isOptional: true, loop.Repeats) : new(term, isOptional: true, repeats: false);

    private static IReadOnlyList<Term> PartsOf(Term term) => term is Term.Sequence ? term.Children : [term];

    private static bool AreSame(Term left, Term right) => left == right || (left is Term.Chars one && right is Term.Chars other && one.Set.Equals(other.Set));
}

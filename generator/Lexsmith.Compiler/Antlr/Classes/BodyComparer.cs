using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Classes;

/// <summary>Tells whether a written rule and one of a class take the same series of characters and calls. Their forms may differ.</summary>
/// <param name="rule">The written rule.</param>
/// <param name="ignoresCase">Whether its letters match in either case.</param>
/// <param name="indexOf">Gives the class's index of a rule.</param>
internal sealed class BodyComparer(LexerRule rule, bool ignoresCase, Func<string, int> indexOf)
{
    private const int MaxPairs = 1_000;

    // The written rule as a network. It ends in the first state.
    private readonly List<AtnState> _states = [new(0, endsRule: true)];

    /// <summary>Walks both rules over the same series. <paramref name="edges"/> are those of the class's rule.</summary>
    public bool MatchesSameAs(Atn atn, int index, List<AtnEdge> edges, Budget budget)
    {
        var sets = rule.Body.Nodes.OfType<Term.Written>().SelectMany(written => written.Set.Properties).ToList();
        if (sets.Exists(property => WrittenSet.FindProperty(property.Name) is null))
        {
            return true;
        }

        var start = Add(rule.Body, next: 0);
        var symbols = SymbolsOf([.. edges, .. _states.SelectMany(state => state.Edges)], dependsOnUnicode: ignoresCase || sets.Count > 0);
        var seen = new HashSet<int[]>(SequenceComparer.Instance);
        var pending = new Queue<(List<int> Written, List<int> Generated)>([(Close(_states, [start]), Close(atn.States, [atn.RuleStarts[index]]))]);
        while (pending.Count > 0 && seen.Count < MaxPairs && !budget.IsExhausted)
        {
            var (written, generated) = pending.Dequeue();
            if (written.Contains(0) != generated.Exists(state => atn.States[state].EndsRule))
            {
                return false;
            }

            if (seen.Add([.. written, -1, .. generated]))
            {
                budget.Spend((long)symbols.Count * (written.Count + generated.Count));
                symbols.ForEach(reads => pending.Enqueue((Step(_states, written, reads), Step(atn.States, generated, reads))));
            }
        }

        return true;
    }

    /// <summary>A test for each kind of edge that may be taken. Only ASCII counts where the version of Unicode matters.</summary>
    private static List<Func<AtnEdge, bool>> SymbolsOf(List<AtnEdge> edges, bool dependsOnUnicode)
    {
        var sets = edges.Select(edge => edge.Set).Distinct().ToList();
        var characters = sets.SelectMany(set => set.Ranges).SelectMany(range => new[] { range.First, range.Last + 1 }).Distinct()
            .Where(character => character < 0x80 || (!dependsOnUnicode && character <= CodePointSet.LastCodePoint))
            .GroupBy(character => sets.Select(set => set.Contains(character) ? 1 : 0).ToArray(), (_, alike) => alike.First(), SequenceComparer.Instance);
        var calls = edges.Where(edge => edge.Kind == EdgeKind.Call).Select(edge => edge.Number).Distinct();
        return
        [
            edge => edge.ReadsEnd,
            .. characters.Select(character => (Func<AtnEdge, bool>)(edge => edge.Set.Contains(character))),
            .. calls.Select(called => (Func<AtnEdge, bool>)(edge => edge.Kind == EdgeKind.Call && edge.Number == called)),
        ];
    }

    private static List<int> Step(List<AtnState> states, List<int> current, Func<AtnEdge, bool> reads) =>
        Close(states, current.SelectMany(state => states[state].Edges).Where(reads).Select(edge => edge.Target));

    private static List<int> Close(List<AtnState> states, IEnumerable<int> seeds)
    {
        var seen = new HashSet<int>();
        var found = seeds.Where(seen.Add).ToList();
        for (var index = 0; index < found.Count; index++)
        {
            found.AddRange(states[found[index]].Edges.Where(edge => edge.Kind is not (EdgeKind.Read or EdgeKind.Call))
                .Select(edge => edge.Target).Where(seen.Add));
        }

        found.Sort();
        return found;
    }

    /// <summary>Builds from the end, and gives the term's first state.</summary>
    private int Add(Term term, int next)
    {
        var (state, number) = (new AtnState(0, endsRule: false), _states.Count);
        _states.Add(state);
        state.Edges.AddRange(term switch
        {
            Term.Sequence => [new(EdgeKind.Free, term.Children.Reverse().Aggregate(next, (rest, part) => Add(part, rest)))],
            Term.Choice => [.. term.Children.Select(option => new AtnEdge(EdgeKind.Free, Add(option, next)))],
            Term.Loop loop => [new(EdgeKind.Free, Add(loop.Body, loop.Repeats ? number : next)), new(EdgeKind.Free, next)],
            Term.Call call => [new(EdgeKind.Call, next, indexOf(call.Name))],
            Term.Written written => [new(EdgeKind.Read, next) { Set = written.Set.Resolve(ignoresCase) }],
            _ => (AtnEdge[])[new(EdgeKind.Read, next) { ReadsEnd = true }],
        });
        return term is Term.Loop { IsOptional: false } ? state.Edges[0].Target : number;
    }
}

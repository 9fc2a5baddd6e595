using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>The texts that one term matches, as an automaton. State 0 starts, and -1 is dead.</summary>
/// <param name="Classes">The sets of code points that the columns of <paramref name="Next"/> stand for.</param>
/// <param name="Next">For each state, its transitions.</param>
/// <param name="Accepts">For each state, whether the text so far matches.</param>
internal sealed record TermDfa(IReadOnlyList<CodePointSet> Classes, IReadOnlyList<int[]> Next, IReadOnlyList<bool> Accepts)
{
    public const int Dead = -1;

    private const int MaxStates = 2_000;

    /// <summary>For each state, whether the text so far matches with <c>EOF</c> after it.</summary>
    public IReadOnlyList<bool> AcceptsAtEnd { get; private init; } = [];

    public IEnumerable<int> States => Enumerable.Range(0, Next.Count);

    /// <summary>Runs a term on all texts, with the network's settings. Null if that takes too many states or steps. Two terms that are each other's peers get the same classes.</summary>
    public static TermDfa? Build(Term term, RuleBook book, Network network, Budget budget, Term? peer = null)
    {
        var nodes = book.AllNodes(term).Concat(book.AllNodes(peer ?? Term.Empty));
        var classes = ClassesOf(new Alphabet(nodes.OfType<Term.Chars>().Select(chars => chars.Set), budget));
        var (states, numbers, rows) = (new List<List<Network.Thread>>(), new Dictionary<int[], int>(SequenceComparer.Instance) { [[]] = Dead }, new List<int[]>());
        var isOrdered = network.IsExact && !book.IsGreedy(term);
        states.Add(network.Start(term));
        while (rows.Count < states.Count && states.Count <= MaxStates && !budget.IsExhausted)
        {
            var threads = states[rows.Count];
            budget.Spend((long)threads.Count * classes.Count);
            rows.Add([.. classes.Select(each => NumberOf(network.Advance(threads.Where(thread => network.SetOf(thread)?.Contains(each.Ranges[0].First) ?? false))))]);
        }

        return rows.Count < states.Count || budget.IsExhausted
            ? null
            : new(classes, rows, states.ConvertAll(threads => threads.Exists(Network.HasMatched))) { AcceptsAtEnd = states.ConvertAll(network.MatchesEnd) };

        int NumberOf(List<Network.Thread> threads)
        {
            var ordered = isOrdered ? threads.AsEnumerable() : threads.OrderBy(thread => (thread.Node, thread.Stack));
            int[] key = [.. ordered.SelectMany(thread => new[] { thread.Node, thread.IsLazy ? ~thread.Stack : thread.Stack })];
            if (!numbers.TryGetValue(key, out var state))
            {
                numbers[key] = state = states.Count;
                states.Add(threads);
            }

            return state;
        }
    }

    /// <summary>The state that a text leads to.</summary>
    public int Run(int state, string text) =>
        CodePoints.Of(text).Aggregate(state, (from, codePoint) => from == Dead ? Dead : Next[from][Classes.TakeWhile(set => !set.Contains(codePoint)).Count()]);

    public bool IsAccepting(int state) => state != Dead && Accepts[state];

    /// <summary>The same, stopping at its first match.</summary>
    public TermDfa Shortest() => this with { Next = [.. States.Select(state => Accepts[state] ? [.. Classes.Select(_ => Dead)] : Next[state])] };

    /// <summary>The texts that both match. They must have the same classes.</summary>
    public TermDfa? Intersect(TermDfa other)
    {
        var (pairs, numbers, rows) = (new List<(int Mine, int Theirs)> { (0, 0) }, new Dictionary<(int, int), int> { [(0, 0)] = 0 }, new List<int[]>());
        while (rows.Count < pairs.Count && pairs.Count <= MaxStates)
        {
            rows.Add([.. Next[pairs[rows.Count].Mine].Zip(other.Next[pairs[rows.Count].Theirs], (mine, theirs) => mine == Dead || theirs == Dead ? Dead : NumberOf((mine, theirs)))]);
        }

        return rows.Count < pairs.Count ? null : new(Classes, rows, pairs.ConvertAll(pair => Accepts[pair.Mine] && other.Accepts[pair.Theirs]));

        int NumberOf((int, int) pair)
        {
            if (!numbers.TryGetValue(pair, out var state))
            {
                numbers[pair] = state = pairs.Count;
                pairs.Add(pair);
            }

            return state;
        }
    }

    /// <summary>Whether two automata of one term match the same texts.</summary>
    public bool MatchesSameAs(TermDfa other, Budget budget)
    {
        var (left, right) = (Minimize(budget), other.Minimize(budget));
        return left.Accepts.SequenceEqual(right.Accepts) && left.Next.SequenceEqual(right.Next, SequenceComparer.Instance);
    }

    /// <summary>The smallest equal automaton, with its states in the order of a breadth-first walk, so that equal ones are identical.</summary>
    public TermDfa Minimize(Budget budget)
    {
        // Moore's refinement. The last block is that of the dead state, which all states without a way to a match join.
        int[] blocks = [.. Accepts.Select(accepts => accepts ? 1 : 0), 0];
        int BlockOf(int state) => blocks[state == Dead ? Next.Count : state];
        for (var (count, before) = (0, -1); count != before && !budget.IsExhausted;)
        {
            budget.Spend((long)blocks.Length * Classes.Count);
            var numbers = new Dictionary<int[], int>(SequenceComparer.Instance);
            var keys = States.Select(state => (int[])[blocks[state], .. Next[state].Select(BlockOf)]).Append([.. Enumerable.Repeat(BlockOf(Dead), Classes.Count + 1)]);
            blocks = [.. keys.Select(key => numbers.TryGetValue(key, out var block) ? block : numbers[key] = numbers.Count)];
            (count, before) = (numbers.Count, count);
        }

        var (kept, renumbered, rows) = (new List<int> { 0 }, new Dictionary<int, int> { [blocks[0]] = 0, [BlockOf(Dead)] = Dead }, new List<int[]>());
        while (rows.Count < kept.Count)
        {
            rows.Add(Array.ConvertAll(Next[kept[rows.Count]], state =>
            {
                if (!renumbered.TryGetValue(BlockOf(state), out var number))
                {
                    renumbered[BlockOf(state)] = number = kept.Count;
                    kept.Add(state);
                }

                return number;
            }));
        }

        return new(Classes, rows, kept.ConvertAll(state => Accepts[state]));
    }

    private static List<CodePointSet> ClassesOf(Alphabet alphabet)
    {
        var ranges = alphabet.Ranges.ToList();
        var members = ranges.Select((range, index) => (range.Class, Range: (range.First, index + 1 < ranges.Count ? ranges[index + 1].First - 1 : CodePointSet.LastCodePoint)));
        return [.. members.GroupBy(each => each.Class, (_, same) => CodePointSet.Of(same.Select(each => each.Range)))];
    }
}

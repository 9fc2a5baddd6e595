using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>Compares terms without recursion, with every loop taken as greedy. With an exhausted budget, the answer is yes.</summary>
internal sealed class Overlaps(Func<string, Term> bodyOf, Budget budget)
{
    private readonly Network _network = new(bodyOf, static _ => false, budget);
    private readonly Dictionary<Term, List<Network.Thread>> _starts = [];
    private readonly Dictionary<Network.Thread, List<Network.Thread>> _successors = [];

    /// <summary>Whether some text matches both.</summary>
    public bool BothMatch(Term term, Term rival) => Meet(term, rival, Network.HasMatched);

    /// <summary>Whether the rival can read on after a text that the term matches.</summary>
    public bool RunsPast(Term term, Term rival) => Meet(term, rival, thread => _network.SetOf(thread) is not null);

    private static bool Intersect(CodePointSet? left, CodePointSet? right)
    {
        for (int one = 0, other = 0; one < left?.Ranges.Count && other < right?.Ranges.Count;)
        {
            var (first, second) = (left.Ranges[one], right.Ranges[other]);
            if (first.First <= second.Last && second.First <= first.Last)
            {
                return true;
            }

            (one, other) = first.Last < second.Last ? (one + 1, other) : (one, other + 1);
        }

        return false;
    }

    /// <summary>Walks both terms over the same text, until the first has matched and the rival's thread passes the test.</summary>
    private bool Meet(Term term, Term rival, Func<Network.Thread, bool> test)
    {
        var seen = new HashSet<(Network.Thread, Network.Thread)>();
        for (var pending = new Stack<(List<Network.Thread>, List<Network.Thread>)>([(StartOf(term), StartOf(rival))]); pending.Count > 0;)
        {
            var (threads, rivals) = pending.Pop();
            budget.Spend((long)threads.Count * rivals.Count);
            if (budget.IsExhausted || (threads.Exists(Network.HasMatched) && rivals.Any(test)))
            {
                return true;
            }

            foreach (var thread in threads)
            {
                foreach (var other in rivals.Where(each => Intersect(_network.SetOf(thread), _network.SetOf(each)) && seen.Add((thread, each))))
                {
                    budget.Spend(16);
                    pending.Push((After(thread), After(other)));
                }
            }
        }

        return false;
    }

    private List<Network.Thread> StartOf(Term term) => _starts.TryGetValue(term, out var threads) ? threads : _starts[term] = _network.Start(term);

    private List<Network.Thread> After(Network.Thread thread) => _successors.TryGetValue(thread, out var threads) ? threads : _successors[thread] = _network.Advance([thread]);
}

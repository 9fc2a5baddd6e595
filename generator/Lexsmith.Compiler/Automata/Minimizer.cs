namespace Lexsmith.Compiler.Automata;

/// <summary>Hopcroft's algorithm. It never splits by the dead state's block, so the many transitions to that cost nothing.</summary>
internal sealed class Minimizer
{
    private readonly RawDfa _dfa;

    // The transitions into each state, as source * ClassCount + class.
    private readonly int[] _firstIncoming;
    private readonly int[] _incoming;

    private Minimizer(RawDfa dfa)
    {
        (_dfa, _firstIncoming) = (dfa, new int[dfa.Count + 1]);
        foreach (var row in dfa.Transitions)
        {
            foreach (var target in row)
            {
                _firstIncoming[target] += target == Automaton.Dead ? 0 : 1;
            }
        }

        for (var state = 1; state <= dfa.Count; state++)
        {
            _firstIncoming[state] += _firstIncoming[state - 1];
        }

        _incoming = new int[_firstIncoming[dfa.Count]];
        for (var state = 0; state < dfa.Count; state++)
        {
            var row = dfa.Transitions[state];
            for (var each = 0; each < row.Length; each++)
            {
                if (row[each] != Automaton.Dead)
                {
                    _incoming[--_firstIncoming[row[each]]] = (state * dfa.ClassCount) + each;
                }
            }
        }
    }

    /// <summary>Gives each state the number of its group of equivalent states. Those that reach no accept are in group 0.</summary>
    public static int[] FindEquivalentStates(RawDfa dfa, CancellationToken cancellation)
    {
        var minimizer = new Minimizer(dfa);
        var live = minimizer.FindLiveStates();
        var groups = new int[dfa.Count];
        if (live.Count > 0)
        {
            var blocks = minimizer.Refine(live, cancellation);
            for (var index = 0; index < live.Count; index++)
            {
                groups[live[index]] = blocks.BlockOf(index) + 1;
            }
        }

        return groups;
    }

    private List<int> FindLiveStates()
    {
        var isLive = _dfa.Accepts.Select(accepts => accepts is not [Accept.None]).ToArray();
        var live = Enumerable.Range(0, _dfa.Count).Where(state => isLive[state]).ToList();
        for (var index = 0; index < live.Count; index++)
        {
            for (var edge = _firstIncoming[live[index]]; edge < _firstIncoming[live[index] + 1]; edge++)
            {
                if (_incoming[edge] / _dfa.ClassCount is var source && !isLive[source])
                {
                    isLive[source] = true;
                    live.Add(source);
                }
            }
        }

        return live;
    }

    /// <summary>The partition is over indexes into <paramref name="live"/>.</summary>
    private Partition Refine(List<int> live, CancellationToken cancellation)
    {
        var (blocks, indexOfState) = (new Partition(live.Count), new int[_dfa.Count]);
        for (var index = 0; index < live.Count; index++)
        {
            indexOfState[live[index]] = index;
        }

        foreach (var alike in live.GroupBy(state => _dfa.Accepts[state], state => indexOfState[state], SequenceComparer.Instance))
        {
            blocks.Split([.. alike]);
        }

        // A new block is the smaller part and gets the next number, so counting up is the work list.
        var sources = new List<int>?[_dfa.ClassCount];
        var classesMet = new List<int>();
        for (var splitter = 0; splitter < blocks.Count; splitter++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var member in blocks.Members(splitter))
            {
                for (var edge = _firstIncoming[live[member]]; edge < _firstIncoming[live[member] + 1]; edge++)
                {
                    var source = Math.DivRem(_incoming[edge], _dfa.ClassCount, out var characterClass);
                    var list = sources[characterClass] ??= [];
                    if (list.Count == 0)
                    {
                        classesMet.Add(characterClass);
                    }

                    list.Add(indexOfState[source]);
                }
            }

            foreach (var characterClass in classesMet)
            {
                sources[characterClass]!.ForEach(blocks.Mark);
                sources[characterClass]!.Clear();
                blocks.SplitMarked();
            }

            classesMet.Clear();
        }

        return blocks;
    }
}

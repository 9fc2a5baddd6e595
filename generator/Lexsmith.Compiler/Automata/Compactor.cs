namespace Lexsmith.Compiler.Automata;

/// <summary>Makes the final automaton of a raw one: equivalent states become one, and so do classes that no state tells apart.</summary>
internal static class Compactor
{
    /// <param name="raw">The automaton as built. Its entries are those of the result, in the raw numbering.</param>
    /// <param name="dfa">Its states, whose rows are used up.</param>
    /// <param name="keptApart">Sets of classes that must not merge with others.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Automaton Compact(Automaton raw, RawDfa dfa, IReadOnlyList<int[]> keptApart, CancellationToken cancellation)
    {
        var groups = Minimizer.FindEquivalentStates(dfa, cancellation);
        var numbers = new int[dfa.Count + 1];
        var kept = new List<int> { Automaton.Dead };
        int Number(int state)
        {
            if (groups[state] != 0 && numbers[groups[state]] == 0)
            {
                numbers[groups[state]] = kept.Count;
                kept.Add(state);
            }

            return numbers[groups[state]];
        }

        var starts = raw.ModeStarts.Select(places => Array.ConvertAll(places, Number)).ToList();
        var ruleStates = raw.RuleStates.Select(each => each.Map(Number)).ToList();
        var branches = raw.Branches.Select(each => each.Map(Number)).ToList();
        var rows = new List<int[]>();
        while (rows.Count < kept.Count)
        {
            var row = dfa.Transitions[kept[rows.Count]];
            for (var each = 0; each < row.Length; each++)
            {
                row[each] = numbers[groups[row[each]]] is not 0 and var known ? known : Number(row[each]);
            }

            rows.Add(row);
        }

        var accepts = kept.ConvertAll(state => dfa.Accepts[state]);
        var memberships = keptApart.Select(set => Enumerable.Range(0, dfa.ClassCount).Select(each => Array.BinarySearch(set, each) >= 0 ? 1 : 0).ToArray());
        var (ranges, survivors) = MergeClasses(raw.ClassRanges, [.. rows, .. accepts.Where(each => each.Length > 1), .. memberships], cancellation);
        return new Automaton(
            ranges,
            survivors.Length,
            rows.ConvertAll(row => Pick(row, survivors)),
            accepts.ConvertAll(each => each.Length == 1 ? each : [.. Pick(each, survivors), each[dfa.ClassCount]]),
            starts,
            ruleStates,
            branches,
            raw.KindGroups);
    }

    private static int[] Pick(int[] row, int[] columns)
    {
        var picked = new int[columns.Length];
        for (var each = 0; each < picked.Length; each++)
        {
            picked[each] = row[columns[each]];
        }

        return picked;
    }

    /// <summary>Numbers the distinct columns in the order of their first code points, and gives an old class for each.</summary>
    private static (List<(int First, int Class)> Ranges, int[] Survivors) MergeClasses(
        IReadOnlyList<(int First, int Class)> oldRanges, int[][] rows, CancellationToken cancellation)
    {
        var columns = new Dictionary<int, int>(new ColumnComparer(rows));
        var (merged, survivors, ranges) = (new Dictionary<int, int>(), new List<int>(), new List<(int First, int Class)>());
        foreach (var (first, old) in oldRanges)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!merged.TryGetValue(old, out var number))
            {
                if (!columns.TryGetValue(old, out number))
                {
                    columns[old] = number = survivors.Count;
                    survivors.Add(old);
                }

                merged[old] = number;
            }

            if (ranges.Count == 0 || ranges[ranges.Count - 1].Class != number)
            {
                ranges.Add((first, number));
            }
        }

        return (ranges, [.. survivors]);
    }

    /// <summary>Compares classes by their columns, without copying those out of the rows.</summary>
    private sealed class ColumnComparer : IEqualityComparer<int>
    {
        private readonly int[][] _rows;

        // The first row is the dead state's, which has one entry for each class.
        private readonly int[] _hashes;

        public ColumnComparer(int[][] rows)
        {
            (_rows, _hashes) = (rows, new int[rows[0].Length]);
            foreach (var row in rows)
            {
                for (var column = 0; column < _hashes.Length; column++)
                {
                    _hashes[column] = unchecked((_hashes[column] * 1_000_003) + row[column]);
                }
            }
        }

        public bool Equals(int x, int y) => Array.TrueForAll(_rows, row => row[x] == row[y]);

        public int GetHashCode(int obj) => _hashes[obj];
    }
}

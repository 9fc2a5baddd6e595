namespace Lexsmith.Compiler.Automata;

/// <summary>Makes the final automaton of a raw one: equivalent states become one, and so do classes that no state tells apart.</summary>
internal static class Compactor
{
    /// <param name="raw">The automaton as built. Its entries are those of the result, in the raw numbering.</param>
    /// <param name="dfa">Its states.</param>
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
        Converter<int, int> renumber = Number;
        while (rows.Count < kept.Count)
        {
            rows.Add(Array.ConvertAll(dfa.Transitions[kept[rows.Count]], renumber));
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

    private static int[] Pick(int[] row, int[] columns) => Array.ConvertAll(columns, column => row[column]);

    /// <summary>Numbers the distinct columns in the order of their first code points, and gives an old class for each.</summary>
    private static (List<(int First, int Class)> Ranges, int[] Survivors) MergeClasses(
        IReadOnlyList<(int First, int Class)> oldRanges, int[][] rows, CancellationToken cancellation)
    {
        var columns = new Dictionary<int[], int>(SequenceComparer.Instance);
        var (merged, survivors, ranges) = (new Dictionary<int, int>(), new List<int>(), new List<(int First, int Class)>());
        foreach (var (first, old) in oldRanges)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!merged.TryGetValue(old, out var number))
            {
                var column = Array.ConvertAll(rows, row => row[old]);
                if (!columns.TryGetValue(column, out number))
                {
                    columns[column] = number = survivors.Count;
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
}

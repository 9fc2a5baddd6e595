using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>The coarsest classes of code points that keep some sets apart. Surrogates, which input never yields, join the class before them.</summary>
internal sealed class Alphabet
{
    private const int FirstSurrogate = 0xD800;
    private const int AfterSurrogates = 0xE000;

    // The stretches between the ends of all the sets' ranges.
    private readonly int[] _firsts;
    private readonly Partition _classes;
    private readonly Dictionary<CodePointSet, int[]> _classesOfSets = [];

    /// <summary>The result is unusable if it exhausts the budget. With <paramref name="hasStandIns"/>, surrogates count like any other.</summary>
    public Alphabet(IEnumerable<CodePointSet> sets, Budget budget, bool hasStandIns = false)
    {
        var distinct = sets.Distinct().ToList();
        var bounds = distinct.SelectMany(set => set.Ranges).SelectMany(range => new[] { range.First, range.Last + 1 }).Append(0).Append(AfterSurrogates);
        bool Counts(int bound) => bound <= CodePointSet.LastCodePoint && (hasStandIns || bound is < FirstSurrogate or >= AfterSurrogates);
        _firsts = [.. bounds.Distinct().Where(Counts).OrderBy(bound => bound)];
        _classes = new Partition(_firsts.Length);
        foreach (var stretches in distinct.TakeWhile(_ => !budget.IsExhausted).Select(StretchesOf))
        {
            budget.Spend(4L * stretches.Length);
            _classes.Split(stretches);
        }
    }

    public int Count => _classes.Count;

    public IEnumerable<(int First, int Class)> Ranges => _firsts.Select((first, stretch) => (first, _classes.BlockOf(stretch)));

    /// <summary>The classes that make up one of the sets, sorted.</summary>
    public int[] ClassesOf(CodePointSet set)
    {
        if (!_classesOfSets.TryGetValue(set, out var classes))
        {
            classes = Array.FindAll(StretchesOf(set), stretch => _classes.AnyOf(_classes.BlockOf(stretch)) == stretch);
            _classesOfSets[set] = classes = Array.ConvertAll(classes, _classes.BlockOf);
            Array.Sort(classes);
        }

        return classes;
    }

    /// <summary>A code point of the class.</summary>
    public int MemberOf(int characterClass) => _firsts[_classes.AnyOf(characterClass)];

    private int[] StretchesOf(CodePointSet set)
    {
        var stretches = new List<int>();
        foreach (var (first, last) in set.Ranges)
        {
            var found = Array.BinarySearch(_firsts, first);
            for (var stretch = found < 0 ? ~found : found; stretch < _firsts.Length && _firsts[stretch] <= last; stretch++)
            {
                stretches.Add(stretch);
            }
        }

        return [.. stretches];
    }
}

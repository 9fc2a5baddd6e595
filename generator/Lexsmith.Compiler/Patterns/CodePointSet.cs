namespace Lexsmith.Compiler.Patterns;

/// <summary>An immutable set of code points, held as sorted ranges that neither overlap nor touch.</summary>
internal sealed class CodePointSet : IEquatable<CodePointSet>
{
    public const int LastCodePoint = 0x10FFFF;

    private readonly (int First, int Last)[] _ranges;
    private readonly int _hash;

    private CodePointSet((int First, int Last)[] ranges)
    {
        _ranges = ranges;
        foreach (var (first, last) in ranges)
        {
            _hash = unchecked((((_hash * 31) + first) * 31) + last);
        }
    }

    public static CodePointSet Empty { get; } = new([]);

    public static CodePointSet All { get; } = Range(0, LastCodePoint);

    public static CodePointSet LineEnds { get; } = Of("\r\n");

    /// <summary>Input never yields these: a lone one matches as U+FFFD.</summary>
    public static CodePointSet Surrogates { get; } = Range(0xD800, 0xDFFF);

    public IReadOnlyList<(int First, int Last)> Ranges => _ranges;

    public bool IsEmpty => _ranges.Length == 0;

    public static CodePointSet Range(int first, int last) => new([(first, last)]);

    public static CodePointSet Of(int codePoint) => Range(codePoint, codePoint);

    public static CodePointSet Of(string members) => Of(CodePoints.Of(members).Select(each => (each, each)));

    /// <summary>The union of ranges in any order.</summary>
    public static CodePointSet Of(IEnumerable<(int First, int Last)> ranges)
    {
        var sorted = ranges.ToArray();
        Array.Sort(sorted);
        var count = 0;
        foreach (var range in sorted)
        {
            if (count > 0 && range.First <= sorted[count - 1].Last + 1)
            {
                sorted[count - 1].Last = Math.Max(sorted[count - 1].Last, range.Last);
            }
            else
            {
                sorted[count++] = range;
            }
        }

        Array.Resize(ref sorted, count);
        return new(sorted);
    }

    public static CodePointSet UnionOf(IEnumerable<CodePointSet> sets) => Of(sets.Distinct().SelectMany(set => set._ranges));

    public bool Contains(int codePoint)
    {
        var (low, high) = (0, _ranges.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _ranges[middle].Last < codePoint ? (middle + 1, high) : (low, middle);
        }

        return low < _ranges.Length && _ranges[low].First <= codePoint;
    }

    public CodePointSet Union(CodePointSet other) => other.IsEmpty ? this : IsEmpty ? other : Of(_ranges.Concat(other._ranges));

    public CodePointSet Except(CodePointSet other) => other.IsEmpty ? this : Complement().Union(other).Complement();

    public CodePointSet Intersect(CodePointSet other) => Except(other.Complement());

    public CodePointSet Complement()
    {
        var gaps = new List<(int, int)>(_ranges.Length + 1);
        var next = 0;
        foreach (var (first, last) in _ranges)
        {
            if (first > next)
            {
                gaps.Add((next, first - 1));
            }

            next = last + 1;
        }

        if (next <= LastCodePoint)
        {
            gaps.Add((next, LastCodePoint));
        }

        return new([.. gaps]);
    }

    public bool Equals(CodePointSet? other) => ReferenceEquals(this, other) || (_hash == other?._hash && _ranges.SequenceEqual(other._ranges));

    public override bool Equals(object? obj) => Equals(obj as CodePointSet);

    public override int GetHashCode() => _hash;
}

namespace Lexsmith.Compiler.Automata;

/// <summary>Compares arrays of numbers by their items.</summary>
internal sealed class SequenceComparer : IEqualityComparer<int[]>
{
    public static SequenceComparer Instance { get; } = new();

    public bool Equals(int[] x, int[] y)
    {
        var same = 0;
        while (x.Length == y.Length && same < x.Length && x[same] == y[same])
        {
            same++;
        }

        return same == x.Length && same == y.Length;
    }

    public int GetHashCode(int[] obj)
    {
        var hash = obj.Length;
        foreach (var item in obj)
        {
            hash = unchecked((hash * 1_000_003) + item);
        }

        return hash;
    }
}

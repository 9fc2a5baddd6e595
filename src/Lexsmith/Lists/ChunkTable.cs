using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>The chunks of one version of a text, at least one, and where each of them begins.</summary>
internal sealed class ChunkTable
{
    // Both have an entry more than there are chunks, for the end.
    private readonly int[] _starts;
    private readonly int[] _firstTokens;
    private readonly TokenChunk[] _chunks;
    private readonly int _maxLookahead;

    private ChunkTable(TokenChunk[] chunks, int[] starts, int[] firstTokens, int maxLookahead) =>
        (_chunks, _starts, _firstTokens, _maxLookahead) = (chunks, starts, firstTokens, maxLookahead);

    /// <summary>The one table with no chunks, which a first scan replaces.</summary>
    public static ChunkTable Empty { get; } = new([], [0], [0], 0);

    public int Count => _chunks.Length;

    public int TextLength => _starts[Count];

    public int TokenCount => _firstTokens[Count];

    public TokenChunk this[int chunk] => _chunks[chunk];

    public int StartOf(int chunk) => _starts[chunk];

    public int FirstTokenOf(int chunk) => _firstTokens[chunk];

    public int ChunkAt(int position) => FindLast(_starts, position);

    public int ChunkOfToken(int index) => FindLast(_firstTokens, index);

    /// <summary>The first chunk whose tokens may depend on the unit at a position.</summary>
    public int FirstDependingOn(int position)
    {
        var first = ChunkAt(position);
        for (var chunk = first - 1; chunk >= 0 && position - _starts[chunk + 1] <= _maxLookahead; chunk--)
        {
            first = position - _starts[chunk + 1] <= _chunks[chunk].Lookahead ? chunk : first;
        }

        return first;
    }

    /// <summary>Fills a buffer with the text from a position on.</summary>
    public void CopyText(int position, TextMemory buffer)
    {
        for (var chunk = buffer.Length == 0 ? 0 : ChunkAt(position); buffer.Length > 0; chunk++)
        {
            buffer = _chunks[chunk].Text[Math.Max(position - _starts[chunk], 0)..].CopyTo(buffer);
        }
    }

    /// <summary>Gives a table with other chunks in place of those from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public ChunkTable Replace(int first, int end, List<TokenChunk> replacements)
    {
        var newEnd = first + replacements.Count;
        var chunks = new TokenChunk[newEnd + Count - end];
        Array.Copy(_chunks, chunks, first);
        replacements.CopyTo(chunks, first);
        Array.Copy(_chunks, end, chunks, newEnd, Count - end);

        var (starts, firstTokens, maxLookahead) = (CopyUpTo(_starts, first, chunks.Length), CopyUpTo(_firstTokens, first, chunks.Length), _maxLookahead);
        for (var index = first; index < newEnd; index++)
        {
            var chunk = chunks[index];
            starts[index + 1] = starts[index] + chunk.Text.Length;
            firstTokens[index + 1] = checked(firstTokens[index] + chunk.Entries.Count);
            maxLookahead = Math.Max(maxLookahead, chunk.Lookahead);
        }

        CopyMoved(_starts.AsSpan(end), starts.AsSpan(newEnd));
        CopyMoved(_firstTokens.AsSpan(end), firstTokens.AsSpan(newEnd));
        return new ChunkTable(chunks, starts, firstTokens, maxLookahead);
    }

    private static int[] CopyUpTo(int[] sums, int last, int chunkCount)
    {
        var copy = Arrays.Uninitialized<int>(chunkCount + 1);
        sums.AsSpan(0, last + 1).CopyTo(copy);
        return copy;
    }

    /// <summary>Copies running sums, moved so that the first equals what the destination begins with.</summary>
    private static void CopyMoved(ReadOnlySpan<int> sums, Span<int> destination)
    {
        var distance = destination[0] - sums[0];
        for (var index = 0; index < sums.Length; index++)
        {
            destination[index] = sums[index] + distance;
        }
    }

    /// <summary>The last chunk whose sum is at most the value.</summary>
    private int FindLast(int[] sums, int value)
    {
        var (low, high) = (0, Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) >> 1;
            (low, high) = sums[middle] <= value ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}

using System.Runtime.CompilerServices;

namespace Lexsmith.Parts;

/// <summary>The positions at which a search has made each choice, as a row of bits for each.</summary>
internal sealed class TriedPlaces
{
    private const int WordBits = 64;

    // Past this size only the words in use are stored, since a large pattern tries few of its choices at any one place.
    private const int MaxDenseWords = 1 << 20;

    private ulong[] _dense = [];
    private Dictionary<long, ulong>? _sparse;
    private int _wordsInRow;

    /// <summary>The bytes that it holds on to.</summary>
    public long Size => (_dense.Length + (_sparse?.Count ?? 0)) * (long)sizeof(ulong);

    public void Reset(int rows, int textLength)
    {
        _wordsInRow = (textLength / WordBits) + 1;
        var words = (long)rows * _wordsInRow;
        _sparse = words > MaxDenseWords ? [] : null;
        if (_sparse is null)
        {
            _dense = _dense.Length < words ? new ulong[words] : _dense;
            _dense.AsSpan(0, (int)words).Clear();
        }
    }

    /// <summary>Marks a place, and says whether it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(int row, int position)
    {
        var (index, bit) = (((long)row * _wordsInRow) + ((uint)position / WordBits), 1UL << position);
        if (_sparse is not null)
        {
            return AddSparse(_sparse, index, bit);
        }

        var word = _dense[index];
        _dense[index] = word | bit;
        return (word & bit) == 0;
    }

    private static bool AddSparse(Dictionary<long, ulong> words, long index, ulong bit)
    {
        words.TryGetValue(index, out var word);
        words[index] = word | bit;
        return (word & bit) == 0;
    }
}

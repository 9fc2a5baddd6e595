using System.Runtime.CompilerServices;

namespace Lexsmith.Tables;

/// <summary>Sorts code points into the classes that no rule tells apart.</summary>
internal sealed class CharacterClasses
{
    public const int AsciiCount = 128;
    private const int BasicPlaneCount = 0x10000;
    private const int FirstSurrogate = 0xD800;
    private const int SurrogateCount = 0x800;

    private readonly int[] _rangeFirsts;
    private readonly ushort[] _rangeClasses;
    private readonly ushort[] _ascii = new ushort[AsciiCount];

    public CharacterClasses(TableReader reader)
    {
        Count = reader.Number();
        _rangeFirsts = new int[reader.Number()];
        _rangeClasses = new ushort[_rangeFirsts.Length];
        for (int index = 0, first = 0; index < _rangeFirsts.Length; index++)
        {
            _rangeFirsts[index] = first += reader.Number();
            _rangeClasses[index] = (ushort)reader.Number();
        }

        OnlyClassPastAscii = Index(out BasicPlane);
    }

    private CharacterClasses(int count, int[] rangeFirsts, ushort[] rangeClasses)
    {
        (Count, _rangeFirsts, _rangeClasses) = (count, rangeFirsts, rangeClasses);
        OnlyClassPastAscii = Index(out BasicPlane);
    }

    public readonly int Count;

    /// <summary>Stands for the end of input where a class is expected.</summary>
    public int End => Count;

    /// <summary>Stands for a trailing unit of a code point where a class is expected.</summary>
    public int Trailing => Count + 1;

    public bool FitsBytes => Trailing <= byte.MaxValue;

    /// <summary>The class of every code point past ASCII, or -1 if they differ.</summary>
    public readonly int OnlyClassPastAscii;

    /// <summary>The classes up to U+FFFF, with <see cref="Trailing"/> for the surrogates, if they differ past ASCII and fit bytes.</summary>
    public readonly byte[]? BasicPlane;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(int codePoint) =>
        codePoint < AsciiCount ? _ascii[codePoint]
        : BasicPlane is { } plane && (uint)codePoint < (uint)plane.Length ? plane[codePoint]
        : OnlyClassPastAscii >= 0 ? OnlyClassPastAscii
        : Search(codePoint);

    /// <summary>Adds the members of a class to a list, unless it has one past ASCII.</summary>
    public bool TryAddAsciiMembers(int characterClass, List<int> members)
    {
        for (var index = 0; index < _rangeFirsts.Length; index++)
        {
            for (var codePoint = _rangeFirsts[index]; _rangeClasses[index] == characterClass && codePoint < EndOfRange(index); codePoint++)
            {
                if (codePoint >= AsciiCount)
                {
                    return false;
                }

                members.Add(codePoint);
            }
        }

        return true;
    }

    /// <summary>Gives fewer classes, from the new number of each of these.</summary>
    public CharacterClasses Merge(ushort[] numbers, int count) => new(count, _rangeFirsts, Array.ConvertAll(_rangeClasses, each => numbers[each]));

    /// <summary>Fills the tables that spare a search, and gives <see cref="OnlyClassPastAscii"/>.</summary>
    private int Index(out byte[]? basicPlane)
    {
        for (var codePoint = 0; codePoint < AsciiCount; codePoint++)
        {
            _ascii[codePoint] = Search(codePoint);
        }

        var only = FindOnlyClassPastAscii();
        basicPlane = only < 0 && FitsBytes ? FillBasicPlane() : null;
        return only;
    }

    private ushort Search(int codePoint)
    {
        var (low, high) = (0, _rangeFirsts.Length - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = _rangeFirsts[middle] <= codePoint ? (middle, high) : (low, middle - 1);
        }

        return _rangeClasses[low];
    }

    private int EndOfRange(int index) => index + 1 < _rangeFirsts.Length ? _rangeFirsts[index + 1] : int.MaxValue;

    private int FindOnlyClassPastAscii()
    {
        var only = Search(AsciiCount);
        for (var index = 0; index < _rangeFirsts.Length; index++)
        {
            // Input never yields a surrogate, so their class does not count.
            var isSurrogates = _rangeFirsts[index] >= FirstSurrogate && EndOfRange(index) <= FirstSurrogate + SurrogateCount;
            if (_rangeFirsts[index] > AsciiCount && !isSurrogates && _rangeClasses[index] != only)
            {
                return -1;
            }
        }

        return only;
    }

    private byte[] FillBasicPlane()
    {
        var plane = new byte[BasicPlaneCount];
        for (var index = 0; index < _rangeFirsts.Length && _rangeFirsts[index] < BasicPlaneCount; index++)
        {
            var first = _rangeFirsts[index];
            plane.AsSpan(first, Math.Min(EndOfRange(index), BasicPlaneCount) - first).Fill((byte)_rangeClasses[index]);
        }

        plane.AsSpan(FirstSurrogate, SurrogateCount).Fill((byte)Trailing);
        return plane;
    }
}

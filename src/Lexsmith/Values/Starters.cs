using System.Runtime.CompilerServices;
#if NET
using System.Buffers;
using System.Runtime.InteropServices;
#endif
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>A set of units at which decoding may have work. All units past ASCII count as one, so it serves UTF-16 and UTF-8 alike.</summary>
internal sealed class Starters
{
    /// <summary>Stands for every unit past ASCII.</summary>
    public const int Others = 128;

    private readonly bool[] _members = new bool[Others + 1];

    public Starters(Func<int, bool> contains)
    {
        for (var unit = 0; unit <= Others; unit++)
        {
            _members[unit] = contains(unit);
        }
    }

#if NET
    private SearchValues<byte> Bytes => field ??= SearchValues.Create(List());

    private SearchValues<char> Chars => field ??= SearchValues.Create(Units.AsChars<byte>(List()));
#endif

    public bool Contains(int unit) => _members[Math.Min(unit, Others)];

    /// <summary>The position of the first member, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexIn<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
#if NET
        return typeof(TUnit) == typeof(byte)
            ? _members[Others] ? MemoryMarshal.AsBytes(text).IndexOfAnyExcept(Bytes) : MemoryMarshal.AsBytes(text).IndexOfAny(Bytes)
            : _members[Others] ? MemoryMarshal.Cast<TUnit, char>(text).IndexOfAnyExcept(Chars) : MemoryMarshal.Cast<TUnit, char>(text).IndexOfAny(Chars);
#else
        var position = 0;
        while (position < text.Length && !Contains(Units.At(text, position)))
        {
            position++;
        }

        return position < text.Length ? position : -1;
#endif
    }

    /// <summary>The position of the next member from this one on, or the text's length.</summary>
    public int Next(ReadOnlySpan<char> text, int position) =>
        position >= text.Length || Contains(text[position]) ? position : IndexIn(text[position..]) is >= 0 and var found ? position + found : text.Length;

#if NET
    // A search is fast only for ASCII, so a set with the others lists what it lacks. LINQ here would cost a new process milliseconds.
    private ReadOnlySpan<byte> List()
    {
        var (listed, count) = (new byte[Others], 0);
        for (byte unit = 0; unit < Others; unit++)
        {
            listed[count] = unit;
            count += _members[unit] != _members[Others] ? 1 : 0;
        }

        return listed.AsSpan(0, count);
    }
#endif
}

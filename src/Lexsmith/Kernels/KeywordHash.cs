using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Lexsmith.Buffers;

namespace Lexsmith.Kernels;

/// <summary>A <see cref="KeywordTable"/> in one encoding, as a perfect hash table.</summary>
/// <remarks>
/// A word is padded with zeros to sixteen units, and packed into a <i>key</i> of two 64-bit halves. An ASCII <c>char</c> has a high byte of 0,
/// so in UTF-16 the next four units are shifted into those of the first four:
/// <code>
/// a 0 b 0 c 0 d 0  |  0 e 0 f 0 g 0 h  =  a e b f c g d h
/// </code>
/// </remarks>
internal sealed unsafe class KeywordHash<TUnit>
    where TUnit : unmanaged
{
    private const int MaxLength = KeywordTable.MaxLength;

    // With half as many slots as the square of the keywords, about every third multiplier is perfect.
    private const int Attempts = 100;
    private const ulong FirstMultiplier = 0x9E37_79B9_7F4A_7C15;

    // The columns of _table, which lie in one array so that one register reaches them all. The first three have an item for each entry.
    // Then there is one for each 64 bits of a word, with a mask for each length. A word that is too long keeps nothing, and so is no keyword.
    private const int Column = KeywordTable.MaxCount + 1;
    private const int FirstHalves = 0, SecondHalves = Column, Codes = 2 * Column, Masks = 3 * Column;

    private readonly ulong[] _table = new ulong[Masks + (2 * sizeof(TUnit) * Column)];
    private readonly byte[] _entryOfSlot;
    private readonly int _entryCount = 1;
    private readonly int _shift = 63;
    private ulong _multiplier = FirstMultiplier;

    private KeywordHash(Dictionary<string, ushort> keywords, ushort otherCode)
    {
        _table[Codes] = otherCode;
        foreach (var keyword in keywords)
        {
            var units = typeof(TUnit) == typeof(byte) ? Encoding.ASCII.GetBytes(keyword.Key) : MemoryMarshal.AsBytes(keyword.Key.AsSpan());
            (_table[FirstHalves + _entryCount], _table[SecondHalves + _entryCount]) = KeyOf(MemoryMarshal.Cast<byte, TUnit>(units));
            _table[Codes + _entryCount++] = keyword.Value;
        }

        for (var length = 1; length <= MaxLength; length++)
        {
            for (int bits = 8 * sizeof(TUnit) * length, index = Masks + length; bits > 0; bits -= 64, index += Column)
            {
                _table[index] = ulong.MaxValue >> Math.Max(0, 64 - bits);
            }
        }

        while (2 << (64 - _shift) < _entryCount * _entryCount)
        {
            _shift--;
        }

        _entryOfSlot = new byte[1 << (64 - _shift)];
    }

    /// <inheritdoc cref="KeywordTable.Create"/>
    public static KeywordHash<TUnit>? Create(Dictionary<string, ushort> keywords, ushort otherCode)
    {
        var hash = new KeywordHash<TUnit>(keywords, otherCode);
        for (var attempt = 0; attempt < Attempts; attempt++, hash._multiplier *= FirstMultiplier)
        {
            if (hash.TryFillSlots())
            {
                return hash;
            }
        }

        return null;
    }

    /// <summary>The safe twin of <see cref="LookUp"/>, for one word.</summary>
    public ushort CodeOf(ReadOnlySpan<TUnit> word)
    {
        var key = word.Length > MaxLength ? default : KeyOf(word);
        var entry = _entryOfSlot[SlotOf(key.First, key.Second, _multiplier, _shift)];
        return (ushort)_table[Codes + ((_table[FirstHalves + entry], _table[SecondHalves + entry]) == key ? entry : 0)];
    }

    /// <inheritdoc cref="KeywordTable.LookUp"/>
    public void LookUp(ReadOnlySpan<TUnit> text, TokenRun run, ReadOnlySpan<ushort> indexes)
    {
        Debug.Assert(indexes.IsEmpty || indexes[^1] < run.Count);
        for (; !indexes.IsEmpty && run.Bounds[indexes[^1]] > text.Length - MaxLength; indexes = indexes[..^1])
        {
            run.Codes[indexes[^1]] = CodeOf(text[run.Bounds[indexes[^1]]..run.Bounds[indexes[^1] + 1]]);
        }

        fixed (TUnit* units = text)
        fixed (int* bounds = run.Bounds)
        fixed (ushort* first = indexes, codes = run.Codes)
        {
            LookUpFarFromEnd(units, bounds, codes, first, first + indexes.Length);
        }
    }

    // The second half is tripled, so that swapping the halves makes a difference.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint SlotOf(ulong first, ulong second, ulong multiplier, int shift) => (nint)(((first + (3 * second)) * multiplier) >> shift);

    private static (ulong First, ulong Second) KeyOf(ReadOnlySpan<TUnit> word)
    {
        Span<ulong> parts = stackalloc ulong[2 * sizeof(TUnit)];
        parts.Clear();
        word.CopyTo(MemoryMarshal.Cast<ulong, TUnit>(parts));
        return typeof(TUnit) == typeof(byte) ? (parts[0], parts[1]) : (parts[0] | (parts[1] << 8), parts[2] | (parts[3] << 8));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Part(TUnit* word, ulong* table, nuint length, int index) =>
        Unsafe.ReadUnaligned<ulong>((ulong*)word + index) & (table + Masks + (index * Column))[length];

    /// <summary>
    /// It has no branch on whether a word is a keyword, which could not be predicted. The text must have sixteen units from the start of each word.
    /// </summary>
    [MethodImpl(KernelSet.Optimized)]
    private void LookUpFarFromEnd(TUnit* text, int* bounds, ushort* codes, ushort* index, ushort* end)
    {
        var (multiplier, shift) = (_multiplier, _shift);
        fixed (byte* entryOfSlot = &_entryOfSlot[0])
        fixed (ulong* table = &_table[0])
        {
            for (; index < end; index++)
            {
                nuint token = *index, start = (uint)bounds[token], length = (uint)bounds[token + 1] - start;
                length = length < Column ? length : 0;
                var word = text + start;
                var first = typeof(TUnit) == typeof(byte) ? Part(word, table, length, 0) : Part(word, table, length, 0) | (Part(word, table, length, 1) << 8);
                var second = typeof(TUnit) == typeof(byte) ? Part(word, table, length, 1) : Part(word, table, length, 2) | (Part(word, table, length, 3) << 8);
                nuint entry = entryOfSlot[SlotOf(first, second, multiplier, shift)];
                entry *= ((first ^ (table + FirstHalves)[entry]) | (second ^ (table + SecondHalves)[entry])) == 0 ? 1u : 0u;
                codes[token] = (ushort)(table + Codes)[entry];
            }
        }
    }

    private bool TryFillSlots()
    {
        _entryOfSlot.AsSpan().Clear();
        for (var entry = 1; entry < _entryCount; entry++)
        {
            ref var taken = ref _entryOfSlot[SlotOf(_table[FirstHalves + entry], _table[SecondHalves + entry], _multiplier, _shift)];
            if (taken != 0)
            {
                return false;
            }

            taken = checked((byte)entry);
        }

        return true;
    }
}

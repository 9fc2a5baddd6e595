#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Lexsmith.Kernels;

/// <summary>
/// Stands in for a compress instruction on AVX2. For each mask of eight bits, a row of one cache line has the shuffles that move the items
/// of its set bits to the front. The row for the mask 0000_0110 begins its three parts so (a shuffle's 0x80 gives a zero):
/// <code>
/// bytes  0-31   Indexes   1, 2 as integers
/// bytes 32-47   Bytes     01 80, 02 80
/// bytes 48-63   Pairs     02 03, 04 05
/// </code>
/// The tables of <see cref="OrderOfSixteen"/> follow the rows, so that one register reaches them all.
/// </summary>
internal static unsafe class CompressShuffles
{
    /// <summary>The offset in a row of the eight indexes, as integers.</summary>
    public const int Indexes = 0;

    /// <summary>The offset of a byte shuffle that picks bytes, and widens each to two.</summary>
    public const int Bytes = 32;

    /// <summary>The offset of a byte shuffle that picks pairs of bytes.</summary>
    public const int Pairs = 48;

    private const int RowShift = 6;
    private const int RowLength = 1 << RowShift;

    // Each has an entry for every mask: eight indexes, from 0 or from 8 on, and eight zeros. So zeros also stand before every entry of the second.
    private const int EntryShift = 4;
    private const int LowIndexes = 256 * RowLength;
    private const int HighIndexes = LowIndexes + (256 << EntryShift);
    private const int Size = HighIndexes + (256 << EntryShift);

    /// <summary>256 rows, which are never freed.</summary>
    public static byte* Rows { get; } = Build();

    /// <summary>
    /// The offset of the row for eight bits of a mask: those bits times the row length, so it is inside the table and has as many set bits as they do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint RowOf(ulong mask, int firstBit) => EightBits(mask, firstBit, RowShift);

    /// <summary>
    /// The indexes of the set bits among sixteen of a mask, a byte each, and their number. The high byte's are loaded with as many zeros in front
    /// as the low byte has indexes. For the bits 0000_0011 0001_0100:
    /// <code>
    /// low     2 4 0 0
    /// high    0 0 8 9
    /// </code>
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> OrderOfSixteen(byte* rows, ulong mask, int firstBit, out nuint count)
    {
        nuint low = EightBits(mask, firstBit, EntryShift), high = EightBits(mask, firstBit + 8, EntryShift);
        var lowIndexes = Vector128.Load(rows + low + LowIndexes);
        low = (nuint)ulong.PopCount(low);
        var order = lowIndexes | Vector128.Load(rows + (high - low) + HighIndexes);
        count = low + (nuint)ulong.PopCount(high);
        return order;
    }

    // A rotation of 64 bits leaves its source as it is, which spares a copy.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint EightBits(ulong mask, int firstBit, int shift) =>
        (nuint)(BitOperations.RotateRight(mask, (firstBit - shift) & 63) & (0xFFUL << shift));

    private static byte* Build()
    {
        var rows = (byte*)NativeMemory.AlignedAlloc(Size, RowLength);
        NativeMemory.Clear(rows, Size);
        for (var mask = 0; mask < 256; mask++)
        {
            var row = rows + (mask * RowLength);
            *(ulong*)(rows + LowIndexes + (mask << EntryShift)) = SetBits.Indexes[mask];
            *(ulong*)(rows + HighIndexes + (mask << EntryShift)) = SetBits.Indexes[mask] + 0x0808_0808_0808_0808;
            for (var item = 0; item < 8; item++)
            {
                var index = (byte)(SetBits.Indexes[mask] >> (8 * item));
                ((int*)(row + Indexes))[item] = index;
                ((ushort*)(row + Bytes))[item] = (ushort)(0x8000 + index);
                ((ushort*)(row + Pairs))[item] = (ushort)(0x0100 + (index * 0x0202));
            }
        }

        return rows;
    }
}
#endif

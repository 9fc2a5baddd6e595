#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexsmith.Kernels;

/// <summary>
/// Stands in for a compress instruction on AVX2. For each mask of eight bits, a row of one cache line has the shuffles that move the items
/// of its set bits to the front. The row for the mask 0000_0110 begins its three parts so (a shuffle's 0x80 gives a zero):
/// <code>
/// bytes  0-31   Indexes   1, 2 as integers
/// bytes 32-47   Bytes     01 80, 02 80
/// bytes 48-63   Pairs     02 03, 04 05
/// </code>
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

    /// <summary>256 rows, which are never freed.</summary>
    public static byte* Rows { get; } = Build();

    /// <summary>The offset of the row for eight bits of a mask: those bits times the row length, so it is inside the table and has as many set bits as they do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint RowOf(uint mask, int firstBit) => BitOperations.RotateRight(mask, (firstBit - RowShift) & 31) & (0xFF << RowShift);

    private static byte* Build()
    {
        var rows = (byte*)NativeMemory.AlignedAlloc(256 * RowLength, RowLength);
        for (var mask = 0; mask < 256; mask++)
        {
            var row = rows + (mask * RowLength);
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

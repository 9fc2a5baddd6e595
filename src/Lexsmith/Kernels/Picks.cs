#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexsmith.Kernels;

/// <summary>For each mask of eight bits, a cache line of shuffles that pick the items of its set bits. They are as wide as AVX2 needs them.</summary>
internal static unsafe class Picks
{
    /// <summary>The offset in a row of the eight indexes, as integers.</summary>
    public const int Indexes = 0;

    /// <summary>The offset of a byte shuffle that picks bytes, and widens each to two.</summary>
    public const int Bytes = 32;

    /// <summary>The offset of a byte shuffle that picks pairs of bytes.</summary>
    public const int Pairs = 48;

    private const int RowShift = 6;
    private const int RowLength = 1 << RowShift;

    public static byte* Rows { get; } = Build();

    /// <summary>The offset of the row for eight bits of a mask. It has as many set bits as they do.</summary>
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

#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>The loops of <see cref="KernelSet.Select"/> and <see cref="KernelSet.Find"/> for AVX2.</summary>
internal static unsafe class Avx2Selector
{
    /// <summary>The codes that a loop takes at once.</summary>
    public const int Step = 32;

    /// <remarks>It reads and writes up to a step past the last token, which a run's slack allows for.</remarks>
    [MethodImpl(KernelSet.Optimized)]
    public static int Select(int* bounds, ushort* source, ushort* end, int* starts, int* ends, ushort* codes, CodeRange wanted, byte* rows)
    {
        var (range, mask) = (new RangeTest(wanted), 0UL);
        nuint copied = 0;
        for (; source < end; source += Step, bounds += Step)
        {
            mask = range.MaskAt(source);
            if (mask == uint.MaxValue)
            {
                // All are wanted if the text is minified, or if trivia is kept.
                Unsafe.CopyBlockUnaligned(starts + copied, bounds, Step * sizeof(int));
                Unsafe.CopyBlockUnaligned(ends + copied, bounds + 1, Step * sizeof(int));
                Unsafe.CopyBlockUnaligned(codes + copied, source, Step * sizeof(ushort));
                copied += Step;
                continue;
            }

            SelectSixteen(bounds, source, 0, mask, rows, starts, ends, codes, ref copied);
            SelectSixteen(bounds, source, 16, mask, rows, starts, ends, codes, ref copied);
        }

        // The last step may have gone past the end.
        return (int)copied - BitOperations.PopCount(mask >> (Step - (int)(source - end)));
    }

    /// <remarks>The codes must be whole steps. It stores no more indexes than it has loaded codes.</remarks>
    [MethodImpl(KernelSet.Optimized)]
    public static int Find(ushort* source, ushort* end, ushort firstIndex, ushort* indexes, CodeRange wanted, byte* rows)
    {
        var (range, origin, sixteen) = (new RangeTest(wanted), Vector256.Create(firstIndex), Vector256.Create((ushort)16));
        nuint found = 0;
        for (; source < end; source += Step)
        {
            var mask = range.MaskAt(source);
            (Avx2.ConvertToVector256Int16(CompressShuffles.OrderOfSixteen(rows, mask, 0, out var low)).AsUInt16() + origin).Store(indexes + found);
            (found, origin) = (found + low, origin + sixteen);
            (Avx2.ConvertToVector256Int16(CompressShuffles.OrderOfSixteen(rows, mask, 16, out var high)).AsUInt16() + origin).Store(indexes + found);
            (found, origin) = (found + high, origin + sixteen);
        }

        return (int)found;
    }

    // Two eights at a time, because two stores in a row to one cache line cost as much as one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SelectSixteen(int* bounds, ushort* source, int first, ulong mask, byte* rows, int* starts, int* ends, ushort* codes, ref nuint count)
    {
        nuint low = CompressShuffles.RowOf(mask, first), high = CompressShuffles.RowOf(mask, first + 8);
        var lowOrder = Vector256.Load((int*)(rows + low + CompressShuffles.Indexes));
        var highOrder = Vector256.Load((int*)(rows + high + CompressShuffles.Indexes));
        var lowCodes = Ssse3.Shuffle(Vector128.Load((byte*)(source + first)), Vector128.Load(rows + low + CompressShuffles.Pairs));
        var highCodes = Ssse3.Shuffle(Vector128.Load((byte*)(source + (first + 8))), Vector128.Load(rows + high + CompressShuffles.Pairs));
        var middle = count + (nuint)ulong.PopCount(low);
        lowCodes.Store((byte*)(codes + count));
        highCodes.Store((byte*)(codes + middle));
        Avx2.PermuteVar8x32(Vector256.Load(bounds + first), lowOrder).Store(starts + count);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + (first + 8)), highOrder).Store(starts + middle);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + (first + 1)), lowOrder).Store(ends + count);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + (first + 9)), highOrder).Store(ends + middle);
        count = middle + (nuint)ulong.PopCount(high);
    }

    /// <summary>AVX2 compares only signed numbers, so the range is moved to start at the lowest of those.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct RangeTest(CodeRange range)
    {
        private readonly Vector256<short> _shift = Vector256.Create((short)(short.MinValue - range.First));
        private readonly Vector256<short> _end = Vector256.Create((short)(short.MinValue + range.Count));

        /// <summary>A bit for each of a step's codes that is in the range.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong MaskAt(ushort* codes)
        {
            var (low, high) =
                (Vector256.LessThan(Vector256.Load((short*)codes) + _shift, _end), Vector256.LessThan(Vector256.Load((short*)codes + 16) + _shift, _end));

            // Packing works within each half of a vector; the permute puts the four quarters back in order.
            return Avx2.Permute4x64(Avx2.PackSignedSaturate(low, high).AsInt64(), 0b11_01_10_00).AsByte().ExtractMostSignificantBits();
        }
    }
}
#endif

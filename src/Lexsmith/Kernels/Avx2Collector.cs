#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lexsmith.Buffers;

namespace Lexsmith.Kernels;

/// <summary><see cref="KernelSet.Collect"/> for AVX2. Its stores overlap and are not aligned, so it is their number that sets its speed.</summary>
/// <remarks>A loop starts no vector of events after the stop or the limit, which is what <see cref="KernelSet.Overrun"/> allows for.</remarks>
internal static unsafe class Avx2Collector
{
    private const int Width = 32;

    public static int Collect(in EventStretch stretch, TokenRun run, int limit)
    {
        fixed (byte* events = stretch.Events, highEvents = stretch.HighEvents)
        fixed (int* ends = &run.Bounds[1])
        fixed (ushort* codes = run.Codes, offsets = stretch.Offsets)
        {
            var job = new Job { Events = events, ToHighEvents = highEvents - events, Offsets = offsets, Origin = stretch.Origin, Ends = ends, Codes = codes };
            (job.Count, job.Enough) = ((uint)run.Count, (uint)(run.Count + limit));
            var end = offsets is null
                ? highEvents is null ? Sparse<Narrow>(&job, CompressShuffles.Rows) : Sparse<Wide>(&job, CompressShuffles.Rows)
                : highEvents is null ? Dense<Narrow>(&job, CompressShuffles.Rows) : Dense<Wide>(&job, CompressShuffles.Rows);
            run.Count = (int)job.Count;
            return (int)(end - events);
        }
    }

    /// <summary>Where every unit has a slot, sixteen slots seldom end more than eight tokens.</summary>
    [MethodImpl(KernelSet.Optimized)]
    private static byte* Sparse<TCodes>(Job* job, byte* rows)
        where TCodes : struct
    {
        var (count, enough) = (job->Count, job->Enough);
        var (positions, sixteen) = (Vector256.Create(job->Origin), Vector256.Create(16));
        var source = job->Events;
        var ends = job->Ends;
        var codes = job->Codes;
        do
        {
            var at = source;
            var mask = TakeEvents(ref source, ref enough);
            SparseSixteen<TCodes>(job, at, 0, mask, rows, positions, ends, codes, ref count);
            positions += sixteen;
            SparseSixteen<TCodes>(job, at, 16, mask, rows, positions, ends, codes, ref count);
            positions += sixteen;
        }
        while (count < enough);

        job->Count = count;
        return source;
    }

    /// <summary>Without idle runs, most slots end a token.</summary>
    [MethodImpl(KernelSet.Optimized)]
    private static byte* Dense<TCodes>(Job* job, byte* rows)
        where TCodes : struct
    {
        var (count, origin) = (job->Count, Vector256.Create(job->Origin));
        var source = job->Events;
        var offsets = job->Offsets;
        var ends = job->Ends;
        var codes = job->Codes;
        do
        {
            var at = source;
            var mask = TakeEvents(ref source, ref job->Enough);
            if (typeof(TCodes) == typeof(Narrow) && mask == uint.MaxValue)
            {
                TakeAll(at, offsets, origin, ends + count, codes + count);
                count += Width;
            }
            else
            {
                DenseSixteen<TCodes>(job, at, offsets, 0, mask, rows, origin, ends, codes, ref count);
                DenseSixteen<TCodes>(job, at, offsets, 16, mask, rows, origin, ends, codes, ref count);
            }

            offsets += Width;
        }
        while (count < job->Enough);

        job->Count = count;
        return source;
    }

    /// <summary>
    /// Passes a vector of events, or those before a stop, and gives a bit for each that is not 0. After a stop, any number of tokens is enough.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TakeEvents(ref byte* source, ref nuint enough)
    {
        var current = Vector256.Load(source);
        var stops = Vector256.Equals(current, Vector256.Create(KernelSet.Stop)).ExtractMostSignificantBits();
        var mask = ~Vector256.Equals(current, Vector256<byte>.Zero).ExtractMostSignificantBits();
        source += Width;
        if (stops != 0)
        {
            source += BitOperations.TrailingZeroCount(stops) - Width;
            mask &= ~stops & (stops - 1);
            enough = 0;
        }

        return mask;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SparseSixteen<TCodes>(
        Job* job, byte* events, int first, ulong mask, byte* rows, Vector256<int> positions, int* ends, ushort* codes, ref nuint count)
        where TCodes : struct
    {
        var order = CompressShuffles.OrderOfSixteen(rows, mask, first, out var found);
        StoreEight<TCodes>(job, events, first, order, positions, ends, codes, count);
        if (found > 8)
        {
            StoreEight<TCodes>(job, events, first, Sse2.ShiftRightLogical128BitLane(order, 8), positions, ends, codes, count + 8);
        }

        count += found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreEight<TCodes>(
        Job* job, byte* events, int first, Vector128<byte> order, Vector256<int> positions, int* ends, ushort* codes, nuint count)
        where TCodes : struct
    {
        var found = Vector128.WidenLower(Ssse3.Shuffle(Vector128.Load(events + first), order));
        if (typeof(TCodes) == typeof(Wide))
        {
            found += Vector128.WidenLower(Ssse3.Shuffle(Vector128.Load(events + job->ToHighEvents + first), order)) * EventStretch.CodesPerByte;
        }

        found.Store(codes + count);
        (Avx2.ConvertToVector256Int32(order) + positions).Store(ends + count);
    }

    /// <summary>Where tokens are single units and runs, as words and blanks are, every slot ends one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TakeAll(byte* events, ushort* offsets, Vector256<int> origin, int* ends, ushort* codes)
    {
        Avx2.ConvertToVector256Int16(events).AsUInt16().Store(codes);
        Avx2.ConvertToVector256Int16(events + 16).AsUInt16().Store(codes + 16);
        (Avx2.ConvertToVector256Int32(offsets) + origin).Store(ends);
        (Avx2.ConvertToVector256Int32(offsets + 8) + origin).Store(ends + 8);
        (Avx2.ConvertToVector256Int32(offsets + 16) + origin).Store(ends + 16);
        (Avx2.ConvertToVector256Int32(offsets + 24) + origin).Store(ends + 24);
    }

    // Two eights at a time, because two stores in a row to one cache line cost as much as one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DenseSixteen<TCodes>(
        Job* job, byte* events, ushort* offsets, int first, ulong mask, byte* rows, Vector256<int> origin, int* ends, ushort* codes, ref nuint count)
        where TCodes : struct
    {
        nuint low = CompressShuffles.RowOf(mask, first), high = CompressShuffles.RowOf(mask, first + 8);
        var lowCodes = CodesOf<TCodes>(job, events, first, Vector128.Load(rows + low + CompressShuffles.Bytes));
        var highCodes = CodesOf<TCodes>(job, events, first + 8, Vector128.Load(rows + high + CompressShuffles.Bytes));
        var lowEnds = origin + Avx2.ConvertToVector256Int32(
            Ssse3.Shuffle(Vector128.Load((byte*)(offsets + first)), Vector128.Load(rows + low + CompressShuffles.Pairs)).AsUInt16());
        var highEnds = origin + Avx2.ConvertToVector256Int32(
            Ssse3.Shuffle(Vector128.Load((byte*)(offsets + (first + 8))), Vector128.Load(rows + high + CompressShuffles.Pairs)).AsUInt16());
        var middle = count + (nuint)ulong.PopCount(low);
        lowCodes.Store(codes + count);
        highCodes.Store(codes + middle);
        lowEnds.Store(ends + count);
        highEnds.Store(ends + middle);
        count = middle + (nuint)ulong.PopCount(high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> CodesOf<TCodes>(Job* job, byte* events, int first, Vector128<byte> widening)
        where TCodes : struct
    {
        var found = Ssse3.Shuffle(Vector128.Load(events + first), widening).AsUInt16();
        return typeof(TCodes) == typeof(Wide)
            ? found + (Ssse3.Shuffle(Vector128.Load(events + job->ToHighEvents + first), widening).AsUInt16() * EventStretch.CodesPerByte)
            : found;
    }

    /// <summary>The arguments of a loop. The pinning is left to its caller, where it takes none of the loop's registers.</summary>
    private struct Job
    {
        public byte* Events;
        public long ToHighEvents;
        public ushort* Offsets;
        public int* Ends;
        public ushort* Codes;
        public nuint Count;
        public nuint Enough;
        public int Origin;
    }

    // As type arguments, these give codes of one and of two bytes a loop each.
    private struct Narrow;

    private struct Wide;
}
#endif

#if NET10_0_OR_GREATER
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#if !EMULATES_AVX512
using System.Runtime.Intrinsics.X86;
#endif
using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>The kernels for x86 with AVX-512's byte permutes and compress.</summary>
internal sealed unsafe class Avx512Kernels : VectorKernels
{
    private const int Width = 64;

    public static bool IsSupported => Avx512Vbmi2.IsSupported;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Pair(Span<ushort> classes, int count)
    {
        var weights = Vector512.Create((short)(0x100 | count)).AsSByte();
        var vectors = MemoryMarshal.Cast<ushort, Vector512<byte>>(classes);
        foreach (ref var pairs in vectors)
        {
            pairs = Avx512BW.MultiplyAddAdjacent(pairs, weights).AsByte();
        }

        base.Pair(classes[(vectors.Length * Vector512<ushort>.Count)..], count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Collect(ReadOnlySpan<byte> events, int position, TokenRun run, int limit)
    {
        run.Reserve(limit + Overrun);
        fixed (byte* first = events)
        fixed (int* bounds = &run.Bounds[1])
        fixed (ushort* codes = run.Codes)
        {
            nint count = run.Count, end = count + limit;
            var positions = Vector512.Create(position);
            var source = first;
            for (var step = Width; step == Width && count < end; source += step, positions += Vector512.Create(Width))
            {
                var current = Vector512.Load(source);
                var stops = Vector512.Equals(current, Vector512.Create(Stop)).ExtractMostSignificantBits();
                var mask = Vector512.GreaterThan(current, Vector512<byte>.Zero).ExtractMostSignificantBits();
                if (stops != 0)
                {
                    step = BitOperations.TrailingZeroCount(stops);
                    mask &= (1UL << step) - 1;
                }

                var offsets = Avx512Vbmi2.Compress(Vector512<byte>.Zero, Vector512.GreaterThan(current, Vector512<byte>.Zero), Vector512<byte>.Indices);
                current = Avx512Vbmi.PermuteVar64x8(current, offsets);
                StoreHalf(offsets.GetLower(), current.GetLower(), positions, bounds + count, codes + count);
                var found = (nint)ulong.PopCount(mask);
                if (found > Width / 2)
                {
                    StoreHalf(offsets.GetUpper(), current.GetUpper(), positions, bounds + count + (Width / 2), codes + count + (Width / 2));
                }

                count += found;
            }

            run.Count = (int)count;
            return (int)(source - first);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Select(ReadOnlySpan<int> allBounds, ReadOnlySpan<ushort> allCodes, int count, CodeRange wanted, Span<int> starts, Span<int> ends, Span<ushort> codes)
    {
        CheckRoom(allBounds, allCodes, count, starts, ends, codes);
        var (lowest, span) = (Vector512.Create((uint)wanted.First), Vector512.Create((uint)wanted.Count));
        nint copied = 0;
        fixed (int* bounds = allBounds, startsTarget = starts, endsTarget = ends)
        fixed (ushort* source = allCodes, codesTarget = codes)
        {
            for (nint index = 0; index < count; index += 16)
            {
                var current = Avx512F.ConvertToVector512UInt32(Vector256.Load(source + index));
                var mask = Vector512.LessThan(current - lowest, span).ExtractMostSignificantBits();
                if (count - index < 16)
                {
                    mask &= (1UL << (int)(count - index)) - 1;
                }

                var order = Avx512F.Compress(Vector512<uint>.Zero, Vector512.LessThan(current - lowest, span), Vector512<uint>.Indices);
                Avx512F.PermuteVar16x32(Vector512.Load(bounds + index), order.AsInt32()).Store(startsTarget + copied);
                Avx512F.PermuteVar16x32(Vector512.Load(bounds + index + 1), order.AsInt32()).Store(endsTarget + copied);
                Avx512F.ConvertToVector256UInt16(Avx512F.PermuteVar16x32(current, order)).Store(codesTarget + copied);
                copied += (nint)ulong.PopCount(mask);
            }
        }

        return (int)copied;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks)
    {
        var (low, high) = (Vector512.Create(lookup.Ascii), Vector512.Create(lookup.Ascii, Width));
        var others = 0UL;
        for (var chunk = 0; chunk < chunks; chunk++, text += Chunk, classes += Chunk)
        {
            var units = Vector512.Load(text);
            others |= (units.ExtractMostSignificantBits() == 0 ? 0UL : 1UL) << chunk;
            Avx512Vbmi.PermuteVar64x8x2(low, units, high).Store(classes);
        }

        return others;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks)
    {
        var (low, high) = (Vector512.Create(lookup.Ascii), Vector512.Create(lookup.Ascii, Width));
        var lowBytes = Vector512<byte>.Indices + Vector512<byte>.Indices;
        var others = 0UL;
        for (var chunk = 0; chunk < chunks; chunk++, text += Chunk, classes += Chunk)
        {
            var (left, right) = (Vector512.Load((ushort*)text), Vector512.Load((ushort*)text + (Chunk / 2)));
            others |= (Vector512.GreaterThanAny(left | right, Vector512.Create((ushort)0x7F)) ? 1UL : 0UL) << chunk;
            var units = Avx512Vbmi.PermuteVar64x8x2(left.AsByte(), lowBytes, right.AsByte());
            Avx512Vbmi.PermuteVar64x8x2(low, units, high).Store(classes);
        }

        return others;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreHalf(Vector256<byte> offsets, Vector256<byte> events, Vector512<int> positions, int* bounds, ushort* codes)
    {
        Avx512BW.ConvertToVector512UInt16(events).Store(codes);
        (Avx512F.ConvertToVector512Int32(offsets.GetLower()) + positions).Store(bounds);
        (Avx512F.ConvertToVector512Int32(offsets.GetUpper()) + positions).Store(bounds + 16);
    }
}
#endif

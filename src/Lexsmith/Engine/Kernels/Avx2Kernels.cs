#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lexsmith.Engine.Tables;

namespace Lexsmith.Engine.Kernels;

/// <summary>The kernels for x86 with AVX2.</summary>
internal sealed unsafe class Avx2Kernels : VectorKernels
{
    private const int Width = 32;

    public static bool IsSupported => Avx2.IsSupported;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Collect(ReadOnlySpan<byte> events, int position, TokenRun run, int limit)
    {
        run.Reserve(limit + Overrun);
        fixed (byte* first = events)
        fixed (ulong* setBits = SetBits.Indexes)
        fixed (int* bounds = &run.Bounds[1])
        fixed (ushort* codes = run.Codes)
        {
            nint count = run.Count, end = count + limit;
            var positions = Vector256.Create(position);
            var source = first;
            for (var step = Width; step == Width && count < end; source += step)
            {
                var current = Vector256.Load(source);
                var stops = Vector256.Equals(current, Vector256.Create(Stop)).ExtractMostSignificantBits();
                var mask = ~Vector256.Equals(current, Vector256<byte>.Zero).ExtractMostSignificantBits();
                if (stops != 0)
                {
                    step = BitOperations.TrailingZeroCount(stops);
                    mask &= (1u << step) - 1;
                }

                count += CollectEight(source, (byte)mask, setBits, ref positions, bounds + count, codes + count);
                count += CollectEight(source + 8, (byte)(mask >> 8), setBits, ref positions, bounds + count, codes + count);
                count += CollectEight(source + 16, (byte)(mask >> 16), setBits, ref positions, bounds + count, codes + count);
                count += CollectEight(source + 24, mask >> 24, setBits, ref positions, bounds + count, codes + count);
            }

            run.Count = (int)count;
            return (int)(source - first);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Select(ReadOnlySpan<int> allBounds, ReadOnlySpan<ushort> allCodes, int count, CodeRange wanted, Span<int> starts, Span<int> ends, Span<ushort> codes)
    {
        CheckRoom(allBounds, allCodes, count, starts, ends, codes);
        var (lowest, beyond) = (Vector256.Create((int)wanted.First), Vector256.Create(wanted.First + wanted.Count));
        nint copied = 0;
        fixed (ulong* setBits = SetBits.Indexes)
        fixed (int* bounds = allBounds, startsTarget = starts, endsTarget = ends)
        fixed (ushort* source = allCodes, codesTarget = codes)
        {
            for (nint index = 0; index < count; index += 8)
            {
                var current = Avx2.ConvertToVector256Int32(source + index);
                var mask = Vector256.AndNot(Vector256.LessThan(current, beyond), Vector256.LessThan(current, lowest)).ExtractMostSignificantBits();
                if (count - index < 8)
                {
                    mask &= (1u << (int)(count - index)) - 1;
                }

                var order = Avx2.ConvertToVector256Int32((byte*)(setBits + mask));
                Avx2.PermuteVar8x32(Vector256.Load(bounds + index), order).Store(startsTarget + copied);
                Avx2.PermuteVar8x32(Vector256.Load(bounds + index + 1), order).Store(endsTarget + copied);
                current = Avx2.PermuteVar8x32(current, order);
                Sse41.PackUnsignedSaturate(current.GetLower(), current.GetUpper()).Store(codesTarget + copied);
                copied += (nint)(uint)BitOperations.PopCount(mask);
            }
        }

        return (int)copied;
    }

    protected override ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks) => ClassifyAscii<byte>(lookup, text, classes, chunks);

    protected override ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks) => ClassifyAscii<char>(lookup, text, classes, chunks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint CollectEight(byte* events, uint mask, ulong* setBits, ref Vector256<int> positions, int* bounds, ushort* codes)
    {
        var indexes = Vector128.CreateScalarUnsafe(setBits[mask]).AsByte();
        Sse41.ConvertToVector128Int16(Ssse3.Shuffle(Vector128.Load(events), indexes)).Store((short*)codes);
        (Avx2.ConvertToVector256Int32(indexes) + positions).Store(bounds);
        positions += Vector256.Create(8);
        return (nint)(uint)BitOperations.PopCount(mask);
    }

    /// <summary>A shuffle gives 0 for a negative index, so the rows up to a unit's own all answer, and their changes add up to its class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong ClassifyAscii<TUnit>(ClassLookup lookup, TUnit* text, byte* classes, int chunks)
        where TUnit : unmanaged
    {
        var others = 0UL;
        var rowStep = Vector256.Create((byte)16);
        fixed (byte* rows = lookup.AsciiRowChanges)
        {
            for (var chunk = 0; chunk < chunks; chunk++, text += Chunk, classes += Chunk)
            {
                var (left, right) = (Load(text), Load(text + Width));
                others |= ((left | right).ExtractMostSignificantBits() == 0 ? 0UL : 1UL) << chunk;
                (left, right) = (left & Vector256.Create((byte)0x7F), right & Vector256.Create((byte)0x7F));
                var (leftClasses, rightClasses) = (Vector256<byte>.Zero, Vector256<byte>.Zero);
                for (var row = 0; row < 0x80; row += 32)
                {
                    var (even, odd) = (Avx2.BroadcastVector128ToVector256(rows + row), Avx2.BroadcastVector128ToVector256(rows + row + 16));
                    leftClasses ^= Avx2.Shuffle(even, left) ^ Avx2.Shuffle(odd, left - rowStep);
                    rightClasses ^= Avx2.Shuffle(even, right) ^ Avx2.Shuffle(odd, right - rowStep);
                    (left, right) = (left - Vector256.Create((byte)32), right - Vector256.Create((byte)32));
                }

                leftClasses.Store(classes);
                rightClasses.Store(classes + Width);
            }
        }

        return others;
    }

    /// <summary>Loads 32 units as bytes, with the high bit set for those past ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Load<TUnit>(TUnit* text)
        where TUnit : unmanaged
    {
        if (typeof(TUnit) == typeof(byte))
        {
            return Vector256.Load((byte*)text);
        }

        var cap = Vector256.Create((ushort)0x80);
        var (low, high) = (Vector256.Min(Vector256.Load((ushort*)text), cap), Vector256.Min(Vector256.Load((ushort*)text + 16), cap));
        return Avx2.Permute4x64(Avx2.PackUnsignedSaturate(low.AsInt16(), high.AsInt16()).AsInt64(), 0b11_01_10_00).AsByte();
    }
}
#endif

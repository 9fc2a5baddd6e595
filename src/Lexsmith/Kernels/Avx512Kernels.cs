#if NET10_0_OR_GREATER
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
#if !EMULATES_AVX512
using System.Runtime.Intrinsics.X86;
#endif
using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>The kernels for x86 with AVX-512's byte permutes and compress.</summary>
/// <remarks>
/// Each compress keeps the rest of an input vector where it could clear it. Those items are never used, but on AMD's processors
/// the form that clears waits for its register's last value.
/// </remarks>
internal sealed unsafe class Avx512Kernels : VectorKernels
{
    private const int Width = 64;

    public static bool IsSupported => Avx512Vbmi2.IsSupported;

    public override float HighestUsefulShare(int classCount) => classCount <= IdleRuns.MaxClasses ? 0.7f : 0;

    public override int DropIdleRuns(IdleRuns runs, Span<byte> classes, int length, int firstOffset, Span<ushort> offsets) =>
        Avx512IdleRuns.Drop(runs, classes, length, firstOffset, offsets);

    [MethodImpl(Optimized)]
    public override int Collect(in EventStretch stretch, TokenRun run, int limit)
    {
        Prepare(stretch, run, limit);
        fixed (byte* events = stretch.Events, highEvents = stretch.HighEvents)
        fixed (ushort* offsets = stretch.Offsets, codes = run.Codes)
        fixed (int* ends = &run.Bounds[1])
        {
            nint count = run.Count, enough = count + limit, taken = 0, length = Width;
            var (places, origin) = (Vector512<byte>.Indices, Vector512.Create(stretch.Origin));
            do
            {
                var current = Vector512.Load(events + taken);
                if (Vector512.EqualsAny(current, Vector512.Create(Stop)))
                {
                    length = BitOperations.TrailingZeroCount(Vector512.Equals(current, Vector512.Create(Stop)).ExtractMostSignificantBits());
                    current &= Vector512.LessThan(places, Vector512.Create((byte)length));
                    enough = 0;
                }

                var found = (nint)ulong.PopCount(Vector512.GreaterThan(current, Vector512<byte>.Zero).ExtractMostSignificantBits());
                var order = Avx512Vbmi2.Compress(current, Vector512.GreaterThan(current, Vector512<byte>.Zero), places);
                StoreTokens(order.GetLower(), current, highEvents, offsets, taken, origin, ends + count, codes + count);

                // Without idle runs, about every other slot may end a token, and then this could not be predicted.
                if (offsets is not null || found > Width / 2)
                {
                    StoreTokens(order.GetUpper(), current, highEvents, offsets, taken, origin, ends + count + (Width / 2), codes + count + (Width / 2));
                }

                count += found;
                taken += length;
            }
            while (count < enough);

            run.Count = (int)count;
            return (int)taken;
        }
    }

    /// <remarks>It loads only whole vectors of codes, and stores no more indexes than it has loaded codes.</remarks>
    [MethodImpl(Optimized)]
    public override int Find(ReadOnlySpan<ushort> codes, int first, CodeRange wanted, Span<ushort> indexes)
    {
        const int Count = Width / sizeof(ushort);
        var (lowest, span) = (Vector512.Create(wanted.First), Vector512.Create(wanted.Count));
        var places = Vector512<ushort>.Indices + Vector512.Create(checked((ushort)first));
        nint index = first, found = 0;
        fixed (ushort* source = codes, target = indexes[..(checked((ushort)codes.Length) - first)])
        {
            for (nint last = codes.Length - Count; index <= last; index += Count, places += Vector512.Create((ushort)Count))
            {
                var current = Vector512.Load(source + index) - lowest;
                Avx512Vbmi2.Compress(current, Vector512.LessThan(current, span), places).Store(target + found);
                found += (nint)ulong.PopCount(Vector512.LessThan(current, span).ExtractMostSignificantBits());
            }
        }

        return index == codes.Length ? (int)found : (int)found + base.Find(codes, (int)index, wanted, indexes[(int)found..]);
    }

    [MethodImpl(Optimized)]
    public override int Select(
        ReadOnlySpan<int> allBounds, ReadOnlySpan<ushort> allCodes, int count, CodeRange wanted, Span<int> starts, Span<int> ends, Span<ushort> codes)
    {
        CheckRoom(allBounds, allCodes, count, starts, ends, codes);
        const int Count = Width / sizeof(ushort);
        var (lowest, span, places) = (Vector512.Create(wanted.First), Vector512.Create(wanted.Count), Vector512<ushort>.Indices);
        nint copied = 0;
        var mask = 0UL;
        fixed (int* bounds = allBounds, startsTarget = starts, endsTarget = ends)
        fixed (ushort* source = allCodes, codesTarget = codes)
        {
            for (nint index = 0; index < count; index += Count)
            {
                var current = Vector512.Load(source + index);
                mask = Vector512.LessThan(current - lowest, span).ExtractMostSignificantBits();
                var order = Avx512Vbmi2.Compress(current, Vector512.LessThan(current - lowest, span), places);
                var (low, high) = (Avx512F.ConvertToVector512UInt32(order.GetLower()).AsInt32(), Avx512F.ConvertToVector512UInt32(order.GetUpper()).AsInt32());
                var found = (nint)ulong.PopCount(mask);
                SelectBounds(bounds + index, low, high, found, startsTarget + copied);
                SelectBounds(bounds + index + 1, low, high, found, endsTarget + copied);
                Avx512BW.PermuteVar32x16(current, order).Store(codesTarget + copied);
                copied += found;
            }
        }

        // The last vector may have gone past the end.
        copied -= count % Count == 0 ? 0 : BitOperations.PopCount(mask >> (count % Count));
        return (int)copied;
    }

    [MethodImpl(Optimized)]
    protected override ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks)
    {
        var (low, high) = (Vector512.Create(lookup.Ascii), Vector512.Create(lookup.Ascii, Width));
        var others = 0UL;
        for (var chunk = 0; chunk < chunks; chunk++, text += Chunk, classes += Chunk)
        {
            FetchAhead(text);
            var units = Vector512.Load(text);
            others |= (units.ExtractMostSignificantBits() == 0 ? 0UL : 1UL) << chunk;
            Avx512Vbmi.PermuteVar64x8x2(low, units, high).Store(classes);
        }

        return others;
    }

    [MethodImpl(Optimized)]
    protected override ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks)
    {
        var (low, high) = (Vector512.Create(lookup.Ascii), Vector512.Create(lookup.Ascii, Width));
        var lowBytes = Vector512<byte>.Indices + Vector512<byte>.Indices;
        var others = 0UL;
        for (var chunk = 0; chunk < chunks; chunk++, text += Chunk, classes += Chunk)
        {
            FetchAhead(text);
            var (left, right) = (Vector512.Load((ushort*)text), Vector512.Load((ushort*)text + (Chunk / 2)));
            others |= (Vector512.GreaterThanAny(left | right, Vector512.Create((ushort)0x7F)) ? 1UL : 0UL) << chunk;
            var units = Avx512Vbmi.PermuteVar64x8x2(left.AsByte(), lowBytes, right.AsByte());
            Avx512Vbmi.PermuteVar64x8x2(low, units, high).Store(classes);
        }

        return others;
    }

    /// <summary>Picks among 32 bounds. From the seventeenth on, those picked can only be in the second half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SelectBounds(int* bounds, Vector512<int> low, Vector512<int> high, nint found, int* target)
    {
        var (first, second) = (Vector512.Load(bounds), Vector512.Load(bounds + 16));
        Avx512F.PermuteVar16x32x2(first, low, second).Store(target);

        // A store that is not aligned costs by its width, and where blanks part the tokens, little more than half are picked.
        var rest = Avx512F.PermuteVar16x32(second, high);
        if (found > 24)
        {
            rest.Store(target + 16);
        }
        else
        {
            rest.GetLower().Store(target + 16);
        }
    }

    /// <summary>Stores the tokens of 32 of the 64 slots from <paramref name="first"/> on. <paramref name="order"/> says which.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreTokens(
        Vector256<byte> order, Vector512<byte> events, byte* highEvents, ushort* offsets, nint first, Vector512<int> origin, int* ends, ushort* codes)
    {
        // A slot's index is in the low byte of each item, so a byte permute leaves there what that slot has.
        var slots = Avx512BW.ConvertToVector512UInt16(order);
        var found = Avx512Vbmi.PermuteVar64x8(events, slots.AsByte()).AsUInt16() & Vector512.Create((ushort)byte.MaxValue);
        if (highEvents is not null)
        {
            found += (Avx512Vbmi.PermuteVar64x8(
                Vector512.Load(highEvents + first), slots.AsByte()).AsUInt16() & Vector512.Create((ushort)byte.MaxValue)) * EventStretch.CodesPerByte;
        }

        found.Store(codes);
        slots = offsets is null
            ? slots + Vector512.Create((ushort)first)
            : Avx512BW.PermuteVar32x16x2(Vector512.Load(offsets + first), slots, Vector512.Load(offsets + first + (Width / 2)));
        (Avx512F.ConvertToVector512UInt32(slots.GetLower()).AsInt32() + origin).Store(ends);
        (Avx512F.ConvertToVector512UInt32(slots.GetUpper()).AsInt32() + origin).Store(ends + 16);
    }
}
#endif

#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>The kernels for x86 with AVX2.</summary>
internal sealed unsafe class Avx2Kernels : VectorKernels
{
    private const int Width = 32;

    public static bool IsSupported => Avx2.IsSupported;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public override int Collect(ReadOnlySpan<byte> events, int position, TokenRun run, int limit)
    {
        run.Reserve(limit + Overrun);
        var picks = Picks.Rows;
        fixed (byte* first = events)
        fixed (int* bounds = &run.Bounds[1])
        fixed (ushort* codes = run.Codes)
        {
            nuint count = (uint)run.Count, end = count + (uint)limit;
            var positions = Vector256.Create(position);
            var source = first;
            for (nint step = Width; step == Width && count < end; source += step)
            {
                var current = Vector256.Load(source);
                var stops = Vector256.Equals(current, Vector256.Create(Stop)).ExtractMostSignificantBits();
                var mask = ~Vector256.Equals(current, Vector256<byte>.Zero).ExtractMostSignificantBits();
                if (stops != 0)
                {
                    step = BitOperations.TrailingZeroCount(stops);
                    mask &= (1u << (int)step) - 1;
                }

                CollectSixteen(source, picks, Picks.RowOf(mask, 0), Picks.RowOf(mask, 8), ref positions, bounds, codes, ref count);
                CollectSixteen(source + 16, picks, Picks.RowOf(mask, 16), Picks.RowOf(mask, 24), ref positions, bounds, codes, ref count);
            }

            run.Count = (int)count;
            return (int)(source - first);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public override int Select(ReadOnlySpan<int> allBounds, ReadOnlySpan<ushort> allCodes, int count, CodeRange wanted, Span<int> starts, Span<int> ends, Span<ushort> codes)
    {
        CheckRoom(allBounds, allCodes, count, starts, ends, codes);
        var picks = Picks.Rows;
        var (lowest, width) = (Vector256.Create(wanted.First), Vector256.Create(wanted.Count));
        nuint copied = 0;
        fixed (int* bounds = allBounds, startsTarget = starts, endsTarget = ends)
        fixed (ushort* source = allCodes, codesTarget = codes)
        {
            for (nint index = 0, last = count - 32; index < count; index += 32)
            {
                var (low, high) = (Vector256.LessThan(Vector256.Load(source + index) - lowest, width), Vector256.LessThan(Vector256.Load(source + index + 16) - lowest, width));
                var mask = Avx2.Permute4x64(Avx2.PackSignedSaturate(low.AsInt16(), high.AsInt16()).AsInt64(), 0b11_01_10_00).AsByte().ExtractMostSignificantBits();
                if (index > last)
                {
                    mask &= (1u << (int)(count - index)) - 1;
                }

                SelectSixteen(bounds + index, source + index, picks, Picks.RowOf(mask, 0), Picks.RowOf(mask, 8), startsTarget, endsTarget, codesTarget, ref copied);
                SelectSixteen(bounds + index + 16, source + index + 16, picks, Picks.RowOf(mask, 16), Picks.RowOf(mask, 24), startsTarget, endsTarget, codesTarget, ref copied);
            }
        }

        return (int)copied;
    }

    protected override ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks) => ClassifyAscii<byte>(lookup, text, classes, chunks);

    protected override ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks) => ClassifyAscii<char>(lookup, text, classes, chunks);

    // Two eights at a time, because two stores in a row to one cache line cost as much as one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CollectSixteen(byte* events, byte* picks, nuint low, nuint high, ref Vector256<int> positions, int* bounds, ushort* codes, ref nuint count)
    {
        var middle = count + (uint)BitOperations.PopCount((uint)low);
        Ssse3.Shuffle(Vector128.Load(events), Vector128.Load(picks + low + Picks.Bytes)).Store((byte*)(codes + count));
        Ssse3.Shuffle(Vector128.Load(events + 8), Vector128.Load(picks + high + Picks.Bytes)).Store((byte*)(codes + middle));
        (positions + Vector256.Load((int*)(picks + low + Picks.Indexes))).Store(bounds + count);
        positions += Vector256.Create(8);
        (positions + Vector256.Load((int*)(picks + high + Picks.Indexes))).Store(bounds + middle);
        positions += Vector256.Create(8);
        count = middle + (uint)BitOperations.PopCount((uint)high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SelectSixteen(int* bounds, ushort* source, byte* picks, nuint low, nuint high, int* starts, int* ends, ushort* codes, ref nuint count)
    {
        var lowOrder = Vector256.Load((int*)(picks + low + Picks.Indexes));
        var highOrder = Vector256.Load((int*)(picks + high + Picks.Indexes));
        var middle = count + (uint)BitOperations.PopCount((uint)low);
        Avx2.PermuteVar8x32(Vector256.Load(bounds), lowOrder).Store(starts + count);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + 8), highOrder).Store(starts + middle);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + 1), lowOrder).Store(ends + count);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + 9), highOrder).Store(ends + middle);
        Ssse3.Shuffle(Vector128.Load((byte*)source), Vector128.Load(picks + low + Picks.Pairs)).Store((byte*)(codes + count));
        Ssse3.Shuffle(Vector128.Load((byte*)(source + 8)), Vector128.Load(picks + high + Picks.Pairs)).Store((byte*)(codes + middle));
        count = middle + (uint)BitOperations.PopCount((uint)high);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static ulong ClassifyAscii<TUnit>(ClassLookup lookup, TUnit* text, byte* classes, int chunks)
        where TUnit : unmanaged
    {
        var others = 0UL;
        fixed (byte* ascii = lookup.AsciiRowChanges)
        {
            var rows = new AsciiRows(ascii);
            for (var chunk = 0; chunk < chunks; chunk++, text += Chunk, classes += Chunk)
            {
                var (left, right) = (Load(text), Load(text + Width));
                others |= ((left | right).ExtractMostSignificantBits() == 0 ? 0UL : 1UL) << chunk;
                rows.LookUp(left).Store(classes);
                rows.LookUp(right).Store(classes + Width);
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

    /// <summary><see cref="ClassLookup.AsciiRowChanges"/>, in registers.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct AsciiRows(byte* ascii)
    {
        private readonly Vector256<byte> _0 = Row(ascii, 0), _1 = Row(ascii, 1), _2 = Row(ascii, 2), _3 = Row(ascii, 3);
        private readonly Vector256<byte> _4 = Row(ascii, 4), _5 = Row(ascii, 5), _6 = Row(ascii, 6), _7 = Row(ascii, 7);

        /// <summary>A unit's low five bits choose a place in two rows, and the next two bits, each shifted to the top, choose the rows.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<byte> LookUp(Vector256<byte> units)
        {
            var (place, bit5) = (units & Vector256.Create((byte)0x1F), (units.AsInt16() << 2).AsByte());
            var oddPlace = place - Vector256.Create((byte)16);
            var lower = Avx2.BlendVariable(InTwo(_0, _1, place, oddPlace), InTwo(_2, _3, place, oddPlace), bit5);
            var upper = Avx2.BlendVariable(InTwo(_4, _5, place, oddPlace), InTwo(_6, _7, place, oddPlace), bit5);
            return Avx2.BlendVariable(lower, upper, units + units);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<byte> Row(byte* ascii, int row) => Avx2.BroadcastVector128ToVector256(ascii + (16 * row));

        // A shuffle gives 0 for a negative index, so the odd row's changes apply only to its own units.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<byte> InTwo(Vector256<byte> even, Vector256<byte> changes, Vector256<byte> place, Vector256<byte> oddPlace) =>
            Avx2.Shuffle(even, place) ^ Avx2.Shuffle(changes, oddPlace);
    }
}
#endif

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

    public override float HighestUsefulShare(int classCount) => classCount <= Avx2IdleRuns.MaxClasses ? 0.5f : 0;

    public override int DropIdleRuns(IdleRuns runs, Span<byte> classes, int length, int firstOffset, Span<ushort> offsets) =>
        Avx2IdleRuns.Drop(runs, classes, length, firstOffset, offsets);

    [MethodImpl(Optimized)]
    public override int Collect(in EventStretch stretch, TokenRun run, int limit)
    {
        Prepare(stretch, run, limit);
        var rows = CompressShuffles.Rows;
        fixed (byte* first = stretch.Events, highEvents = stretch.HighEvents)
        fixed (int* bounds = &run.Bounds[1])
        fixed (ushort* codes = run.Codes, offsets = stretch.Offsets)
        {
            nuint count = (uint)run.Count, end = count + (uint)limit;
            var positions = Vector256.Create(stretch.Origin);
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

                var before = count;
                if (offsets is null)
                {
                    CollectSixteen(source, rows, CompressShuffles.RowOf(mask, 0), CompressShuffles.RowOf(mask, 8), ref positions, bounds, codes, ref count);
                    CollectSixteen(source + 16, rows, CompressShuffles.RowOf(mask, 16), CompressShuffles.RowOf(mask, 24), ref positions, bounds, codes, ref count);
                }
                else
                {
                    var at = offsets + (source - first);
                    CollectSixteen(source, at, rows, CompressShuffles.RowOf(mask, 0), CompressShuffles.RowOf(mask, 8), positions, bounds, codes, ref count);
                    CollectSixteen(source + 16, at + 16, rows, CompressShuffles.RowOf(mask, 16), CompressShuffles.RowOf(mask, 24), positions, bounds, codes, ref count);
                }

                if (highEvents is not null)
                {
                    StoreWideCodes(source, highEvents + (source - first), rows, mask, codes + before);
                }
            }

            run.Count = (int)count;
            return (int)(source - first);
        }
    }

    [MethodImpl(Optimized)]
    public override int Select(ReadOnlySpan<int> allBounds, ReadOnlySpan<ushort> allCodes, int count, CodeRange wanted, Span<int> starts, Span<int> ends, Span<ushort> codes)
    {
        CheckRoom(allBounds, allCodes, count, starts, ends, codes);
        var rows = CompressShuffles.Rows;
        var (lowest, width) = (Vector256.Create(wanted.First), Vector256.Create(wanted.Count));
        nuint copied = 0;
        fixed (int* bounds = allBounds, startsTarget = starts, endsTarget = ends)
        fixed (ushort* source = allCodes, codesTarget = codes)
        {
            for (nint index = 0, last = count - 32; index < count; index += 32)
            {
                var (low, high) = (Vector256.LessThan(Vector256.Load(source + index) - lowest, width), Vector256.LessThan(Vector256.Load(source + index + 16) - lowest, width));

                // Packing works within each half of a vector; the permute puts the four quarters back in order.
                var mask = Avx2.Permute4x64(Avx2.PackSignedSaturate(low.AsInt16(), high.AsInt16()).AsInt64(), 0b11_01_10_00).AsByte().ExtractMostSignificantBits();
                if (index > last)
                {
                    mask &= (1u << (int)(count - index)) - 1;
                }

                SelectSixteen(bounds + index, source + index, rows, CompressShuffles.RowOf(mask, 0), CompressShuffles.RowOf(mask, 8), startsTarget, endsTarget, codesTarget, ref copied);
                SelectSixteen(bounds + index + 16, source + index + 16, rows, CompressShuffles.RowOf(mask, 16), CompressShuffles.RowOf(mask, 24), startsTarget, endsTarget, codesTarget, ref copied);
            }
        }

        return (int)copied;
    }

    protected override ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks) => ClassifyAscii<byte>(lookup, text, classes, chunks);

    protected override ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks) => ClassifyAscii<char>(lookup, text, classes, chunks);

    // Two eights at a time, because two stores in a row to one cache line cost as much as one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CollectSixteen(byte* events, byte* rows, nuint low, nuint high, ref Vector256<int> positions, int* bounds, ushort* codes, ref nuint count)
    {
        var middle = count + (uint)BitOperations.PopCount((uint)low);
        Ssse3.Shuffle(Vector128.Load(events), Vector128.Load(rows + low + CompressShuffles.Bytes)).Store((byte*)(codes + count));
        Ssse3.Shuffle(Vector128.Load(events + 8), Vector128.Load(rows + high + CompressShuffles.Bytes)).Store((byte*)(codes + middle));
        (positions + Vector256.Load((int*)(rows + low + CompressShuffles.Indexes))).Store(bounds + count);
        positions += Vector256.Create(8);
        (positions + Vector256.Load((int*)(rows + high + CompressShuffles.Indexes))).Store(bounds + middle);
        positions += Vector256.Create(8);
        count = middle + (uint)BitOperations.PopCount((uint)high);
    }

    /// <summary>The same for slots that have offsets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CollectSixteen(byte* events, ushort* offsets, byte* rows, nuint low, nuint high, Vector256<int> origin, int* bounds, ushort* codes, ref nuint count)
    {
        var middle = count + (uint)BitOperations.PopCount((uint)low);
        Ssse3.Shuffle(Vector128.Load(events), Vector128.Load(rows + low + CompressShuffles.Bytes)).Store((byte*)(codes + count));
        Ssse3.Shuffle(Vector128.Load(events + 8), Vector128.Load(rows + high + CompressShuffles.Bytes)).Store((byte*)(codes + middle));
        (origin + Avx2.ConvertToVector256Int32(Ssse3.Shuffle(Vector128.Load((byte*)offsets), Vector128.Load(rows + low + CompressShuffles.Pairs)).AsUInt16())).Store(bounds + count);
        (origin + Avx2.ConvertToVector256Int32(Ssse3.Shuffle(Vector128.Load((byte*)(offsets + 8)), Vector128.Load(rows + high + CompressShuffles.Pairs)).AsUInt16())).Store(bounds + middle);
        count = middle + (uint)BitOperations.PopCount((uint)high);
    }

    /// <summary>Stores the codes of 32 events again, with their high parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreWideCodes(byte* events, byte* highEvents, byte* rows, uint mask, ushort* codes)
    {
        for (var first = 0; first < Width; first += 8)
        {
            var row = CompressShuffles.RowOf(mask, first);
            var order = Vector128.Load(rows + row + CompressShuffles.Bytes);
            var (low, high) = (Ssse3.Shuffle(Vector128.Load(events + first), order), Ssse3.Shuffle(Vector128.Load(highEvents + first), order));
            (low.AsUInt16() + (high.AsUInt16() * EventStretch.CodesPerByte)).Store(codes);
            codes += BitOperations.PopCount((uint)row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SelectSixteen(int* bounds, ushort* source, byte* rows, nuint low, nuint high, int* starts, int* ends, ushort* codes, ref nuint count)
    {
        var lowOrder = Vector256.Load((int*)(rows + low + CompressShuffles.Indexes));
        var highOrder = Vector256.Load((int*)(rows + high + CompressShuffles.Indexes));
        var middle = count + (uint)BitOperations.PopCount((uint)low);
        Avx2.PermuteVar8x32(Vector256.Load(bounds), lowOrder).Store(starts + count);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + 8), highOrder).Store(starts + middle);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + 1), lowOrder).Store(ends + count);
        Avx2.PermuteVar8x32(Vector256.Load(bounds + 9), highOrder).Store(ends + middle);
        Ssse3.Shuffle(Vector128.Load((byte*)source), Vector128.Load(rows + low + CompressShuffles.Pairs)).Store((byte*)(codes + count));
        Ssse3.Shuffle(Vector128.Load((byte*)(source + 8)), Vector128.Load(rows + high + CompressShuffles.Pairs)).Store((byte*)(codes + middle));
        count = middle + (uint)BitOperations.PopCount((uint)high);
    }

    [MethodImpl(Optimized)]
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

        /// <summary>
        /// A shuffle looks up only sixteen bytes, so all eight rows are looked up and the unit's upper bits choose among the results.
        /// <code>
        /// bit  6                   5                   4         3 2 1 0
        ///      rows 0-3 or 4-7     which pair of them  which row  the place in the row
        /// </code>
        /// A blend goes by the top bit of each byte, so bits 5 and 6 are shifted there.
        /// </summary>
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

#if NET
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

    public override int Collect(in EventStretch stretch, TokenRun run, int limit)
    {
        Prepare(stretch, run, limit);
        return Avx2Collector.Collect(stretch, run, limit);
    }

    public override int Select(
        ReadOnlySpan<int> allBounds, ReadOnlySpan<ushort> allCodes, int count, CodeRange wanted, Span<int> starts, Span<int> ends, Span<ushort> codes)
    {
        CheckRoom(allBounds, allCodes, count, starts, ends, codes);
        fixed (int* bounds = allBounds, startsTarget = starts, endsTarget = ends)
        fixed (ushort* source = allCodes, codesTarget = codes)
        {
            return Avx2Selector.Select(bounds, source, source + count, startsTarget, endsTarget, codesTarget, wanted, CompressShuffles.Rows);
        }
    }

    public override int Find(ReadOnlySpan<ushort> codes, int first, CodeRange wanted, Span<ushort> indexes)
    {
        var end = checked((ushort)codes.Length) - (codes[first..].Length % Avx2Selector.Step);
        fixed (ushort* source = codes, target = indexes[..(end - first)])
        {
            var found = Avx2Selector.Find(source + first, source + end, (ushort)first, target, wanted, CompressShuffles.Rows);
            return end == codes.Length ? found : found + base.Find(codes, end, wanted, indexes[found..]);
        }
    }

    protected override ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks) => ClassifyAscii<byte>(lookup, text, classes, chunks);

    protected override ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks) => ClassifyAscii<char>(lookup, text, classes, chunks);

    [MethodImpl(Optimized)]
    private static ulong ClassifyAscii<TUnit>(ClassLookup lookup, TUnit* text, byte* classes, int chunks)
        where TUnit : unmanaged
    {
        var others = 0UL;
        fixed (byte* ascii = lookup.AsciiRowChanges)
        {
            var rows = new AsciiRows(ascii);
            for (var chunkBit = 1UL; chunks > 0; chunks--, chunkBit <<= 1, text += Chunk, classes += Chunk)
            {
                FetchAhead(text);

                // One vector at a time, since the rows leave no registers for two.
                var pastAscii = ClassifyVector(rows, text, classes) | ClassifyVector(rows, text + Width, classes + Width);
                others |= chunkBit & (ulong)(-(long)pastAscii >> 63);
            }
        }

        return others;
    }

    /// <returns>A bit for each unit past ASCII.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint ClassifyVector<TUnit>(AsciiRows rows, TUnit* text, byte* classes)
        where TUnit : unmanaged
    {
        var units = Load(text);
        rows.LookUp(units).Store(classes);
        return units.ExtractMostSignificantBits();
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
            var (oddPlace, bit5) = ((units & Vector256.Create((byte)0x1F)) - Vector256.Create((byte)16), (units.AsInt16() << 2).AsByte());
            var lower = Avx2.BlendVariable(InTwo(_0, _1, units, oddPlace), InTwo(_2, _3, units, oddPlace), bit5);
            var upper = Avx2.BlendVariable(InTwo(_4, _5, units, oddPlace), InTwo(_6, _7, units, oddPlace), bit5);
            return Avx2.BlendVariable(lower, upper, units + units);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<byte> Row(byte* ascii, int row) => Avx2.BroadcastVector128ToVector256(ascii + (16 * row));

        // A shuffle gives 0 for a negative index, so the odd row's changes apply only to its own units.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<byte> InTwo(Vector256<byte> even, Vector256<byte> changes, Vector256<byte> units, Vector256<byte> oddPlace) =>
            Avx2.Shuffle(even, units) ^ Avx2.Shuffle(changes, oddPlace);
    }
}
#endif

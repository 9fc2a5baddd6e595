#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lexsmith.Buffers;

namespace Lexsmith.Kernels;

/// <summary>The kernels for any processor with 128-bit vectors, Arm among them.</summary>
internal sealed unsafe class Vector128Kernels : VectorKernels
{
    private const int Width = 16;

    public static bool IsSupported => Vector128.IsHardwareAccelerated && (Ssse3.IsSupported || !Sse2.IsSupported);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Collect(ReadOnlySpan<byte> events, int position, TokenRun run, int limit)
    {
        run.Reserve(limit + Overrun);
        fixed (byte* source = events)
        fixed (ulong* setBits = SetBits.Indexes)
        fixed (int* bounds = run.Bounds)
        fixed (ushort* codes = run.Codes)
        {
            var (count, end, taken) = (run.Count, run.Count + limit, 0);
            for (var step = Width; step == Width && count < end; taken += step)
            {
                var current = Vector128.Load(source + taken);
                var stops = Vector128.Equals(current, Vector128.Create(Stop)).ExtractMostSignificantBits();
                var mask = ~Vector128.Equals(current, Vector128<byte>.Zero).ExtractMostSignificantBits();
                if (stops != 0)
                {
                    step = BitOperations.TrailingZeroCount(stops);
                    mask &= (1u << step) - 1;
                }

                for (var half = 0; half < Width; half += 8)
                {
                    var indexes = Vector128.CreateScalar(setBits[(byte)(mask >> half)]).AsByte() + Vector128.Create((byte)half);
                    var offsets = Vector128.WidenLower(indexes).AsInt16();
                    Vector128.WidenLower(LookUp(current, indexes)).Store(codes + count);
                    (Vector128.WidenLower(offsets) + Vector128.Create(position + taken)).Store(bounds + count + 1);
                    (Vector128.WidenUpper(offsets) + Vector128.Create(position + taken)).Store(bounds + count + 5);
                    count += BitOperations.PopCount((byte)(mask >> half));
                }
            }

            run.Count = count;
            return taken;
        }
    }

    protected override ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks) => ClassifyAscii<byte>(lookup, text, classes, chunks);

    protected override ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks) => ClassifyAscii<char>(lookup, text, classes, chunks);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong ClassifyAscii<TUnit>(ClassLookup lookup, TUnit* text, byte* classes, int chunks)
        where TUnit : unmanaged
    {
        var others = 0UL;
        fixed (byte* rows = lookup.Ascii)
        {
            for (var offset = 0; offset < chunks * Chunk; offset += Width)
            {
                var units = Load(text + offset);
                others |= (units.ExtractMostSignificantBits() == 0 ? 0UL : 1UL) << (offset / Chunk);
                var found = Vector128<byte>.Zero;
                for (var row = 0; row < 0x80; row += Width, units -= Vector128.Create((byte)Width))
                {
                    found |= LookUp(Vector128.Load(rows + row), units);
                }

                found.Store(classes + offset);
            }
        }

        return others;
    }

    /// <summary>Loads sixteen units as bytes, with the high bit set for those past ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Load<TUnit>(TUnit* text)
        where TUnit : unmanaged
    {
        var cap = Vector128.Create((ushort)0x80);
        return typeof(TUnit) == typeof(byte)
            ? Vector128.Load((byte*)text)
            : Vector128.Narrow(Vector128.Min(Vector128.Load((ushort*)text), cap), Vector128.Min(Vector128.Load((ushort*)text + 8), cap));
    }

    /// <summary>Gives 0 for an index past the table. x86 does so only for indexes with the high bit set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LookUp(Vector128<byte> table, Vector128<byte> indexes) => Ssse3.IsSupported
        ? Ssse3.Shuffle(table, Sse2.AddSaturate(indexes, Vector128.Create((byte)0x70)))
        : Vector128.Shuffle(table, indexes);
}
#endif

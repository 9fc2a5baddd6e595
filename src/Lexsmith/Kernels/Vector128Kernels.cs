#if NET
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Lexsmith.Buffers;

namespace Lexsmith.Kernels;

/// <summary>The kernels for processors with 128-bit vectors and an instruction that looks bytes up in one: Arm64, and x86 from SSSE3 on.</summary>
internal sealed unsafe class Vector128Kernels : VectorKernels
{
    private const int Width = 16;

    // WebAssembly is left out on purpose: .NET 10 in a browser gives wrong results for these kernels once it has compiled them.
    public static bool IsSupported => Ssse3.IsSupported || AdvSimd.Arm64.IsSupported;

    [MethodImpl(Optimized)]
    public override int Collect(in EventStretch stretch, TokenRun run, int limit)
    {
        Debug.Assert(stretch.Offsets.IsEmpty);
        Prepare(stretch, run, limit);
        fixed (byte* source = stretch.Events, highEvents = stretch.HighEvents)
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
                    var found = Vector128.WidenLower(LookUp(current, indexes));
                    if (highEvents is not null)
                    {
                        found += Vector128.WidenLower(LookUp(Vector128.Load(highEvents + taken), indexes)) * EventStretch.CodesPerByte;
                    }

                    found.Store(codes + count);
                    (Vector128.WidenLower(offsets) + Vector128.Create(stretch.Origin + taken)).Store(bounds + count + 1);
                    (Vector128.WidenUpper(offsets) + Vector128.Create(stretch.Origin + taken)).Store(bounds + count + 5);
                    count += BitOperations.PopCount((byte)(mask >> half));
                }
            }

            run.Count = count;
            return taken;
        }
    }

    protected override ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks) => ClassifyAscii<byte>(lookup, text, classes, chunks);

    protected override ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks) => ClassifyAscii<char>(lookup, text, classes, chunks);

    [MethodImpl(Optimized)]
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

                // A unit is an index into just one row of sixteen; every other row gives 0 for it.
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

    /// <summary>Gives 0 for an index past the table. x86 does so only for indexes with the high bit set, which adding 0x70 gives to those from 16 on.</summary>
    /// <remarks>Before .NET 10, <c>Vector128.Shuffle</c> is a loop over the bytes unless its indexes are constants.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LookUp(Vector128<byte> table, Vector128<byte> indexes) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(table, Sse2.AddSaturate(indexes, Vector128.Create((byte)0x70))) : AdvSimd.Arm64.VectorTableLookup(table, indexes);
}
#endif

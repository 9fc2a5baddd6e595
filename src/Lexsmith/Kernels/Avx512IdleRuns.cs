#if NET10_0_OR_GREATER
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
#if !EMULATES_AVX512
using System.Runtime.Intrinsics.X86;
#endif

namespace Lexsmith.Kernels;

/// <summary><see cref="KernelSet.DropIdleRuns"/> for AVX-512.</summary>
internal static unsafe class Avx512IdleRuns
{
    private const int Chunk = KernelSet.Chunk;

    public static int Drop(IdleRuns runs, Span<byte> classes, int length, int firstOffset, Span<ushort> offsets)
    {
        Debug.Assert(length + KernelSet.Overrun <= Math.Min(classes.Length, offsets.Length) && firstOffset + length <= ushort.MaxValue);
        fixed (byte* first = classes)
        fixed (ushort* target = offsets)
        {
            return length == 0 ? 0 : Drop(runs, first, length, firstOffset, target);
        }
    }

    /// <remarks>
    /// A chunk takes three steps, each of which waits long for the one before: its mask, the order of the units to keep, and the stores.
    /// So a turn of the loop takes one step for each of three chunks. The last turns look at the last chunk again, in place of those after it.
    /// It stores a whole vector at or before the earliest of the three, so it overwrites no class that it has yet to read.
    /// </remarks>
    [MethodImpl(KernelSet.Optimized)]
    private static int Drop(IdleRuns runs, byte* classes, int length, int firstOffset, ushort* offsets)
    {
        var (asFirst, asSecond, lastRoles) = (new LongTable(runs.AsFirst), new LongTable(runs.AsSecond), Vector512<byte>.Zero);
        var origin = Vector512.Create((ushort)firstOffset);
        nint count = 0, last = (length - 1) / Chunk * Chunk;
        var kept = BusyUnits(classes, asFirst, asSecond, ref lastRoles, busyBefore: ulong.MaxValue);
        var next = BusyUnits(classes + Math.Min(Chunk, last), asFirst, asSecond, ref lastRoles, kept);
        var order = OrderOf(kept);
        for (nint start = 0; ; start += Chunk, origin += Vector512.Create((ushort)Chunk))
        {
            var afterNext = BusyUnits(classes + Math.Min(start + (2 * Chunk), last), asFirst, asSecond, ref lastRoles, next);
            var nextOrder = OrderOf(next);
            Avx512Vbmi.PermuteVar64x8(Vector512.Load(classes + start), order).Store(classes + count);
            (Avx512BW.ConvertToVector512UInt16(order.GetLower()) + origin).Store(offsets + count);
            (Avx512BW.ConvertToVector512UInt16(order.GetUpper()) + origin).Store(offsets + count + (Chunk / 2));
            if (start == last)
            {
                // The last chunk may go past the end.
                return (int)count + BitOperations.PopCount(kept << ((int)last + Chunk - length));
            }

            count += (nint)ulong.PopCount(kept);
            kept = next;
            next = afterNext;
            order = nextOrder;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BusyUnits(byte* chunk, LongTable asFirst, LongTable asSecond, ref Vector512<byte> lastRoles, ulong busyBefore)
    {
        // Each unit meets the roles of the one before it. For the first, the index wraps round to the end of the last chunk's.
        var classes = Vector512.Load(chunk);
        var roles = asFirst.LookUp(classes);
        var pairs = Avx512Vbmi.PermuteVar64x8x2(roles, Vector512<byte>.Indices - Vector512<byte>.One, lastRoles) & asSecond.LookUp(classes);
        lastRoles = roles;
        return IdleRuns.BusyUnits(
            starts: ~Vector512.Equals(pairs & Vector512.Create(IdleRuns.LowHalf), Vector512<byte>.Zero).ExtractMostSignificantBits(),
            goesOn: Vector512.LessThanOrEqual(pairs, Vector512.Create(IdleRuns.LowHalf)).ExtractMostSignificantBits(),
            busyBefore);
    }

    /// <summary>The indexes of a mask's bits. To make it a vector, every byte gets the eighth of the mask that has its bit, and tests that bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> OrderOf(ulong mask)
    {
        const ulong EachByte = 0x0101_0101_0101_0101;
        var eighths = Vector512.Create(0, EachByte, 2 * EachByte, 3 * EachByte, 4 * EachByte, 5 * EachByte, 6 * EachByte, 7 * EachByte).AsByte();
        var bits = Avx512BW.Shuffle(Vector512.Create(mask).AsByte(), eighths) & Vector512.Create(0x8040_2010_0804_0201).AsByte();
        return Avx512Vbmi2.Compress(bits, ~Vector512.Equals(bits, Vector512<byte>.Zero), Vector512<byte>.Indices);
    }

    /// <summary>A byte for each of <see cref="IdleRuns.MaxClasses"/> classes, in two registers.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct LongTable(byte[] items)
    {
        private readonly Vector512<byte> _low = Vector512.Create(items);
        private readonly Vector512<byte> _high = Vector512.Create(items, Vector512<byte>.Count);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<byte> LookUp(Vector512<byte> classes) => Avx512Vbmi.PermuteVar64x8x2(_low, classes, _high);
    }
}
#endif

#if NET
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lexsmith.Kernels;

/// <summary><see cref="KernelSet.DropIdleRuns"/> for AVX2, which has neither a long lookup nor a compress.</summary>
internal static unsafe class Avx2IdleRuns
{
    /// <summary>Two shuffles look up this many classes. With more of them, dropping the runs would cost more than walking them.</summary>
    public const int MaxClasses = 32;

    private const int Chunk = KernelSet.Chunk;

    public static int Drop(IdleRuns runs, Span<byte> classes, int length, int firstOffset, Span<ushort> offsets)
    {
        Debug.Assert(length + KernelSet.Overrun <= Math.Min(classes.Length, offsets.Length) && firstOffset + length <= ushort.MaxValue);
        fixed (byte* first = classes, roles = runs.AsFirst)
        fixed (ushort* target = offsets)
        {
            return length == 0 ? 0 : Drop(roles, first, first + length, firstOffset, target, CompressShuffles.Rows);
        }
    }

    /// <remarks>It stores sixteen classes at or before those that it has just loaded, so it overwrites none that it has yet to read.</remarks>
    [MethodImpl(KernelSet.Optimized)]
    private static int Drop(byte* roles, byte* classes, byte* end, int firstOffset, ushort* offsets, byte* rows)
    {
        var (origin, sixteen) = (Vector256.Create((ushort)firstOffset), Vector256.Create((ushort)16));
        var lower = Avx2.BroadcastVector128ToVector256(roles);
        var changes = lower ^ Avx2.BroadcastVector128ToVector256(roles + 16);
        nuint count = 0;
        var source = classes;
        var last = Vector256<byte>.Zero;
        var kept = BusyUnits(source, lower, changes, ref last, busyBefore: ulong.MaxValue);
        for (; source + Chunk < end; source += Chunk)
        {
            // A mask takes long to work out, so each is begun a chunk before it is needed.
            var next = BusyUnits(source + Chunk, lower, changes, ref last, kept);
            KeepThirtyTwo(source, 0, kept, rows, ref origin, sixteen, classes, offsets, ref count);
            KeepThirtyTwo(source, 32, kept, rows, ref origin, sixteen, classes, offsets, ref count);
            kept = next;
        }

        // The last chunk may go past the end.
        kept &= ulong.MaxValue >> (Chunk - (int)(end - source));
        KeepThirtyTwo(source, 0, kept, rows, ref origin, sixteen, classes, offsets, ref count);
        KeepThirtyTwo(source, 32, kept, rows, ref origin, sixteen, classes, offsets, ref count);
        return (int)count;
    }

    // A shuffle gives 0 for a negative index, so the changes apply only to the upper sixteen classes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> RolesOf(Vector256<byte> classes, Vector256<byte> lower, Vector256<byte> changes) =>
        Avx2.Shuffle(lower, classes) ^ Avx2.Shuffle(changes, classes - Vector256.Create((byte)16));

    /// <summary>Works from <see cref="IdleRuns.AsFirst"/> alone, whose high half tells all that <see cref="IdleRuns.AsSecond"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BusyUnits(byte* chunk, Vector256<byte> lower, Vector256<byte> changes, ref Vector256<byte> last, ulong busyBefore)
    {
        var (left, right) = (RolesOf(Vector256.Load(chunk), lower, changes), RolesOf(Vector256.Load(chunk + (Chunk / 2)), lower, changes));

        // Each unit gets the roles of the one before it, which for the first are at the end of the last chunk's.
        var beforeLeft = Avx2.AlignRight(left, Avx2.Permute2x128(last, left, 0x21), 15);
        var beforeRight = Avx2.AlignRight(right, Avx2.Permute2x128(left, right, 0x21), 15);
        last = right;

        var (leadsLeft, leadsRight) = ((beforeLeft.AsUInt16() << IdleRuns.RuleCount).AsByte(), (beforeRight.AsUInt16() << IdleRuns.RuleCount).AsByte());
        return IdleRuns.BusyUnits(
            starts: HighHalves(leadsLeft & left, leadsRight & right),
            goesOn: ~HighHalves(Vector256.AndNot(beforeLeft, left), Vector256.AndNot(beforeRight, right)),
            busyBefore);
    }

    /// <summary>A bit for each byte whose high half is not 0, since only from 0x10 on does adding 0x70 reach the top bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong HighHalves(Vector256<byte> left, Vector256<byte> right) =>
        Avx2.AddSaturate(left, Vector256.Create((byte)0x70)).ExtractMostSignificantBits()
            | ((ulong)Avx2.AddSaturate(right, Vector256.Create((byte)0x70)).ExtractMostSignificantBits() << 32);

    /// <summary>
    /// Stores the classes and offsets of those of 32 units that have a bit in the mask. Two stores in a row to one cache line cost as much as one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void KeepThirtyTwo(byte* source, int first, ulong mask, byte* rows, ref Vector256<ushort> origin, Vector256<ushort> sixteen, byte* classes,
        ushort* offsets, ref nuint count)
    {
        var lowOrder = CompressShuffles.OrderOfSixteen(rows, mask, first, out var middle);
        var highOrder = CompressShuffles.OrderOfSixteen(rows, mask, first + 16, out var highCount);
        middle += count;
        var (low, high) = (Ssse3.Shuffle(Vector128.Load(source + first), lowOrder), Ssse3.Shuffle(Vector128.Load(source + (first + 16)), highOrder));
        low.Store(classes + count);
        high.Store(classes + middle);
        (Avx2.ConvertToVector256Int16(lowOrder).AsUInt16() + origin).Store(offsets + count);
        origin += sixteen;
        (Avx2.ConvertToVector256Int16(highOrder).AsUInt16() + origin).Store(offsets + middle);
        origin += sixteen;
        count = middle + highCount;
    }
}
#endif

#if NET
using System.Diagnostics;
using System.Numerics;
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

    // For each byte, eight zeros and then the indexes of its set bits plus eight. More zeros follow the last.
    private static readonly ulong[] HighIndexes = BuildHighIndexes();

    /// <remarks>It stores sixteen classes at or before those that it has just loaded, so it overwrites none that it has yet to read.</remarks>
    [MethodImpl(KernelSet.Optimized)]
    public static int Drop(IdleRuns runs, Span<byte> classes, int length, int firstOffset, Span<ushort> offsets)
    {
        Debug.Assert(length + KernelSet.Overrun <= Math.Min(classes.Length, offsets.Length) && firstOffset + length <= ushort.MaxValue);
        var origin = Vector256.Create((ushort)firstOffset);
        nuint count = 0;
        var kept = 0UL;
        fixed (byte* first = classes, roles = runs.AsFirst)
        fixed (ushort* target = offsets)
        fixed (ulong* lows = SetBits.Indexes, highs = HighIndexes)
        {
            var lower = Avx2.BroadcastVector128ToVector256(roles);
            var changes = lower ^ Avx2.BroadcastVector128ToVector256(roles + 16);
            for (byte* source = first, end = first + length; source < end; source += Chunk)
            {
                kept = BusyUnits(RolesOf(Vector256.Load(source), lower, changes), RolesOf(Vector256.Load(source + (Chunk / 2)), lower, changes));
                KeepSixteen(source, kept, lows, highs, ref origin, first, target, ref count);
                KeepSixteen(source + 16, kept >> 16, lows, highs, ref origin, first, target, ref count);
                KeepSixteen(source + 32, kept >> 32, lows, highs, ref origin, first, target, ref count);
                KeepSixteen(source + 48, kept >> 48, lows, highs, ref origin, first, target, ref count);
            }
        }

        // The last chunk may have gone past the end.
        return (int)count - (length % Chunk == 0 ? 0 : BitOperations.PopCount(kept >> (length % Chunk)));
    }

    // A shuffle gives 0 for a negative index, so the changes apply only to the upper sixteen classes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> RolesOf(Vector256<byte> classes, Vector256<byte> lower, Vector256<byte> changes) =>
        Avx2.Shuffle(lower, classes) ^ Avx2.Shuffle(changes, classes - Vector256.Create((byte)16));

    /// <summary>Works from <see cref="IdleRuns.AsFirst"/> alone, whose high half tells all that <see cref="IdleRuns.AsSecond"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BusyUnits(Vector256<byte> left, Vector256<byte> right)
    {
        // Each unit gets the roles of the one before it, and the first gets none.
        var beforeLeft = Avx2.AlignRight(left, Avx2.Permute2x128(left, left, 0x08), 15);
        var beforeRight = Avx2.AlignRight(right, Avx2.Permute2x128(left, right, 0x21), 15);

        var highHalf = Vector256.Create((byte)(byte.MaxValue - IdleRuns.LowHalf));
        var (leadsLeft, leadsRight) = ((beforeLeft.AsUInt16() << IdleRuns.RuleCount).AsByte(), (beforeRight.AsUInt16() << IdleRuns.RuleCount).AsByte());
        return IdleRuns.BusyUnits(
            starts: ~Zeros(leadsLeft & left & highHalf, leadsRight & right & highHalf),
            goesOn: Zeros(Vector256.AndNot(beforeLeft, left) & highHalf, Vector256.AndNot(beforeRight, right) & highHalf));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Zeros(Vector256<byte> left, Vector256<byte> right) =>
        Vector256.Equals(left, Vector256<byte>.Zero).ExtractMostSignificantBits() | ((ulong)Vector256.Equals(right, Vector256<byte>.Zero).ExtractMostSignificantBits() << 32);

    /// <summary>
    /// Stores the classes and offsets of those of sixteen units that have a bit in the mask. The high byte's indexes are loaded with as many zeros in front
    /// as the low byte has indexes. For the mask 0000_0011 0001_0100:
    /// <code>
    /// low     2 4 0 0
    /// high    0 0 8 9
    /// </code>
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void KeepSixteen(byte* source, ulong mask, ulong* lows, ulong* highs, ref Vector256<ushort> origin, byte* classes, ushort* offsets, ref nuint count)
    {
        nuint low = (byte)mask, highRow = (nuint)((mask >> 4) & 0xFF0);
        var order = Vector128.CreateScalar(lows[low]).AsByte() | Vector128.Load((byte*)highs + (highRow - (nuint)ulong.PopCount(low)) + sizeof(ulong));
        Ssse3.Shuffle(Vector128.Load(source), order).Store(classes + count);
        (Avx2.ConvertToVector256Int16(order).AsUInt16() + origin).Store(offsets + count);
        origin += Vector256.Create((ushort)16);
        count += (nuint)ulong.PopCount((ushort)mask);
    }

    private static ulong[] BuildHighIndexes()
    {
        var rows = new ulong[(2 * SetBits.Indexes.Length) + 1];
        for (var mask = 0; mask < SetBits.Indexes.Length; mask++)
        {
            rows[(2 * mask) + 1] = SetBits.Indexes[mask] + 0x0808_0808_0808_0808;
        }

        return rows;
    }
}
#endif

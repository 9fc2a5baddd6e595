#if NET
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexsmith.Kernels;

/// <summary>Classifies the bytes past ASCII in whole chunks of well-formed UTF-8.</summary>
internal static unsafe class Utf8Classifier
{
    private const int Chunk = KernelSet.Chunk;

    // A sequence has at most four bytes, so all of one lies within this many of any of its bytes.
    private const int Reach = 3;

    /// <summary>Corrects the classes in the chunks whose bits are set, and leaves those of ASCII bytes as they are.</summary>
    /// <remarks>
    /// The sequences that touch the stretch lie within <see cref="Reach"/> bytes of it, and checking a byte reads as many before it.
    /// So no load is more than twice that before the stretch, or once that after it; and a stretch so near an end of the text is refused.
    /// </remarks>
    /// <returns>False, with nothing changed, if the text is ill-formed here, or ends too near, or has a code point whose class takes a search.</returns>
    [MethodImpl(KernelSet.Optimized)]
    public static bool TryClassify(ClassLookup lookup, ReadOnlySpan<byte> text, int start, Span<byte> classes, ulong chunks)
    {
        Debug.Assert(classes.Length % Chunk == 0 && (64 - BitOperations.LeadingZeroCount(chunks)) * Chunk <= classes.Length);
        if (start < 2 * Reach || start + classes.Length > text.Length - Reach)
        {
            return false;
        }

        fixed (byte* bytes = text[start..], target = classes)
        {
            var (table, plane) = (lookup.Classes, lookup.Classes.BasicPlane);
            if (!lookup.MayIgnoreSequences && !IsWellFormed(bytes, classes.Length, chunks, highestLead: plane is null ? (byte)0xF4 : (byte)0xEF))
            {
                return false;
            }

            if (plane is null)
            {
                FillOneClass(
                    (byte)table.OnlyClassPastAscii, (byte)(lookup.MayIgnoreSequences ? table.OnlyClassPastAscii : table.Trailing), bytes, target, chunks);
            }
            else
            {
                DecodeAndLookUp(plane, bytes, target, chunks);
            }
        }

        return true;
    }

    [MethodImpl(KernelSet.Optimized)]
    private static bool IsWellFormed(byte* bytes, int length, ulong chunks, byte highestLead)
    {
        var highest = new Vector<byte>(highestLead);
        var faults = FaultsAt(bytes - Reach, highest) | FaultsAt(bytes + length + Reach - Vector<byte>.Count, highest);

        // A sequence that is cut short shows in the chunk after it, which may be all ASCII.
        for (chunks = (chunks | (chunks << 1)) & (ulong.MaxValue >> (64 - (length / Chunk))); chunks != 0; chunks &= chunks - 1)
        {
            var chunk = bytes + ((nint)ulong.TrailingZeroCount(chunks) * Chunk);
            for (var offset = 0; offset < Chunk; offset += Vector<byte>.Count)
            {
                faults |= FaultsAt(chunk + offset, highest);
            }
        }

        return faults == Vector<byte>.Zero;
    }

    /// <summary>Marks each byte that cannot follow the three before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> FaultsAt(byte* at, Vector<byte> highestLead)
    {
        var (current, previous) = (Vector.Load(at), Vector.Load(at - 1));
        var mustTrail = AtLeast(previous, 0xC0) | AtLeast(Vector.Load(at - 2), 0xE0) | AtLeast(Vector.Load(at - 3), 0xF0);
        return (IsTrailing(current) ^ mustTrail) | Is(current & new Vector<byte>(0xFE), 0xC0) | Vector.GreaterThan(current, highestLead)

            // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
            | Vector.ConditionalSelect(AtLeast(current, 0xA0), Is(previous, 0xED), Is(previous, 0xE0))
            | Vector.ConditionalSelect(AtLeast(current, 0x90), Is(previous, 0xF4), Is(previous, 0xF0));
    }

    [MethodImpl(KernelSet.Optimized)]
    private static void FillOneClass(byte leadClass, byte trailingClass, byte* bytes, byte* classes, ulong chunks)
    {
        var (other, trailing) = (new Vector<byte>(leadClass), new Vector<byte>(trailingClass));
        for (; chunks != 0; chunks &= chunks - 1)
        {
            var first = (nint)ulong.TrailingZeroCount(chunks) * Chunk;
            for (var offset = 0; offset < Chunk; offset += Vector<byte>.Count)
            {
                var current = Vector.Load(bytes + first + offset);
                var pastAscii = Vector.ConditionalSelect(IsTrailing(current), trailing, other);
                Vector.ConditionalSelect(AtLeast(current, 0x80), pastAscii, Vector.Load(classes + first + offset)).Store(classes + first + offset);
            }
        }
    }

    [SkipLocalsInit]
    [MethodImpl(KernelSet.Optimized)]
    private static void DecodeAndLookUp(byte[] plane, byte* bytes, byte* classes, ulong chunks)
    {
        // All are decoded first, since a load waits if it follows a vector store too closely.
        var units = stackalloc ushort[VectorKernels.ChunksAtOnce * Chunk];
        for (var rest = chunks; rest != 0; rest &= rest - 1)
        {
            var first = (nint)ulong.TrailingZeroCount(rest) * Chunk;
            for (var offset = 0; offset < Chunk; offset += Vector<byte>.Count)
            {
                Decode(bytes + first + offset, units + first + offset);
            }
        }

        Utf16Classifier.LookUp(plane, units, classes, chunks);
    }

    /// <summary>
    /// Decodes at every byte, without a branch, into the high and low byte of a UTF-16 unit.
    /// <code>
    /// bytes                          high      low
    /// 0aaaaaaa                       00000000  0aaaaaaa
    /// 110bbbbb 10aaaaaa              00000bbb  bbaaaaaa    "middle" is the byte with b, and "last" the one with a
    /// 1110cccc 10bbbbbb 10aaaaaa     ccccbbbb  bbaaaaaa
    /// 10xxxxxx                       11011100  10xxxxxx    a surrogate, whose class in the table is the trailing one
    /// </code>
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Decode(byte* bytes, ushort* units)
    {
        var (first, second) = (Vector.Load(bytes), Vector.Load(bytes + 1));
        var (isLead, hasThree) = (AtLeast(first, 0xC0), AtLeast(first, 0xE0));
        var last = Vector.ConditionalSelect(hasThree, Vector.Load(bytes + 2), second);
        var middle = Vector.ConditionalSelect(hasThree, second, first);
        var low = Vector.ConditionalSelect(isLead, Merge(0xC0, ShiftLeft(middle, 6), last), first);
        var high = Merge(0xF0, ShiftLeft(first, 4) & hasThree, Vector.AsVectorByte(Vector.AsVectorUInt16(middle) >>> 2));
        high = (high & isLead) | (IsTrailing(first) & new Vector<byte>(0xDC));

        (Vector.WidenLower(low) | (Vector.WidenLower(high) << 8)).Store(units);
        (Vector.WidenUpper(low) | (Vector.WidenUpper(high) << 8)).Store(units + Vector<ushort>.Count);
    }

    // Bits cross from byte to byte here; the callers mask them off.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> ShiftLeft(Vector<byte> bytes, int bits) => Vector.AsVectorByte(Vector.AsVectorUInt16(bytes) << bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Merge(byte mask, Vector<byte> masked, Vector<byte> rest) => Vector.ConditionalSelect(new Vector<byte>(mask), masked, rest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Is(Vector<byte> bytes, byte value) => Vector.Equals(bytes, new Vector<byte>(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> AtLeast(Vector<byte> bytes, byte value) => Vector.GreaterThanOrEqual(bytes, new Vector<byte>(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> IsTrailing(Vector<byte> bytes) =>
        Vector.AsVectorByte(Vector.LessThan(Vector.AsVectorSByte(bytes), new Vector<sbyte>(unchecked((sbyte)0xC0))));
}
#endif

#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>Classifies the bytes past ASCII in whole chunks of well-formed UTF-8.</summary>
internal static unsafe class Utf8Mender
{
    // A sequence that touches the stretch lies within three bytes of it, and checking a byte takes the three before it.
    private const int Overhang = 3;
    private const int DecodedAtOnce = 512;

    /// <returns>False if the text is ill-formed here, or ends too near, or has a code point whose class takes a search.</returns>
    public static bool TryMend(CharacterClasses table, ReadOnlySpan<byte> text, int start, Span<byte> classes)
    {
        if (start < 2 * Overhang || start + classes.Length > text.Length - Overhang)
        {
            return false;
        }

        fixed (byte* bytes = text[start..])
        {
            var highestLead = table.BasicPlane is null ? (byte)0xF4 : (byte)0xEF;
            if (!IsWellFormed(bytes - Overhang, classes.Length + (2 * Overhang), highestLead))
            {
                return false;
            }

            if (table.BasicPlane is { } plane)
            {
                DecodeAndLookUp(plane, bytes, classes);
            }
            else
            {
                FillOneClass(table, bytes, classes);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsWellFormed(byte* bytes, int length, byte highestLead)
    {
        var faults = Vector<byte>.Zero;
        for (var done = 0; done < length; done += Vector<byte>.Count)
        {
            var at = bytes + Math.Min(done, length - Vector<byte>.Count);
            var (current, previous) = (Vector.Load(at), Vector.Load(at - 1));
            var mustTrail = AtLeast(previous, 0xC0) | AtLeast(Vector.Load(at - 2), 0xE0) | AtLeast(Vector.Load(at - 3), 0xF0);
            faults |= IsTrailing(current) ^ mustTrail;
            faults |= Is(current & new Vector<byte>(0xFE), 0xC0) | AtLeast(current, (byte)(highestLead + 1));

            // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
            faults |= Vector.ConditionalSelect(AtLeast(current, 0xA0), Is(previous, 0xED), Is(previous, 0xE0));
            faults |= Vector.ConditionalSelect(AtLeast(current, 0x90), Is(previous, 0xF4), Is(previous, 0xF0));
        }

        return faults == Vector<byte>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FillOneClass(CharacterClasses table, byte* bytes, Span<byte> classes)
    {
        var (other, trailing) = (new Vector<byte>((byte)table.OnlyClassPastAscii), new Vector<byte>((byte)table.Trailing));
        fixed (byte* target = classes)
        {
            for (var offset = 0; offset < classes.Length; offset += Vector<byte>.Count)
            {
                var current = Vector.Load(bytes + offset);
                var mended = Vector.ConditionalSelect(IsTrailing(current), trailing, other);
                Vector.ConditionalSelect(AtLeast(current, 0x80), mended, Vector.Load(target + offset)).Store(target + offset);
            }
        }
    }

    /// <summary>Decodes at every byte, without a branch. A trailing byte becomes a surrogate, whose class is the trailing one.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DecodeAndLookUp(byte[] plane, byte* bytes, Span<byte> classes)
    {
        var units = stackalloc ushort[DecodedAtOnce];
        for (var done = 0; done < classes.Length; done += DecodedAtOnce)
        {
            var length = Math.Min(DecodedAtOnce, classes.Length - done);
            for (var offset = 0; offset < length; offset += Vector<byte>.Count)
            {
                Decode(bytes + done + offset, units + offset);
            }

            Utf16Mender.LookUp(plane, new ReadOnlySpan<ushort>(units, length), classes[done..]);
        }
    }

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

#if NET
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexsmith.Kernels;

/// <summary>Classifies the units past ASCII in whole chunks of UTF-16. It touches only the chunks whose bits are set.</summary>
internal static unsafe class Utf16Classifier
{
    private const int Chunk = KernelSet.Chunk;

    /// <returns>False, with nothing changed, if a chunk holds a surrogate.</returns>
    [MethodImpl(KernelSet.Optimized)]
    public static bool TryClassify(ClassLookup lookup, ReadOnlySpan<ushort> text, Span<byte> classes, ulong chunks)
    {
        Debug.Assert((64 - BitOperations.LeadingZeroCount(chunks)) * Chunk <= Math.Min(text.Length, classes.Length));
        fixed (ushort* units = text)
        fixed (byte* target = classes)
        {
            if (!lookup.MayIgnoreSequences && HasSurrogate(units, chunks))
            {
                return false;
            }

            if (lookup.Classes.BasicPlane is { } plane)
            {
                LookUp(plane, units, target, chunks);
            }
            else
            {
                FillOneClass((byte)lookup.Classes.OnlyClassPastAscii, units, target, chunks);
            }
        }

        return true;
    }

    /// <summary>Looks each unit up in a table that has a class for every 16-bit number.</summary>
    [MethodImpl(KernelSet.Optimized)]
    public static void LookUp(byte[] plane, ushort* units, byte* classes, ulong chunks)
    {
        Debug.Assert(plane.Length > ushort.MaxValue);
        fixed (byte* table = plane)
        {
            for (; chunks != 0; chunks &= chunks - 1)
            {
                var first = (nint)ulong.TrailingZeroCount(chunks) * Chunk;
                var unit = units + first;
                for (byte* target = classes + first, end = target + Chunk; target < end; target += 8, unit += 8)
                {
                    target[0] = table[unit[0]];
                    target[1] = table[unit[1]];
                    target[2] = table[unit[2]];
                    target[3] = table[unit[3]];
                    target[4] = table[unit[4]];
                    target[5] = table[unit[5]];
                    target[6] = table[unit[6]];
                    target[7] = table[unit[7]];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasSurrogate(ushort* units, ulong chunks)
    {
        var surrogates = Vector<ushort>.Zero;
        for (; chunks != 0; chunks &= chunks - 1)
        {
            var chunk = units + ((nint)ulong.TrailingZeroCount(chunks) * Chunk);
            for (var offset = 0; offset < Chunk; offset += Vector<ushort>.Count)
            {
                surrogates |= Vector.Equals(Vector.Load(chunk + offset) & new Vector<ushort>(0xF800), new Vector<ushort>(0xD800));
            }
        }

        return surrogates != Vector<ushort>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FillOneClass(byte onlyClass, ushort* units, byte* classes, ulong chunks)
    {
        var (other, lastAscii) = (new Vector<byte>(onlyClass), new Vector<ushort>(0x7F));
        for (; chunks != 0; chunks &= chunks - 1)
        {
            var first = (nint)ulong.TrailingZeroCount(chunks) * Chunk;
            for (var offset = 0; offset < Chunk; offset += Vector<byte>.Count)
            {
                var at = units + first + offset;
                var isOther =
                    Vector.Narrow(Vector.GreaterThan(Vector.Load(at), lastAscii), Vector.GreaterThan(Vector.Load(at + Vector<ushort>.Count), lastAscii));
                Vector.ConditionalSelect(isOther, other, Vector.Load(classes + first + offset)).Store(classes + first + offset);
            }
        }
    }
}
#endif

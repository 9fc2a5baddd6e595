using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace Lexsmith.Text;

/// <summary>Where 64 units hold line ends, with the lowest bit for the first unit.</summary>
/// <param name="Feeds">The units that are <c>\n</c>.</param>
/// <param name="Returns">The units that are <c>\r</c>.</param>
/// <param name="Sequences">The units that are bytes and not ASCII.</param>
internal readonly record struct LineBits(ulong Feeds, ulong Returns, ulong Sequences)
{
    public const int Width = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LineBits Find<TUnit>(ReadOnlySpan<TUnit> units)
        where TUnit : unmanaged
    {
#if NET
        if (Vector512.IsHardwareAccelerated)
        {
            return new LineBits(BitsOf(units, '\n'), BitsOf(units, '\r'),
                typeof(TUnit) == typeof(byte) ? Vector512.Create(MemoryMarshal.AsBytes(units)).ExtractMostSignificantBits() : 0);
        }

        if (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported)
        {
            // Where vectors are shorter, the JIT works on each half of these.
            var (low, high) = (LoadBytes(units[..32]), LoadBytes(units[32..]));
            return new LineBits(BitsOf(low, high, '\n'), BitsOf(low, high, '\r'),
                typeof(TUnit) == typeof(byte) ? low.ExtractMostSignificantBits() | ((ulong)high.ExtractMostSignificantBits() << 32) : 0);
        }
#endif
        return FindOneByOne(units);
    }

    /// <summary>The scalar twin of <see cref="Find"/>.</summary>
    public static LineBits FindOneByOne<TUnit>(ReadOnlySpan<TUnit> units)
        where TUnit : unmanaged
    {
        var (feeds, returns, sequences) = (0UL, 0UL, 0UL);
        for (var index = 0; index < units.Length; index++)
        {
            int unit = Units.At(units, index);
            sequences |= typeof(TUnit) == typeof(byte) ? (ulong)(unit >> 7) << index : 0;
            if (unit <= '\r')
            {
                feeds |= unit == '\n' ? 1UL << index : 0;
                returns |= unit == '\r' ? 1UL << index : 0;
            }
        }

        return new LineBits(feeds, returns, sequences);
    }

#if NET
    public static int Count(ulong bits) => BitOperations.PopCount(bits);

    /// <summary>The index of the highest bit that is set; 0 if none is.</summary>
    public static int Highest(ulong bits) => BitOperations.Log2(bits);

    /// <summary>Loads 32 units as bytes. A unit above 255 becomes 255, which is no line end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> LoadBytes<TUnit>(ReadOnlySpan<TUnit> units)
        where TUnit : unmanaged
    {
        if (typeof(TUnit) == typeof(byte))
        {
            return Vector256.Create(MemoryMarshal.AsBytes(units));
        }

        var most = Vector256.Create((ushort)byte.MaxValue);
        return Vector256.Narrow(Vector256.Min(Vector256.Create(MemoryMarshal.Cast<TUnit, ushort>(units)), most),
            Vector256.Min(Vector256.Create(MemoryMarshal.Cast<TUnit, ushort>(units[16..])), most));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsOf<TUnit>(ReadOnlySpan<TUnit> units, char sought)
        where TUnit : unmanaged => typeof(TUnit) == typeof(byte)
        ? Vector512.Equals(Vector512.Create(MemoryMarshal.AsBytes(units)), Vector512.Create((byte)sought)).ExtractMostSignificantBits()
        : Vector512.Equals(Vector512.Create(MemoryMarshal.Cast<TUnit, ushort>(units)), Vector512.Create((ushort)sought)).ExtractMostSignificantBits()
            | (Vector512.Equals(
                Vector512.Create(MemoryMarshal.Cast<TUnit, ushort>(units[32..])), Vector512.Create((ushort)sought)).ExtractMostSignificantBits() << 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsOf(Vector256<byte> low, Vector256<byte> high, char sought) =>
        Vector256.Equals(low, Vector256.Create((byte)sought)).ExtractMostSignificantBits()
            | ((ulong)Vector256.Equals(high, Vector256.Create((byte)sought)).ExtractMostSignificantBits() << 32);
#else
    // netstandard2.0 has no BitOperations.
    public static int Count(ulong bits)
    {
        // Adds neighbouring bits, then pairs, then halves of bytes; the product sums the bytes into the highest one.
        bits -= (bits >> 1) & 0x5555_5555_5555_5555;
        bits = (bits & 0x3333_3333_3333_3333) + ((bits >> 2) & 0x3333_3333_3333_3333);
        return (int)((((bits + (bits >> 4)) & 0x0F0F_0F0F_0F0F_0F0F) * 0x0101_0101_0101_0101) >> 56);
    }

    public static int Highest(ulong bits)
    {
        for (var distance = 1; distance < 64; distance *= 2)
        {
            bits |= bits >> distance;
        }

        return Count(bits >> 1);
    }

#endif
}

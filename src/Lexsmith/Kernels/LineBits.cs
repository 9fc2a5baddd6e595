using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace Lexsmith.Kernels;

/// <summary>Where up to 64 units hold line ends, with the lowest bit for the first unit.</summary>
/// <param name="Feeds">The units that are <c>\n</c>.</param>
/// <param name="Returns">The units that are <c>\r</c>.</param>
/// <param name="HasUtf8Sequence">Whether the units are bytes and one of them is not ASCII.</param>
internal readonly record struct LineBits(ulong Feeds, ulong Returns, bool HasUtf8Sequence)
{
    /// <typeparam name="TUnit"><see cref="byte"/> or <see cref="ushort"/>.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LineBits Find<TUnit>(ReadOnlySpan<TUnit> units)
        where TUnit : unmanaged
    {
#if NET
        if (units.Length == 64 && Vector128Kernels.IsSupported)
        {
            var (feeds, returns, high) = (0UL, 0UL, 0UL);
            var (feed, carriageReturn) = typeof(TUnit) == typeof(byte) ? ((TUnit)(object)(byte)'\n', (TUnit)(object)(byte)'\r') : ((TUnit)(object)(ushort)'\n', (TUnit)(object)(ushort)'\r');
            for (var index = 0; index < 64; index += Vector256.IsHardwareAccelerated ? Vector256<TUnit>.Count : Vector128<TUnit>.Count)
            {
                if (Vector256.IsHardwareAccelerated)
                {
                    var part = Vector256.Create(units[index..]);
                    feeds |= (ulong)Vector256.Equals(part, Vector256.Create(feed)).ExtractMostSignificantBits() << index;
                    returns |= (ulong)Vector256.Equals(part, Vector256.Create(carriageReturn)).ExtractMostSignificantBits() << index;
                    high |= typeof(TUnit) == typeof(byte) ? part.ExtractMostSignificantBits() : 0;
                }
                else
                {
                    var part = Vector128.Create(units[index..]);
                    feeds |= (ulong)Vector128.Equals(part, Vector128.Create(feed)).ExtractMostSignificantBits() << index;
                    returns |= (ulong)Vector128.Equals(part, Vector128.Create(carriageReturn)).ExtractMostSignificantBits() << index;
                    high |= typeof(TUnit) == typeof(byte) ? part.ExtractMostSignificantBits() : 0;
                }
            }

            return new LineBits(feeds, returns, high != 0);
        }
#endif
        return FindOneByOne(units);
    }

    /// <summary>The scalar twin of <see cref="Find"/>.</summary>
    public static LineBits FindOneByOne<TUnit>(ReadOnlySpan<TUnit> units)
        where TUnit : unmanaged
    {
        var (feeds, returns, seen) = (0UL, 0UL, 0);
        for (var index = 0; index < units.Length; index++)
        {
            int unit = typeof(TUnit) == typeof(byte) ? (byte)(object)units[index] : (ushort)(object)units[index];
            seen |= unit;
            if (unit <= '\r')
            {
                feeds |= unit == '\n' ? 1UL << index : 0;
                returns |= unit == '\r' ? 1UL << index : 0;
            }
        }

        return new LineBits(feeds, returns, typeof(TUnit) == typeof(byte) && seen >= 0x80);
    }

#if NET
    public static int Count(ulong bits) => BitOperations.PopCount(bits);

    /// <summary>The index of the highest bit that is set; 0 if none is.</summary>
    public static int Highest(ulong bits) => BitOperations.Log2(bits);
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

using System.Globalization;
using System.Numerics;

namespace Lexsmith.Values;

/// <summary>Turns numbers of any radix into decimal text without rounding, so that each type's own parser rounds once.</summary>
internal static class Digits
{
    /// <summary>Converting is quadratic, so a longer number is refused. This many hexadecimal digits are 65,536 bits.</summary>
    public const int MaxCount = 16384;

    public const string TooMany = " has more than 16384 digits";

    // No type holds a fraction past 2 to the power of this, or of its negative: the widest floats, of 128 bits, end at 16,494.
    private const int MaxScale = 20000;

    /// <summary>The value of a digit up to radix 36; <see cref="int.MaxValue"/> for any other character.</summary>
    public static int ValueOf(char unit) => unit switch
    {
        >= '0' and <= '9' => unit - '0',
        >= 'a' and <= 'z' => unit - 'a' + 10,
        >= 'A' and <= 'Z' => unit - 'A' + 10,
        _ => int.MaxValue,
    };

    public static bool TryReadWhole(ReadOnlySpan<char> digits, int radix, out BigInteger number)
    {
        number = BigInteger.Zero;

        // Digits gather in a long first, since each step on a BigInteger allocates.
        var (chunk, scale) = (0L, 1L);
        foreach (var unit in digits)
        {
            if (ValueOf(unit) >= radix)
            {
                return false;
            }

            (chunk, scale) = ((chunk * radix) + ValueOf(unit), scale * radix);
            if (scale > long.MaxValue / radix)
            {
                (number, chunk, scale) = ((number * scale) + chunk, 0, 1);
            }
        }

        number = (number * scale) + chunk;
        return !digits.IsEmpty;
    }

    /// <summary>
    /// The decimal text of a number without a sign; null if it is malformed. In radix 2, 4, 8 and 16 it may have a point, and a binary exponent after <c>p</c>.
    /// </summary>
    public static string? ToDecimal(string text, int radix)
    {
        var bitsPerDigit = radix switch { 2 => 1, 4 => 2, 8 => 3, 16 => 4, _ => 0 };
        var scale = BigInteger.Zero;
        if (bitsPerDigit > 0 && text.AsSpan().IndexOfAny('p', 'P') is >= 0 and var exponent)
        {
            if (!BigInteger.TryParse(text[(exponent + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out scale))
            {
                return null;
            }

            text = text[..exponent];
        }

        if (bitsPerDigit > 0 && text.IndexOf('.') is >= 0 and var point)
        {
            text = text.Remove(point, 1);
            scale -= (text.Length - point) * bitsPerDigit;
        }

        return TryReadWhole(text.AsSpan(), radix, out var number) ? Scale(number, scale, text.Length * bitsPerDigit) : null;
    }

    /// <summary>One spelling for all decimal numbers that are equal: the sign, the digits without zeros at either end, and an exponent.</summary>
    public static string Normalize(string number)
    {
        var parts = number.TrimStart('-', '+').Split('e', 'E');
        var (digits, places) = (parts[0].Replace(".", "").TrimStart('0'), parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0);
        var exponent = BigInteger.Parse(parts is [_, var written] ? written : "0", CultureInfo.InvariantCulture) + digits.Length - places;
        return digits.Length == 0 ? "0" : FormattableString.Invariant($"{(number[0] == '-' ? "-" : "")}{digits.TrimEnd('0')}e{exponent}");
    }

    /// <summary>The number times 2 to the power of the scale. Halving is multiplying by 5 and moving the point, so it is exact.</summary>
    private static string Scale(BigInteger number, BigInteger scale, int mostBits)
    {
        if (number.IsZero || scale > MaxScale || scale < -MaxScale - mostBits)
        {
            return number.IsZero ? "0" : scale.Sign > 0 ? "1e99999" : "1e-99999";
        }

        var places = (int)-scale;
        for (; places > 0 && number.IsEven; places--)
        {
            number >>= 1;
        }

        if (places <= 0)
        {
            return (number << -places).ToString(CultureInfo.InvariantCulture);
        }

        var digits = (number * BigInteger.Pow(5, places)).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return digits.Insert(digits.Length - places, ".");
    }
}

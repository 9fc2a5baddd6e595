using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>
/// Parses the types that C# has a keyword for and the framework's other numbers, alike on every framework. A number may be written as <c>0x1F</c>.
/// </summary>
internal static class BuiltInValues
{
    private const NumberStyles Whole = NumberStyles.AllowLeadingSign;
    private const NumberStyles Real = Whole | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>Reads the usual number, of at most 18 digits with any minus and point, as a double, a long or an int. False for all else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParseShort<TUnit, T>(ReadOnlySpan<TUnit> text, out T value)
        where TUnit : unmanaged
    {
        value = default!;
        var first = !text.IsEmpty && Units.At(text, 0) == '-' ? 1 : 0;
        var (digits, point, at) = (0L, -1, first);
        for (; at < text.Length && Units.At(text, at) - '0' is var digit && ((uint)digit <= 9 || (digit == '.' - '0' && point < 0)); at++)
        {
            (digits, point) = digit < 0 ? (digits, at) : ((digits * 10) + digit, point);
        }

        if (at < text.Length || at - first - (point < 0 ? 0 : 1) is 0 or > 18)
        {
            return false;
        }

        if (typeof(T) == typeof(double))
        {
            // Up to 2 to the 53, both sides of the division are exact, so it rounds once.
            As<T, double>(ref value) = (1 - (2 * first)) * (point < 0 ? digits : digits / PowersOfTen[at - point - 1]);
            return point < 0 || digits <= 1L << 53;
        }

        digits *= 1 - (2 * first);
        var fits = point < 0 && (typeof(T) == typeof(long) || (typeof(T) == typeof(int) && digits == (int)digits));
        value = !fits ? value : typeof(T) == typeof(long) ? (T)(object)digits : (T)(object)(int)digits;
        return fits;
    }

    /// <exception cref="NotSupportedException">The type is none of these.</exception>
    public static bool TryParse<T>(ReadOnlySpan<char> written, out T value)
    {
#if NET
        var text = HexAsDecimal(written);
#else
        var text = HexAsDecimal(written).ToString();
#endif
        value = default!;
        var isParsed = typeof(T) == typeof(double) ? double.TryParse(text, Real, Invariant, out As<T, double>(ref value))
            : typeof(T) == typeof(float) ? float.TryParse(text, Real, Invariant, out As<T, float>(ref value))
            : typeof(T) == typeof(decimal) ? decimal.TryParse(text, Real, Invariant, out As<T, decimal>(ref value))
            : typeof(T) == typeof(int) || (typeof(T) == typeof(nint) && IntPtr.Size == 4) ? int.TryParse(text, Whole, Invariant, out As<T, int>(ref value))
            : typeof(T) == typeof(uint) || (typeof(T) == typeof(nuint) && IntPtr.Size == 4) ? uint.TryParse(text, Whole, Invariant, out As<T, uint>(ref value))
            : typeof(T) == typeof(long) || typeof(T) == typeof(nint) ? long.TryParse(text, Whole, Invariant, out As<T, long>(ref value))
            : typeof(T) == typeof(ulong) || typeof(T) == typeof(nuint) ? ulong.TryParse(text, Whole, Invariant, out As<T, ulong>(ref value))
            : typeof(T) == typeof(short) ? short.TryParse(text, Whole, Invariant, out As<T, short>(ref value))
            : typeof(T) == typeof(ushort) ? ushort.TryParse(text, Whole, Invariant, out As<T, ushort>(ref value))
            : typeof(T) == typeof(sbyte) ? sbyte.TryParse(text, Whole, Invariant, out As<T, sbyte>(ref value))
            : typeof(T) == typeof(byte) ? byte.TryParse(text, Whole, Invariant, out As<T, byte>(ref value))
            : typeof(T) == typeof(bool) ? bool.TryParse(text, out As<T, bool>(ref value))
            : typeof(T) == typeof(char) ? char.TryParse(written.ToString(), out As<T, char>(ref value))
            : typeof(T) == typeof(BigInteger) ? BigInteger.TryParse(text, Whole, Invariant, out As<T, BigInteger>(ref value))
#if NET
            : typeof(T) == typeof(Half) ? Half.TryParse(text, Real, Invariant, out As<T, Half>(ref value))
            : typeof(T) == typeof(Int128) ? Int128.TryParse(text, Whole, Invariant, out As<T, Int128>(ref value))
            : typeof(T) == typeof(UInt128) ? UInt128.TryParse(text, Whole, Invariant, out As<T, UInt128>(ref value))
#endif
            : throw new NotSupportedException(
                $"A token's value cannot be read as {typeof(T).Name} here. Give its rule the option 'as {typeof(T).Name}', or parse its Value.");
        return isParsed && !HasOverflowed(value, written);
    }

    /// <summary>Whether a type holds numbers only. Those that netstandard2.0 lacks are known by name, since .NET 7 has them and loads that build.</summary>
    private static bool IsNumber(Type type) => IsWhole(type) || IsReal(type);

    /// <summary>Whether a number that is too large was parsed as infinity, as .NET does.</summary>
    public static bool HasOverflowed<T>(T value, ReadOnlySpan<char> written)
    {
        var isInfinite = typeof(T) == typeof(double) ? double.IsInfinity(As<T, double>(ref value))
            : typeof(T) == typeof(float) ? float.IsInfinity(As<T, float>(ref value))
            : Traits<T>.IsOtherFloat && ((IFormattable)value!).ToString(null, Invariant) is "Infinity" or "-Infinity";
        return isInfinite && written.IndexOfAny("0123456789".AsSpan()) >= 0;
    }

    /// <summary>What is wrong with a text that did not parse as a type.</summary>
    public static string VerdictOn(ReadOnlySpan<char> written, Type type) =>
        IsNumber(type) && written.TrimStart("+-".AsSpan()) is ['0', 'x' or 'X', .. { Length: > Digits.MaxCount }] ? Digits.TooMany
        : $" is {(IsNumber(type) && IsDecimal(HexAsDecimal(written), IsWhole(type)) ? "out of range for" : "not a valid")} {type.Name}";

    /// <summary>Whether a text is a sign and digits; unless it is to be whole, with a point and an exponent. All but the digits are optional.</summary>
    public static bool IsDecimal(ReadOnlySpan<char> text, bool isWhole)
    {
        text = text is ['-' or '+', ..] ? text[1..] : text;
        if (!isWhole && text.IndexOfAny('e', 'E') is >= 0 and var exponent)
        {
            return IsDecimal(text[(exponent + 1)..], isWhole: true) && IsDigits(text[..exponent], mostPoints: 1);
        }

        return IsDigits(text, mostPoints: isWhole ? 0 : 1);
    }

    /// <summary>A whole hexadecimal number with its <c>0x</c>, in decimal; any other text as it is.</summary>
    public static ReadOnlySpan<char> HexAsDecimal(ReadOnlySpan<char> text)
    {
        var sign = text is ['-' or '+', ..] ? 1 : 0;
        return text[sign..] is ['0', 'x' or 'X', .. { Length: <= Digits.MaxCount } digits] && Digits.TryReadWhole(digits, 16, out var number)
            ? (text[0] == '-' ? -number : number).ToString(Invariant).AsSpan()
            : text;
    }

    private static bool IsDigits(ReadOnlySpan<char> text, int mostPoints)
    {
        var points = 0;
        foreach (var unit in text)
        {
            if (unit is not (>= '0' and <= '9') && (unit != '.' || ++points > mostPoints))
            {
                return false;
            }
        }

        return text.Length > points;
    }

    private static bool IsWhole(Type type) => Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64
        || type.FullName is "System.IntPtr" or "System.UIntPtr" or "System.Int128" or "System.UInt128" or "System.Numerics.BigInteger";

    private static bool IsReal(Type type) => Type.GetTypeCode(type) is >= TypeCode.Single and <= TypeCode.Decimal || IsOtherFloat(type);

    private static bool IsOtherFloat(Type type) => type.FullName is "System.Half" or "System.Runtime.InteropServices.NFloat";

    private static ref TTo As<TFrom, TTo>(ref TFrom value) => ref Unsafe.As<TFrom, TTo>(ref value);

    /// <summary>What is asked of a type for every value, worked out once.</summary>
    internal static class Traits<T>
    {
        public static readonly bool IsNumber = BuiltInValues.IsNumber(typeof(T));

        public static readonly bool IsOtherFloat = BuiltInValues.IsOtherFloat(typeof(T));
    }
}

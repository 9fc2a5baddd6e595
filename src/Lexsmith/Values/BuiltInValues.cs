using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexsmith.Values;

/// <summary>Parses the types that C# has a keyword for, alike on every framework. A number may be written as <c>0x1F</c>.</summary>
internal static class BuiltInValues
{
    // Converting is quadratic, and a longer number fits no built-in type.
    private const int MaxHexLength = 4096;

    private const NumberStyles Whole = NumberStyles.AllowLeadingSign;
    private const NumberStyles Real = Whole | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static bool TryParse<T>(ReadOnlySpan<char> written, out T value)
    {
#if NET
        var text = HexAsDecimal(written);
#else
        var text = HexAsDecimal(written).ToString();
#endif
        value = default!;
        return typeof(T) == typeof(double) ? double.TryParse(text, Real, Invariant, out As<T, double>(ref value)) && IsInRange(As<T, double>(ref value), written)
            : typeof(T) == typeof(float) ? float.TryParse(text, Real, Invariant, out As<T, float>(ref value)) && IsInRange(As<T, float>(ref value), written)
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
            : typeof(T) == typeof(char) && char.TryParse(written.ToString(), out As<T, char>(ref value));
    }

    /// <summary>Whether a text that did not parse is a number of the right form for the type.</summary>
    public static bool IsOutOfRange(ReadOnlySpan<char> written, Type type)
    {
        var text = HexAsDecimal(written).ToString();
        return Type.GetTypeCode(type) switch
        {
            >= TypeCode.SByte and <= TypeCode.UInt64 => double.TryParse(text, Whole, Invariant, out _) && char.IsDigit(text[^1]),
            >= TypeCode.Single and <= TypeCode.Decimal => double.TryParse(text, Real, Invariant, out _),
            _ => false,
        };
    }

    /// <summary>A hexadecimal number with its <c>0x</c>, in decimal; any other text as it is.</summary>
    public static ReadOnlySpan<char> HexAsDecimal(ReadOnlySpan<char> text)
    {
        var sign = text is ['-' or '+', ..] ? 1 : 0;
        return text[sign..] is ['0', 'x' or 'X', _, ..] && text.Length < MaxHexLength
            && BigInteger.TryParse("0" + text[(sign + 2)..].ToString(), NumberStyles.AllowHexSpecifier, Invariant, out var number)
            ? (text[0] == '-' ? -number : number).ToString(Invariant).AsSpan()
            : text;
    }

    // .NET parses a number that is too large as infinity.
    private static bool IsInRange(double value, ReadOnlySpan<char> written) => !double.IsInfinity(value) || written.IndexOfAny("0123456789".AsSpan()) < 0;

    private static ref TTo As<TFrom, TTo>(ref TFrom value) => ref Unsafe.As<TFrom, TTo>(ref value);
}

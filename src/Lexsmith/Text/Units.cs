using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Lexsmith.Text;

/// <summary>
/// Reads code points from UTF-16 (<see cref="char"/>) or UTF-8 (<see cref="byte"/>). As in <c>Encoding.UTF8.GetString</c>,
/// each longest ill-formed prefix of a sequence is one U+FFFD; so is a lone surrogate.
/// </summary>
internal static class Units
{
    public const int Replacement = 0xFFFD;
    public const int ByteOrderMark = 0xFEFF;

    /// <summary>The most units that one code point takes.</summary>
    public static int MaxLength<TUnit>() => typeof(TUnit) == typeof(byte) ? 4 : 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged =>
        typeof(TUnit) == typeof(byte) ? (byte)(object)text[position] : (char)(object)text[position];

    /// <summary>Decodes the code point at a position inside the text. Its length is 0 if more input could change it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CodePoint Decode<TUnit>(ReadOnlySpan<TUnit> text, int position, bool isFinal = true)
        where TUnit : unmanaged
    {
        var unit = At(text, position);
        return unit < (typeof(TUnit) == typeof(byte) ? 0x80 : 0xD800) ? new CodePoint(unit, 1)
            : typeof(TUnit) == typeof(byte) ? DecodeUtf8(MemoryMarshal.Cast<TUnit, byte>(text), position, isFinal)
            : DecodeUtf16(MemoryMarshal.Cast<TUnit, char>(text), position, isFinal);
    }

    /// <summary>The start of the code point that holds the unit at this position.</summary>
    public static int StartOf<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var lead = position;
        while (lead > 0 && position - lead < MaxLength<TUnit>() - 1 && IsTrailing<TUnit>(At(text, lead)))
        {
            lead--;
        }

        return lead + Decode(text, lead).Length > position ? lead : position;
    }

    /// <summary>The position that lies a number of code points before another.</summary>
    public static int Back<TUnit>(ReadOnlySpan<TUnit> text, int position, int codePoints)
        where TUnit : unmanaged
    {
        for (; codePoints > 0 && position > 0; codePoints--)
        {
            position = StartOf(text, position - 1);
        }

        return position;
    }

    /// <summary>The next position, from this one, of either ASCII character, or the text's length.</summary>
    public static int Find<TUnit>(ReadOnlySpan<TUnit> text, int position, int first, int second)
        where TUnit : unmanaged
    {
        var found = typeof(TUnit) == typeof(byte)
            ? MemoryMarshal.Cast<TUnit, byte>(text[position..]).IndexOfAny((byte)first, (byte)second)
            : MemoryMarshal.Cast<TUnit, char>(text[position..]).IndexOfAny((char)first, (char)second);
        return found < 0 ? text.Length : position + found;
    }

    /// <summary>How many spaces a text starts with. Where the framework has no search for that, it counts only the first, which must be one.</summary>
    public static int CountSpaces<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged =>
#if NET
        (int)Math.Min((uint)text.Length,
            (uint)(typeof(TUnit) == typeof(byte) ? OnlyBytes(text).IndexOfAnyExcept((byte)' ') : OnlyChars(text).IndexOfAnyExcept(' ')));
#else
        1;
#endif

    /// <summary>The text if it is UTF-16, and otherwise nothing; for code that takes a text of either encoding without being generic.</summary>
    public static ReadOnlySpan<char> OnlyChars<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => typeof(TUnit) == typeof(char) ? MemoryMarshal.Cast<TUnit, char>(text) : default;

    /// <summary>The same for UTF-8.</summary>
    public static ReadOnlySpan<byte> OnlyBytes<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => typeof(TUnit) == typeof(byte) ? MemoryMarshal.Cast<TUnit, byte>(text) : default;

    /// <summary>The position after the last line end, or 0.</summary>
    public static int LastLineStart<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => 1 + (typeof(TUnit) == typeof(byte)
            ? MemoryMarshal.Cast<TUnit, byte>(text).LastIndexOfAny((byte)'\r', (byte)'\n')
            : MemoryMarshal.Cast<TUnit, char>(text).LastIndexOfAny('\r', '\n'));

    /// <summary>A text's length in UTF-16 units.</summary>
    public static int CountChars<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged =>
#if NET
        typeof(TUnit) == typeof(byte) ? Encoding.UTF8.GetCharCount(MemoryMarshal.Cast<TUnit, byte>(text)) : text.Length;
#else
        AsChars(text).Length;
#endif

    /// <summary>
    /// The number of bytes that the first characters take. Of four bytes, the first three stand for the high surrogate and the last for the low one.
    /// </summary>
    public static int BytesOf(ReadOnlySpan<byte> text, int characters)
    {
        var bytes = 0;
        while (characters > 0 && bytes < text.Length)
        {
            var next = Decode(text, bytes);
            (bytes, characters) = (bytes + next.Length, characters - (next.Value > char.MaxValue ? 2 : 1));
        }

        return characters < 0 ? bytes - 1 : bytes;
    }

    /// <summary>The text itself, or a decoded copy of UTF-8.</summary>
    public static ReadOnlySpan<char> AsChars<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => typeof(TUnit) == typeof(char)
        ? MemoryMarshal.Cast<TUnit, char>(text)
#if NET
        : Encoding.UTF8.GetString(MemoryMarshal.Cast<TUnit, byte>(text));
#else
        : Encoding.UTF8.GetString(MemoryMarshal.Cast<TUnit, byte>(text).ToArray()).AsSpan();
#endif

    public static int[] CodePointsOf(string text)
    {
        var codePoints = new List<int>();
        for (var position = 0; position < text.Length;)
        {
            var next = Decode(text.AsSpan(), position);
            codePoints.Add(next.Value);
            position += next.Length;
        }

        return [.. codePoints];
    }

    private static bool IsTrailing<TUnit>(int unit) => typeof(TUnit) == typeof(byte) ? (unit & 0xC0) == 0x80 : char.IsLowSurrogate((char)unit);

    private static CodePoint DecodeUtf16(ReadOnlySpan<char> text, int position, bool isFinal)
    {
        var first = text[position];
        if (!char.IsHighSurrogate(first))
        {
            return new CodePoint(char.IsLowSurrogate(first) ? Replacement : first, 1);
        }

        return position + 1 == text.Length ? new CodePoint(Replacement, isFinal ? 1 : 0)
            : char.IsLowSurrogate(text[position + 1]) ? new CodePoint(char.ConvertToUtf32(first, text[position + 1]), 2)
            : new CodePoint(Replacement, 1);
    }

    private static CodePoint DecodeUtf8(ReadOnlySpan<byte> text, int position, bool isFinal)
    {
        int lead = text[position];
        if (lead is < 0xC2 or > 0xF4)
        {
            return new CodePoint(Replacement, 1);
        }

        // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
        var length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        var low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        var high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        var value = lead & (0x7F >> length);
        for (var taken = 1; taken < length; taken++, low = 0x80, high = 0xBF)
        {
            if (position + taken == text.Length)
            {
                return new CodePoint(Replacement, isFinal ? taken : 0);
            }

            int next = text[position + taken];
            if (next < low || next > high)
            {
                return new CodePoint(Replacement, taken);
            }

            value = (value << 6) | (next & 0x3F);
        }

        return new CodePoint(value, length);
    }
}

/// <summary>A code point, and the number of units that it takes.</summary>
internal readonly struct CodePoint(int value, int length)
{
    public readonly int Value = value;
    public readonly int Length = length;
}

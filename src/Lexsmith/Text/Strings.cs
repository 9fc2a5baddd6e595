using System.Runtime.CompilerServices;
using System.Text;

namespace Lexsmith.Text;

/// <summary>Goes between strings and the text of tokens.</summary>
internal static class Strings
{
    // Threads that race here make equal strings.
    private static readonly string?[] OneAsciiCharacter = new string?[128];

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>A text as a string, which is shared if it is one ASCII character, as many tokens are. Null for UTF-8 that is not all ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? Of<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => text.Length == 1 && Units.At(text, 0) is < 0x80 and var only ? OneAsciiCharacter[only] ??= ((char)only).ToString()
        : typeof(TUnit) == typeof(char) ? text.ToString()
#if NET
        : System.Runtime.InteropServices.MemoryMarshal.AsBytes(text) is var bytes && Ascii.IsValid(bytes) ? Encoding.Latin1.GetString(bytes)
#endif
        : null;

    /// <summary>Decodes UTF-8 into room that is as long, up to its first fault.</summary>
    public static bool TryDecode(ReadOnlySpan<byte> utf8, Span<char> room, out int length)
    {
#if NET
        return System.Text.Unicode.Utf8.ToUtf16(utf8, room, out _, out length, replaceInvalidSequences: false) == System.Buffers.OperationStatus.Done;
#else
        length = 0;
        for (var at = 0; at < utf8.Length;)
        {
            var next = Units.Decode(utf8, at);
            if (next.Value == Units.Replacement && utf8[at..] is not [0xEF, 0xBF, 0xBD, ..])
            {
                return false;
            }

            room[length] = (char)(0xD7C0 + (next.Value >> 10));
            length += next.Value > char.MaxValue ? 2 : 1;
            (room[length - 1], at) = ((char)(next.Value > char.MaxValue ? 0xDC00 + (next.Value & 0x3FF) : next.Value), at + next.Length);
        }

        return true;
#endif
    }

    /// <exception cref="EncoderFallbackException">The text has half a surrogate pair.</exception>
    /// <exception cref="ArgumentException">The room is too short.</exception>
    public static int Encode(ReadOnlySpan<char> text, Span<byte> room)
    {
#if NET
        return StrictUtf8.GetBytes(text, room);
#else
        var bytes = StrictUtf8.GetBytes(text.ToArray());
        bytes.CopyTo(room);
        return bytes.Length;
#endif
    }

    /// <summary>How many units a literal takes at the start or the end of a text; 0 if it is not there.</summary>
    public static int MatchedLength<TUnit>(ReadOnlySpan<TUnit> text, string literal, bool atEnd)
        where TUnit : unmanaged
    {
        var length = typeof(TUnit) == typeof(char) ? literal.Length : Encoding.UTF8.GetByteCount(literal);
        var (index, at) = (0, atEnd ? text.Length - length : 0);
        while (index < literal.Length && (uint)at < (uint)text.Length && Units.Decode(text, at) is var next
            && next.Value == Units.Decode(literal.AsSpan(), index).Value)
        {
            (index, at) = (index + (next.Value > char.MaxValue ? 2 : 1), at + next.Length);
        }

        return index == literal.Length && length <= text.Length ? length : 0;
    }
}

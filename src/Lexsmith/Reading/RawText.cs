using System.Runtime.CompilerServices;
using Lexsmith.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Reading;

/// <summary>The text after a reader's position, as characters. It reads no further than an answer needs, and passes over a leading byte order mark.</summary>
internal readonly struct RawText(TokenCursor cursor)
{
    private readonly long _position = cursor.Position;

    private TextWindow Window { get; } = cursor.Batches.Window;

    public int Peek(int ahead)
    {
        var text = AtLeast(ahead + 1L);
        return ahead < text.Length ? text[ahead] : -1;
    }

    public bool TrySkip(string expected, bool ignoreCase)
    {
        // A code point at a time, so that a difference is found without waiting for more input.
        var comparison = ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        for (int index = 0, length; index < expected.Length; index += length)
        {
            length = char.IsSurrogatePair(expected, index) ? 2 : 1;
            if (!AtLeast(index + length)[index..].StartsWith(expected.AsSpan(index, length), comparison))
            {
                return false;
            }
        }

        Skip(expected.Length);
        return true;
    }

    public int MeasureUntil(string anyOf)
    {
        var hasPairs = false;
        foreach (var each in anyOf)
        {
            hasPairs |= char.IsSurrogate(each);
        }

        for (var searched = 0; ;)
        {
            var rest = AtLeast(searched + 1L)[searched..];
            var distance = rest.IndexOfAny(anyOf.AsSpan());
            searched = WithinLimit(searched + (distance < 0 ? rest.Length : distance));
            if (rest.IsEmpty || (distance >= 0 && (!hasPairs || StartsWithOneOf(searched, anyOf))))
            {
                return searched;
            }

            searched += distance < 0 ? 0 : 1;
        }
    }

    public int MeasureWhile(Func<char, bool> predicate)
    {
        var length = 0;
        for (var text = AtLeast(1); length < text.Length && predicate(text[length]);)
        {
            if (WithinLimit(++length) == text.Length)
            {
                text = AtLeast(length + 1L);
            }
        }

        return length;
    }

    public string? TakeLine(bool keepLineEnd)
    {
        // Only a carriage return makes it wait for the character after the line end.
        var length = MeasureUntil("\r\n");
        var text = AtLeast(length + 1L);
        text = text[length..] is ['\r'] ? AtLeast(length + 2L) : text;
        var end = length + (text[length..] is ['\r', '\n', ..] ? 2 : Math.Min(text.Length - length, 1));
        var line = end == 0 ? null : text[..(keepLineEnd ? end : length)].ToString();
        Skip(end);
        return line;
    }

    public string Take(int length)
    {
        var text = AtLeast(length)[..length].ToString();
        Skip(length);
        return text;
    }

    /// <summary>Takes text that has been looked at.</summary>
    public void Skip(int length)
    {
        if (length > 0)
        {
            var (page, start) = (Window.Page, FindStart());
            cursor.SkipTextTo(start + (page.IsUtf8 ? page.Text[Window.IndexOf(start)..].UnitsOf(length) : length));
        }
    }

    public LexerException Unexpected(string expected)
    {
        // More input is not waited for just to show it.
        var text = AtLeast(Window.IsComplete ? expected.Length : 1);
        var found = text.IsEmpty
            ? cursor.Definition.GetDisplayName(KindInfo.EndOfInput)
            : Quoting.Quote(text[..Math.Min(text.Length, expected.Length)]);
        return Window.Locate(FindStart()).Unexpected(Quoting.Quote(expected.AsSpan()), found);
    }

    /// <summary>Whether the whole code point at an index is among some, and not just one half of it.</summary>
    private bool StartsWithOneOf(int index, string anyOf)
    {
        var first = (char)Peek(index);
        return !char.IsSurrogate(first)
            || (char.IsHighSurrogate(first) && Peek(index + 1) >= 0 && anyOf.AsSpan().IndexOf(AtLeast(index + 2L).Slice(index, 2)) >= 0);
    }

    /// <summary>Decodes at least so many characters from an index, or all there are. It decodes twice as many, so that a search which asks for one more each time stays linear.</summary>
    private static ReadOnlySpan<char> DecodeAtLeast(ReadOnlySpan<byte> utf8, int index, long length)
    {
        const int MostBytesInCharacter = 3;
        var wantedEnd = index + (2 * MostBytesInCharacter * (length + 1));
        var (start, end) = (index < utf8.Length ? Units.StartOf(utf8, index) : index, wantedEnd < utf8.Length ? Units.StartOf(utf8, (int)wantedEnd) : utf8.Length);

        // An index inside a sequence is between its two surrogates.
        return Units.AsChars(utf8[start..end])[(start < index ? 1 : 0)..];
    }

    /// <summary>The text at hand, which is shorter than asked for only at the end of the input.</summary>
    private ReadOnlySpan<char> AtLeast(long length)
    {
        while (!Window.IsComplete && Window.End - FindStart() < length)
        {
            cursor.ReadMoreText();
        }

        var (page, index) = (Window.Page, Window.IndexOf(FindStart()));
        return page.IsUtf8 ? DecodeAtLeast(page.Bytes, index, length) : page.Chars[index..];
    }

    private long FindStart() => _position == 0 ? PassByteOrderMark() : _position;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long PassByteOrderMark() => Window.Start == 0 && Window.Page.Text is { StartsWithByteOrderMark: true } text ? text.UnitsOf(1) : 0;

    private int WithinLimit(int length) => length <= cursor.Batches.MaxTokenLength ? length : throw cursor.Batches.TooLong("text to read", FindStart());
}

using Lexsmith.Context;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith.Reading;

/// <summary>
/// The text after a parser's position, as characters, for one raw read of a reader or a cursor. It reads no further than an answer needs,
/// and passes over a leading byte order mark. Afterwards <see cref="End"/> says how far the parser has to move.
/// </summary>
internal ref struct RawText
{
    private readonly TokenQueue _queue;
    private readonly long _position;

    // Null for a cursor, whose text is all the input.
    private readonly ReaderCore? _reader;
    private readonly ReadOnlySpan<byte> _bytes;
    private ReadOnlySpan<char> _chars;
    private int _taken;

    // The index of the first unit to read.
    private int _start;

    public RawText(TokenQueue queue, long position, ReadOnlySpan<char> chars, ReadOnlySpan<byte> bytes, ReaderCore? reader = null)
    {
        _queue = queue;
        _position = position;
        _reader = reader;
        _bytes = bytes;
        SetChars(chars);
    }

    /// <summary>The position after the text that has been taken, if any has.</summary>
    public readonly long? End => _taken == 0 ? null : _queue.Scanner.Matcher.Origin + EndIndex;

    private readonly int EndIndex => _start + (_bytes.IsEmpty ? _taken : Units.BytesOf(_bytes[_start..], _taken));

    /// <summary>Has a state take note of the text that has been taken.</summary>
    public readonly void PassTaken(ref ScanState state)
    {
        if (_bytes.IsEmpty)
        {
            state.PassRawText(_queue.Scanner.Tables, _chars[_queue.IndexOf(_position)..EndIndex]);
        }
        else
        {
            state.PassRawText(_queue.Scanner.Tables, _bytes[_queue.IndexOf(_position)..EndIndex]);
        }
    }

    public int Peek(int ahead) =>
        AtLeast(ahead >= 0 ? ahead + 1L : throw new ArgumentOutOfRangeException(nameof(ahead), ahead, "A parser cannot peek backwards.")) is var text
        && ahead < text.Length ? text[ahead] : -1;

    public int TakeChar()
    {
        var next = Peek(0);
        _taken = next < 0 ? 0 : 1;
        return next;
    }

    public bool TryTake(string text, bool ignoreCase)
    {
        // A code point at a time, so that a difference is found without waiting for more input.
        var comparison = ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        for (int index = 0, length; index < Argument.NotNull(text).Length; index += length)
        {
            length = char.IsSurrogatePair(text, index) ? 2 : 1;
            if (!AtLeast(index + length)[index..].StartsWith(text.AsSpan(index, length), comparison))
            {
                return false;
            }
        }

        _taken = text.Length;
        return true;
    }

    public bool Expect(string text, bool ignoreCase)
    {
        if (!TryTake(text, ignoreCase))
        {
            // More input is not waited for just to show it.
            var rest = AtLeast(_reader is { Window.IsComplete: false } ? 1 : text.Length);
            var found = rest.IsEmpty ? _queue.Scanner.Definition.GetDisplayName(0) : Quoting.Quote(rest[..Math.Min(rest.Length, text.Length)]);
            throw CreateError($"expected {Quoting.Quote(text.AsSpan())} but found {found}");
        }

        return true;
    }

    public string TakeUntil(string anyOf) => Take(MeasureUntil(Argument.NotNull(anyOf)));

    public string TakeWhile(Func<char, bool> predicate)
    {
        Argument.NotNull(predicate);
        var length = 0;
        for (var text = AtLeast(1); length < text.Length && predicate(text[length]);)
        {
            text = WithinLimit(++length) < text.Length && _bytes.IsEmpty ? text : AtLeast(length + 1L);
        }

        return Take(length);
    }

    public string? TakeLine(bool keepLineEnd)
    {
        // Only a carriage return makes it wait for the character after the line end.
        var length = MeasureUntil("\r\n");
        var text = AtLeast(length + 1L);
        text = text[length..] is ['\r'] ? AtLeast(length + 2L) : text;
        _taken = length + (text[length..] is ['\r', '\n', ..] ? 2 : Math.Min(text.Length - length, 1));
        return _taken == 0 ? null : text[..(keepLineEnd ? _taken : length)].ToString();
    }

    private string Take(int length) => AtLeast(length)[..(_taken = length)].ToString();

    private int MeasureUntil(string anyOf)
    {
        for (var searched = 0; ; searched++)
        {
            var rest = AtLeast(searched + 1L)[searched..];
            var distance = rest.IndexOfAny(anyOf.AsSpan());
            searched = WithinLimit(searched + (distance < 0 ? rest.Length : distance));
            if (rest.IsEmpty || (distance >= 0 && (!char.IsSurrogate(rest[distance]) || IsPairAmong(searched, anyOf))))
            {
                return searched;
            }

            searched -= distance < 0 ? 1 : 0;
        }
    }

    /// <summary>Whether a whole pair of surrogates at an index is among some, and not just one half of it.</summary>
    private bool IsPairAmong(int index, string anyOf) =>
        char.IsHighSurrogate((char)Peek(index)) && Peek(index + 1) >= 0 && anyOf.AsSpan().IndexOf(AtLeast(index + 2L).Slice(index, 2)) >= 0;

    /// <summary>The text at hand, which is shorter than asked for only at the end of the input.</summary>
    private ReadOnlySpan<char> AtLeast(long length)
    {
        while (_reader is { Window.IsComplete: false } && _chars.Length - _start < length)
        {
            SetChars(_reader.ReadMoreText());
        }

        return _bytes.IsEmpty ? _chars[_start..] : _queue.Decode(_bytes, _start, length);
    }

    private void SetChars(ReadOnlySpan<char> chars)
    {
        _chars = chars;
        _start = _queue.IndexOf(_position) + (_position > 0 ? 0 : chars is ['\uFEFF', ..] ? 1 : _bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0);
    }

    private readonly int WithinLimit(int length) =>
        length <= _queue.MaxTokenLength ? length : throw CreateError(TokenQueue.TooLong("text to read", _queue.MaxTokenLength));

    private readonly LexerException CreateError(string reason) =>
        _reader?.Window.Page.Locate(_start).CreateError(reason)
            ?? (_bytes.IsEmpty ? LineWindow.CreateError(_chars, _start, reason) : LineWindow.CreateError(_bytes, _start, reason));
}

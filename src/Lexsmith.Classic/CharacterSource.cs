using System.Runtime.CompilerServices;

namespace Lexsmith.Classic;

/// <summary>Buffers a tokenizer's input.</summary>
/// <param name="fill">Reads into a buffer from an offset on, and gives the count; 0 at the end.</param>
internal sealed class CharacterSource(Func<char[], int, int> fill)
{
    public const int End = -1;
    private const int BufferSize = 4096;

    private char[] _buffer = new char[BufferSize];
    private int _position;
    private int _length;

    public static CharacterSource Of(TextReader reader) => new(reader is StreamReader or StringReader
        ? (buffer, offset) => reader.Read(buffer, offset, buffer.Length - offset)
        : (buffer, offset) => ReadOne(reader, buffer, offset));

    /// <summary>Each byte is the character of its value, as in Java.</summary>
    public static CharacterSource Of(Stream stream)
    {
        var bytes = new byte[BufferSize];
        return new((buffer, offset) =>
        {
            var count = stream.Read(bytes, 0, Math.Min(bytes.Length, buffer.Length - offset));
            for (var index = 0; index < count; index++)
            {
                buffer[offset + index] = (char)bytes[index];
            }

            return count;
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Peek() => _position < _length || TryFill(_position) ? _buffer[_position] : End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Read() => _position < _length || TryFill(_position) ? _buffer[_position++] : End;

    public bool TryRead(char expected) => Peek() == expected && Read() == expected;

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string? TryRead(ShortWords words)
    {
        var position = _position;
        if (position + ShortWords.Window > _length)
        {
            return null;
        }

        var window = _buffer.AsSpan(position, ShortWords.Window);
        var length = words.Find(window, out var start);
        if (length == 0)
        {
            return null;
        }

        _position = position + start + length;
        return new string(window.Slice(start, length));
    }
#endif

    /// <summary>Reads up to a quote, a backslash or a line end, but no further than what is buffered.</summary>
    public string ReadPlainContent(int quote)
    {
        var (buffer, start, end) = (_buffer, _position, _position);
        while (end < _length && buffer[end] != quote && buffer[end] is not ('\\' or '\r' or '\n'))
        {
            end++;
        }

        _position = end;
        return new string(buffer, start, end - start);
    }

    /// <summary>Reads the rest of the word whose first character was just read, and gives all of it.</summary>
    public string ReadWord(CharacterRoles[] roles)
    {
        var length = 1;
        do
        {
            var (buffer, position, end) = (_buffer, _position, _length);
            while (position < end && (buffer[position] >= roles.Length || (roles[buffer[position]] & (CharacterRoles.Word | CharacterRoles.Number)) != 0))
            {
                position++;
            }

            (length, _position) = (length + position - _position, position);
        }
        while (_position == _length && TryFill(_position - length));
        return new string(_buffer, _position - length, length);
    }

    // Any other reader may be a terminal's, whose block read waits until the buffer is full.
    private static int ReadOne(TextReader reader, char[] buffer, int offset)
    {
        var next = reader.Read();
        buffer[offset] = (char)next;
        return next < 0 ? 0 : 1;
    }

    private bool TryFill(int keepFrom)
    {
        if (_length > _buffer.Length / 2)
        {
            var buffer = _length - keepFrom > _buffer.Length / 2 ? new char[_buffer.Length * 2] : _buffer;
            Array.Copy(_buffer, keepFrom, buffer, 0, _length -= keepFrom);
            (_buffer, _position) = (buffer, _length);
        }

        _length += fill(_buffer, _length);
        return _position < _length;
    }
}

namespace Lexsmith.Lines;

/// <summary>
/// The text that an open match may still need. The states of later lines share one buffer, each with a longer start of it, so memory stays linear.
/// A line is added in place only by the first caller that goes on from the buffer's end; any other takes a copy.
/// </summary>
internal readonly struct KeptText : IEquatable<KeptText>
{
    private readonly Buffer? _buffer;
    private readonly int _start;

    private KeptText(Buffer buffer, int start, int length) => (_buffer, _start, Length) = (buffer, start, length);

    public int Length { get; }

    public ReadOnlySpan<char> Span => _buffer is null ? default : _buffer.Chars.AsSpan(_start, Length);

    /// <summary>The text with a line after it, and perhaps a line feed.</summary>
    public KeptText Append(ReadOnlySpan<char> line, bool addsLineFeed)
    {
        var (length, end) = (Length + line.Length + (addsLineFeed ? 1 : 0), _start + Length);
        var isInPlace = _buffer is not null && length <= _buffer.Chars.Length - _start
            && Interlocked.CompareExchange(ref _buffer.Used, _start + length, end) == end;
        var longer = isInPlace
            ? new KeptText(_buffer!, _start, length)
            : new KeptText(new Buffer(new char[checked(length + Length)]) { Used = length }, 0, length);
        var target = longer._buffer!.Chars.AsSpan(longer._start, length);
        (isInPlace ? default : Span).CopyTo(target);
        line.CopyTo(target[Length..]);
        "\n".AsSpan(0, addsLineFeed ? 1 : 0).CopyTo(target[(Length + line.Length)..]);
        return longer;
    }

    /// <summary>The text without some units at the front.</summary>
    public KeptText After(int count) => count == Length ? default : new(_buffer!, _start + count, Length - count);

    public bool Equals(KeptText other) => Length == other.Length && ((_buffer == other._buffer && _start == other._start) || Span.SequenceEqual(other.Span));

    public override bool Equals(object? obj) => obj is KeptText other && Equals(other);

    public override int GetHashCode() => Length;

    private sealed class Buffer(char[] chars)
    {
        public readonly char[] Chars = chars;
        public int Used;
    }
}

namespace Lexsmith.Text;

/// <summary>The characters of UTF-8 from a position on, decoded as far as they are asked for. Asked for more and more, it takes linear time.</summary>
internal sealed class DecodedText
{
    private char[] _chars = new char[64];
    private int _count;

    // The scan and the position that it holds the text of, and how far it has decoded.
    private (long Scan, int Start) _source;
    private int _end;

    public int Capacity => _chars.Length;

    /// <summary>At least so many characters from an index, or all there are. An index inside a sequence of four bytes is between its two surrogates.</summary>
    public ReadOnlySpan<char> AtLeast(long scan, ReadOnlySpan<byte> utf8, int start, long length)
    {
        var first = start < utf8.Length ? Units.StartOf(utf8, start) : start;
        if (_source != (scan, start))
        {
            (_source, _end, _count) = ((scan, start), first, 0);
        }

        var skipped = first < start ? 1 : 0;
        for (var wanted = _count - skipped < length ? (2 * length) + 16 : 0; _count < wanted && _end < utf8.Length;)
        {
            Array.Resize(ref _chars, _count + 2 <= _chars.Length ? _chars.Length : 2 * _chars.Length);
            var next = Units.Decode(utf8, _end);
            _chars[_count] = (char)(0xD7C0 + (next.Value >> 10));
            _count += next.Value > char.MaxValue ? 2 : 1;
            (_chars[_count - 1], _end) = ((char)(next.Value > char.MaxValue ? 0xDC00 + (next.Value & 0x3FF) : next.Value), _end + next.Length);
        }

        return _chars.AsSpan(skipped, _count - skipped);
    }
}

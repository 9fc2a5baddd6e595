using System.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>
/// Turns bytes into text as they arrive, finding their encoding first. It replaces nothing: the text before a bad byte is handed on,
/// and the next read reports it. A byte order mark stays in the text, as U+FEFF.
/// </summary>
internal abstract class ByteSource(Encoding? given) : TextSource
{
    private const string Advice =
        "If it is in another encoding, pass that to Read or Open, " +
        "as in 'encoding: Encoding.Latin1' or 'encoding: CodePagesEncodingProvider.Instance.GetEncoding(1252)'.";

    private StrictDecoder? _decoder;
    private bool _hasGivenFirstByte;
    private long _offset;

    public InputQueue<byte> Bytes { get; } = new();

    /// <summary>Whether the last byte has arrived.</summary>
    public bool IsComplete { get; set; }

    /// <summary>Reads from the bytes that have arrived, with the results of <see cref="TextSource.Read"/>.</summary>
    protected int Decode(ArraySegment<char> room)
    {
        if (_decoder is null)
        {
            if (EncodingDetector.Detect(Bytes.Waiting.AsSpan(), IsComplete, given) is not { } encoding)
            {
                return GiveFirstByte(room.AsSpan());
            }

            _decoder = new StrictDecoder(encoding);
            if (_hasGivenFirstByte)
            {
                SkipFirstCharacter(encoding);
            }
        }

        while (DecodingError is null)
        {
            var result = _decoder.Decode(Bytes.Waiting, room, IsComplete);
            if (result.BadBytes is { } badBytes)
            {
                DecodingError = DescribeBadBytes(_decoder.Encoding, badBytes, _offset + result.BytesUsed);
            }
            else
            {
                Consume(result.BytesUsed);
            }

            if (result.CharactersMade > 0)
            {
                return result.CharactersMade;
            }

            if (DecodingError is null && result.BytesUsed == 0)
            {
                return IsComplete ? Ended : NothingYet;
            }
        }

        return Undecodable;
    }

    private static string DescribeBadBytes(Encoding encoding, byte[] bytes, long offset)
    {
        string shown = "0x" + BitConverter.ToString(bytes).Replace("-", " 0x");
        return FormattableString.Invariant($"the input is not valid {NameOf(encoding)}: {shown} at byte offset {offset}. ") + Advice;
    }

    private static string NameOf(Encoding encoding) => encoding.WebName.ToUpperInvariant();

    /// <summary>
    /// A first byte of ASCII text is that character whether UTF-8 or little-endian UTF-16 follows. It is handed on at once,
    /// since it may be all that a user has typed.
    /// </summary>
    private int GiveFirstByte(Span<char> room)
    {
        ReadOnlySpan<byte> bytes = Bytes.Waiting.AsSpan();
        if (_hasGivenFirstByte || given is not null || bytes.Length != 1 || !EncodingDetector.IsAsciiText(bytes[0]))
        {
            return NothingYet;
        }

        _hasGivenFirstByte = true;
        room[0] = (char)bytes[0];
        return 1;
    }

    private void SkipFirstCharacter(Encoding encoding)
    {
        ReadOnlySpan<byte> bytes = Bytes.Waiting.AsSpan();
        byte[] first = encoding.GetBytes([(char)bytes[0]]);
        Consume(first.Length);
        if (!bytes.StartsWith(first))
        {
            DecodingError = $"the input began like UTF-8 but goes on like {NameOf(encoding)}, with no byte order mark. Pass its encoding to Read or Open.";
        }
    }

    private void Consume(int count)
    {
        Bytes.Remove(count);
        _offset += count;
    }
}

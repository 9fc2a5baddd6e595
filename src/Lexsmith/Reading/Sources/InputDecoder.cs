using System.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>
/// Turns bytes into text as they arrive, finding their encoding first. It replaces nothing: the text before a bad byte is handed on,
/// and the call after that throws. A byte order mark stays in the text, as U+FEFF.
/// </summary>
internal sealed class InputDecoder(Encoding? given)
{
    public const string Advice =
        "If it is in another encoding, pass that to Read or Open, as in 'encoding: Encoding.Latin1' or 'encoding: CodePagesEncodingProvider.Instance.GetEncoding(1252)'.";

    private StrictDecoder? _decoder;
    private bool _hasLentFirstByte;
    private long _offset;
    private string? _error;

    public InputQueue<byte> Bytes { get; } = new();

    /// <summary>Whether the last byte has arrived.</summary>
    public bool IsComplete { get; set; }

    /// <summary>Gives the number of characters decoded, <see cref="TextSource.Ended"/> or <see cref="TextSource.Starved"/>.</summary>
    public int Decode(ArraySegment<char> room)
    {
        if (_decoder is null)
        {
            if (EncodingDetector.Detect(Bytes.Waiting.AsSpan(), IsComplete, given) is not { } encoding)
            {
                return LendFirstByte(room.AsSpan());
            }

            _decoder = new StrictDecoder(encoding);
            if (_hasLentFirstByte)
            {
                SkipFirstCharacter(encoding);
            }
        }

        while (_error is null)
        {
            DecodeResult result = _decoder.Decode(Bytes.Waiting, room, IsComplete);
            if (result.BadBytes is { } badBytes)
            {
                _error = DescribeBadBytes(_decoder.Encoding, badBytes, _offset + result.BytesUsed);
            }
            else
            {
                Consume(result.BytesUsed);
            }

            if (result.CharactersMade > 0)
            {
                return result.CharactersMade;
            }

            if (_error is null && result.BytesUsed == 0)
            {
                return IsComplete ? TextSource.Ended : TextSource.Starved;
            }
        }

        throw new UndecodableInputException(_error);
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
    private int LendFirstByte(Span<char> room)
    {
        ReadOnlySpan<byte> bytes = Bytes.Waiting.AsSpan();
        if (_hasLentFirstByte || given is not null || bytes.Length != 1 || !EncodingDetector.IsAsciiText(bytes[0]))
        {
            return TextSource.Starved;
        }

        _hasLentFirstByte = true;
        room[0] = (char)bytes[0];
        return 1;
    }

    private void SkipFirstCharacter(Encoding encoding)
    {
        ReadOnlySpan<byte> bytes = Bytes.Waiting.AsSpan();
        byte[] lent = encoding.GetBytes([(char)bytes[0]]);
        Consume(lent.Length);
        if (!bytes.StartsWith(lent))
        {
            _error = $"the input began like UTF-8 but goes on like {NameOf(encoding)}, with no byte order mark. Pass its encoding to Read or Open.";
        }
    }

    private void Consume(int count)
    {
        Bytes.Remove(count);
        _offset += count;
    }
}

using System.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>
/// Turns bytes into text as they arrive: in the encoding of their byte order mark, else the given one, else UTF-8. It replaces nothing:
/// the text before a bad byte is handed on, and the next read reports it. A byte order mark stays in the text, as U+FEFF.
/// </summary>
internal abstract class ByteSource(Encoding? given, IDisposable? owned) : TextSource(owned)
{
    private const string Advice = "If it is in another encoding, pass that to Read or Open, as in 'encoding: Encoding.Unicode' for UTF-16, "
        + "'encoding: Encoding.Latin1' or 'encoding: CodePagesEncodingProvider.Instance.GetEncoding(1252)'.";

    private StrictDecoder? _decoder;
    private long _offset;

    public InputQueue<byte> Bytes { get; } = new();

    /// <summary>Whether the last byte has arrived.</summary>
    public bool IsComplete { get; set; }

    /// <summary>Reads from the bytes that have arrived, with the results of <see cref="TextSource.Read"/>.</summary>
    protected int Decode(ArraySegment<char> room)
    {
        _decoder ??= FindEncoding() is { } encoding ? new StrictDecoder(encoding) : null;
        if (_decoder is null)
        {
            return NothingYet;
        }

        while (DecodingError is null)
        {
            var (used, made, badBytes) = _decoder.Decode(Bytes.Waiting, room, IsComplete);
            _offset += used;
            if (badBytes is null)
            {
                Bytes.Remove(used);
            }
            else
            {
                var (name, shown) = (_decoder.Encoding.WebName.ToUpperInvariant(), BitConverter.ToString(badBytes).Replace("-", " 0x"));
                DecodingError = FormattableString.Invariant($"the input is not valid {name}: 0x{shown} at byte offset {_offset}. {Advice}");
            }

            if (made > 0 || (badBytes is null && used == 0))
            {
                return made > 0 ? made : IsComplete ? Ended : NothingYet;
            }
        }

        return Undecodable;
    }

    /// <returns>Null while the bytes are only the start of a mark.</returns>
    private Encoding? FindEncoding() => Bytes.Waiting.AsSpan() switch
    {
        [] or [0xEF] or [0xEF, 0xBB] or [0xFE] or [0xFF] or [0xFF, 0xFE] or [0xFF, 0xFE, 0] or [0] or [0, 0] or [0, 0, 0xFE] when !IsComplete => null,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        _ => given ?? Encoding.UTF8,
    };
}

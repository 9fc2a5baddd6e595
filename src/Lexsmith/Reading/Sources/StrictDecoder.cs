using System.Text;
#if NET
using System.Buffers;
using System.Text.Unicode;
#endif

namespace Lexsmith.Reading.Sources;

/// <summary>Decodes one encoding up to the first sequence that is not valid in it, whatever fallback the encoding was made with.</summary>
internal sealed class StrictDecoder
{
    private readonly Decoder _decoder;

    public StrictDecoder(Encoding encoding)
    {
        Encoding = (Encoding)encoding.Clone();
        Encoding.DecoderFallback = DecoderFallback.ExceptionFallback;
        _decoder = Encoding.GetDecoder();
    }

    public Encoding Encoding { get; }

    /// <returns>
    /// The bytes that are done with, and the characters written. If a bad sequence stopped it, that too;
    /// the count of bytes then says where the sequence begins, which may be in an earlier call.
    /// </returns>
    public (int BytesUsed, int CharactersMade, byte[]? BadBytes) Decode(ArraySegment<byte> bytes, ArraySegment<char> room, bool isLast)
    {
#if NET
        if (Encoding is UTF8Encoding)
        {
            return DecodeUtf8(bytes, room, isLast);
        }
#endif
        int count = bytes.Count;
        while (count > 1 && Encoding.GetMaxCharCount(Math.Min(count, room.Count * 4)) > room.Count)
        {
            count = Math.Min(count / 2, room.Count);
        }

        bool flush = isLast && count == bytes.Count;
        try
        {
            // Counting leaves the decoder as it was, which a failed conversion does not.
            _ = _decoder.GetCharCount(bytes.Array!, bytes.Offset, count, flush);
        }
        catch (DecoderFallbackException)
        {
            return DecodeUpToError(new ArraySegment<byte>(bytes.Array!, bytes.Offset, count), room);
        }

        return (count, _decoder.GetChars(bytes.Array!, bytes.Offset, count, room.Array!, room.Offset, flush), null);
    }

#if NET
    private static (int BytesUsed, int CharactersMade, byte[]? BadBytes) DecodeUtf8(ReadOnlySpan<byte> bytes, Span<char> room, bool isLast)
    {
        if (Utf8.ToUtf16(bytes, room, out int used, out int made, replaceInvalidSequences: false, isLast) != OperationStatus.InvalidData)
        {
            return (used, made, null);
        }

        _ = Rune.DecodeFromUtf8(bytes[used..], out _, out int length);
        return (used, made, bytes.Slice(used, length).ToArray());
    }
#endif

    private (int BytesUsed, int CharactersMade, byte[]? BadBytes) DecodeUpToError(ArraySegment<byte> bytes, ArraySegment<char> room)
    {
        int used = 0;
        int made = 0;
        try
        {
            for (; used < bytes.Count; used++)
            {
                made += _decoder.GetChars(bytes.Array!, bytes.Offset + used, 1, room.Array!, room.Offset + made, flush: false);
            }

            // No byte was wrong, so the input ends inside a character.
            made += _decoder.GetChars([], 0, 0, room.Array!, room.Offset + made, flush: true);
            return (used, made, null);
        }
        catch (DecoderFallbackException error)
        {
            return (used + error.Index, made, error.BytesUnknown ?? []);
        }
    }
}

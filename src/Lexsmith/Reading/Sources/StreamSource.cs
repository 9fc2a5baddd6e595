using System.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>Reads and decodes a <see cref="Stream"/>, never asking it for more while there is text to hand on.</summary>
internal sealed class StreamSource(Stream stream, Encoding? encoding, bool leaveOpen) : ByteSource(encoding, leaveOpen ? null : stream)
{
    private const int MinRequest = 4096;
    private const int MaxRequest = 64 * 1024;

    // Grows for as long as the stream fills it, so that a short input needs no large buffer.
    private int _request = MinRequest;

    // They start at 1 because only their ratio matters.
    private long _bytesRead = 1;
    private long _charactersRead = 1;

    public override int Read(ArraySegment<char> room)
    {
        int count;
        while ((count = Decode(room)) == NothingYet)
        {
            ArraySegment<byte> bytes = BytesToFill(room);
            Accept(stream.Read(bytes.Array!, bytes.Offset, bytes.Count));
        }

        _charactersRead += Math.Max(count, 0);
        return count;
    }

    public override async Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellationToken)
    {
        int count;
        while ((count = Decode(room)) == NothingYet)
        {
            ArraySegment<byte> bytes = BytesToFill(room);
#if NET
            Accept(await stream.ReadAsync(bytes.AsMemory(), cancellationToken).ConfigureAwait(false));
#else
            Accept(await stream.ReadAsync(bytes.Array, bytes.Offset, bytes.Count, cancellationToken).ConfigureAwait(false));
#endif
        }

        _charactersRead += Math.Max(count, 0);
        return count;
    }

    /// <summary>About as many as will fill the room. Bytes that were left over would begin the next page with a short stretch, which scans slowly.</summary>
    private ArraySegment<byte> BytesToFill(ArraySegment<char> room)
    {
        ArraySegment<byte> bytes = Bytes.Reserve(_request);
        return new(bytes.Array!, bytes.Offset, (int)Math.Min(_request, Math.Max(MinRequest, (double)_bytesRead / _charactersRead * room.Count)));
    }

    private void Accept(int count)
    {
        _bytesRead += count;
        Bytes.Commit(count);
        IsComplete = count == 0;
        if (count >= _request / 2)
        {
            _request = Math.Min(_request * 4, MaxRequest);
        }
    }
}

using System.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>Reads and decodes a <see cref="Stream"/>, never asking it for more while there is text to hand on.</summary>
internal sealed class StreamSource(Stream stream, Encoding? encoding, bool leaveOpen) : TextSource
{
    private const int MaxRequest = 64 * 1024;

    private readonly InputDecoder _decoder = new(encoding);

    // Grows for as long as the stream fills it, so that a short input needs no large buffer.
    private int _request = 4096;

    public override int Read(ArraySegment<char> room)
    {
        int count;
        while ((count = _decoder.Decode(room)) == Starved)
        {
            ArraySegment<byte> bytes = _decoder.Bytes.Reserve(_request);
            Accept(stream.Read(bytes.Array!, bytes.Offset, bytes.Count));
        }

        return count;
    }

    public override async Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellationToken)
    {
        int count;
        while ((count = _decoder.Decode(room)) == Starved)
        {
            ArraySegment<byte> bytes = _decoder.Bytes.Reserve(_request);
#if NET
            Accept(await stream.ReadAsync(bytes.AsMemory(), cancellationToken).ConfigureAwait(false));
#else
            Accept(await stream.ReadAsync(bytes.Array, bytes.Offset, bytes.Count, cancellationToken).ConfigureAwait(false));
#endif
        }

        return count;
    }

    public override void Close()
    {
        if (!leaveOpen)
        {
            stream.Dispose();
        }
    }

    private void Accept(int count)
    {
        _decoder.Bytes.Commit(count);
        _decoder.IsComplete = count == 0;
        if (count >= _request)
        {
            _request = Math.Min(_request * 4, MaxRequest);
        }
    }
}

using System.Runtime.ExceptionServices;

namespace Lexsmith.Reading.Sources;

/// <summary>Reads a <see cref="TextReader"/>, working around those that wait for a full buffer or lose text when they fail.</summary>
internal sealed class TextReaderSource(TextReader reader, bool leaveOpen) : TextSource
{
    private const int StreamReaderRequest = 4096;

    private readonly bool _readsSingly = WaitsForFullBuffer(reader);
    private ExceptionDispatchInfo? _postponed;

    public override int Read(ArraySegment<char> room)
    {
        room = Prepare(room);
        try
        {
            return reader.Read(room.Array!, room.Offset, room.Count);
        }
        catch (Exception error) when (CountSalvaged(room) is int count and > 0)
        {
            _postponed = ExceptionDispatchInfo.Capture(error);
            return count;
        }
    }

    public override async Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellationToken)
    {
        room = Prepare(room);
        try
        {
#if NET
            return await reader.ReadAsync(room.AsMemory(), cancellationToken).ConfigureAwait(false);
#else
            return await reader.ReadAsync(room.Array, room.Offset, room.Count).ConfigureAwait(false);
#endif
        }
        catch (Exception error) when (CountSalvaged(room) is int count and > 0)
        {
            // A cancellation belongs to this call alone; the next one may come with another token.
            bool isCancellation = error is OperationCanceledException && cancellationToken.IsCancellationRequested;
            _postponed = isCancellation ? null : ExceptionDispatchInfo.Capture(error);
            return count;
        }
    }

    public override void Close()
    {
        if (!leaveOpen)
        {
            reader.Dispose();
        }
    }

    /// <summary>
    /// The block read that a <see cref="TextReader"/> inherits returns only when the buffer is full.
    /// The reader of a terminal is such a one, inside a synchronizing wrapper.
    /// </summary>
    private static bool WaitsForFullBuffer(TextReader reader)
    {
        if (reader is StreamReader or StringReader)
        {
            return false;
        }

        Func<char[], int, int, int> blockRead = reader.Read;
        return blockRead.Method.DeclaringType == typeof(TextReader) || (reader.GetType().Name == "SyncTextReader" && !Console.IsInputRedirected);
    }

    private ArraySegment<char> Prepare(ArraySegment<char> room)
    {
        ExceptionDispatchInfo? postponed = _postponed;
        _postponed = null;
        postponed?.Throw();

        if (reader is StreamReader)
        {
            room = new ArraySegment<char>(room.Array!, room.Offset, Math.Min(room.Count, StreamReaderRequest));
            room.AsSpan().Clear();
        }

        return _readsSingly ? new ArraySegment<char>(room.Array!, room.Offset, 1) : room;
    }

    /// <summary>
    /// One read of a <see cref="StreamReader"/> can be several of its stream. If a later one fails, the text of the earlier ones
    /// has been copied but is not reported; it shows against the cleared buffer.
    /// </summary>
    private int CountSalvaged(ArraySegment<char> room)
    {
        ReadOnlySpan<char> text = room.AsSpan();
        int count = reader is StreamReader ? text.Length : 0;
        while (count > 0 && text[count - 1] == '\0')
        {
            count--;
        }

        return count;
    }
}

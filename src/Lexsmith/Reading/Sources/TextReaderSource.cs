using System.Runtime.ExceptionServices;

namespace Lexsmith.Reading.Sources;

/// <summary>
/// Reads a <see cref="TextReader"/> without ever waiting while it holds text. Reading many at once does not promise that: the inherited one waits
/// for a full buffer, and that of a <see cref="StreamReader"/> may copy what it has and then wait for its stream, or lose the copy to an error.
/// Nothing public tells how much a reader holds, so one that may be live is asked for a single character at a time.
/// </summary>
internal sealed class TextReaderSource(TextReader reader, bool leaveOpen) : TextSource(leaveOpen ? null : reader)
{
    // Exact types, since a derived class may wait, or change the text in only one of its methods.
    private readonly bool _readsStoredBytes = reader.GetType() == typeof(StreamReader) && ((StreamReader)reader).BaseStream is { CanSeek: true } stream
        && (stream.GetType() == typeof(FileStream) || stream.GetType() == typeof(MemoryStream));

    // An error that came after some text had been read, to be thrown when that text has been handed on.
    private ExceptionDispatchInfo? _postponed;

    public override int Read(ArraySegment<char> room) => ReadRest(room, reader.Read(room.Array!, room.Offset, BeginRead(room)));

    public override async Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellationToken) =>
#if NET
        ReadRest(room, await reader.ReadAsync(room.AsMemory(0, BeginRead(room)), cancellationToken).ConfigureAwait(false));
#else
        ReadRest(room, await reader.ReadAsync(room.Array, room.Offset, BeginRead(room)).ConfigureAwait(false));
#endif

    /// <summary>Gives the number of characters to ask for in the one call that may wait.</summary>
    private int BeginRead(ArraySegment<char> room)
    {
        (var postponed, _postponed) = (_postponed, null);
        postponed?.Throw();
        return reader is StringReader ? room.Count : 1;
    }

    /// <summary>Fills the room after the characters of the first call, if no writer has to be waited for.</summary>
    private int ReadRest(ArraySegment<char> room, int count)
    {
        try
        {
            while (_readsStoredBytes && count > 0 && count < room.Count && reader.Read() is >= 0 and var next)
            {
                room.Array![room.Offset + count++] = (char)next;
            }
        }
        catch (Exception error)
        {
            _postponed = ExceptionDispatchInfo.Capture(error);
        }

        return count;
    }
}

using System.Reflection;
using System.Runtime.ExceptionServices;

namespace Lexsmith.Reading.Sources;

/// <summary>
/// Reads a <see cref="TextReader"/> without ever waiting while it holds text. A block read does not promise that: the inherited one waits
/// for a full buffer, and that of a <see cref="StreamReader"/> may copy what it has and then wait for its stream, or lose the copy to an error.
/// </summary>
/// <remarks>
/// Nothing public tells how much a <see cref="StreamReader"/> holds, or what is inside <see cref="Console.In"/>, so this looks at private fields.
/// It only reads them, to choose how much to ask for. Where they are missing it asks for one character at a time, which is slow but right.
/// </remarks>
internal sealed class TextReaderSource : TextSource
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    // The second names are those of .NET Framework.
    private static readonly FieldInfo? DecodedCount = typeof(StreamReader).GetField("_charLen", Private) ?? typeof(StreamReader).GetField("charLen", Private);
    private static readonly FieldInfo? UsedCount = typeof(StreamReader).GetField("_charPos", Private) ?? typeof(StreamReader).GetField("charPos", Private);

    // The readers inside TextReader.Synchronized and Console.In.
    private static readonly FieldInfo?[] WrappedReaders =
    [
        Type.GetType("System.IO.TextReader+SyncTextReader")?.GetField("_in", Private),
        Type.GetType("System.IO.SyncTextReader, System.Console")?.GetField("_in", Private),
    ];

    private readonly TextReader _reader;
    private readonly bool _leaveOpen;
    private readonly StreamReader? _streamReader;
    private readonly bool _neverWaits;
    private readonly bool _hasOwnBlockRead;

    // An error that came after some text had been read, to be thrown when that text has been handed on.
    private ExceptionDispatchInfo? _postponed;

    public TextReaderSource(TextReader reader, bool leaveOpen)
    {
        var inner = Unwrap(reader);
        Func<char[], int, int, int> blockRead = inner.Read;
        (_reader, _leaveOpen, _streamReader) = (reader, leaveOpen, inner as StreamReader);
        _neverWaits = _streamReader?.BaseStream is { CanSeek: true } stream
            && (stream.GetType() == typeof(FileStream) || stream.GetType() == typeof(MemoryStream));
        _hasOwnBlockRead = inner is StringReader
            || (inner is not StreamReader && inner.GetType().Name != "SyncTextReader" && blockRead.Method.DeclaringType != typeof(TextReader));
    }

    /// <summary>How many characters the reader can give without turning to its stream.</summary>
    private int Buffered => _streamReader is not null && DecodedCount?.GetValue(_streamReader) is int decoded && UsedCount?.GetValue(_streamReader) is int used
        ? decoded - used
        : 0;

    public override int Read(ArraySegment<char> room) => ReadRest(room, _reader.Read(room.Array!, room.Offset, BeginRead(room)), _neverWaits);

    public override async Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellationToken)
    {
#if NET
        var count = await _reader.ReadAsync(room.AsMemory(0, BeginRead(room)), cancellationToken).ConfigureAwait(false);
#else
        var count = await _reader.ReadAsync(room.Array, room.Offset, BeginRead(room)).ConfigureAwait(false);
#endif
        return ReadRest(room, count, mayUseStream: false);
    }

    public override void Close()
    {
        if (!_leaveOpen)
        {
            _reader.Dispose();
        }
    }

    private static TextReader Unwrap(TextReader reader) =>
        Array.Find(WrappedReaders, field => field?.DeclaringType == reader.GetType())?.GetValue(reader) is TextReader inner ? Unwrap(inner) : reader;

    /// <summary>Gives the number of characters to ask for in the one call that may wait.</summary>
    private int BeginRead(ArraySegment<char> room)
    {
        (var postponed, _postponed) = (_postponed, null);
        postponed?.Throw();
        return _hasOwnBlockRead ? room.Count : 1;
    }

    /// <summary>Adds what can be had without waiting to the characters of the first call.</summary>
    private int ReadRest(ArraySegment<char> room, int count, bool mayUseStream)
    {
        try
        {
            for (var added = count; added > 0 && Math.Min(room.Count - count, Math.Max(Buffered, mayUseStream ? 1 : 0)) is > 0 and var ready; count += added)
            {
                added = _reader.Read(room.Array!, room.Offset + count, ready);
            }
        }
        catch (Exception error)
        {
            _postponed = ExceptionDispatchInfo.Capture(error);
        }

        return count;
    }
}

using Lexsmith.Reading.Sources;
using Lexsmith.Scanning;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>
/// The part of the input that a reader holds, in one piece. Text is only ever appended to its page;
/// when that is full, what is still needed is copied to a new one, and the old one is left to the tokens that point into it.
/// </summary>
internal sealed class TextWindow
{
    private const int FirstPageLength = 1024;

    // Short of the large object heap, so that a page which no token holds dies young.
    private const int PageLength = 40 * 1024;

    private readonly TextSource? _source;
    private char[] _buffer = [];

    // The line and column at which the page starts, and room for finding those of the next.
    private LinePoint _origin = LinePoint.First;
    private LineWord[]? _words;

    public TextWindow(LexerDefinition definition, TextSource source, string? sourceName)
    {
        (_source, _buffer) = (source, new char[FirstPageLength]);
        Page = new TextPage(definition, new TextMemory(_buffer), 0, sourceName) { Length = 0 };
    }

    public TextWindow(TextPage wholeInput) => (Page, IsComplete) = (wholeInput, true);

    public TextPage Page { get; private set; }

    public long Start => Page.Offset;

    public long End => Page.Offset + Page.Length;

    /// <summary>Whether the input ends where the window does.</summary>
    public bool IsComplete { get; private set; }

    public bool IsFull => _buffer.Length - Page.Length < TextSource.MinRoom;

    private ArraySegment<char> Room => new(_buffer, Page.Length, _buffer.Length - Page.Length);

    /// <summary>The index in <see cref="Page"/> of a position in the input.</summary>
    public int IndexOf(long position) => position >= Start
        ? (int)(position - Start)
        : throw TokenQueue.TextIsGone();

    public TextLocation Locate(long position) => Page.Locate(IndexOf(position));

    /// <summary>Moves to a new page, letting go of the text before <paramref name="keepFrom"/>.</summary>
    /// <returns>How many units it has let go of.</returns>
    public int TurnPage(long keepFrom)
    {
        // One character always stays, to tell whether a \r before it ended a line.
        var dropped = (int)Math.Min(Math.Max(keepFrom - Start, 0), Page.Length - 1);
        var kept = Page.Text.Chars[dropped..];
        var length = (int)Math.Min(Math.Max(Math.Min(_buffer.Length * 4L, PageLength), kept.Length * 2L), Arrays.MaxLength);
        if (length - kept.Length < TextSource.MinRoom)
        {
            throw Locate(Start + dropped).CreateError("the reader cannot hold all the text from here on. Dispose of marks that are no longer needed.");
        }

        var (count, before) = ((dropped / LineWord.Length) + 1, (0, 0));
        for (var first = 0; first < count; first += _words.Length)
        {
            before = LineWord.Fill(Page.Chars, first * LineWord.Length, (_words ??= new LineWord[64]).AsSpan(0, Math.Min(_words.Length, count - first)),
                before, startsInput: Start == 0);
        }

        var origin = _origin = _origin.Then(_words![(count - 1) % _words.Length], dropped);
        kept.CopyTo(_buffer = Arrays.Uninitialized<char>(length));
        Page = new TextPage(
            Page.Definition, new TextMemory(_buffer), Start + dropped, Page.SourceName, () => (origin, new LineIndex()))
        { Length = kept.Length };
        return dropped;
    }

    /// <summary>Reads once from the source, into a page that is not full.</summary>
    /// <returns>False if the input is pushed, and has nothing more for now.</returns>
    public bool Read() => Accept(_source!.Read(Room));

    /// <inheritdoc cref="Read"/>
    public async Task<bool> ReadAsync(CancellationToken cancellationToken) => Accept(await _source!.ReadAsync(Room, cancellationToken).ConfigureAwait(false));

    public void Close() => _source?.Close();

    private bool Accept(int count)
    {
        if (count == TextSource.Undecodable)
        {
            throw Locate(End).CreateError(_source!.DecodingError!);
        }

        Page.Length += Math.Max(count, 0);
        IsComplete = count == TextSource.Ended;
        return count != TextSource.NothingYet;
    }
}

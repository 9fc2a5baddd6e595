using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith;

/// <summary>A place that a cursor over a span can be reset to, any number of times. It holds no input, so it needs no disposing.</summary>
public readonly struct CursorMark
{
    internal readonly CursorPlace Place;

    internal CursorMark(in CursorPlace place) => Place = place;
}

/// <summary>All about where a cursor stands.</summary>
internal struct CursorPlace
{
    public QueuePlace Tokens;

    /// <summary>Tells this scan from the others of its thread.</summary>
    public long Scan;

    public LineWindow Lines;

    /// <summary>
    /// The last token taken and the next one, which the queue may no longer hold. The next is an <c>EndOfInput</c> until it has been fetched.
    /// </summary>
    public TokenSlot Last, Next;

    /// <summary>The messages of those two.</summary>
    public TokenMessage? Messages;

    /// <summary>
    /// The end of the last raw text or trivia that the parser has passed; <see cref="int.MaxValue"/> once it has taken the <c>EndOfInput</c>.
    /// </summary>
    public int Passed;
}

namespace Lexsmith.Antlr;

/// <summary>Moves forward through a text and counts as ANTLR does: only <c>\n</c> ends a line, and columns start at 0.</summary>
/// <param name="text">The text.</param>
/// <param name="countsCodePoints">Whether a surrogate pair is one character.</param>
internal sealed class TextPosition(string text, bool countsCodePoints)
{
    private int _nextLineEnd = LineEndFrom(text, 0);
    private int _lineStart;
    private int _offset;
    private int _pairs;

    public int Line { get; private set; } = 1;

    public int Column { get; private set; }

    /// <summary>Sets <see cref="Line"/> and <see cref="Column"/> to those of an offset, and gives its index.</summary>
    public int MoveTo(int offset)
    {
        while (_nextLineEnd < offset)
        {
            _lineStart = IndexOf(_nextLineEnd + 1);
            _nextLineEnd = LineEndFrom(text, _nextLineEnd + 1);
            Line++;
        }

        var index = IndexOf(offset);
        Column = index - _lineStart;
        return index;
    }

    /// <summary>The index that the character stream has for an offset. It may lie before the last one, as a line inside the last token does.</summary>
    public int IndexOf(int offset) => countsCodePoints ? offset - PairsBefore(offset) : offset;

    private static int LineEndFrom(string text, int start) => text.IndexOf('\n', start) is >= 0 and var found ? found : text.Length;

    private int PairsBefore(int offset)
    {
        for (; _offset < offset; _offset++)
        {
            _pairs += char.IsLowSurrogate(text[_offset]) ? 1 : 0;
        }

        while (_offset > offset)
        {
            _pairs -= char.IsLowSurrogate(text[--_offset]) ? 1 : 0;
        }

        return _pairs;
    }
}

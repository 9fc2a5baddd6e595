using Antlr4.Runtime.Atn;

namespace Lexsmith.Antlr;

/// <summary>Counts the lines and columns of one text as ANTLR does: only <c>\n</c> ends a line. It searches once a line, not once a token.</summary>
internal struct LineCounter
{
    // From the first of these to the second there is no line feed, except perhaps just before the second.
    private int _searched;
    private int _nextLine;

    /// <summary>Moves a simulator's line and column past a stretch of the text.</summary>
    public void Pass(ReadOnlySpan<char> text, int start, int end, LexerATNSimulator position)
    {
        position.Column += end - start;
        for (var line = NextLine(text, start); line <= end; line = NextLine(text, line))
        {
            (position.Line, position.Column) = (position.Line + 1, end - line);
        }
    }

    private int NextLine(ReadOnlySpan<char> text, int offset)
    {
        if (offset < _searched || offset >= _nextLine)
        {
            (_searched, _nextLine) = (offset, text.Slice(offset).IndexOf('\n') is >= 0 and var found ? offset + found + 1 : int.MaxValue);
        }

        return _nextLine;
    }
}

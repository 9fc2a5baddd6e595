namespace Lexsmith.Text;

/// <summary>The line and column of a character. A leading byte order mark has column 0, so that the text after it has column 1.</summary>
internal readonly record struct LinePoint(long Line, long Column)
{
    public const char ByteOrderMark = '\uFEFF';

    /// <summary>The point of the first character of an input that begins with <paramref name="text"/>.</summary>
    public static LinePoint AtStartOf(ReadOnlySpan<char> text) => new(1, !text.IsEmpty && text[0] == ByteOrderMark ? 0 : 1);

    /// <summary>The point of <paramref name="next"/>, which follows a stretch of text that begins at this point.</summary>
    public LinePoint After(LineSummary stretch, char next)
    {
        if (stretch.EndsInReturn && next != '\n')
        {
            return new LinePoint(Line + stretch.LineEnds + 1, 1);
        }

        return new LinePoint(Line + stretch.LineEnds, (stretch.LineEnds == 0 ? Column : 1) + stretch.TailLength);
    }
}

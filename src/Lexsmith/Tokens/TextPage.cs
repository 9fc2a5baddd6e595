using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>
/// A stretch of the input that stored tokens point into. Its characters never change and are never pooled, so a token stays valid for ever.
/// Lines are indexed when first asked for, from any thread.
/// </summary>
/// <param name="buffer">Holds the page's text, and perhaps other text around it.</param>
/// <param name="first">Where in the buffer the page begins.</param>
/// <param name="end">Where in the buffer it ends.</param>
/// <param name="position">The position in the input of the page's first character.</param>
/// <param name="sourceName">The name of the input.</param>
/// <param name="findOrigin">Gives the line and column of the page's first character, if that is not the first of the input.</param>
internal sealed class TextPage(ReadOnlyMemory<char> buffer, int first, int end, long position, string? sourceName, Func<LinePoint>? findOrigin)
{
    private const int IndexingStep = 16 * 1024;

    private volatile LineIndex? _index;

    // Tokens are mostly asked in order, so the last answer is usually the next one too.
    private int _recentLine;

    /// <summary>The position in the input that index 0 of the buffer stands for.</summary>
    public long Offset { get; } = position - first;

    /// <summary>Grows while a reader fills the page.</summary>
    public int End { get; set; } = end;

    public string? SourceName => sourceName;

    /// <summary>The buffer up to the page's end.</summary>
    public ReadOnlySpan<char> Text => buffer.Span.Slice(0, End);

    public LinePoint Origin => findOrigin?.Invoke() ?? LinePoint.AtStartOf(Text.Slice(first));

    public TextLocation Locate(int index)
    {
        LineIndex? lines = _index;
        if (lines is null || index > lines.IndexedTo)
        {
            lines = IndexLines(index);
        }

        if (index > lines.IndexedTo)
        {
            // Just after a final \r, which nothing has followed yet.
            return new TextLocation(sourceName, Offset + index, lines.Origin.Line + lines.Count, 1);
        }

        int line = FindLine(lines, index);
        long column = index - lines.Starts[line] + (line == 0 ? lines.Origin.Column : 1);
        return new TextLocation(sourceName, Offset + index, lines.Origin.Line + line, Math.Max(column, 1));
    }

    private int FindLine(LineIndex lines, int index)
    {
        int line = _recentLine;
        if (line < lines.Count && lines.Starts[line] <= index && (line + 1 == lines.Count || index < lines.Starts[line + 1]))
        {
            return line;
        }

        line = Array.BinarySearch(lines.Starts, 0, lines.Count, index);
        return _recentLine = line >= 0 ? line : ~line - 1;
    }

    private LineIndex IndexLines(int wanted)
    {
        ReadOnlySpan<char> text = Text;
        int limit = (int)Math.Min(text.Length, (long)wanted + IndexingStep);
        if (limit == text.Length && limit > first && text[limit - 1] == '\r')
        {
            limit--;
        }

        // Threads that race here write the same values to the same places, so no lock is needed.
        LineIndex? known = _index;
        int[] starts = known?.Starts ?? [first];
        int count = known?.Count ?? 1;
        int at = known?.IndexedTo ?? first;
        while (at < limit && text.Slice(at, limit - at).IndexOfAny('\r', '\n') is int distance and >= 0)
        {
            at += distance + 1;
            if (LineSummary.EndsLine(text, at - 1))
            {
                if (count == starts.Length)
                {
                    Array.Resize(ref starts, Math.Max(count * 2, 64));
                }

                starts[count++] = at;
            }
        }

        // Until the input has a first character, it is not known whether that is a byte order mark.
        var lines = new LineIndex(known?.Origin ?? Origin, starts, count, Math.Max(at, limit));
        return text.IsEmpty ? lines : _index = lines;
    }

    /// <summary>The starts of the page's lines, for every index up to and including <paramref name="IndexedTo"/>.</summary>
    private sealed record LineIndex(LinePoint Origin, int[] Starts, int Count, int IndexedTo);
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Kernels;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>
/// A stretch of the input that stored tokens point into, and its place in the whole. Its units never change and are never pooled,
/// so a token stays valid for ever. Lines are indexed when first asked for, from any thread.
/// </summary>
/// <param name="buffer">The page's text; in a reader, with room after it.</param>
/// <param name="offset">The position in the input of its first unit.</param>
/// <param name="sourceName">The name of the input.</param>
/// <param name="findLines">Gives the line and column of its first unit and an index for its text, if it is not at the start of the input.</param>
internal sealed class TextPage(TextMemory buffer, long offset, string? sourceName, Func<(LinePoint Origin, LineIndex Lines)>? findLines = null)
{
    // Covers no index, and is never extended.
    private static readonly LineIndex NoLines = new();

    private readonly TextMemory _buffer = buffer;

    // The origin is set before the index is.
    private volatile LineIndex _lines = NoLines;
    private LinePoint _origin;

    public long Offset => offset;

    /// <summary>Grows while a reader fills the page.</summary>
    public int Length { get; set; } = buffer.Length;

    public string? SourceName => sourceName;

    public TextMemory Text => _buffer[..Length];

    // For paths so short that copying the Text would count.
    public bool IsUtf8 => _buffer.IsUtf8;

    /// <summary>The units of a page of UTF-16.</summary>
    public ReadOnlySpan<char> Chars => _buffer.Chars[..Length];

    /// <summary>The units of a page of UTF-8.</summary>
    public ReadOnlySpan<byte> Bytes => _buffer.Bytes[..Length];

    public ReadOnlySpan<char> Decode(int start, int length) => _buffer.Decode(start, length);

    /// <summary>The line of <see cref="PointAt"/>, if the index already reaches so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetLine(int index, out long line)
    {
        var lines = _lines;
        if (!lines.Covers(index))
        {
            line = 0;
            return false;
        }

        line = lines.LinesBefore(index) + _origin.Line;
        return true;
    }

    /// <summary>The same for its column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetColumn(int index, out long column)
    {
        var lines = _lines;
        if (!lines.Covers(index))
        {
            column = 0;
            return false;
        }

        column = lines.ColumnAt(index, _origin, least: 1);
        return true;
    }

    /// <summary>A leading byte order mark has column 1, like the text after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LinePoint PointAt(int index)
    {
        var lines = _lines is var known && known.Covers(index) ? known : IndexLines(index);
        return new(lines.LinesBefore(index) + _origin.Line, lines.ColumnAt(index, _origin, least: 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TextLocation Locate(int index)
    {
        var point = PointAt(index);
        return new(sourceName, offset + index, point.Line, point.Column);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private LineIndex IndexLines(int index)
    {
        var (text, lines) = (Text, _lines);
        if (lines == NoLines)
        {
            (_origin, lines) = findLines?.Invoke() ?? (LinePoint.AtStartOf(text), new LineIndex());

            // Until the input has a first character, it is not known whether that is a byte order mark.
            _lines = text.Length > 0 ? lines : NoLines;
        }

        lines.Extend(text, index);
        return lines;
    }
}

/// <summary>The line and column of a unit. A leading byte order mark has column 0 here, so that the text after it has column 1.</summary>
internal readonly record struct LinePoint(long Line, long Column)
{
    public static LinePoint AtStartOf(TextMemory input) => new(1, input.StartsWithByteOrderMark ? 0 : 1);

    /// <summary>The point of a text's last character, if this is that of its first. It only counts, since a reader does this for every page whether or not lines are wanted.</summary>
    public LinePoint AtLastOf(ReadOnlySpan<char> text)
    {
        var (lines, before) = (0, default(LineBits));
        for (var rest = MemoryMarshal.Cast<char, ushort>(text); !rest.IsEmpty; rest = rest[Math.Min(LineBits.Width, rest.Length)..])
        {
            var found = LineBits.Find(rest[..Math.Min(LineBits.Width, rest.Length)]);
            (lines, before) = (lines + LineBits.Count(found.StartsAfter(before) << Math.Max(LineBits.Width - rest.Length, 0)), found);
        }

        // The \r of a final \r\n is still on the last character's line.
        var lineStart = text[..^(text.EndsWith("\r\n".AsSpan()) ? 2 : 1)].LastIndexOfAny('\r', '\n') + 1;
        return new LinePoint(Line + lines, (lines == 0 ? Column : 1) + text.Length - 1 - lineStart);
    }
}

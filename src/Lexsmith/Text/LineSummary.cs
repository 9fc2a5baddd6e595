using System.Numerics;
using System.Runtime.InteropServices;

namespace Lexsmith.Text;

/// <summary>How a stretch of text moves the line and column.</summary>
/// <param name="LineEnds">The lines that end in it, not counting a final <c>\r</c>, which may be half of a <c>\r\n</c>.</param>
/// <param name="TailLength">The length of what follows the last of those line ends.</param>
/// <param name="EndsInReturn">Whether its last character is <c>\r</c>.</param>
internal readonly record struct LineSummary(int LineEnds, int TailLength, bool EndsInReturn)
{
    public static LineSummary Of(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return default;
        }

        char last = text[text.Length - 1];
        int lineEnds = CountLineEndsBeforeLast(text) + (last == '\n' ? 1 : 0);
        ReadOnlySpan<char> decided = last == '\r' ? text.Slice(0, text.Length - 1) : text;
        int tailStart = lineEnds == 0 ? 0 : decided.LastIndexOfAny('\r', '\n') + 1;
        return new LineSummary(lineEnds, text.Length - tailStart, last == '\r');
    }

    /// <summary>Whether a line ends with the character at <paramref name="index"/>, which must not be a final <c>\r</c>.</summary>
    public static bool EndsLine(ReadOnlySpan<char> text, int index) => text[index] == '\n' || (text[index] == '\r' && text[index + 1] != '\n');

    private static int CountLineEndsBeforeLast(ReadOnlySpan<char> text)
    {
        int count = 0;
        int index = 0;
        while (Vector.IsHardwareAccelerated && text.Length - index > Vector<ushort>.Count)
        {
            // No more at a time than a 16-bit sum can count.
            ReadOnlySpan<char> part = text.Slice(index, Math.Min(text.Length - index, ushort.MaxValue));
            ReadOnlySpan<Vector<ushort>> following = MemoryMarshal.Cast<char, Vector<ushort>>(part.Slice(1));
            count += CountLineEnds(MemoryMarshal.Cast<char, Vector<ushort>>(part), following);
            index += following.Length * Vector<ushort>.Count;
        }

        for (; index < text.Length - 1; index++)
        {
            count += EndsLine(text, index) ? 1 : 0;
        }

        return count;
    }

    private static int CountLineEnds(ReadOnlySpan<Vector<ushort>> characters, ReadOnlySpan<Vector<ushort>> following)
    {
        var feed = new Vector<ushort>('\n');
        var carriageReturn = new Vector<ushort>('\r');
        Vector<ushort> counts = Vector<ushort>.Zero;
        for (int i = 0; i < following.Length; i++)
        {
            Vector<ushort> each = characters[i];
            counts -= Vector.Equals(each, feed) | Vector.AndNot(Vector.Equals(each, carriageReturn), Vector.Equals(following[i], feed));
        }

        return Vector.Dot(counts, Vector<ushort>.One);
    }
}

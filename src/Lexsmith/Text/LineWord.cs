using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexsmith.Text;

/// <summary>
/// The lines and columns of 64 units, the first by the lowest bit. Text has a line end every token or two, so asking whether a line has ended
/// would mispredict. Here a line is a count of bits, and so is a column.
/// </summary>
/// <remarks>
/// <code>
/// text     a  b  \n é     c     é is two bytes of UTF-8
/// starts   0  0  0  1  0  0     c is after one start, so it is one line down
/// counted  1  1  1  1  0  1     one counted unit lies between that start and c, so c is in column 2
/// </code>
/// </remarks>
internal readonly struct LineWord(ulong starts, ulong counted, int line, int width)
{
    public const int Length = LineBits.Width;

    /// <summary>The line before the first unit, and the width of that line so far.</summary>
    public (int Line, int Width) Before => (line, width);

    /// <summary>Describes a text from a position on. A word may reach past the end, and does not know what follows a last <c>\r</c>.</summary>
    /// <param name="text">The text, which may have units before the position.</param>
    /// <param name="position">The index of the first word's first unit.</param>
    /// <param name="words">As many as start in the text or at its end.</param>
    /// <param name="before">The <see cref="Before"/> of the first word.</param>
    /// <param name="startsInput">Whether the text does, so that a byte order mark there takes no column.</param>
    /// <returns>The <see cref="Before"/> of the word after the last.</returns>
    [SkipLocalsInit]
    public static (int Line, int Width) Fill<TUnit>(
        ReadOnlySpan<TUnit> text, int position, Span<LineWord> words, (int Line, int Width) before, bool startsInput)
        where TUnit : unmanaged
    {
        var ((line, width), last) = (before, position == 0 ? 0 : Units.At(text, position - 1));
        var (afterFeed, afterReturn) = (last == '\n' ? 1UL : 0, last == '\r' ? 1UL : 0);
        var mark = startsInput && position == 0 && !text.IsEmpty && Units.Decode(text, 0).Value == Units.ByteOrderMark ? 1UL : 0;
        Span<TUnit> padded = stackalloc TUnit[Length];
        foreach (ref var word in words)
        {
            scoped var units = text[position..];
            if (units.Length < Length)
            {
                padded.Clear();
                units.CopyTo(padded);
                units = padded;
            }

            var (feeds, returns, sequences) = LineBits.Find(units[..Length]);
            var starts = (feeds << 1) | afterFeed | (((returns << 1) | afterReturn) & ~feeds);
            var counted = (sequences != 0 ? CountedBytes(MemoryMarshal.AsBytes(text), position, sequences) : ulong.MaxValue) & ~mark;
            word = new LineWord(starts, counted, line, width);
            (line, width, afterFeed, afterReturn) = (line + LineBits.Count(starts), WidthFromLast(starts, counted, width), feeds >> 63, returns >> 63);
            (position, mark) = (position + Length, 0);
        }

        return (line, width);
    }

    /// <summary>Only the low six bits of an index count. Shifting by its complement makes its own bit the highest, and drops those after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LineAt(int index) => line + LineBits.Count(starts << ~index);

    /// <summary>From 1, in UTF-16 units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnAt(int index) => WidthFromLast(starts << ~index, (counted << ~index) | (1UL << 63), width);

    /// <summary>The width of the last line, up to and including the highest bit. That line began before the word if no bit starts one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WidthFromLast(ulong starts, ulong counted, int widthBefore) =>
        LineBits.Count(counted >> LineBits.Highest(starts)) + (widthBefore & (int)((long)(~starts & (starts - 1)) >> 63));

    /// <summary>A bit for the first byte of each code point, and one more for the last byte of each that is two units in UTF-16.</summary>
    private static ulong CountedBytes(ReadOnlySpan<byte> text, int start, ulong sequences)
    {
        ulong Bit(int position) => (uint)(position - start) < Length ? 1UL << (position - start) : 0;
        var counted = ~sequences;
        while (sequences != 0)
        {
            var position = Units.StartOf(text, start + LineBits.Highest(sequences));
            var next = Units.Decode(text, position);
            counted |= Bit(position) | (next.Value > char.MaxValue ? Bit(position + next.Length - 1) : 0);
            sequences &= position > start ? Bit(position) - 1 : 0;
        }

        return counted;
    }
}

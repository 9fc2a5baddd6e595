using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Kernels;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>
/// Gives the line and column of any index in a stretch of text, in constant time and without a branch that depends on the text.
/// It keeps a bit for each unit that starts a line, so a line is a count of bits. It may be used from many threads at once.
/// </summary>
/// <remarks>
/// <code>
/// text     a  b  \n é     c     é is two bytes of UTF-8
/// Starts   0  0  0  1  0  0     c is after one start, so it is one line down
/// Counted  1  1  1  1  0  1     one counted unit lies between that start and c, so c is in column 2
/// </code>
/// </remarks>
internal sealed class LineIndex
{
    private const int UnitsInWord = LineBits.Width;

    // How far to index past what was asked for.
    private const int Step = 16 * 1024;

    // A longer array is set before the count that needs it. The last word may be written again, with the same bits below the old count.
    private Word[] _words = [];
    private volatile int _covered;

    // Whether some unit so far adds nothing to the column. It is set before the count that needs it.
    private bool _hasUncounted;

    /// <summary>Whether an index can be asked about without <see cref="Extend"/>.</summary>
    public bool Covers(int index) => index < _covered;

    /// <summary>Indexes a text up to and including an index, which may be its length. From call to call the text may only grow.</summary>
    public void Extend(TextMemory text, int index)
    {
        lock (this)
        {
            var end = (int)Math.Min(text.Length, ((long)index + Step) | (UnitsInWord - 1));
            if (Covers(index) || (end <= _covered && _words.Length > 0))
            {
                return;
            }

            var words = _words;
            if (end / UnitsInWord >= words.Length)
            {
                Array.Resize(ref words, Math.Max((end / UnitsInWord) + 1, words.Length * 2));
            }

            var first = _covered / UnitsInWord;
            var wanted = words.AsSpan(0, (end / UnitsInWord) + 1);
            if (text.IsUtf8)
            {
                Fill(text.Bytes, wanted, first);
            }
            else
            {
                Fill(MemoryMarshal.Cast<char, ushort>(text.Chars), wanted, first);
            }

            Volatile.Write(ref _words, words);
            _covered = end;
        }
    }

    /// <summary>The number of lines that start after index 0, up to and including this index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LinesBefore(int index)
    {
        ref readonly var word = ref _words[(uint)index / UnitsInWord];
        return word.LinesBefore + LineBits.Count(UpTo(word.Starts, index));
    }

    /// <summary>The column at an index, in UTF-16 units.</summary>
    /// <param name="index">The index.</param>
    /// <param name="origin">The point of index 0, which matters only on the first line.</param>
    /// <param name="least">The least column to give there.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ColumnAt(int index, in LinePoint origin, int least)
    {
        ref readonly var word = ref _words[(uint)index / UnitsInWord];
        var starts = UpTo(word.Starts, index);
        var column = _hasUncounted
            ? WidthFromLast(starts, UpTo(word.Counted, index) | (1UL << 63), word.WidthBefore)
            : UnitsFromLast(starts, word.WidthBefore + (index & (UnitsInWord - 1))) + 1;
        return ((uint)word.LinesBefore | starts) != 0 ? column : Math.Max(origin.Column + column - 1, least);
    }

    public LinePoint PointAt(int index, LinePoint origin) => new(origin.Line + LinesBefore(index), ColumnAt(index, origin, least: 0));

    /// <summary>Shifts a word's bits so that the index's own is the highest, which drops those after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong UpTo(ulong bits, int index) => bits << ~index;

    /// <summary>The width of the last line, up to and including the unit of the highest bit. That line began before the word if no bit starts one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WidthFromLast(ulong starts, ulong counted, int widthBefore) =>
        LineBits.Count(counted >> LineBits.Highest(starts)) + (widthBefore & -(starts == 0 ? 1 : 0));

    /// <summary>The distance from the last start to the highest bit, or another number if there is no start. Only then are there 64 zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int UnitsFromLast(ulong starts, int otherwise)
    {
        var zeros = LineBits.LeadingZeros(starts);
        return zeros + ((otherwise - UnitsInWord) * (zeros >> 6));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Fill<TUnit>(ReadOnlySpan<TUnit> text, Span<Word> words, int first)
        where TUnit : unmanaged
    {
        var (lines, width) = (words[first].LinesBefore, words[first].WidthBefore);
        var before = first == 0 ? default : LineBits.Find(text.Slice((first - 1) * UnitsInWord, UnitsInWord));
        for (var index = first; index < words.Length; index++)
        {
            var start = index * UnitsInWord;
            var found = text.Length - start >= UnitsInWord ? LineBits.Find(text.Slice(start, UnitsInWord)) : LineBits.FindInRest(text, start);
            var starts = found.StartsAfter(before);
            var counted = ulong.MaxValue;
            if (found.HasUtf8Sequence)
            {
                (counted, _hasUncounted) = (CountedBytes(MemoryMarshal.AsBytes(text), start), true);
            }

            words[index] = new Word(starts, counted, lines, width);
            (lines, width, before) = (lines + LineBits.Count(starts), WidthFromLast(starts, counted, width), found);
        }
    }

    /// <summary>A bit for the first byte of each code point, and one more for the last byte of each that is two units in UTF-16.</summary>
    private static ulong CountedBytes(ReadOnlySpan<byte> text, int start)
    {
        var counted = 0UL;
        ulong Bit(int position) => (uint)(position - start) < UnitsInWord ? 1UL << (position - start) : 0;
        for (var position = Units.StartOf(text, start); position - start < UnitsInWord && position < text.Length;)
        {
            var next = Units.Decode(text, position);
            counted |= Bit(position) | (next.Value > char.MaxValue ? Bit(position + next.Length - 1) : 0);
            position += next.Length;
        }

        return counted;
    }

    /// <summary>Describes 64 units, the first by the lowest bit.</summary>
    /// <param name="Starts">The units that start a line.</param>
    /// <param name="Counted">The units that add one to the column: all of them in UTF-16.</param>
    /// <param name="LinesBefore">The number of line starts in earlier words.</param>
    /// <param name="WidthBefore">The number of counted units in earlier words, since the last line start.</param>
    private readonly record struct Word(ulong Starts, ulong Counted, int LinesBefore, int WidthBefore);
}

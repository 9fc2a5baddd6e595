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

    // For each word, the units that add one to the column; null while all do, as in UTF-16. It is set before the count that needs it.
    private ulong[]? _counted;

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
                if (Fill(text.Bytes, wanted, first) || _counted is not null)
                {
                    MeasureUtf8(text.Bytes, wanted, first, words.Length);
                }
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
        var column = _counted is { } counted
            ? WidthFromLast(starts, UpTo(counted[(uint)index / UnitsInWord], index) | (1UL << 63), word.WidthBefore)
            : UnitsFromLast(starts, word.WidthBefore + (index | -UnitsInWord)) + 1;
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

    /// <summary>The distance from the last start to the highest bit. Without a start there are 64 zeros, and only then is the other number added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int UnitsFromLast(ulong starts, int addend)
    {
        var zeros = LineBits.LeadingZeros(starts);
        return zeros + (addend * (zeros >> 6));
    }

    /// <summary>Fills the words from one on as though each unit were a column, and tells whether they may hold a sequence of UTF-8.</summary>
    private static bool Fill<TUnit>(ReadOnlySpan<TUnit> text, Span<Word> words, int first)
        where TUnit : unmanaged
    {
        var whole = Math.Min(words.Length, text.Length / UnitsInWord);
        var filler = new Filler(words[first], first == 0 ? default : LineBits.Find(text.Slice((first - 1) * UnitsInWord, UnitsInWord)));
        filler = FillWhole(text[(first * UnitsInWord)..], words[first..whole], filler);
        if (whole < words.Length)
        {
            words[whole] = filler.Next(LineBits.FindInRest(text, whole * UnitsInWord));
        }

        return filler.HasUtf8Sequence;
    }

    // Apart, so that the loop has no call and keeps its variables in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Filler FillWhole<TUnit>(ReadOnlySpan<TUnit> text, Span<Word> words, in Filler start)
        where TUnit : unmanaged
    {
        var filler = start;
        foreach (ref var word in words)
        {
            word = filler.Next(LineBits.Find(text[..UnitsInWord]));
            text = text[UnitsInWord..];
        }

        return filler;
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

    /// <summary>Corrects the widths from a word on, where some bytes add nothing to the column.</summary>
    private void MeasureUtf8(ReadOnlySpan<byte> text, Span<Word> words, int first, int capacity)
    {
        var (counted, width) = (_counted, words[first].WidthBefore);
        if (counted is null || counted.Length < capacity)
        {
            var known = counted?.Length ?? 0;
            Array.Resize(ref counted, capacity);
            counted.AsSpan(known).Fill(ulong.MaxValue);
        }

        for (var index = first; index < words.Length; index++)
        {
            var start = index * UnitsInWord;
            var isAscii = !LineBits.Find(text.Slice(start, Math.Min(UnitsInWord, text.Length - start))).HasUtf8Sequence;
            (counted[index], words[index]) = (isAscii ? ulong.MaxValue : CountedBytes(text, start), words[index] with { WidthBefore = width });
            width = WidthFromLast(words[index].Starts, counted[index], width);
        }

        Volatile.Write(ref _counted, counted);
    }

    /// <summary>Describes 64 units, the first by the lowest bit.</summary>
    /// <param name="Starts">The units that start a line.</param>
    /// <param name="LinesBefore">The number of line starts in earlier words.</param>
    /// <param name="WidthBefore">The number of counted units in earlier words, since the last line start.</param>
    private readonly record struct Word(ulong Starts, int LinesBefore, int WidthBefore);

    /// <summary>What one word passes on to the next.</summary>
    private struct Filler(Word first, LineBits before)
    {
        private ulong _feeds = before.Feeds;
        private ulong _returns = before.Returns;
        private int _lines = first.LinesBefore;
        private int _width = first.WidthBefore;

        public bool HasUtf8Sequence { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Word Next(LineBits found)
        {
            var word = new Word(found.StartsAfter(new LineBits(_feeds, _returns, HasUtf8Sequence: false)), _lines, _width);
            (_feeds, _returns, _lines, _width) = (found.Feeds, found.Returns, _lines + LineBits.Count(word.Starts), UnitsFromLast(word.Starts, _width - 1) + 1);
            HasUtf8Sequence |= found.HasUtf8Sequence;
            return word;
        }
    }
}

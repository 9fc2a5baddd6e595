using System.Runtime.CompilerServices;

namespace Lexsmith.Text;

/// <summary>
/// The <see cref="LineWord"/>s of a stored text, as far as they have been asked for. Its first line is 0. It may be used from many threads at once.
/// </summary>
internal sealed class LineIndex
{
    // How far to index past what was asked for.
    private const int Step = 16 * 1024;

    // A longer array is set before the count that needs it. The last word may be written again, with the same bits below the old count.
    private LineWord[] _words = [];
    private volatile int _covered;

    /// <summary>The word for an index that it <see cref="Covers"/>, or has just been extended to.</summary>
    public ref readonly LineWord this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _words[(uint)index / LineWord.Length];
    }

    public bool Covers(int index) => index < _covered;

    /// <summary>Indexes a text up to and including an index, which may be its length. From call to call the text may only grow.</summary>
    public void Extend(TextMemory text, int index, bool startsInput)
    {
        lock (this)
        {
            var end = (int)Math.Min(text.Length, ((long)index + Step) | (LineWord.Length - 1));
            if (Covers(index) || (end <= _covered && _words.Length > 0))
            {
                return;
            }

            var (words, first, count) = (_words, _covered / LineWord.Length, (end / LineWord.Length) + 1);
            Array.Resize(ref words, count <= words.Length ? words.Length : Math.Max(count, words.Length * 2));
            _ = text.IsUtf8
                ? LineWord.Fill(text.Bytes, first * LineWord.Length, words.AsSpan(first, count - first), words[first].Before, startsInput)
                : LineWord.Fill(text.Chars, first * LineWord.Length, words.AsSpan(first, count - first), words[first].Before, startsInput);
            Volatile.Write(ref _words, words);
            _covered = end;
        }
    }
}

/// <summary>The line and column of a unit.</summary>
internal readonly record struct LinePoint(long Line, long Column)
{
    public static LinePoint First => new(1, 1);

    /// <summary>The point of an index in a text that starts at this point, from the word of a count whose first line is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LinePoint Then(in LineWord word, int index) =>
        word.LineAt(index) is var lines ? new(Line + lines, word.ColumnAt(index) + ((Column - 1) & -(lines == 0 ? 1 : 0))) : default;
}

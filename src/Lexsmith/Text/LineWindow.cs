using System.Runtime.CompilerServices;

namespace Lexsmith.Text;

/// <summary>
/// Finds lines and columns in a span on demand, with no memory that grows. It keeps the <see cref="LineWord"/>s of the two sections that were last asked about.
/// Once a caller has gone back further, it also keeps where each section begins, so that no text before a section is counted again.
/// </summary>
/// <remarks>
/// One window serves a series of scans, which it tells apart by their numbers. Those lie further apart than the texts are long,
/// so one comparison of a number plus a position tells that a section is of the right scan and has that position.
/// </remarks>
internal sealed class LineWindow
{
    public const int SectionLength = 256 * LineWord.Length;

    private long _scan;

    // The number of the scan plus the start of the recent section.
    private long _recentKey;
    private Section _recent;
    private Section _other;

    // Where the sections after the first begin, as far as there is room, and where the first one that has not been counted does.
    private (int Line, int Width)[]? _origins;
    private (int Line, int Width) _frontier;
    private int _counted;

    /// <param name="window">Null for a token that no scan made.</param>
    /// <param name="scan">The number of the scan, which is at least <see cref="SectionLength"/>.</param>
    /// <param name="text">The whole input of that scan.</param>
    /// <param name="position">An index in the text, or its length.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly LineWord At<TUnit>(LineWindow? window, long scan, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged => ref window is not null && (ulong)(scan + (uint)position - window._recentKey) is < SectionLength and var offset
            ? ref Arrays.At(window._recent.Words, (nint)(offset / LineWord.Length))
            : ref Load(window, scan, text, position);

    /// <summary>Makes an exception whose place counts from the start of a text.</summary>
    public static LexerException CreateError<TUnit>(ReadOnlySpan<TUnit> text, int position, string reason, string? sourceName = null)
        where TUnit : unmanaged =>
            At(null, SectionLength, text, position) is var word ? new(reason, sourceName, position, word.LineAt(position), word.ColumnAt(position)) : null!;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ref readonly LineWord Load<TUnit>(LineWindow? window, long scan, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        window ??= new LineWindow();
        if (window._scan != scan)
        {
            (window._scan, window._counted, window._frontier, window._other.Start) = (scan, 0, (1, 0), -SectionLength);
        }
        else
        {
            (window._recent, window._other) = (window._other, window._recent);
        }

        if (window._counted == 0 || window._recent.Start != position - (position % SectionLength))
        {
            window.Count(text, position / SectionLength);
        }

        window._recentKey = scan + window._recent.Start;
        return ref window._recent.Words[position % SectionLength / LineWord.Length];
    }

    private void Count<TUnit>(ReadOnlySpan<TUnit> text, int section)
        where TUnit : unmanaged
    {
        if (section < _counted && section > (_origins?.Length ?? 0))
        {
            (_origins, _counted, _frontier) = (new (int, int)[text.Length / SectionLength], 0, (1, 0));
        }

        for (var next = Math.Min(section, _counted); next <= section; next++)
        {
            var count = (Math.Min(text.Length - (_recent.Start = next * SectionLength), SectionLength - 1) / LineWord.Length) + 1;
            if ((_recent.Words?.Length ?? 0) < count)
            {
                var length = count <= 64 ? 64 : SectionLength / LineWord.Length;
                (_recent.Words, _other.Words, _other.Start) = (new LineWord[length], new LineWord[length], -SectionLength);
            }

            var after = LineWord.Fill(text, _recent.Start, _recent.Words.AsSpan(0, count), next == _counted ? _frontier : next == 0 ? (1, 0)
                : _origins![next - 1], startsInput: true);
            (_frontier, _counted) = next == _counted ? (after, next + 1) : (_frontier, _counted);
            if (next < _origins?.Length)
            {
                _origins[next] = after;
            }
        }
    }

    private struct Section
    {
        public LineWord[] Words;
        public int Start;
    }
}

namespace Lexsmith.Text;

/// <summary>
/// Finds lines and columns in a span on demand, by counting on from the place that was last asked for. Once a caller has gone back,
/// it also keeps a checkpoint for each <see cref="Stride"/> units, so that places in any order cost one pass over the text and at most a stride each.
/// </summary>
/// <remarks>One counter serves a series of scans, which it tells apart by their rising numbers.</remarks>
internal sealed class LineCounter
{
    private const int Stride = 256;

    private long _scan = long.MinValue;
    private Place _last;
    private bool _hasGoneBack;

    // Checkpoint i is at the start of the code point that holds unit (i + 1) * Stride.
    private Place[] _checkpoints = [];
    private int _checkpointCount;

    /// <summary>The line and column of a position, which must not be inside a code point. A column counts UTF-16 units.</summary>
    /// <param name="counter">Null for a token that no scan made.</param>
    /// <param name="scan">The number of the scan. For one that the counter has left behind, the text is counted from its start.</param>
    /// <param name="text">The whole input of that scan.</param>
    /// <param name="position">An offset in the text, or its length.</param>
    public static (int Line, int Column) Locate<TUnit>(LineCounter? counter, long scan, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var place = counter is null || scan < counter._scan ? Count(text, StartOf(text), position) : counter.MoveTo(scan, text, position);
        return (place.Line, place.Column);
    }

    // A byte order mark has column 0, so that the text after it has column 1.
    private static Place StartOf<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged => new(0, 1, !text.IsEmpty && Units.Decode(text, 0).Value == Units.ByteOrderMark ? 0 : 1);

    private static Place Count<TUnit>(ReadOnlySpan<TUnit> text, Place from, int to)
        where TUnit : unmanaged
    {
        var (position, line, column) = from;
        while (position < to)
        {
            var unit = Units.At(text, position);
            if (typeof(TUnit) == typeof(byte) && unit >= 0x80)
            {
                var next = Units.Decode(text, position);
                (position, column) = (position + next.Length, column + (next.Value > char.MaxValue ? 2 : 1));
                continue;
            }

            position++;
            column++;
            if (unit <= '\r' && (unit == '\n' || (unit == '\r' && (position == text.Length || Units.At(text, position) != '\n'))))
            {
                (line, column) = (line + 1, 1);
            }
        }

        return new(position, line, column);
    }

    private Place MoveTo<TUnit>(long scan, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        if (scan != _scan)
        {
            (_scan, _last, _hasGoneBack, _checkpointCount) = (scan, StartOf(text), false, 0);
        }

        if (position < _last.Position || (_hasGoneBack && position - _last.Position > Stride))
        {
            (_last, _hasGoneBack) = (CheckpointBefore(text, position), true);
        }

        return _last = Count(text, _last, position);
    }

    private Place CheckpointBefore<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var needed = Math.Max(0, position - 1) / Stride;
        if (needed > _checkpoints.Length)
        {
            Array.Resize(ref _checkpoints, Math.Max(needed, _checkpoints.Length * 2));
        }

        for (; _checkpointCount < needed; _checkpointCount++)
        {
            var previous = _checkpointCount == 0 ? StartOf(text) : _checkpoints[_checkpointCount - 1];
            _checkpoints[_checkpointCount] = Count(text, previous, Units.StartOf(text, (_checkpointCount + 1) * Stride));
        }

        return needed == 0 ? StartOf(text) : _checkpoints[needed - 1];
    }

    private readonly record struct Place(int Position, int Line, int Column);
}

using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Text;
#endif

namespace Lexsmith.Text;

/// <summary>
/// Finds lines and columns in a span on demand, by counting on from the place that was last asked for, a line at a time. Once a caller has gone back,
/// it also keeps a checkpoint for each <see cref="Stride"/> units, so that places in any order cost one pass over the text and at most a stride each.
/// </summary>
/// <remarks>One counter serves a series of scans, which it tells apart by their rising numbers.</remarks>
internal sealed class LineCounter
{
    private const int Stride = 256;

    // A parser often compares the line of a token with that of one a little further on.
    private readonly Stretch[] _earlier = new Stretch[4];
    private int _oldest;

    private long _scan = long.MinValue;
    private Stretch _last;
    private bool _hasGoneBack;

    // Checkpoint i is at the start of the code point that holds unit (i + 1) * Stride.
    private Place[] _checkpoints = [];
    private int _checkpointCount;

    /// <summary>The line and column of a position, which must not be inside a code point. A column counts UTF-16 units.</summary>
    /// <param name="counter">Null for a token that no scan made.</param>
    /// <param name="scan">The number of the scan. For one that the counter has left behind, the text is counted from its start.</param>
    /// <param name="text">The whole input of that scan.</param>
    /// <param name="position">An offset in the text, or its length.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Line, int Column) Locate<TUnit>(LineCounter? counter, long scan, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged => counter is not null && scan == counter._scan && counter._last.Contains(position) ? counter._last.At(position) : Find(counter, scan, text, position);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int Line, int Column) Find<TUnit>(LineCounter? counter, long scan, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var stretch = counter is null || scan < counter._scan ? new Stretch(Count(text, StartOf(text), position), 0) : counter.MoveTo(scan, text, position);
        return stretch.At(position);
    }

    /// <summary>How many units at the start of a text surely take one column each.</summary>
    private static int MeasurePlain<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        if (typeof(TUnit) == typeof(char))
        {
            return Units.Find(text, 0, '\r', '\n');
        }

#if NET
        // In text that is mostly past ASCII, the first unit spares the search.
        var bytes = MemoryMarshal.AsBytes(text);
        return bytes is [< 0x80, ..] && Units.Find(bytes, 0, '\r', '\n') is var length && Ascii.IsValid(bytes[..length]) ? length : 0;
#else
        return 0;
#endif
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

    private Stretch MoveTo<TUnit>(long scan, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        if (scan != _scan)
        {
            (_scan, _last, _hasGoneBack, _checkpointCount) = (scan, new Stretch(StartOf(text), 0), false, 0);
            _earlier.AsSpan().Fill(_last);
        }

        for (var index = 0; position < _last.Start.Position && index < _earlier.Length; index++)
        {
            if (_earlier[index].Contains(position))
            {
                return _earlier[index];
            }
        }

        var from = _last.End;
        if (position < from.Position || (_hasGoneBack && position - from.Position > Stride))
        {
            (from, _hasGoneBack) = (CheckpointBefore(text, position), true);
        }

        var start = Count(text, from, position);
        (_earlier[_oldest], _oldest) = (_last, (_oldest + 1) % _earlier.Length);
        return _last = new Stretch(start, MeasurePlain(text.Slice(start.Position, Math.Min(Stride, text.Length - start.Position))));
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

    /// <summary>A part of a line in which each unit takes one column. It includes the place at its end.</summary>
    private readonly record struct Stretch(Place Start, int Length)
    {
        public Place End => new(Start.Position + Length, Start.Line, Start.Column + Length);

        public bool Contains(int position) => (uint)(position - Start.Position) <= (uint)Length;

        public (int Line, int Column) At(int position) => (Start.Line, Start.Column + position - Start.Position);
    }
}

using Lexsmith.Context;
using Lexsmith.Tables;

namespace Lexsmith.Scanning;

// The scanner's state at the parser's place, which lies behind the scanner. It is found by scanning again from a point.
internal sealed partial class TokenQueue
{
    // The least distance between points, in units.
    private const int PointSpacing = 128;

    /// <summary>Where some scans since the restart began, in order. The restart itself is known to whoever asked for it.</summary>
    public ScanPoint[] Points = new ScanPoint[16];
    public int PointCount;

    private ScanPoint _lastAsked;
    private long _lastPointAt;

    /// <summary>The index of the latest point at or before both a ticket and a position, or -1.</summary>
    public int FindPoint(long ticket, long position)
    {
        // Without moving, the scanner may have gone on past an empty block.
        var index = PointCount - 1;
        while (index >= 0 && (Points[index].Ticket > ticket || Points[index].Position > position - (Scanner.Tables.Uses(LexerTraits.Blocks) ? 1 : 0)))
        {
            index--;
        }

        return index;
    }

    /// <summary>The scanner's state where the parser stands. It holds the tokens around that place, and the origin lies before it.</summary>
    public ref readonly ScanState StateAt<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, long next, long position, scoped in ScanPoint origin)
        where TUnit : unmanaged
    {
        var (slot, index) = ((int)(next - First), IndexOf(position));
        if (next != _steppedInAt)
        {
            _pace = Math.Min(next - _steppedInAt, LongestPace);
            _steppedInAt = next;
        }

        // The scanner's own state serves if it stands there, or if nothing since has changed it.
        var isAfterEmpty = slot > 0 && Starts[slot - 1] == index;
        if (isAfterEmpty ? Scanner.IsFinished && index == text.Length
            : slot == Count && index == Scanner.Position ? !Scanner.IsFinished && !Scanner.Tables.Uses(LexerTraits.Blocks)
            : position >= Scanner.PlainSince && index <= Scanner.Position && Scanner.State.Stage == ScanStage.Running
                && !Scanner.Tables.Uses(LexerTraits.ChangedByPlainTokens))
        {
            return ref Scanner.Save();
        }

        ref readonly var from = ref FindPoint(next, position) is >= 0 and var point ? ref Points[point] : ref origin;
        from = ref _lastAsked.Ticket <= next && _lastAsked.Position <= position && _lastAsked.Position > from.Position ? ref _lastAsked : ref from;
        _lastAsked = new ScanPoint(from.Position == position ? from.State : Replay(text, isFinal, from.State, from.Position, index), position, next);
        if (isAfterEmpty)
        {
            // Indent and Dedent are made along with the token after them, which the parser has not taken. No scan can go on from this state.
            _lastAsked.Ticket = long.MaxValue;
            if (Ends[slot] > index)
            {
                _lastAsked.State.Indentation = Replay(text, isFinal, _lastAsked.State, position, index + 1).Indentation;
            }

            for (var taken = slot; Ends[slot] == index && taken > 0 && Starts[taken - 1] == index; taken--)
            {
                _lastAsked.State.Indentation.PassDedent();
            }
        }

        return ref _lastAsked.State;
    }

    /// <summary>Scans from a state up to an index without giving tokens, and then puts the scanner back.</summary>
    private ScanState Replay<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, in ScanState state, long position, int stopAt)
        where TUnit : unmanaged
    {
        var (frontier, index, count, messages) = (Scanner.Save(), Scanner.Position, Count, Messages);
        try
        {
            Scanner.Restore(state, IndexOf(position));
            Scanner.Scan(text, isFinal, int.MaxValue, stopAt);
            return Scanner.Save();
        }
        finally
        {
            (Count, Messages) = (count, messages);
            Scanner.Restore(frontier, index);
        }
    }

    private void DropPoints(int count)
    {
        Array.Copy(Points, count, Points, 0, PointCount -= count);
        Array.Clear(Points, PointCount, count);
    }
}

/// <summary>A position between tokens, with all that a scanner needs to go on from there, and the ticket of the token after it.</summary>
internal struct ScanPoint(in ScanState state, long position, long ticket)
{
    public ScanState State = state;
    public long Position = position;
    public long Ticket = ticket;
}

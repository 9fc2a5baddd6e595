using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>Finds the end of a block's body, a line at a time. It can stop for more input and go on.</summary>
internal sealed class BlockSearch
{
    private readonly TextFinder _marker = new();
    private readonly List<int> _tails = [];

    // For the last few code points of a line, as a ring: whether the close's lead can end there.
    private bool[] _leadEnds = [];
    private int _openerIndent;
    private int _lineStart;

    /// <summary>How far the search has read.</summary>
    public int Position { get; private set; }

    public int Length { get; private set; }

    public bool IsClosed { get; private set; }

    /// <summary>Starts on the oldest block of a queue.</summary>
    public void Start(BlockQueue blocks)
    {
        (_openerIndent, _lineStart, Position, Length) = (blocks.OpenerIndent, 0, 0, 0);
        _marker.Clear();
        foreach (var codePoint in blocks.Marker)
        {
            _marker.Append(codePoint);
        }

        _leadEnds = _leadEnds.Length > _marker.Length ? _leadEnds : new bool[2 * (_marker.Length + 1)];
    }

    /// <returns>False if the search needs more input.</returns>
    public bool Run<TUnit>(Dfa dfa, Extent.Block block, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        for (; (Position = Units.Find(text, Position, '\r', '\n')) < text.Length || isFinal; _lineStart = ++Position)
        {
            var line = text[_lineStart..Position];
            var isInsideLineEnd = line.IsEmpty && Position > 0 && Position < text.Length && Units.At(text, Position - 1) == '\r' && Units.At(text, Position) == '\n';
            IsClosed = !isInsideLineEnd && (block.Close is { } close ? TakeUnlessClosed(dfa, close, line) : TakeIfIndented(line));
            if (IsClosed || Position == text.Length)
            {
                IsClosed |= block.Close is null;
                return true;
            }
        }

        return false;
    }

    /// <returns>Whether the block ends before this line. A blank one is taken only along with a later line.</returns>
    private bool TakeIfIndented<TUnit>(ReadOnlySpan<TUnit> line)
        where TUnit : unmanaged
    {
        var width = 0;
        var isBlank = LinePosition.MeasureBlanks(line, ref width) == line.Length;
        Length = !isBlank && width > _openerIndent ? Position : Length;
        return !isBlank && width <= _openerIndent;
    }

    /// <returns>Whether the block ends in this line.</returns>
    private bool TakeUnlessClosed<TUnit>(Dfa dfa, Extent.BlockClose close, ReadOnlySpan<TUnit> line)
        where TUnit : unmanaged
    {
        var closeEnd = FindCloseEnd(dfa, close, line);
        Length = closeEnd < 0 ? Position : _lineStart + closeEnd;
        return closeEnd >= 0;
    }

    /// <summary>The end of the longest close at the start of a line, or -1. Lead, marker and tails run side by side, so the line is read once.</summary>
    private int FindCloseEnd<TUnit>(Dfa dfa, Extent.BlockClose close, ReadOnlySpan<TUnit> line)
        where TUnit : unmanaged
    {
        var (lead, matched, lastLeadEnd, best, length) = (close.Lead, 0, -1, -1, _marker.Length);
        _tails.Clear();
        for (int index = 0, position = 0; ; index++)
        {
            lastLeadEnd = (_leadEnds[index % (length + 1)] = dfa.Accepts[lead] != Dfa.NoAccept) ? index : lastLeadEnd;
            if (matched == length && _leadEnds[(index - length) % (length + 1)] && !_tails.Contains(close.Tail))
            {
                _tails.Add(close.Tail);
            }

            var next = position < line.Length ? Units.Decode(line, position) : default;
            foreach (var tail in _tails)
            {
                best = dfa.Accepts[tail] != Dfa.NoAccept && (next.Length == 0 || close.Followers.Allows(next.Value)) ? position : best;
            }

            // Only a marker that starts where the lead can end is of use.
            if (next.Length == 0 || (lead == Dfa.Dead && _tails.Count == 0 && index - matched > lastLeadEnd))
            {
                return best;
            }

            var nextClass = dfa.Classes.Of(next.Value);
            (lead, matched, position) = (dfa.Next(lead, nextClass), _marker.Advance(matched, next.Value), position + next.Length);
            StepTails(dfa, nextClass);
        }
    }

    private void StepTails(Dfa dfa, int nextClass)
    {
        var kept = 0;
        for (var index = 0; index < _tails.Count; index++)
        {
            if (dfa.Next(_tails[index], nextClass) is not Dfa.Dead and var state && _tails.IndexOf(state, 0, kept) < 0)
            {
                _tails[kept++] = state;
            }
        }

        _tails.RemoveRange(kept, _tails.Count - kept);
    }
}

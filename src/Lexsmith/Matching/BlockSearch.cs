using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>Finds the end of a block's body, a line at a time. The match's count is the width that the lines of a block without a close must pass.</summary>
internal sealed class BlockSearch
{
    private readonly List<int> _tails = [];

    // For the last few code points of a line, as a ring: whether the close's lead can end there.
    private bool[] _leadEnds = [];

    /// <returns>False if the search needs more input.</returns>
    public bool Run<TUnit>(ref Match match, Dfa dfa, Extent.Block block, TextFinder marker, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        for (; (match.Position = Units.Find(text, match.Position, '\r', '\n')) < text.Length || isFinal; match.LineStart = ++match.Position)
        {
            var line = text[match.LineStart..match.Position];
            var isInsideLineEnd = line.IsEmpty && match.Position > match.Start && match.Position < text.Length
                && Units.At(text, match.Position - 1) == '\r' && Units.At(text, match.Position) == '\n';
            var isClosed = !isInsideLineEnd
                && (block.Close is { } close ? TakeUnlessClosed(ref match, dfa, close, marker, line) : TakeIfIndented(ref match, line));
            if (isClosed || match.Position == text.Length)
            {
                match.Step = isClosed || block.Close is null ? MatchStep.Matched : MatchStep.Unterminated;
                return true;
            }
        }

        return false;
    }

    /// <returns>Whether the block ends before this line. A blank one is taken only along with a later line.</returns>
    private static bool TakeIfIndented<TUnit>(ref Match match, ReadOnlySpan<TUnit> line)
        where TUnit : unmanaged
    {
        var width = 0;
        var isBlank = LineWidths.MeasureBlanks(line, ref width);
        match.End = !isBlank && width > match.Count ? match.Position : match.End;
        return !isBlank && width <= match.Count;
    }

    /// <returns>Whether the block ends in this line.</returns>
    private bool TakeUnlessClosed<TUnit>(ref Match match, Dfa dfa, Extent.BlockClose close, TextFinder marker, ReadOnlySpan<TUnit> line)
        where TUnit : unmanaged
    {
        // A marker that is longer than the line cannot be in it.
        var closeEnd = marker.Length > line.Length ? -1 : FindCloseEnd(dfa, close, marker, line);
        match.End = closeEnd < 0 ? match.Position : match.LineStart + closeEnd;
        return closeEnd >= 0;
    }

    /// <summary>The end of the longest close at the start of a line, or -1. Lead, marker and tails run side by side, so the line is read once.</summary>
    private int FindCloseEnd<TUnit>(Dfa dfa, Extent.BlockClose close, TextFinder marker, ReadOnlySpan<TUnit> line)
        where TUnit : unmanaged
    {
        var (lead, matched, lastLeadEnd, best, length) = (close.Lead, 0, -1, -1, marker.Length);
        _leadEnds = _leadEnds.Length > length ? _leadEnds : new bool[2 * (length + 1)];
        _tails.Clear();
        for (int index = 0, position = 0; ; index++)
        {
            lastLeadEnd = (_leadEnds[index % (length + 1)] = dfa.Accept(lead) != Dfa.NoAccept) ? index : lastLeadEnd;
            if (matched == length && _leadEnds[(index - length) % (length + 1)] && !_tails.Contains(close.Tail))
            {
                _tails.Add(close.Tail);
            }

            var next = position < line.Length ? Units.Decode(line, position) : default;
            foreach (var tail in _tails)
            {
                best = dfa.Accept(tail) != Dfa.NoAccept && (next.Length == 0 || close.Followers.Allows(next.Value)) ? position : best;
            }

            // Only a marker that starts where the lead can end is of use.
            if (next.Length == 0 || (lead == Dfa.Dead && _tails.Count == 0 && index - matched > lastLeadEnd))
            {
                return best;
            }

            var nextClass = dfa.ClassOf(next.Value);
            (lead, matched, position) = (dfa.Next(lead, nextClass), marker.Advance(matched, next.Value), position + next.Length);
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

using Lexsmith.Context;
using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>
/// A few hundred tokens of a list, with their text. It does not know where in the whole text it is, so the lists before and after an edit can share it.
/// </summary>
/// <param name="Text">Its text, trivia included.</param>
/// <param name="Entries">Its tokens.</param>
/// <param name="StartState">The scanner's state at its start.</param>
/// <param name="EndState">The scanner's state at its end.</param>
/// <param name="Lookahead">How far past its end the scanner had looked when it got there.</param>
internal sealed record TokenChunk(TextMemory Text, TokenEntries Entries, ScanState StartState, ScanState EndState, int Lookahead)
{
    private LineIndex? _lines;

    /// <summary>Threads that race here make indexes that come out equal.</summary>
    public LineIndex Lines => _lines ??= new LineIndex();

    /// <summary>The line and column of the next chunk's start, given those of this one's.</summary>
    public LinePoint PointAfter(LinePoint origin, TokenChunk next)
    {
        var (lines, end) = (Lines, Text.Length);
        lines.Extend(Text, end, startsInput: StartState.Stage == ScanStage.AtStart);

        // On its own, the chunk takes a final \r for a whole line end.
        return Text[end - 1] == '\r' && next.Text[0] == '\n' && origin.Then(lines[end - 1], end - 1) is var last
            ? last with { Column = last.Column + 1 }
            : origin.Then(lines[end], end);
    }
}

using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Makes the table of a <see cref="ShortWalk"/>: the part of the lanes' automaton that is reached from the first mode without an assumption or a change of mode.
/// After the row for giving up come the rows of that mode's <see cref="LaneStarts"/>, and then one for the start of input.
/// </summary>
/// <remarks>
/// An entry is laid out so that the next state takes no shift:
/// <code>
/// 63                   56 55                    48 47      32 31                               0
/// | 1 if no token ends   | 1 if a kept token ends |  its code  | the next row's offset in bytes |
/// </code>
/// </remarks>
internal static class ShortRows
{
    public static int RowOfStart(int start) => start + 1;

    public static int RowOfInputStart(LaneStarts starts) => RowOfStart(starts.Count / starts.Views.Count);

    public static ulong[] Build(LexerTables tables, LaneStarts starts, LaneRows rows)
    {
        var (outcomes, firstRow) = (tables.Outcomes, RowOfInputStart(starts));
        var (width, states, rowOfState) = (rows.Width, new List<int>(), new int[rows.Count]);
        for (var start = 0; RowOfStart(start) < firstRow; start++)
        {
            states.Add(start);
            rowOfState[start] = RowOfStart(start);
        }

        states.Add(starts.Of(view: 0, tables.KindGroupOf(KindInfo.EndOfInput), LinePlace.Start));
        var entries = new ulong[2 * width];
        for (var row = 1; row <= states.Count; row++)
        {
            if ((row + 1) * width > entries.Length)
            {
                Array.Resize(ref entries, Math.Min(2 * row, rows.Count + 2) * width);
            }

            for (var column = 0; column < width; column++)
            {
                var entry = rows[states[row - 1]][column];
                var (next, code) = (LaneRows.StateOf(entry), LaneRows.EventOf(entry));
                if (row <= firstRow && column == rows.Classes.End)
                {
                    var (_, group, place) = starts.Describe(states[row - 1]);
                    code = CodeAtEnd(tables, group, row == firstRow ? LinePlace.InputStart : place);
                }

                if (code >= outcomes.FirstModeChange || (row == firstRow && column < rows.Classes.Count && DiffersAtInputStart(tables, column)))
                {
                    continue;
                }

                if (rowOfState[next] == 0)
                {
                    states.Add(next);
                    rowOfState[next] = states.Count;
                }

                entries[(row * width) + column] = Entry(rowOfState[next] * width * sizeof(ulong), code, outcomes.Kept.Contains(code));
            }
        }

        return entries;
    }

    private static ulong Entry(int nextRowOffset, int code, bool isKept) =>
        (uint)nextRowOffset | ((ulong)code << 32) | (isKept ? 1UL << 48 : 0) | (code == LaneAutomaton.NoEvent ? 1UL << 56 : 0);

    /// <summary>The event for an input that ends between two tokens: that of an <c>atend</c> rule, if one applies.</summary>
    private static int CodeAtEnd(LexerTables tables, int kindGroup, LinePlace place) =>
        Array.Find(tables.Modes[Mode.Main].AtEndRules, rule => rule.Conditions!.Hold(place, kindGroup)) is not { } rule ? LaneAutomaton.NoEvent
        : rule.HasEffects ? LaneAutomaton.Handover
        : rule.Code;

    /// <summary>Whether a rule with <c>inputstart</c>, of which the lanes know nothing, may match a text that begins with a class.</summary>
    private static bool DiffersAtInputStart(LexerTables tables, int first)
    {
        var (dfa, mode, group) = (tables.Dfa, tables.Modes[Mode.Main], tables.KindGroupOf(KindInfo.EndOfInput));
        return tables.UsesInputStart && (mode.UntilRules.Length > 0 || dfa.Next(mode.StartAt(LinePlace.InputStart, group), first) != dfa.Next(mode.StartAt(LinePlace.Start, group), first));
    }
}

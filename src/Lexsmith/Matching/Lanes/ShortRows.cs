using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Makes the table of a <see cref="ShortWalk"/>: the lanes' automaton in the views that have <see cref="ViewStacks"/>, without its assumptions.
/// After the row for giving up comes one for the start of input. Then come the states view by view, so that those of the first mode share few pages.
/// </summary>
/// <remarks>
/// An entry is laid out so that the next state takes no shift:
/// <code>
/// 63                   56 55                    48 47      32 31                               0
/// | 1 if no token ends   | 1 if a kept token ends |  its code  | the next row's offset in bytes |
/// </code>
/// The walk decodes whole code points, so the column for trailing units is free. It holds the view in which the open token began,
/// or <see cref="ViewStacks.None"/> if <c>more</c> may have begun it in another.
/// </remarks>
internal sealed class ShortRows
{
    private const int RowOfInputStart = 1;

    private readonly LexerTables _tables;
    private readonly LaneStarts _starts;
    private readonly ViewStacks _stacks;
    private readonly LaneAutomaton _automaton;
    private readonly int[] _rowOfState;

    public ShortRows(LexerTables tables, LaneStarts starts, ViewStacks stacks)
    {
        (_tables, _starts, _stacks, _automaton) = (tables, starts, stacks, new LaneAutomaton(tables, starts));
        var (rows, states) = (_automaton.Rows, new List<int> { starts.Of(view: 0, tables.KindGroupOf(KindInfo.EndOfInput), LinePlace.Start) });
        _rowOfState = new int[rows.Count];
        for (var view = 0; view < starts.Views.Count; view++)
        {
            for (var state = 0; state < rows.Count && stacks[view] is not null; state++)
            {
                if (_automaton.ViewOf(state) == view)
                {
                    states.Add(state);
                    _rowOfState[state] = states.Count;
                }
            }
        }

        Entries = new ulong[(states.Count + 1) * rows.Width];
        for (var row = RowOfInputStart; row <= states.Count; row++)
        {
            Fill(Entries.AsSpan(row * rows.Width, rows.Width), states[row - 1], rows[states[row - 1]], isInputStart: row == RowOfInputStart);
        }
    }

    public ulong[] Entries { get; }

    public int OffsetOfInputStart => RowOfInputStart * RowSize;

    private int RowSize => _automaton.Width * sizeof(ulong);

    public static ushort CodeOf(ulong entry) => (ushort)(entry >> 32);

    /// <summary>The offset in bytes of the row for a state of the lanes' automaton.</summary>
    public int OffsetOf(int state) => _rowOfState[state] * RowSize;

    private static ulong Entry(int nextRowOffset, int code, bool isKept) =>
        (uint)nextRowOffset | ((ulong)code << 32) | (isKept ? 1UL << 48 : 0) | (code == LaneAutomaton.NoEvent ? 1UL << 56 : 0);

    private void Fill(Span<ulong> entries, int state, uint[] transitions, bool isInputStart)
    {
        var (view, classes) = (_automaton.ViewOf(state), _tables.Dfa.Classes);
        for (var column = 0; column <= classes.End; column++)
        {
            var isEnd = column == classes.End;
            var code = isEnd && state < _starts.Count ? CodeAtEnd(state, isInputStart) : CodeOf(view, LaneRows.EventOf(transitions[column]), isEnd);
            if (code != LaneAutomaton.Handover && !(isInputStart && !isEnd && DiffersAtInputStart(column)))
            {
                entries[column] = Entry(OffsetOf(LaneRows.StateOf(transitions[column])), code, _tables.Outcomes.Kept.Contains(code));
            }
        }

        entries[classes.Trailing] = (ulong)(_automaton.JoinsSilently(view) || _stacks.IsEnteredByMore(view) ? ViewStacks.None : view);
    }

    /// <summary>What the walk makes of an event of the lanes: a token's code, none where <c>more</c> lets the token go on, or a handover where it gives up.</summary>
    private int CodeOf(int view, int laneEvent, bool isEnd)
    {
        var outcomes = _tables.Outcomes;
        if (laneEvent < outcomes.FirstModeChange || laneEvent == LaneAutomaton.Handover)
        {
            return laneEvent;
        }

        var assumed = laneEvent < outcomes.Count ? new LaneEvent { Code = (ushort)laneEvent } : _automaton.Assumptions[laneEvent - outcomes.Count];
        return assumed.NeedsReview || assumed.Overshoot > 0 || !_stacks.Follows(view, outcomes[assumed.Code].Rule!) ? LaneAutomaton.Handover
            : !outcomes.More.Contains(assumed.Code) ? assumed.Code
            : isEnd ? LaneAutomaton.Handover
            : LaneAutomaton.NoEvent;
    }

    /// <summary>The event for an input that ends between two tokens: that of an <c>atend</c> rule, if one applies.</summary>
    private int CodeAtEnd(int start, bool isInputStart)
    {
        var (view, group, place) = _starts.Describe(start);
        var stack = _stacks[view]!;
        var rule = Array.Find(_tables.Modes[stack.Mode].AtEndRules, each => each.Conditions!.Hold(isInputStart ? LinePlace.InputStart : place, group));
        return stack.IsUnclosed || rule is { HasEffects: true } or { IsMore: true } ? LaneAutomaton.Handover : rule?.Code ?? LaneAutomaton.NoEvent;
    }

    /// <summary>Whether a rule with <c>inputstart</c>, of which the lanes know nothing, may match a text that begins with a class.</summary>
    private bool DiffersAtInputStart(int first)
    {
        var (dfa, mode, group) = (_tables.Dfa, _tables.Modes[Mode.Main], _tables.KindGroupOf(KindInfo.EndOfInput));
        return _tables.UsesInputStart && (mode.UntilRules.Length > 0 || dfa.Next(mode.StartAt(LinePlace.InputStart, group), first) != dfa.Next(mode.StartAt(LinePlace.Start, group), first));
    }
}

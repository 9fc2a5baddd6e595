using Lexsmith.Tables;
using static Lexsmith.Matching.Lanes.LaneRows;

namespace Lexsmith.Matching.Lanes;

// The states in which an until rule may still win.
internal sealed partial class LaneAutomaton
{
    // By mode; null for one that has no such rule, or whose tokens are all handed over.
    private readonly LaneUntil?[] _untils;

    // The entries at which a literal ends a token. They are filled last, since they follow it through other rows.
    private readonly List<(int State, int Next)> _lateEndings = [];
    private Dictionary<(int Start, LaneUntil.Progress Progress), int>? _untilStates;

    private LaneUntil? UntilOf(Node node) => _untils[_starts.Views.ModeOf(node.View)];

    private bool IsHandedOver(Node node) => ModeOf(node).UntilRules.Length > 0 && UntilOf(node) is null;

    private uint[] UntilRow(int state, LaneUntil.Progress search)
    {
        var (node, row) = (_nodes[state], NewRow(state));
        var (until, handover) = (UntilOf(node)!, Entry(_starts.Of(node.View, node.KindGroup, node.Place), Handover));
        for (var next = 0; next < _dfa.Classes.Count + (node.Search is null ? 0 : 1); next++)
        {
            var result = until.Step(search, next, out var progress);
            row[next] = result switch
            {
                LaneUntil.Result.GoesOn => ContinueSearch(node, next, progress),
                LaneUntil.Result.Loses => Continue(node, next, progress.Offer, Dfa.Dead, 0),
                LaneUntil.Result.Wins when next == _dfa.Classes.End && until.EndingAt(search, next) is { NeedsReview: false } ending
                    && End(node, ending.Rule, Dfa.Matched, Dfa.Dead, out var restart) is not NoEvent and var ended => Ending(ended, restart[next]),
                _ => handover,
            };
            if (result == LaneUntil.Result.Wins && next != _dfa.Classes.End)
            {
                _lateEndings.Add((state, next));
            }
        }

        return row;
    }

    private uint ContinueSearch(Node from, int next, LaneUntil.Progress progress)
    {
        var group = _mayEndAsTrivia is not null && (_mayEndAsTrivia[progress.Offer] || UntilOf(from)!.MayBeTrivia) ? from.KindGroup : 0;
        var place = PlaceAfter(from.Place, next);
        var key = (_starts.Of(from.View, group, place), progress);
        if (!(_untilStates ??= []).TryGetValue(key, out var state) && _nodes.Count < _maxStates)
        {
            _untilStates[key] = state = _nodes.Count;
            _nodes.Add(new Node(from.View, group, place, Dfa.Dead, Dfa.Dead, 0) { Search = progress });
        }

        return Entry(state, state == 0 ? Handover : NoEvent);
    }

    /// <summary>
    /// Ends the text at a literal's last character, and goes to where the characters after the text lead from the start of a token. That must be one state,
    /// however they are spelled and wherever in their line they began, and no token may end on the way.
    /// </summary>
    private uint LateEnding(Node node, int next)
    {
        var (ending, rows, ended) = (UntilOf(node)!.EndingAt(node.Search!.Value, next), new HashSet<uint[]>(), 0u);
        for (var place = 0; place < _starts.PlaceCount; place++)
        {
            var atLiteral = new Node(node.View, node.KindGroup, ending.Lead.Count == 0 ? node.Place : (LinePlace)place, Dfa.Dead, Dfa.Dead, 0);
            ended = End(atLiteral, ending.Rule, Dfa.Matched, Dfa.Dead, out var restart, ending);
            rows.Add(restart);
        }

        var entries = new List<uint>();
        foreach (var classes in ending.Lead.Append([next]))
        {
            entries = [.. rows.SelectMany(row => classes.Select(each => row[each])).Distinct()];
            if (entries.Exists(entry => EventOf(entry) != NoEvent))
            {
                return Entry(StateOf(entries[0]), Handover);
            }

            rows = [.. entries.Select(entry => _rows[StateOf(entry)])];
        }

        return Ending(entries.Count == 1 ? ended : Handover, entries[0]);
    }
}

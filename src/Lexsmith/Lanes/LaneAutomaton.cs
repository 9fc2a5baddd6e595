using Lexsmith.Tables;
using static Lexsmith.Lanes.LaneRows;

namespace Lexsmith.Lanes;

/// <summary>
/// An automaton that never stops: "this token ends, and the next begins with this class" is an ordinary transition, with the ended token's code
/// as its event. It runs a mode's offers and the best opener's body side by side. Where it must assume the mode that a <c>pop</c> returns to, the event
/// is one of <see cref="Assumptions"/>. Where the scanner must decide the token (a rewind, a long lookahead, a callback, <c>until</c>, a fence,
/// a nested comment, a block), the event is <see cref="Handover"/> and the next state only a guess.
/// </summary>
internal sealed class LaneAutomaton
{
    public const int NoEvent = 0;
    public const int Handover = ushort.MaxValue;

    private readonly LexerTables _tables;
    private readonly Dfa _dfa;
    private readonly LaneStarts _starts;
    private readonly int _maxStates;
    private readonly LinePlace[] _placeAfterClass;
    private readonly List<Node> _nodes = [];
    private readonly List<uint[]> _rows = [];

    // Null if no rule asks for the last token.
    private readonly bool[]? _mayEndAsTrivia;

    // Most nodes have no body; those are found by their start and offer state.
    private readonly int[]?[] _plainStates;
    private readonly Dictionary<long, int> _bodyStates = [];

    public LaneAutomaton(LexerTables tables, LaneStarts starts)
    {
        (_tables, _dfa, _starts) = (tables, tables.Dfa, starts);
        _maxStates = LaneTable.MaxStates(Width);
        _plainStates = new int[starts.Count][];
        _mayEndAsTrivia = tables.KindGroupCount > 1 ? TriviaStates.Find(tables) : null;
        _placeAfterClass = new LinePlace[Width];
        if (tables.Uses(LexerTraits.LineStart))
        {
            _placeAfterClass[_dfa.Classes.Of(' ')] = _placeAfterClass[_dfa.Classes.Of('\t')] = LinePlace.AfterBlanks;
            _placeAfterClass[_dfa.Classes.Of('\r')] = _placeAfterClass[_dfa.Classes.Of('\n')] = LinePlace.Start;
        }

        for (var start = 0; start < starts.Count; start++)
        {
            var (view, group, place) = starts.Describe(start);
            _nodes.Add(new Node(view, group, place, Dfa.Dead, Dfa.Dead, 0));
        }

        // The start states come first, and each row is complete before a later state ends a token into it.
        for (var state = 0; state < _nodes.Count; state++)
        {
            _rows.Add(state < starts.Count ? StartRow(state) : Row(state));
        }
    }

    /// <summary>The number of classes, with those for the end of input and for trailing units.</summary>
    public int Width => _dfa.Classes.Trailing + 1;

    public LaneRows Rows => new(_rows, _starts.Count, _dfa.Classes);

    /// <summary>The events after the last outcome code: a token's code, and the mode in which the lanes go on after it.</summary>
    public List<(ushort Code, int Mode)> Assumptions { get; } = [];

    private static uint Ending(uint laneEvent, uint restart) => (ushort)restart == Handover ? restart : restart | laneEvent;

    private uint[] NewRow(int state)
    {
        // Only a start keeps its entry for the end of input, so the last token's end leads to the start that would follow it.
        var row = new uint[Width];
        row[_dfa.Classes.End] = row[_dfa.Classes.Trailing] = Entry(state, NoEvent);
        return row;
    }

    private uint[] StartRow(int state)
    {
        var (node, row) = (_nodes[state], NewRow(state));
        var offer = _tables.StartOf(_starts.Views.ModeOf(node.View), node.KindGroup, node.Place);
        for (var next = 0; next < _dfa.Classes.Count; next++)
        {
            row[next] = Continue(node, next, _dfa.Next(offer, next), Dfa.Dead, 0);
        }

        return row;
    }

    private uint[] Row(int state)
    {
        var (node, row) = (_nodes[state], NewRow(state));
        var end = _dfa.Classes.End;
        var (lastAccept, ended, restart) = (-1, 0u, row);
        for (var next = 0; next <= end; next++)
        {
            var accept = _dfa.AcceptBefore(node.Offer, next);
            if (accept >= Dfa.FirstBranch)
            {
                row[next] = AtBranch(node, next);
                continue;
            }

            // A longer offer replaces the opener that was winning, and with it its body.
            var (rule, body) = accept == Dfa.NoAccept ? (node.Rule, node.Body) : (accept - Dfa.FirstRule, BodyOf(accept));
            var (nextOffer, nextBody) = next == end ? (Dfa.Dead, Dfa.Dead) : (_dfa.Next(node.Offer, next), _dfa.Next(body, next));
            if (nextOffer != Dfa.Dead || nextBody != Dfa.Dead)
            {
                row[next] = Continue(node, next, nextOffer, nextBody, rule);
                continue;
            }

            if (accept != lastAccept)
            {
                (lastAccept, ended) = (accept, End(node, _tables.Rules[rule], body != Dfa.Dead ? _dfa.Accept(body) : accept, out restart));
            }

            row[next] = Ending(ended == NoEvent && next == end ? Handover : ended, restart[next]);
        }

        return row;
    }

    /// <summary>Goes on if the lookaheads make no difference to that, and otherwise hands over.</summary>
    private uint AtBranch(Node node, int next)
    {
        var results = _dfa.PastBranches(node.Offer, next);
        var offer = _dfa.Next(results[0], next);
        return node.Body == Dfa.Dead && offer != Dfa.Dead
            && results.TrueForAll(state => _dfa.Next(state, next) == offer && BodyOf(_dfa.AcceptBefore(state, next)) == Dfa.Dead)
            ? Continue(node, next, offer, Dfa.Dead, 0)
            : Ending(End(node, _tables.Rules[0], Dfa.NoAccept, out var restart), restart[next]);
    }

    private Mode ModeOf(Node node) => _tables.Modes[_starts.Views.ModeOf(node.View)];

    private LinePlace PlaceAfter(LinePlace place, int next) =>
        _placeAfterClass[next] == LinePlace.AfterBlanks && place == LinePlace.Anywhere ? LinePlace.Anywhere : _placeAfterClass[next];

    private int BodyOf(int accept) =>
        accept >= Dfa.FirstRule && _tables.Rules[accept - Dfa.FirstRule].Extent is Extent.Regular regular ? regular.Body : Dfa.Dead;

    /// <summary>Gives the event of a token that ends in this node, and the row with which the next one starts.</summary>
    private uint End(Node node, Rule rule, int accept, out uint[] restart)
    {
        var (mode, isWhole) = (ModeOf(node), accept is not (Dfa.NoAccept or Dfa.Unterminated));
        var code = accept == Dfa.Unterminated ? rule.UnterminatedCode : rule.CodeIn(mode);
        var view = isWhole ? _starts.Views.After(node.View, rule.Changes) : node.View;

        // Until there has been another token, a line end is that of a blank line, which is no last token.
        var isLast = _tables.Outcomes.Kept.Contains(code) && !(node.KindGroup == 0 && _tables.Outcomes[code].BlankLineCode != 0);
        restart = _rows[_starts.Of(view, isLast ? _tables.KindGroups[_tables.Outcomes.Kinds[code]] : node.KindGroup, node.Place)];
        return accept == Dfa.NoAccept || rule is not { Extent: null or Extent.Regular, BlockBody: < 0, Remembers: "" } or { IsMore: true, Callback: >= 0 }
            || mode.UntilRules.Length > 0 ? Handover
            : isWhole && Array.Exists(rule.Changes, change => change.Action == ModeAction.Pop) ? Assume(code, _starts.Views.ModeOf(view))

            // A match with `more` that changes nothing needs no event: the token just goes on.
            : isWhole && rule is { IsMore: true, Changes: [] } ? (uint)NoEvent
            : code;
    }

    private uint Assume(ushort code, int mode)
    {
        var index = Assumptions.IndexOf((code, mode));
        if (index < 0 && _tables.Outcomes.Count + Assumptions.Count < short.MaxValue)
        {
            index = Assumptions.Count;
            Assumptions.Add((code, mode));
        }

        return (uint)(index < 0 ? Handover : _tables.Outcomes.Count + index);
    }

    private uint Continue(Node from, int next, int offer, int body, int rule)
    {
        // The last token matters only until this one is sure to replace it. Forgetting it then keeps the states few.
        var group = _mayEndAsTrivia is not null && (_mayEndAsTrivia[offer] || (body != Dfa.Dead && _tables.Rules[rule].MayBeTrivia)) ? from.KindGroup : 0;
        var place = PlaceAfter(from.Place, next);
        var start = _starts.Of(from.View, group, place);
        var plainStates = _plainStates[start] ??= new int[_dfa.StateCount];
        var key = ((long)start << 48) | ((long)rule << 32) | ((long)body << 16) | (uint)offer;
        var state = body == Dfa.Dead ? plainStates[offer] : _bodyStates.TryGetValue(key, out var known) ? known : 0;
        if (state != 0)
        {
            return Entry(state, NoEvent);
        }

        if (_nodes.Count >= _maxStates)
        {
            return Entry(0, Handover);
        }

        state = _nodes.Count;
        _nodes.Add(new Node(from.View, group, place, offer, body, body == Dfa.Dead ? 0 : rule));
        _ = body == Dfa.Dead ? plainStates[offer] = state : _bodyStates[key] = state;
        return Entry(state, NoEvent);
    }

    /// <summary>
    /// A state: what the next token's start depends on so far, the state of the offers, and the state in the body of the rule that is winning.
    /// </summary>
    private sealed class Node(int view, int kindGroup, LinePlace place, int offer, int body, int rule)
    {
        public readonly int View = view;
        public readonly int KindGroup = kindGroup;
        public readonly LinePlace Place = place;
        public readonly int Offer = offer;
        public readonly int Body = body;
        public readonly int Rule = rule;
    }
}

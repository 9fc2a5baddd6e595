using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// An automaton that never stops: "this token ends, and the next begins with this class" is an ordinary transition, with the ended token's code
/// as its event. It runs a mode's offers and the best opener's body side by side. Where the plain walker must decide the token
/// (a rewind, a fence, a nested comment, <c>until</c>, a callback), the event is <see cref="Handover"/> and the next state only a guess.
/// </summary>
internal sealed class LaneAutomaton
{
    public const int NoEvent = 0;
    public const int Handover = ushort.MaxValue;
    private const int PlaceCount = 3;

    private readonly LexerTables _tables;
    private readonly Dfa _dfa;
    private readonly ModeViews _views;
    private readonly int _maxStates;
    private readonly LinePlace[] _placeAfterClass;
    private readonly List<Node> _nodes = [];

    // Most nodes have no body; those are found by view, place and offer state.
    private readonly int[]?[] _plainStates;
    private readonly Dictionary<long, int> _bodyStates = [];

    public LaneAutomaton(LexerTables tables, ModeViews views, int maxStates)
    {
        (_tables, _dfa, _views, _maxStates) = (tables, tables.Dfa, views, maxStates);
        _plainStates = new int[views.Count * PlaceCount][];
        _placeAfterClass = new LinePlace[Width];
        if (tables.UsesLineStart)
        {
            _placeAfterClass[_dfa.Classes.Of(' ')] = _placeAfterClass[_dfa.Classes.Of('\t')] = LinePlace.AfterBlanks;
            _placeAfterClass[_dfa.Classes.Of('\r')] = _placeAfterClass[_dfa.Classes.Of('\n')] = LinePlace.Start;
        }

        for (var view = 0; view < views.Count; view++)
        {
            for (var place = 0; place < PlacesInUse; place++)
            {
                _nodes.Add(new Node(view, (LinePlace)place, Dfa.Dead, Dfa.Dead, 0));
            }
        }

        // The start states come first, and each row is complete before a later state ends a token into it.
        for (var state = 0; state < _nodes.Count; state++)
        {
            Rows.Add(state < views.Count * PlacesInUse ? StartRow(state) : Row(state));
        }
    }

    /// <summary>The number of classes, with those for the end of input and for trailing units.</summary>
    public int Width => _dfa.Classes.Trailing + 1;

    public int PlacesInUse => _tables.UsesLineStart ? PlaceCount : 1;

    /// <summary>For each state and class, the next state in the high half and the event in the low one.</summary>
    public List<uint[]> Rows { get; } = [];

    /// <summary>The events after the last outcome code. Each stands for a <c>pop</c> token, with the mode that it is expected to return to.</summary>
    public List<ModeStep> Pops { get; } = [];

    private static uint Entry(int state, int laneEvent) => ((uint)state << 16) | (uint)laneEvent;

    private uint[] NewRow(int state)
    {
        var row = new uint[Width];
        row[_dfa.Classes.Trailing] = Entry(state, NoEvent);
        return row;
    }

    private uint[] StartRow(int state)
    {
        var (node, row) = (_nodes[state], NewRow(state));
        var offer = _tables.Modes[_views.ModeOf(node.View)].StartAt(node.Place);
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
            // A longer offer replaces the opener that was winning, and with it its body.
            var accept = _dfa.AcceptBefore(node.Offer, next);
            var (rule, body) = accept == Dfa.NoAccept ? (node.Rule, node.Body) : (accept - Dfa.FirstRule, BodyOf(accept - Dfa.FirstRule));
            var (nextOffer, nextBody) = next == end ? (Dfa.Dead, Dfa.Dead) : (_dfa.Next(node.Offer, next), _dfa.Next(body, next));
            if (nextOffer != Dfa.Dead || nextBody != Dfa.Dead)
            {
                row[next] = Continue(node, next, nextOffer, nextBody, rule);
                continue;
            }

            if (accept != lastAccept)
            {
                (lastAccept, ended) = (accept, End(node, _tables.Rules[rule], body != Dfa.Dead ? _dfa.Accepts[body] : accept, out restart));
            }

            row[next] = (ushort)restart[next] == Handover ? restart[next] : restart[next] | ended;
        }

        return row;
    }

    private int BodyOf(int rule) => _tables.Rules[rule].Extent is Extent.Regular regular ? regular.Body : Dfa.Dead;

    /// <summary>Gives the event of a token that ends in this node, and the row with which the next one starts.</summary>
    private uint End(Node node, Rule rule, int accept, out uint[] restart)
    {
        var mode = _tables.Modes[_views.ModeOf(node.View)];
        var view = accept is Dfa.NoAccept or Dfa.Unterminated ? node.View : _views.After(node.View, rule.Change);
        restart = Rows[(view * PlacesInUse) + (int)node.Place];
        var needsWalker = accept == Dfa.NoAccept || rule.Callback >= 0 || rule.Extent is not (null or Extent.Regular) || mode.UntilRules.Length > 0;
        return needsWalker ? Handover
            : accept == Dfa.Unterminated ? rule.UnterminatedCode
            : rule.Change.Action == ModeAction.Pop ? PopEvent(rule.CodeIn(mode), _views.ModeOf(view))
            : rule.CodeIn(mode);
    }

    private uint PopEvent(ushort code, int mode)
    {
        var index = Pops.FindIndex(pop => pop.Code == code && pop.Mode == mode);
        if (index < 0)
        {
            index = Pops.Count;
            Pops.Add(new ModeStep(code, Growth: -1, mode));
        }

        return (uint)Math.Min(Handover, _tables.Outcomes.Count + index);
    }

    private uint Continue(Node from, int next, int offer, int body, int rule)
    {
        var place = _placeAfterClass[next] == LinePlace.AfterBlanks && from.Place == LinePlace.Anywhere ? LinePlace.Anywhere : _placeAfterClass[next];
        var setting = (from.View * PlaceCount) + (int)place;
        var plainStates = _plainStates[setting] ??= new int[_dfa.StateCount];
        var key = ((long)setting << 48) | ((long)rule << 32) | ((long)body << 16) | (uint)offer;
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
        _nodes.Add(new Node(from.View, place, offer, body, body == Dfa.Dead ? 0 : rule));
        _ = body == Dfa.Dead ? plainStates[offer] = state : _bodyStates[key] = state;
        return Entry(state, NoEvent);
    }

    /// <summary>A state: the mode and line place so far, the state of the offers, and the state in the body of the rule that is winning.</summary>
    private sealed class Node(int view, LinePlace place, int offer, int body, int rule)
    {
        public readonly int View = view;
        public readonly LinePlace Place = place;
        public readonly int Offer = offer;
        public readonly int Body = body;
        public readonly int Rule = rule;
    }
}

using Lexsmith.Tables;
using static Lexsmith.Matching.Lanes.LaneRows;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// An automaton that never stops: "this token ends, and the next begins with this class" is an ordinary transition, with the ended token's code
/// as its event. It runs a mode's offers and the best opener's body side by side. Where it must assume something to go on, the event is one of
/// <see cref="Assumptions"/>. Where the plain walker must decide the token (a rewind, a fence, a nested comment, a block),
/// the event is <see cref="Handover"/> and the next state only a guess.
/// </summary>
internal sealed partial class LaneAutomaton
{
    public const int NoEvent = 0;
    public const int Handover = ushort.MaxValue;

    private readonly LexerTables _tables;
    private readonly Dfa _dfa;
    private readonly LaneStarts _starts;
    private readonly int _maxStates;
    private readonly LinePlace[] _placeAfterClass;
    private readonly bool[] _joinsSilently;
    private readonly List<Node> _nodes = [];
    private readonly List<uint[]> _rows = [];
    private readonly Dictionary<long, int> _assumptionNumbers = [];

    // Null if no rule asks for the last token.
    private readonly bool[]? _mayEndAsTrivia;

    // Most nodes have no body; those are found by their start and offer state.
    private readonly int[]?[] _plainStates;
    private readonly Dictionary<long, int> _bodyStates = [];

    public LaneAutomaton(LexerTables tables, LaneStarts starts)
    {
        (_tables, _dfa, _starts) = (tables, tables.Dfa, starts);
        _maxStates = LaneTable.MaxStates(Width);
        (_plainStates, _joinsSilently) = (new int[starts.Count][], new bool[starts.Views.Count]);
        _mayEndAsTrivia = tables.KindGroupCount > 1 ? TriviaStates.Find(tables) : null;
        _untils = Array.ConvertAll(tables.Modes, mode => mode.UntilRules.Length == 0 ? null : LaneUntil.Of(tables, mode));
        _placeAfterClass = new LinePlace[Width];
        if (tables.UsesLineStart)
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
            var node = _nodes[state];
            var search = state < starts.Count ? UntilOf(node)?.StartAt(node.Place, node.KindGroup) : node.Search;
            _rows.Add(search is not null ? UntilRow(state, search.Value) : state < starts.Count ? StartRow(state) : Row(state));
        }

        foreach (var (state, next) in _lateEndings)
        {
            _rows[state][next] = LateEnding(_nodes[state], next);
        }
    }

    /// <summary>The number of classes, with those for the end of input and for trailing units.</summary>
    public int Width => _dfa.Classes.Trailing + 1;

    public LaneRows Rows => new(_rows, _starts.Count, _dfa.Classes);

    /// <summary>The events after the last outcome code.</summary>
    public List<LaneEvent> Assumptions { get; } = [];

    /// <summary>The rule whose whole token ends in a state before a class, if the state has no branch there and cannot go on.</summary>
    public static Rule? RuleEndingIn(LexerTables tables, int state, int nextClass) =>
        tables.Dfa.AcceptBefore(state, nextClass) is >= Dfa.FirstRule and var accept && tables.Dfa.Next(state, nextClass) == Dfa.Dead
        && tables.Rules[accept - Dfa.FirstRule] is { Extent: null, BlockBody: null } rule ? rule : null;

    /// <summary>Whether a view has a match with <c>more</c> that changes no mode.</summary>
    public bool JoinsSilently(int view) => _joinsSilently[view];

    public int ViewOf(int state) => _nodes[state].View;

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
        var offer = ModeOf(node).StartAt(node.Place, node.KindGroup);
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
                (lastAccept, ended) = (accept, End(node, _tables.Rules[rule], body != Dfa.Dead ? _dfa.Accepts[body] : accept, Dfa.Dead, out restart));
            }

            row[next] = Ending(ended == NoEvent && next == end ? Handover : ended, restart[next]);
        }

        return row;
    }

    /// <summary>Goes on if the lookaheads make no difference to that. Otherwise it assumes the first result that ends the token, failure before success.</summary>
    private uint AtBranch(Node node, int next)
    {
        var results = new List<int> { node.Offer };
        for (var index = 0; index < results.Count; index++)
        {
            if (_dfa.BranchBefore(results[index], next) is { } branch)
            {
                results.AddRange(new[] { branch.IfFailed, branch.IfPassed }.Except(results).ToList());
            }
        }

        results.RemoveAll(state => _dfa.BranchBefore(state, next) is not null);
        var offer = _dfa.Next(results[0], next);
        if (node.Body == Dfa.Dead && offer != Dfa.Dead && results.TrueForAll(state => _dfa.Next(state, next) == offer && BodyOf(_dfa.AcceptBefore(state, next)) == Dfa.Dead))
        {
            return Continue(node, next, offer, Dfa.Dead, 0);
        }

        var rule = results.Select(state => RuleEndingIn(_tables, state, next)).FirstOrDefault(each => each is not null);
        return Ending(End(node, rule ?? _tables.Rules[0], rule is null ? Dfa.NoAccept : Dfa.Matched, node.Offer, out var restart), restart[next]);
    }

    private Mode ModeOf(Node node) => _tables.Modes[_starts.Views.ModeOf(node.View)];

    private LinePlace PlaceAfter(LinePlace place, int next) => _placeAfterClass[next] == LinePlace.AfterBlanks && place == LinePlace.Anywhere ? LinePlace.Anywhere : _placeAfterClass[next];

    private int BodyOf(int accept) => accept >= Dfa.FirstRule && _tables.Rules[accept - Dfa.FirstRule].Extent is Extent.Regular regular ? regular.Body : Dfa.Dead;

    /// <summary>Gives the event of a token that ends in this node, and the row with which the next one starts.</summary>
    private uint End(Node node, Rule rule, int accept, int undecidedState, out uint[] restart, LaneUntil.Ending? late = null)
    {
        var (mode, isWhole) = (ModeOf(node), accept is not (Dfa.NoAccept or Dfa.Unterminated));
        var code = accept == Dfa.Unterminated ? rule.UnterminatedCode : rule.CodeIn(mode);
        var view = isWhole ? _starts.Views.After(node.View, rule.Changes) : node.View;
        restart = _rows[_starts.Of(view, _tables.KindGroupAfter(node.KindGroup, code), node.Place)];
        if (accept == Dfa.NoAccept || rule.Extent is not (null or Extent.Regular or Extent.Until) || rule.BlockBody is not null || IsHandedOver(node))
        {
            return Handover;
        }

        var overshoot = late?.Lead.Count ?? 0;
        var needsReview = undecidedState != Dfa.Dead || rule is { Callback: >= 0 } or { Changes.Length: > 1 } || late is { NeedsReview: true };
        var isCertain = !needsReview && rule.Changes is not [{ Action: ModeAction.Pop }];
        var isSilent = rule.IsMore && rule.Changes.Length == 0;
        _joinsSilently[node.View] |= isSilent;
        var growth = (short)(rule.Changes is [{ Action: ModeAction.Pop }] ? -1 : rule.Changes is [{ Action: ModeAction.Push }] ? 1 : 0);
        return !isWhole || (isCertain && !isSilent && overshoot == 0) ? code

            // A match with `more` that changes nothing needs no event: the token just goes on. A callback must know where its own match starts, though.
            : isCertain && isSilent && !_tables.UsesCallbacks ? NoEvent
            : Assume(new LaneEvent(code, growth, (ushort)_starts.Views.ModeOf(view), (ushort)undecidedState, needsReview) { Overshoot = overshoot });
    }

    private uint Assume(LaneEvent assumption)
    {
        var key = (assumption.NeedsReview ? long.MinValue : 0) | ((long)assumption.Overshoot << 48) | ((long)assumption.Code << 32) | ((long)assumption.Mode << 16) | assumption.UndecidedState;
        if (!_assumptionNumbers.TryGetValue(key, out var number) && _tables.Outcomes.Count + Assumptions.Count < short.MaxValue)
        {
            _assumptionNumbers[key] = number = _tables.Outcomes.Count + Assumptions.Count;
            Assumptions.Add(assumption);
        }

        return number == 0 ? Handover : (uint)number;
    }

    private uint Continue(Node from, int next, int offer, int body, int rule)
    {
        // The last token matters only until this one is sure to replace it. Forgetting it then keeps the states few.
        var group = _mayEndAsTrivia is not null && (_mayEndAsTrivia[offer] || (body != Dfa.Dead && TriviaStates.MayBeTrivia(_tables.Rules[rule]))) ? from.KindGroup : 0;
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

    /// <summary>A state: what the next token's start depends on so far, the state of the offers, and the state in the body of the rule that is winning.</summary>
    private sealed class Node(int view, int kindGroup, LinePlace place, int offer, int body, int rule)
    {
        public readonly int View = view;
        public readonly int KindGroup = kindGroup;
        public readonly LinePlace Place = place;
        public readonly int Offer = offer;
        public readonly int Body = body;
        public readonly int Rule = rule;

        /// <summary>Takes the place of the last three while an <c>until</c> rule may still win.</summary>
        public LaneUntil.Progress? Search;
    }
}

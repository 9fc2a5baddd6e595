using Lexsmith.Compiler;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Tool.Graphs;

internal enum NodeShape
{
    Plain,
    Accepting,

    /// <summary>A mode's name, or a note on what the automaton does not do itself.</summary>
    Label,
}

internal sealed record Node(string Id, string Label, NodeShape Shape);

/// <summary>An edge without a label reads no character.</summary>
internal sealed record Edge(string From, string To, string Label = "");

/// <summary>The states that a lexer's modes reach, without the dead one and the one for an unexpected character.</summary>
internal sealed class StateGraph
{
    private readonly Grammar _grammar;
    private readonly Automaton _automaton;
    private readonly CodePointSet[] _classes;
    private readonly Queue<int> _pending = [];
    private readonly HashSet<int> _seen = [];

    /// <param name="lexer">A lexer without errors.</param>
    /// <param name="onlyMode">The mode to draw, or null for all.</param>
    public StateGraph(CompiledLexer lexer, string? onlyMode)
    {
        (_grammar, _automaton) = (lexer.Grammar, lexer.Automaton!);
        _classes = _automaton.ClassSets();
        foreach (var (number, mode) in _grammar.Modes.Index().Where(each => onlyMode is null || each.Item.Name == onlyMode))
        {
            AddMode(number, mode);
        }

        while (_pending.TryDequeue(out var state))
        {
            AddState(state);
        }
    }

    public List<Node> Nodes { get; } = [];

    public List<Edge> Edges { get; } = [];

    private string Reach(int state)
    {
        if (_seen.Add(state))
        {
            _pending.Enqueue(state);
        }

        return $"s{state}";
    }

    private void AddMode(int number, Mode mode)
    {
        string[] places = ["", " (after a line's blanks)", " (at a line's start)", " (at the start of input)"];
        var entries = Enumerable.Range(0, _automaton.KindGroups.Count).SelectMany(group => Enum.GetValues<LinePlace>()
            .Select(place => (Group: group, Place: (int)place, State: _automaton.StartOf(number, place, group)))
            .DistinctBy(entry => entry.State));
        foreach (var (index, same) in entries.GroupBy(entry => (entry.Place, entry.State), entry => entry.Group).Index())
        {
            Nodes.Add(new($"m{number}_{index}", mode.Name + ContextOf([.. same]) + places[same.Key.Place], NodeShape.Label));
            Edges.Add(new(Nodes[^1].Id, Reach(same.Key.State)));
        }

        // These rules are tried beside the automaton.
        foreach (var rule in mode.Rules.Where(rule => _grammar.Rules[rule] is { IsBeside: true } or { IsAtEnd: true }))
        {
            AddNote($"m{number}_0", $"u{number}_{rule}", _grammar.Rules[rule].Source);
        }
    }

    /// <summary>Names the last tokens that lead to an entry, or those that do not if they are fewer.</summary>
    private string ContextOf(List<int> groups)
    {
        var names = _grammar.Kinds.Index()
            .Where(kind => kind.Index != Grammar.ByteOrderMarkKind)
            .ToLookup(kind => groups.Contains(_automaton.KindGroups.OfKind[kind.Index]), kind => kind.Index == Grammar.EndOfInputKind ? "no token" : kind.Item.Name);
        return !names[false].Any() ? ""
            : names[true].Count() <= names[false].Count() ? $" (after {Excerpt.List(names[true], "or")})"
            : $" (unless after {Excerpt.List(names[false], "or")})";
    }

    private void AddState(int state)
    {
        var (id, accepts) = ($"s{state}", _automaton.Accepts[state].Distinct().ToList());
        var labels = accepts.Select(LabelOf).OfType<string>().ToList();
        Nodes.Add(new(id, string.Join(" or ", labels) + (labels.Count > 0 && accepts.Count > 1 ? " (by what follows)" : ""), labels.Count > 0 ? NodeShape.Accepting : NodeShape.Plain));
        foreach (var accept in accepts.Where(accept => accept > Accept.FirstRule))
        {
            if (accept >= Accept.FirstBranch)
            {
                AddBranch(id, accept - Accept.FirstBranch);
            }
            else
            {
                AddBody(id, accept - Accept.FirstRule);
            }
        }

        // Before a character that calls for a branch, the walk goes on from the branch.
        var steps = _automaton.Transitions[state].Index().Where(each => IsDrawn(each.Item) && _automaton.AcceptBefore(state, each.Index) < Accept.FirstBranch);
        foreach (var target in steps.GroupBy(each => each.Item, each => _classes[each.Index]))
        {
            Edges.Add(new(id, Reach(target.Key), SetPrinter.Print(CodePointSet.UnionOf(target))));
        }
    }

    private void AddBody(string from, int rule)
    {
        var states = _automaton.RuleStates[rule];
        var body = states.BodyWithSuffix == Automaton.Dead ? states.Body : states.BodyWithSuffix;
        if (_grammar.Rules[rule].Block is { } block)
        {
            AddNote(from, $"{from}_{rule}", $"{_grammar.Kinds[_grammar.Rules[block.Body].Kind].Name} starts on the next line");
        }
        else if (_grammar.Rules[rule].Extent is not null && body == Automaton.Dead)
        {
            AddNote(from, $"{from}_{rule}", "up to its close");
        }
        else if (_grammar.Rules[rule].Extent is not null)
        {
            Edges.Add(new(from, Reach(body)));
        }
    }

    private void AddBranch(string from, int number)
    {
        var branch = _automaton.Branches[number];
        (string Label, int State)[] ways =
        [
            ("look ahead", branch.Test),
            ("if the lookahead matches", branch.MustMatch ? branch.IfPassed : branch.IfFailed),
            ("if it does not match", branch.MustMatch ? branch.IfFailed : branch.IfPassed),
        ];
        foreach (var (index, (label, state)) in ways.Index().Where(way => IsDrawn(way.Item.State)))
        {
            AddNote(from, $"{from}_b{number}_{index}", label);
            Edges.Add(new(Nodes[^1].Id, Reach(state)));
        }
    }

    private void AddNote(string from, string id, string text)
    {
        Nodes.Add(new(id, text, NodeShape.Label));
        Edges.Add(new(from, id));
    }

    private bool IsDrawn(int state) => _automaton.Transitions[state].Any(next => next != Automaton.Dead) || _automaton.Accepts[state].Any(accept => accept is not (Accept.None or Accept.FirstRule));

    private string? LabelOf(int accept) => accept switch
    {
        Accept.Matched => "end",
        <= Accept.FirstRule or >= Accept.FirstBranch => null,
        _ => LabelOf(_grammar.Rules[accept - Accept.FirstRule]),
    };

    private string LabelOf(Rule rule) => (rule.IsMore ? "more" : _grammar.Kinds[rule.Kind].Name) + (rule.Extent is null ? "" : " opens") + string.Concat(rule.Changes.Select(change => change.Action switch
    {
        ModeAction.Push => $", push {_grammar.Modes[change.Target].Name}",
        ModeAction.GoTo => $", goto {_grammar.Modes[change.Target].Name}",
        _ => ", pop",
    }));
}

using Lexsmith.Compiler;
using Lexsmith.Compiler.Automata;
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
        string[] places = ["", " (after a line's blanks)", " (at a line's start)"];
        foreach (var (place, state) in _automaton.ModeStarts[number].Index().DistinctBy(each => each.Item))
        {
            Nodes.Add(new($"m{number}_{place}", mode.Name + places[place], NodeShape.Label));
            Edges.Add(new(Nodes[^1].Id, Reach(state)));
        }

        foreach (var rule in mode.Rules.Where(rule => _grammar.Rules[rule].Extent is Extent.Until))
        {
            Nodes.Add(new($"u{number}_{rule}", _grammar.Rules[rule].Source, NodeShape.Label));
            Edges.Add(new($"m{number}_0", Nodes[^1].Id));
        }
    }

    private void AddState(int state)
    {
        var (id, accepts) = ($"s{state}", _automaton.Accepts[state].Distinct().ToList());
        var labels = accepts.Select(LabelOf).OfType<string>().ToList();
        Nodes.Add(new(id, string.Join(" or ", labels) + (labels.Count > 0 && accepts.Count > 1 ? " (by what follows)" : ""), labels.Count > 0 ? NodeShape.Accepting : NodeShape.Plain));
        foreach (var rule in accepts.Select(accept => accept - Accept.FirstRule).Where(rule => rule > 0 && _grammar.Rules[rule].Rank == RuleRank.Opener))
        {
            var states = _automaton.RuleStates[rule];
            var body = states.BodyWithSuffix == Automaton.Dead ? states.Body : states.BodyWithSuffix;
            Nodes.AddRange(body == Automaton.Dead ? [new($"{id}_{rule}", "up to its close", NodeShape.Label)] : []);
            Edges.Add(new(id, body == Automaton.Dead ? Nodes[^1].Id : Reach(body)));
        }

        foreach (var target in _automaton.Transitions[state].Index().Where(each => IsDrawn(each.Item)).GroupBy(each => each.Item, each => _classes[each.Index]))
        {
            Edges.Add(new(id, Reach(target.Key), SetPrinter.Print(CodePointSet.UnionOf(target))));
        }
    }

    private bool IsDrawn(int state) => _automaton.Transitions[state].Any(next => next != Automaton.Dead) || _automaton.Accepts[state].Any(accept => accept is not (Accept.None or Accept.FirstRule));

    private string? LabelOf(int accept) => accept switch
    {
        Accept.Matched => "end",
        <= Accept.FirstRule => null,
        _ => LabelOf(_grammar.Rules[accept - Accept.FirstRule]),
    };

    private string LabelOf(Rule rule) => _grammar.Kinds[rule.Kind].Name + (rule.Rank == RuleRank.Opener ? " opens" : "") + rule.Action switch
    {
        ModeAction.Push => $", push {_grammar.Modes[rule.TargetMode].Name}",
        ModeAction.GoTo => $", goto {_grammar.Modes[rule.TargetMode].Name}",
        ModeAction.Pop => ", pop",
        _ => "",
    };
}

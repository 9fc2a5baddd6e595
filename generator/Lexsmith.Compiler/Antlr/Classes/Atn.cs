using System.Globalization;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Classes;

internal enum EdgeKind
{
    Free,

    /// <summary>Reads a character of its set, or else the end of input.</summary>
    Read,

    /// <summary>Runs the rule that its number names, and then goes on at its target.</summary>
    Call,
    Predicate,

    /// <summary>Its number is an index of <see cref="Atn.Actions"/>.</summary>
    Action,
}

/// <summary>ANTLR's numbers for what an action does.</summary>
internal enum ActionKind
{
    Channel,
    Custom,
    Mode,
    More,
    PopMode,
    PushMode,
    Skip,
    Type,
}

internal sealed record AtnEdge(EdgeKind Kind, int Target, int Number = 0)
{
    public CodePointSet Set { get; init; } = CodePointSet.Empty;

    public bool ReadsEnd { get; init; }
}

internal sealed class AtnState(int rule, bool endsRule)
{
    public int Rule => rule;

    public bool EndsRule => endsRule;

    /// <summary>Whether it is the decision of a non-greedy loop.</summary>
    public bool IsLazy { get; set; }

    /// <summary>In order of preference.</summary>
    public List<AtnEdge> Edges { get; } = [];
}

/// <summary>The network of states that ANTLR makes of a lexer grammar, and that its lexer runs. It is read in the format of ANTLR 4.10 on.</summary>
internal sealed class Atn
{
    private const int Format = 4;

    private readonly Queue<int> _numbers;

    private Atn(Queue<int> numbers)
    {
        _numbers = numbers;

        // The type of the grammar and its highest token number; and below, the states of left-recursive parser rules and the decisions.
        _ = (Next(), Next());
        States = ReadList(ReadState);
        ReadList(Next).ForEach(state => States[state].IsLazy = true);
        ReadList(Next);
        RuleStarts = ReadList(() => (Start: Next(), Type: Next()).Start);
        ModeStarts = ReadList(Next);
        var sets = ReadList(ReadSet);
        ReadList(() => (Source: Next(), Edge: ReadEdge(sets))).ForEach(each => States[each.Source].Edges.Add(each.Edge));
        ReadList(Next);
        Actions = ReadList(() => (Kind: (ActionKind)Next(), Argument: (First: Next(), Second: Next()).First));
    }

    public List<AtnState> States { get; }

    public List<int> RuleStarts { get; }

    /// <summary>For each mode, a state with an edge to each of its rules that make tokens.</summary>
    public List<int> ModeStarts { get; }

    public List<(ActionKind Kind, int Argument)> Actions { get; }

    /// <summary>Reads numbers with commas between them; null if they are in another format.</summary>
    public static Atn? Read(string text)
    {
        var numbers = new Queue<int>();
        foreach (var word in text.Split([',', '{', '}', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (!int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number))
            {
                return null;
            }

            numbers.Enqueue(number);
        }

        return numbers.Count > 0 && numbers.Dequeue() == Format ? new(numbers) : null;
    }

    private int Next() => _numbers.Dequeue();

    private List<T> ReadList<T>(Func<T> read) => [.. Enumerable.Range(0, Next()).Select(_ => read())];

    private AtnState ReadState()
    {
        const int Removed = 0, FirstBlockStart = 3, LastBlockStart = 5, RuleStop = 7, LoopEnd = 12;
        var type = Next();
        var state = new AtnState(type == Removed ? -1 : Next(), type == RuleStop);

        // These name the other end of their block or loop.
        _ = type is (>= FirstBlockStart and <= LastBlockStart) or LoopEnd ? Next() : 0;
        return state;
    }

    private (CodePointSet Set, bool HasEnd) ReadSet()
    {
        var (count, hasEnd) = (Next(), Next() != 0);
        return (CodePointSet.Of([.. Enumerable.Range(0, count).Select(_ => (Next(), Next()))]), hasEnd);
    }

    private AtnEdge ReadEdge(List<(CodePointSet Set, bool HasEnd)> sets)
    {
        const int Range = 2, Rule = 3, Predicate = 4, Atom = 5, Action = 6, Set = 7, NotSet = 8, Wildcard = 9;
        var (target, type, first, second, isEnd) = (Next(), Next(), Next(), Next(), Next() != 0);
        AtnEdge Reading(CodePointSet set, bool readsEnd = false) => new(EdgeKind.Read, target) { Set = set, ReadsEnd = readsEnd };
        return type switch
        {
            Range => Reading(first <= second ? CodePointSet.Of([(first, second)]) : CodePointSet.Empty, isEnd),
            Atom => Reading(isEnd ? CodePointSet.Empty : CodePointSet.Of(first), isEnd),
            Set => Reading(sets[first].Set, sets[first].HasEnd),
            NotSet => Reading(sets[first].Set.Complement()),
            Wildcard => Reading(CodePointSet.All),
            Rule => new(EdgeKind.Call, target, second),
            Predicate => new(EdgeKind.Predicate, target),
            Action => new(EdgeKind.Action, target, second),
            _ => new(EdgeKind.Free, target),
        };
    }
}

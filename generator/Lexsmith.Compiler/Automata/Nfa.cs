using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>Thompson's construction, for any number of patterns. The nodes of one pattern are adjacent.</summary>
internal sealed class Nfa
{
    private const int None = -1;

    private readonly List<Node> _nodes = [];
    private readonly Stack<int> _pending = new();
    private int[] _visited = [];
    private int _visit;

    public int Count => _nodes.Count;

    public IEnumerable<CodePointSet> Sets => _nodes.Select(node => node.Set ?? (node.IsAccept ? node.Goal.Lookahead?.Allowed : null)).OfType<CodePointSet>();

    /// <summary>How many nodes <see cref="Close"/> has passed.</summary>
    public long Steps { get; private set; }

    public Node this[int node] => _nodes[node];

    /// <summary>Adds a pattern, and gives its first node.</summary>
    public int Add(Pattern pattern, Goal goal, bool backwards = false)
    {
        for (var testsLeft = 0; testsLeft <= goal.Tests.Count; testsLeft++)
        {
            Add(new Node(goal, null, None, None, testsLeft));
        }

        return Build(pattern, Count - 1, backwards);
    }

    /// <summary>The nodes that read a character or accept, and that these reach without reading one; sorted.</summary>
    public int[] Close(IEnumerable<int> seeds)
    {
        _visited = _visited.Length < Count ? new int[Count] : _visited;
        _visit++;
        var found = new List<int>();
        foreach (var seed in seeds)
        {
            for (_pending.Push(seed); _pending.Count > 0; Steps++)
            {
                Visit(_pending.Pop(), found);
            }
        }

        found.Sort();
        return [.. found];
    }

    private void Visit(int index, List<int> found)
    {
        if (_visited[index] == _visit)
        {
            return;
        }

        _visited[index] = _visit;
        if (_nodes[index] is { Other: not None } fork)
        {
            _pending.Push(fork.Other);
            _pending.Push(fork.Next);
        }
        else
        {
            found.Add(index);
        }
    }

    private int Add(Node node)
    {
        _nodes.Add(node);
        return _nodes.Count - 1;
    }

    private int Fork(int next, int other) => Add(new Node(_nodes[other].Goal, null, next, other));

    /// <summary>Builds from the end, so that each node knows its successor.</summary>
    private int Build(Pattern pattern, int next, bool backwards) => pattern switch
    {
        Pattern.OneOf one => Add(new Node(_nodes[next].Goal, one.Set, next, None)),
        Pattern.Sequence sequence => (backwards ? sequence.Parts : sequence.Parts.Reverse()).Aggregate(next, (rest, part) => Build(part, rest, backwards)),
        Pattern.Choice choice => choice.Options.Select(option => Build(option, next, backwards)).Aggregate(Fork),
        _ => BuildRepeat((Pattern.Repeat)pattern, next, backwards),
    };

    private int BuildRepeat(Pattern.Repeat repeat, int next, bool backwards)
    {
        var (first, required) = (next, repeat.Min);
        if (repeat.Max is null)
        {
            var loop = Fork(next, next);
            var body = Build(repeat.Body, loop, backwards);
            _nodes[loop] = _nodes[loop] with { Next = body };
            (first, required) = required == 0 ? (loop, 0) : (body, required - 1);
        }

        // x{0,3} is (x(x(x)?)?)?, so that no closure holds more than one copy.
        for (var optional = repeat.Max - repeat.Min; optional > 0; optional--)
        {
            first = Fork(Build(repeat.Body, first, backwards), next);
        }

        for (; required > 0; required--)
        {
            first = Build(repeat.Body, first, backwards);
        }

        return first;
    }

    /// <summary>A node reads a character of its set, or forks to two others, or accepts. An accepting node that passes one of its tests becomes the node before it.</summary>
    public readonly record struct Node(Goal Goal, CodePointSet? Set, int Next, int Other, int TestsLeft = 0)
    {
        public bool IsAccept => Next == None;
    }
}

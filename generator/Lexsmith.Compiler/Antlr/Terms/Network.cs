using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>
/// Runs terms as ANTLR does. A thread is a node and a stack of calls, and a list of threads is in order of preference.
/// Once a thread of a rule has matched, the less preferred ones stop if they have been through a lazy loop. That is all that laziness means.
/// </summary>
/// <param name="bodyOf">Gives the term that a call runs.</param>
/// <param name="isRecursive">Tells which calls count towards the depth.</param>
/// <param name="budget">Once it is exhausted, results mean nothing.</param>
internal sealed class Network(Func<string, Term> bodyOf, Func<string, bool> isRecursive, Budget budget)
{
    /// <summary>The node that ends every rule, and the empty stack.</summary>
    private const int Return = 0;

    private readonly List<Node> _nodes = [new(Term.Empty)];
    private readonly Dictionary<Term, int> _entries = [];
    private readonly List<(int Node, int Below, int Depth)> _stacks = [default];
    private readonly Dictionary<(int Node, int Below, bool Deepens), int> _stackNumbers = [];

    /// <summary>How deep recursive calls may go. A call in a rule's last place takes no depth.</summary>
    public int MaxDepth { get; set; }

    /// <summary>Whether a thread was dropped for going deeper.</summary>
    public bool WasCut { get; set; }

    /// <summary>Whether lazy loops are lazy.</summary>
    public bool IsExact { get; set; }

    public static bool HasMatched(Thread thread) => thread.Node == Return;

    /// <summary>What the thread reads next; null if it has matched or needs the end of input.</summary>
    public CodePointSet? SetOf(Thread thread) => (_nodes[thread.Node].Term as Term.Chars)?.Set;

    public List<Thread> Start(Term term) => Close([new(EntryOf(term), Return, IsLazy: false)], isAtEnd: false);

    /// <summary>The threads that follow when each of these has read its character.</summary>
    public List<Thread> Advance(IEnumerable<Thread> threads) => Close(threads.Select(Past), isAtEnd: false);

    /// <summary>Whether a thread matches by reading the end of input.</summary>
    public bool MatchesEnd(IEnumerable<Thread> threads) => Close(threads.Where(thread => _nodes[thread.Node].Term == Term.EndOfInput).Select(Past), isAtEnd: true).Exists(HasMatched);

    private Thread Past(Thread thread) => thread with { Node = _nodes[thread.Node].Next };

    private List<Thread> Close(IEnumerable<Thread> seeds, bool isAtEnd)
    {
        var (found, seen, pending, hasMatched) = (new List<Thread>(), new HashSet<Thread>(), new Stack<Thread>(seeds.Reverse()), false);
        while (pending.Count > 0 && !budget.IsExhausted)
        {
            budget.Spend(4);
            var thread = pending.Pop();
            var node = _nodes[thread.Node];
            if (!seen.Add(thread))
            {
                continue;
            }

            if (thread is { Node: Return, Stack: Return })
            {
                found.AddRange(hasMatched ? [] : [thread with { IsLazy = false }]);
                hasMatched = true;
            }
            else if (node.Term is Term.Chars || (node.Term == Term.EndOfInput && !isAtEnd))
            {
                found.AddRange(hasMatched && thread.IsLazy ? [] : [thread]);
            }
            else
            {
                Follow(thread, node, pending);
            }
        }

        return found;
    }

    private void Follow(Thread thread, Node node, Stack<Thread> pending)
    {
        if (thread.Node == Return)
        {
            pending.Push(thread with { Node = _stacks[thread.Stack].Node, Stack = _stacks[thread.Stack].Below });
        }
        else if (node.Term is Term.Call call)
        {
            var stack = node.Next == Return ? thread.Stack : Push(node.Next, thread.Stack, isRecursive(call.Name));
            WasCut |= _stacks[stack].Depth > MaxDepth;
            if (_stacks[stack].Depth <= MaxDepth)
            {
                pending.Push(thread with { Node = EntryOf(bodyOf(call.Name)), Stack = stack });
            }
        }
        else
        {
            var isLazy = thread.IsLazy || (IsExact && node.Term is Term.Loop { IsLazy: true });
            foreach (var next in Enumerable.Reverse(node.Forks ?? [node.Next]))
            {
                pending.Push(new(next, thread.Stack, isLazy));
            }
        }
    }

    private int Push(int node, int below, bool deepens)
    {
        if (!_stackNumbers.TryGetValue((node, below, deepens), out var stack))
        {
            _stackNumbers[(node, below, deepens)] = stack = _stacks.Count;
            _stacks.Add((node, below, _stacks[below].Depth + (deepens ? 1 : 0)));
        }

        return stack;
    }

    private int EntryOf(Term term) => _entries.TryGetValue(term, out var entry) ? entry : _entries[term] = Build(term, Return);

    /// <summary>Builds from the end, so that each node knows its successor.</summary>
    private int Build(Term term, int next) => term switch
    {
        Term.Sequence => term.Children.Reverse().Aggregate(next, (rest, part) => Build(part, rest)),
        Term.Choice => Add(new(term, Forks: [.. term.Children.Select(option => Build(option, next))])),
        Term.Loop loop => BuildLoop(loop, next),
        _ => Add(new(term, next)),
    };

    private int BuildLoop(Term.Loop loop, int next)
    {
        var fork = Add(new(loop));
        var body = Build(loop.Body, loop.Repeats ? fork : next);
        _nodes[fork] = new(loop, Forks: loop.IsLazy ? [next, body] : [body, next]);
        return loop.IsOptional ? fork : body;
    }

    private int Add(Node node)
    {
        _nodes.Add(node);
        return _nodes.Count - 1;
    }

    public readonly record struct Thread(int Node, int Stack, bool IsLazy);

    private readonly record struct Node(Term Term, int Next = Return, int[]? Forks = null);
}

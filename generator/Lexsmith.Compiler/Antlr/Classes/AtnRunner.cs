using Lexsmith.Compiler.Automata;

namespace Lexsmith.Compiler.Antlr.Classes;

/// <summary>
/// Takes the steps of ANTLR's simulator. A thread is a state and a stack of calls, and a list of threads is in order of preference, rule by rule.
/// Once a thread of a token rule has matched, that rule's later threads stop if they have been through a non-greedy loop.
/// A step gives null if it meets a predicate, or recursion that is too deep: only the simulator can go on from there.
/// </summary>
internal sealed class AtnRunner(Atn atn, Budget budget)
{
    /// <summary>How often a token may go into recursion. Calls that follow each other without a character count once.</summary>
    private const int MaxLevel = 2;

    // The first is the empty stack.
    private readonly List<Frame> _stacks = [default];
    private readonly Dictionary<Frame, int> _stackNumbers = [];
    private readonly HashSet<Thread> _seen = [];
    private readonly Stack<(Thread Thread, bool HasRecursed)> _pending = new();

    /// <summary>The threads before a token's first character, if every predicate there fails.</summary>
    public List<Thread>? Start(int mode) =>
        Close(atn.States[atn.ModeStarts[mode]].Edges.Select(edge => new Thread(atn.States[edge.Target].Rule, edge.Target, 0, IsLazy: false)), isStart: true);

    /// <summary>The threads that follow when each of these has read its character.</summary>
    public List<Thread>? Advance(IEnumerable<Thread> threads) => Close(threads.Select(thread => MoveTo(thread, EdgeOf(thread)!.Target)), isStart: false);

    /// <summary>What a thread reads next; null if it has matched.</summary>
    public AtnEdge? EdgeOf(Thread thread) => atn.States[thread.State].Edges is [var edge] ? edge : null;

    public bool IsInRecursion(Thread thread) => _stacks[thread.Stack].Level > 0;

    private Thread MoveTo(Thread thread, int state) => thread with { State = state, IsLazy = thread.IsLazy || atn.States[state].IsLazy };

    private List<Thread>? Close(IEnumerable<Thread> seeds, bool isStart)
    {
        var (found, matchedRule) = (new List<Thread>(), -1);
        _seen.Clear();
        foreach (var seed in seeds)
        {
            _pending.Clear();
            for (_pending.Push((seed, false)); _pending.Count > 0;)
            {
                budget.Spend(1);
                var (thread, hasRecursed) = _pending.Pop();
                var state = atn.States[thread.State];
                if (!_seen.Add(thread))
                {
                    continue;
                }

                if (state.EndsRule && thread.Stack == 0)
                {
                    found.AddRange(matchedRule == thread.Rule ? [] : [thread with { IsLazy = false }]);
                    matchedRule = thread.Rule;
                }
                else if (state.Edges is [{ Kind: EdgeKind.Read }])
                {
                    found.AddRange(matchedRule == thread.Rule && thread.IsLazy ? [] : [thread]);
                }
                else if (budget.IsExhausted || !TryFollow(thread, hasRecursed, isStart))
                {
                    return null;
                }
            }
        }

        return found;
    }

    private bool TryFollow(Thread thread, bool hasRecursed, bool isStart)
    {
        var (state, top) = (atn.States[thread.State], _stacks[thread.Stack]);
        if (state.EndsRule)
        {
            _pending.Push((MoveTo(thread with { Stack = top.Below }, top.Return), hasRecursed));
        }

        for (var index = state.Edges.Count - 1; index >= 0; index--)
        {
            var edge = state.Edges[index];
            if (edge.Kind == EdgeKind.Call)
            {
                var recurses = !hasRecursed && IsRunning(edge.Number, thread);
                var frame = new Frame(edge.Target, thread.Stack, top.Level + (recurses ? 1 : 0), top.Depth + 1);
                if (frame.Level > MaxLevel || frame.Depth > Limits.Nesting)
                {
                    return false;
                }

                _pending.Push((MoveTo(thread with { Stack = NumberOf(frame) }, atn.RuleStarts[edge.Number]), hasRecursed || recurses));
            }
            else if (edge.Kind is EdgeKind.Free or EdgeKind.Action)
            {
                _pending.Push((MoveTo(thread, edge.Target), hasRecursed));
            }
            else if (!(edge.Kind == EdgeKind.Predicate && isStart))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsRunning(int rule, Thread thread)
    {
        var (state, stack) = (thread.State, thread.Stack);
        for (; atn.States[state].Rule != rule && stack != 0; stack = _stacks[stack].Below)
        {
            state = _stacks[stack].Return;
        }

        return atn.States[state].Rule == rule;
    }

    private int NumberOf(Frame frame)
    {
        if (!_stackNumbers.TryGetValue(frame, out var stack))
        {
            _stackNumbers[frame] = stack = _stacks.Count;
            _stacks.Add(frame);
        }

        return stack;
    }

    /// <summary><paramref name="Rule"/> is the token rule that it runs for.</summary>
    public readonly record struct Thread(int Rule, int State, int Stack, bool IsLazy);

    private readonly record struct Frame(int Return, int Below, int Level, int Depth);
}

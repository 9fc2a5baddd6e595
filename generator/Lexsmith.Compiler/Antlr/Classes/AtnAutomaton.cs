using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Thread = Lexsmith.Compiler.Antlr.Classes.AtnRunner.Thread;

namespace Lexsmith.Compiler.Antlr.Classes;

/// <summary>
/// Builds the automaton of <c>LexsmithLexer</c>. Its rule n + 1 is ANTLR's rule n. Where it cannot follow ANTLR, it stops and accepts rule 0,
/// which leaves the token to ANTLR's simulator. It does so at its limits too, and therefore never fails.
/// </summary>
internal sealed class AtnAutomaton
{
    public const int MaxRules = Limits.Names / 3;

    private const int MaxStates = Limits.States / 2;

    /// <summary>Rules that call each other can need any number of states, for texts that are rare.</summary>
    private const int MaxRecursiveStates = 1_000;

    /// <summary>The lexer writes this after the text that it has read, and for every surrogate and every character above.</summary>
    private const int UndecidedCharacter = 0xFFFF;

    private static readonly CodePointSet Undecided = CodePointSet.Of([(UndecidedCharacter, CodePointSet.LastCodePoint)]);
    private static readonly int[] GivesUp = [Accept.FirstRule];

    private readonly Budget _budget;
    private readonly AtnRunner _runner;
    private readonly Alphabet _alphabet;
    private readonly Dictionary<CodePointSet, CodePointSet> _decidedParts;
    private readonly RawDfa _dfa;
    private readonly int _stop;
    private readonly Dictionary<int[], int> _numbers = new(SequenceComparer.Instance);

    // Breadth first, so that a limit costs the longest tokens.
    private readonly Queue<(int State, List<Thread> Threads)> _open = new();
    private int _recursiveStates;

    private AtnAutomaton(Atn atn, CancellationToken cancellation)
    {
        _budget = new(cancellation);
        _runner = new(atn, _budget);
        _decidedParts = atn.States.SelectMany(state => state.Edges).Select(edge => edge.Set).Distinct().ToDictionary(set => set, set => set.Except(Undecided));
        _alphabet = new(_decidedParts.Values.Prepend(Undecided), _budget);
        _dfa = new(_alphabet.Count);
        _stop = _dfa.AddState();
        _dfa.Accepts[_stop] = GivesUp;
    }

    private bool IsFull => _budget.IsExhausted || _dfa.Count >= MaxStates || (_dfa.Count + 1L) * _dfa.ClassCount > Limits.Transitions / 2;

    public static Automaton Build(Atn atn, Grammar grammar, CancellationToken cancellation)
    {
        var builder = new AtnAutomaton(atn, cancellation);
        var (dfa, alphabet) = (builder._dfa, builder._alphabet);
        var starts = atn.ModeStarts.Select((_, mode) => Enumerable.Repeat(builder.AddStart(mode), Automaton.PlaceCount).ToArray()).ToList();
        while (builder._open.Count > 0)
        {
            var (state, threads) = builder._open.Dequeue();
            builder.AddTransitions(state, threads, isStart: false);
        }

        var raw = new Automaton(
            [.. alphabet.Ranges], alphabet.Count, dfa.Transitions, dfa.Accepts, starts, new RuleStates[grammar.Rules.Count], [], new(grammar, []));
        return Compactor.Compact(raw, dfa, [], cancellation);
    }

    /// <summary>As in every lexer, a start accepts nothing, and each first character leads to a state that accepts.</summary>
    private int AddStart(int mode)
    {
        var start = _dfa.AddState();
        AddTransitions(start, _runner.Start(mode) ?? [], isStart: true);
        _dfa.Transitions[start] = Array.ConvertAll(_dfa.Transitions[start], next => next == Automaton.Dead ? _stop : next);
        return start;
    }

    private void AddTransitions(int state, List<Thread> threads, bool isStart)
    {
        var (row, readers) = (_dfa.Transitions[state], new List<int>?[_dfa.ClassCount]);
        for (var index = 0; index < threads.Count; index++)
        {
            if (_runner.EdgeOf(threads[index]) is { } edge)
            {
                var classes = _alphabet.ClassesOf(_decidedParts[edge.Set]);
                _budget.Spend(classes.Length);
                Array.ForEach(classes, each => (readers[each] ??= []).Add(index));
                Array.ForEach(_alphabet.ClassesOf(Undecided), each => row[each] = _stop);
            }
        }

        // Most classes are read by the same threads as some other.
        var targets = new Dictionary<int[], int>(SequenceComparer.Instance);
        for (var each = 0; each < row.Length; each++)
        {
            if (readers[each]?.ToArray() is { } indexes && !targets.TryGetValue(indexes, out row[each]))
            {
                row[each] = targets[indexes] = NumberOf(_runner.Advance(indexes.Select(index => threads[index])), isStart);
            }
        }
    }

    private int NumberOf(List<Thread>? threads, bool isFirst)
    {
        if (threads is null)
        {
            return _stop;
        }

        var rule = threads.FindIndex(thread => _runner.EdgeOf(thread) is null) is >= 0 and var matched ? threads[matched].Rule : -1;
        var accept = rule is >= 0 and < MaxRules ? Accept.FirstRule + rule + 1 : rule >= 0 || isFirst ? Accept.FirstRule : Accept.None;
        int[] key = [accept, .. threads.SelectMany(thread => new[] { thread.State, thread.IsLazy ? ~thread.Stack : thread.Stack })];
        if (_numbers.TryGetValue(key, out var state))
        {
            return state;
        }

        if (IsFull || (threads.Exists(_runner.IsInRecursion) && ++_recursiveStates > MaxRecursiveStates))
        {
            return _stop;
        }

        _numbers[key] = state = _dfa.AddState();
        _dfa.Accepts[state] = [accept];
        _open.Enqueue((state, threads));
        return state;
    }
}

using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>
/// Replaces dead transitions with shortcuts, so that the scanner goes from token to token, and from an opener into its body, without a branch.
/// A shortcut leads to a <i>twin</i>: a copy of the state that the walk would come to, whose number tells what has happened on the way.
/// </summary>
/// <remarks>
/// Only a <i>plain</i> rule gets them, which is one without an effect. Where the next token's first state depends on more than that rule tells,
/// such as the mode or the place in the line, the shortcut leads to the twin of the dead state.
/// </remarks>
internal sealed class ShortcutBuilder
{
    // These bound the size of the table and the time of the build. A transition without its shortcut is only slower.
    private const int MostAddedStates = 2048;
    private const int MostAddedTransitions = Limits.Transitions / 8;
    private const long MostComparisons = Limits.Work / 2;
    private const int MostBranches = 3;

    private readonly Grammar _grammar;
    private readonly Automaton _automaton;
    private readonly OutcomeCodes _codes;
    private readonly List<State> _states;
    private readonly List<int>[] _modesOfRules;
    private readonly Dictionary<(int Rule, int State), int> _ownBodies = [];
    private readonly Dictionary<(int State, Role Role), int> _twins = [];
    private readonly Dictionary<int[], int[]> _endingsOfStarts = new(SequenceComparer.Instance);
    private readonly int[]?[] _endingsOfRules;
    private readonly int _mostStates;
    private readonly int _blank;
    private long _comparisons;

    private ShortcutBuilder(Grammar grammar, Automaton automaton, OutcomeCodes codes)
    {
        (_grammar, _automaton, _codes, _endingsOfRules) = (grammar, automaton, codes, new int[grammar.Rules.Count][]);
        _blank = automaton.ClassRanges.TakeWhile(range => range.First <= ' ').Last().Class;
        _states = [.. Enumerable.Range(0, automaton.Transitions.Count).Select(state => Copy(state, bodyRule: -1))];
        _mostStates = Math.Min(_states.Count + Math.Min(MostAddedStates, MostAddedTransitions / automaton.ClassCount), ushort.MaxValue);
        _modesOfRules = [.. grammar.Rules.Select(_ => new List<int>())];
        for (var mode = 0; mode < grammar.Modes.Count; mode++)
        {
            foreach (var rule in grammar.Modes[mode].Rules)
            {
                _modesOfRules[rule].Add(mode);
            }
        }
    }

    /// <summary>States are numbered in this order.</summary>
    private enum Role
    {
        /// <summary>The scanner must note the last accept before it enters, or may pass a long stretch once it has.</summary>
        Careful,
        Quick,
        TwinInBody,
        TwinAfterToken,
    }

    /// <summary>Gives the automaton with its states in a new order, and with a transition for the end of input after those for the classes.</summary>
    public static (Automaton Automaton, Shortcuts Shortcuts) Build(Grammar grammar, Automaton automaton, OutcomeCodes codes)
    {
        var builder = new ShortcutBuilder(grammar, automaton, codes);
        builder.TwinOf(Automaton.Dead, Role.TwinAfterToken);
        for (var state = 0; state < automaton.Transitions.Count; state++)
        {
            builder.AddFromOffer(state);
        }

        return builder.Renumber();
    }

    private State Copy(int state, int bodyRule)
    {
        // Text with blanks tends to be long. A word is over before a search for its end would pay.
        var (row, accepts) = (_automaton.Transitions[state], _automaton.Accepts[state]);
        var isQuick = row[_blank] != state && AlwaysAccepts(state);
        return new([.. row, Automaton.Dead], accepts, isQuick ? Role.Quick : Role.Careful, bodyRule, state);
    }

    private bool AlwaysAccepts(int state) => Enumerable.Range(0, _automaton.Accepts[state].Length).All(next => Accepts(state, next, depth: 0));

    /// <summary>Whether a state accepts before a class, whatever its lookaheads find. It does not follow long chains of them.</summary>
    private bool Accepts(int state, int next, int depth) => _automaton.AcceptBefore(state, next) is var accept && accept < Accept.FirstBranch
        ? accept != Accept.None
        : depth < MostBranches && _automaton.Branches[accept - Accept.FirstBranch] is var branch
            && Accepts(branch.IfPassed, next, depth + 1) && Accepts(branch.IfFailed, next, depth + 1);

    private int PlainRuleOf(int accept) =>
        accept is >= Accept.FirstRule and < Accept.FirstBranch && accept - Accept.FirstRule is var rule && _codes.WithIndent[rule].Sort <= OutcomeSort.Kept
            && _grammar.Rules[rule] is { Block: null, Remembers: [], Extent: null or Extent.Quote or Extent.LineComment or Extent.BlockComment }
        ? rule
        : -1;

    private void AddFromOffer(int number)
    {
        var state = _states[number];
        for (var next = 0; next < state.Row.Length; next++)
        {
            if (state.Row[next] != Automaton.Dead || PlainRuleOf(_automaton.AcceptBefore(number, next)) is not (>= 0 and var rule))
            {
                continue;
            }

            if (_grammar.Rules[rule].Extent is null)
            {
                End(state, next, rule);
            }
            else if (next < _automaton.ClassCount && _automaton.Transitions[RuleWriter.BodyOf(_automaton.RuleStates[rule])][next] is var first
                && _automaton.Accepts[first] is not [Accept.None] && OwnBody(rule, first) is not Automaton.Dead and var own)
            {
                state.Row[next] = TwinOf(own, Role.TwinInBody);
            }
        }
    }

    /// <summary>A state has one code, so of several rules that can end there only the first gets shortcuts.</summary>
    private void End(State state, int next, int rule)
    {
        if (state.Code == 0 || state.Code == _codes.Matched[rule].Code)
        {
            (state.Code, state.Row[next]) = (_codes.Matched[rule].Code, (_endingsOfRules[rule] ??= EndingsAfter(rule))[next]);
        }
    }

    /// <summary>For each class, the twin with which the token after one of this rule starts.</summary>
    private int[] EndingsAfter(int rule)
    {
        var (groups, outcome) = (_automaton.KindGroups, _codes.Matched[rule]);
        int[] groupsAfter = outcome.Sort == OutcomeSort.Kept ? [groups.OfKind[outcome.Kind]] : [.. Enumerable.Range(0, groups.Count)];
        _comparisons += (long)_modesOfRules[rule].Count * groupsAfter.Length * _automaton.ClassCount;
        int[] starts = _comparisons > MostComparisons ? [] :
        [
            .. new SortedSet<int>(
                from mode in _modesOfRules[rule]
                from kindGroup in groupsAfter
                from place in new[] { LinePlace.Anywhere, LinePlace.AfterBlanks, LinePlace.Start }
                select _automaton.StartOf(mode, place, kindGroup)),
        ];
        if (!_endingsOfStarts.TryGetValue(starts, out var endings))
        {
            int FirstState(int next) => next < _automaton.ClassCount && starts is [var any, ..] && _automaton.Transitions[any][next] is var first
                && Array.TrueForAll(starts, start => _automaton.Transitions[start][next] == first) ? first : Automaton.Dead;
            _endingsOfStarts[starts] = endings = [.. Enumerable.Range(0, _automaton.ClassCount + 1).Select(next => TwinOf(FirstState(next), Role.TwinAfterToken))];
        }

        return endings;
    }

    /// <summary>Rules share the states of equal bodies. Copies for one rule let a state tell that rule. Dead if there is no room for them.</summary>
    private int OwnBody(int rule, int first)
    {
        if (_ownBodies.TryGetValue((rule, first), out var known))
        {
            return known;
        }

        var (shared, seen) = (new List<int> { first }, new HashSet<int> { Automaton.Dead, first });
        for (var index = 0; index < shared.Count; index++)
        {
            shared.AddRange(_automaton.Transitions[shared[index]].Where(target => seen.Add(target) && !_ownBodies.ContainsKey((rule, target))));
            if (_states.Count + shared.Count > _mostStates)
            {
                return Automaton.Dead;
            }
        }

        var copies = shared.ConvertAll(state => Copy(state, rule));
        for (var index = 0; index < shared.Count; index++)
        {
            _ownBodies[(rule, shared[index])] = _states.Count + index;
        }

        _states.AddRange(copies);
        foreach (var copy in copies)
        {
            for (var next = 0; next < copy.Row.Length; next++)
            {
                if (copy.Row[next] != Automaton.Dead)
                {
                    copy.Row[next] = _ownBodies[(rule, copy.Row[next])];
                }
                else if (copy.Accepts is [Accept.Matched])
                {
                    End(copy, next, rule);
                }
            }
        }

        return _ownBodies[(rule, first)];
    }

    /// <summary>Dead if there is no room for it.</summary>
    private int TwinOf(int state, Role role)
    {
        if (!_twins.TryGetValue((state, role), out var twin) && _states.Count < _mostStates)
        {
            _twins[(state, role)] = twin = _states.Count;
            _states.Add(_states[state] with { Role = role, TwinOf = _states[state] });
        }

        return twin;
    }

    private (Automaton, Shortcuts) Renumber()
    {
        var order = Enumerable.Range(0, _states.Count).OrderBy(state => _states[state].Role).ToList();
        var numbers = new int[order.Count];
        for (var number = 0; number < order.Count; number++)
        {
            numbers[order[number]] = number;
        }

        int Number(int state) => numbers[state];
        int FirstWith(Role role) => _states.Count(state => state.Role < role);
        var states = order.ConvertAll(state => _states[state].TwinOf ?? _states[state]);
        var automaton = _automaton with
        {
            Transitions = states.ConvertAll(state => Array.ConvertAll(state.Row, Number)),
            Accepts = states.ConvertAll(state => state.Accepts),
            ModeStarts = [.. _automaton.ModeStarts.Select(starts => Array.ConvertAll(starts, Number))],
            RuleStates = [.. _automaton.RuleStates.Select(each => each.Map(Number))],
            Branches = [.. _automaton.Branches.Select(each => each.Map(Number))],
        };
        int[] Column(Func<State, int> value) => [.. states.Select(value)];
        return (automaton, new(
            FirstWith(Role.Quick), FirstWith(Role.TwinInBody), FirstWith(Role.TwinAfterToken),
            Column(state => state.Code), Column(state => state.BodyRule), Column(state => Number(state.Original))));
    }

    private sealed record State(int[] Row, int[] Accepts, Role Role, int BodyRule, int Original, State? TwinOf = null)
    {
        public int Code { get; set; }
    }
}

using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Automata;

/// <summary>
/// The subset construction, with the language's rules of precedence built in: a state accepts for its best goal, a matched opener
/// silences words and their like, and a <c>shortest</c> rule stops at its first match. Each may depend on the next character.
/// Where one depends on more than that, the state has a <see cref="Branch"/>.
/// </summary>
internal sealed class SubsetBuilder(Nfa nfa, Alphabet alphabet, RawDfa dfa, Budget budget)
{
    private const int BlameSample = 2_000_000;

    private readonly Dictionary<int[], int> _states = new(SequenceComparer.Instance) { [[]] = Automaton.Dead };
    private readonly List<(int State, int[] Nodes)> _subsets = [];
    private readonly int[]?[] _classesOfNodes = new int[nfa.Count][];
    private readonly Partition _groups = new(alphabet.Count);
    private readonly HashSet<int[]> _splitters = [];
    private readonly List<int> _reached = [];
    private readonly Dictionary<Branch, int> _branchNumbers = [];
    private readonly List<int> _seeds = [];
    private int _finished;

    public List<Branch> Branches { get; } = [];

    public bool HasOverflowed => dfa.IsTooLarge || budget.IsExhausted;

    /// <summary>The state in which these patterns start. It is complete after <see cref="Finish"/>.</summary>
    public int Enter(IEnumerable<int> firstNodes) => HasOverflowed ? Automaton.Dead : StateOf(firstNodes);

    public void Finish()
    {
        for (; _finished < _subsets.Count && !HasOverflowed; _finished++)
        {
            Expand(_subsets[_finished].State, _subsets[_finished].Nodes);
        }
    }

    /// <summary>The rule whose own nodes take the most different forms in the latest states; null if there are no states.</summary>
    public Rule? Blame()
    {
        var forms = new Dictionary<Goal, HashSet<int>>();
        for (int index = _subsets.Count - 1, seen = 0; index >= 0 && seen < BlameSample; seen += _subsets[index--].Nodes.Length)
        {
            var nodes = _subsets[index].Nodes;
            for (int at = 0, hash = 0; at < nodes.Length; at++)
            {
                var goal = nfa[nodes[at]].Goal;
                hash = unchecked((hash * 1_000_003) + nodes[at]);
                if (at + 1 == nodes.Length || nfa[nodes[at + 1]].Goal != goal)
                {
                    (forms.TryGetValue(goal, out var known) ? known : forms[goal] = []).Add(hash);
                    hash = 0;
                }
            }
        }

        return forms.Where(each => each.Key.Rule.Rank != RuleRank.Unmatched).OrderByDescending(each => each.Value.Count).Select(each => each.Key.Rule).FirstOrDefault();
    }

    private int StateOf(IEnumerable<int> seeds)
    {
        var stepsBefore = nfa.Steps;
        var nodes = nfa.Close(seeds);
        budget.Spend(nfa.Steps - stepsBefore + (2L * nodes.Length));
        if (!_states.TryGetValue(nodes, out var state))
        {
            _states[nodes] = state = dfa.AddState();
            _subsets.Add((state, nodes));
        }

        return state;
    }

    private void Expand(int state, int[] nodes)
    {
        GroupClasses(nodes);
        var (targets, accepts) = (new int[_groups.Count], new int[_groups.Count]);
        for (var group = 0; group < _groups.Count && !HasOverflowed; group++)
        {
            var next = alphabet.MemberOf(_groups.AnyOf(group));
            var best = BestGoal(next);
            (accepts[group], targets[group]) = FindUndecided(best, next) is { } undecided
                ? (BranchOn(undecided, nodes), Automaton.Dead)
                : (best?.Accept ?? Accept.None, Step(nodes, next, hasOpener: best?.Rule.Rank == RuleRank.Opener));
        }

        var (row, atEnd) = (dfa.Transitions[state], BestGoal(-1)?.Accept ?? Accept.None);
        for (var each = 0; each < row.Length; each++)
        {
            row[each] = targets[_groups.BlockOf(each)];
        }

        dfa.Accepts[state] = Array.TrueForAll(accepts, accept => accept == atEnd)
            ? [atEnd]
            : [.. Enumerable.Range(0, row.Length).Select(each => accepts[_groups.BlockOf(each)]), atEnd];
    }

    /// <summary>Puts together the classes that these nodes treat alike, so that each group takes one step.</summary>
    private void GroupClasses(int[] nodes)
    {
        _groups.Reset();
        _splitters.Clear();
        _reached.Clear();
        foreach (var index in nodes)
        {
            var node = nfa[index];
            if (node.IsAccept)
            {
                _reached.Add(index);
                foreach (var test in node.Goal.Tests)
                {
                    SplitGroups(alphabet.ClassesOf(test.Starters));
                    SplitGroups(alphabet.ClassesOf(test.Matchers));
                }
            }

            if ((node.Set ?? node.Goal.Lookahead?.Allowed) is { } set)
            {
                SplitGroups(_classesOfNodes[index] ??= alphabet.ClassesOf(set));
            }
        }
    }

    private void SplitGroups(int[] classes)
    {
        if (_splitters.Add(classes))
        {
            budget.Spend(classes.Length);
            _groups.Split(classes);
        }
    }

    private Goal? BestGoal(int next)
    {
        Goal? best = null;
        foreach (var index in _reached)
        {
            var goal = nfa[index].Goal;
            best = goal.Counts(next, nfa[index].TestsLeft) == true && (best is null || goal.Beats(best)) ? goal : best;
        }

        return best;
    }

    /// <summary>The best accepting node whose tests could change the winner or the next state.</summary>
    private int? FindUndecided(Goal? best, int next)
    {
        int? found = null;
        foreach (var index in _reached)
        {
            var goal = nfa[index].Goal;
            var matters = goal.Counts(next, nfa[index].TestsLeft) is null && (goal.IsShortest || best is null || goal.Beats(best));
            found = matters && (found is null || goal.Beats(nfa[found.Value].Goal)) ? index : found;
        }

        return found;
    }

    private int BranchOn(int undecided, int[] nodes)
    {
        var test = nfa[undecided].Goal.Tests[nfa[undecided].TestsLeft - 1];
        var branch = new Branch(
            StateOf([test.Node]),
            test.MustMatch,
            IfPassed: StateOf(nodes.Select(node => node == undecided ? node - 1 : node)),
            IfFailed: StateOf(nodes.Where(node => node != undecided)));
        if (!_branchNumbers.TryGetValue(branch, out var number))
        {
            _branchNumbers[branch] = number = Branches.Count;
            Branches.Add(branch);
        }

        return Accept.FirstBranch + number;
    }

    private int Step(int[] nodes, int next, bool hasOpener)
    {
        budget.Spend(nodes.Length);
        _seeds.Clear();

        // A pattern's accepting node comes before its others.
        Goal? stopped = null;
        foreach (var index in nodes)
        {
            var node = nfa[index];
            if (node.IsAccept)
            {
                stopped = node.Goal.IsShortest && node.Goal.Counts(next, node.TestsLeft) == true ? node.Goal : null;
            }
            else if (node.Set!.Contains(next) && node.Goal != stopped && !(hasOpener && node.Goal.Rule.Rank >= RuleRank.Number))
            {
                _seeds.Add(node.Next);
            }
        }

        return _seeds.Count == 0 ? Automaton.Dead : StateOf(_seeds);
    }
}

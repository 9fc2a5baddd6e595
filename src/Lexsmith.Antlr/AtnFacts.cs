using System.Runtime.CompilerServices;
using Antlr4.Runtime.Atn;

namespace Lexsmith.Antlr;

/// <summary>What follows from a rule's match: its token type, and its actions and commands.</summary>
internal sealed record RuleEnd(int Type, ILexerAction[] Actions);

/// <summary>What the tables leave to the network of states that ANTLR has made of a grammar, its ATN.</summary>
/// <param name="Ends">By rule; null where the actions depend on the way through the rule, or stand before its end.</param>
/// <param name="HasStartPredicates">By mode: whether ANTLR asks a predicate before it reads a character.</param>
internal sealed record AtnFacts(RuleEnd?[] Ends, bool[] HasStartPredicates)
{
    private static readonly ConditionalWeakTable<ATN, AtnFacts> Known = new();

    public static AtnFacts Of(ATN atn) => Known.GetValue(atn, Find);

    /// <summary>The states that need no character from this one. It does not go on from a rule's end.</summary>
    public static HashSet<ATNState> Reach(ATNState start)
    {
        var reached = new HashSet<ATNState> { start };
        for (var pending = new Stack<ATNState>(reached); pending.Count > 0;)
        {
            foreach (var transition in pending.Pop().TransitionsArray)
            {
                if (transition.IsEpsilon && reached.Add(transition.target) && transition.target is not RuleStopState)
                {
                    pending.Push(transition.target);
                }
            }
        }

        return reached;
    }

    private static AtnFacts Find(ATN atn)
    {
        // For each state, how many ways lead to it within its rule, and the last of them. A call leads to the state after it.
        var ways = new (int Count, ATNState From, Transition By)[atn.states.Count];
        var actionCounts = new int[atn.ruleToStopState.Length];
        foreach (var state in atn.states)
        {
            foreach (var transition in state is null or RuleStopState ? [] : state.TransitionsArray)
            {
                var target = (transition is RuleTransition call ? call.followState : transition.target).stateNumber;
                ways[target] = (ways[target].Count + 1, state!, transition);
                if (transition is ActionTransition)
                {
                    actionCounts[state!.ruleIndex]++;
                }
            }
        }

        var ends = new RuleEnd?[actionCounts.Length];
        for (var rule = 0; rule < ends.Length; rule++)
        {
            // Back from the rule's end, for as long as no way joins or leaves.
            var (actions, way) = (new List<ILexerAction>(), ways[atn.ruleToStopState[rule].stateNumber]);
            for (; way is (1, { NumberOfTransitions: 1 }, EpsilonTransition or ActionTransition); way = ways[way.From.stateNumber])
            {
                if (way.By is ActionTransition action)
                {
                    actions.Insert(0, atn.lexerActions[action.actionIndex]);
                }
            }

            ends[rule] = actions.Count < actionCounts[rule] ? null : new(atn.ruleToTokenType[rule], [.. actions]);
        }

        var modes = new bool[atn.modeToStartState.Count];
        for (var mode = 0; mode < modes.Length; mode++)
        {
            modes[mode] = StartPredicates.AreIn(atn, mode);
        }

        return new(ends, modes);
    }
}

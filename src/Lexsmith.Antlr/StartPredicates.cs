using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Dfa;

namespace Lexsmith.Antlr;

/// <summary>
/// The predicates at the start of one mode's rules. ANTLR asks them all before each token, and works out its start state anew, which is slow.
/// This asks only those whose rule can read the token's first character, and keeps the start state for each series of answers.
/// Lexers share it as they share ANTLR's DFA. Threads that race here only learn a step twice.
/// </summary>
internal sealed class StartPredicates(ATN atn, DFA[] dfas, int mode)
{
    /// <summary>Stands for all first characters past ASCII, for which every predicate is asked.</summary>
    private const int Other = 128;

    private static readonly ConditionalWeakTable<DFA, StartPredicates> Known = new();

    private readonly Step?[] _firstSteps = new Step?[Other + 1];

    /// <summary>For each predicate, the states that it leads to without a character.</summary>
    private readonly ILookup<(int Rule, int Index), ATNState> _followers = atn.states.Where(state => state is not null)
        .SelectMany(state => state.TransitionsArray).OfType<PredicateTransition>()
        .SelectMany(predicate => AtnFacts.Reach(predicate.target), (predicate, state) => (Key: (predicate.ruleIndex, predicate.predIndex), state))
        .ToLookup(each => each.Key, each => each.state);

    public static StartPredicates Of(LexerATNSimulator simulator, int mode) =>
        Known.GetValue(simulator.decisionToDFA[mode], _ => new(simulator.atn, simulator.decisionToDFA, mode));

    public static bool AreIn(ATN atn, int mode)
    {
        var isAsked = false;
        new Probe(atn, [], (_, _) => !(isAsked = true)).Start(mode);
        return isAsked;
    }

    /// <summary>Asks the lexer's predicates in ANTLR's order, and gives the last step.</summary>
    public Step Ask(Lexer lexer, char firstUnit)
    {
        var first = Math.Min((int)firstUnit, Other);
        var step = _firstSteps[first] ??= Learn(first, []);
        while (step.Question is var (rule, index))
        {
            step = lexer.Sempred(null, rule, index)
                ? step.IfTrue ??= Learn(first, [.. step.Answers, true])
                : step.IfFalse ??= Learn(first, [.. step.Answers, false]);
        }

        return step;
    }

    /// <summary>Has ANTLR work out the start state with these answers, and notes what it asks next.</summary>
    private Step Learn(int first, bool[] answers)
    {
        var (count, question) = (0, ((int, int)?)null);
        var probe = new Probe(atn, dfas, (rule, index) =>
        {
            if (first != Other && !_followers[(rule, index)].Any(state => MayRead(state, first)))
            {
                return false;
            }

            question = count == answers.Length ? (rule, index) : question;
            return count++ < answers.Length && answers[count - 1];
        });
        var state = probe.Keep(probe.Start(mode), mode);
        return new(answers, question, state);
    }

    // After a rule's end anything may follow.
    private static bool MayRead(ATNState state, int character) => state is RuleStopState
        || Array.Exists(state.TransitionsArray, transition => !transition.IsEpsilon && transition.Matches(character, Lexer.MinCharValue, Lexer.MaxCharValue));

    /// <summary>Where some answers lead: to another question, or else to the start state.</summary>
    internal sealed class Step(bool[] answers, (int Rule, int Index)? question, DFAState state)
    {
        public bool[] Answers => answers;

        public bool AnyHolds { get; } = Array.IndexOf(answers, true) >= 0;

        public (int Rule, int Index)? Question => question;

        public DFAState State => state;

        public Step? IfTrue { get; set; }

        public Step? IfFalse { get; set; }
    }

    /// <summary>A simulator whose predicates are answered by a function.</summary>
    private sealed class Probe(ATN network, DFA[] dfas, Func<int, int, bool> answer) : LexerATNSimulator(new Answerer(answer), network, dfas, null)
    {
        public ATNConfigSet Start(int startMode) => ComputeStartState(null, atn.modeToStartState[startMode]);

        public DFAState Keep(ATNConfigSet start, int startMode)
        {
            (mode, start.hasSemanticContext) = (startMode, false);
            return AddDFAState(start);
        }
    }

    private sealed class Answerer(Func<int, int, bool> answer) : Lexer(null, TextWriter.Null, TextWriter.Null)
    {
        public override string[] RuleNames => [];

        public override IVocabulary Vocabulary => Antlr4.Runtime.Vocabulary.EmptyVocabulary;

        public override string GrammarFileName => "";

        public override bool Sempred(RuleContext _localctx, int ruleIndex, int actionIndex) => answer(ruleIndex, actionIndex);
    }
}

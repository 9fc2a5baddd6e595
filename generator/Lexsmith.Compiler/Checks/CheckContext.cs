using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Checks;

/// <summary>What the checks share: the automaton to try inputs on, and one warning for each pair of rules.</summary>
internal sealed class CheckContext
{
    private readonly List<SpecDiagnostic> _diagnostics;
    private readonly HashSet<(Problem, Place, Place)> _reported = [];
    private readonly int[] _rangeFirsts;

    public CheckContext(Grammar grammar, Automaton automaton, List<SpecDiagnostic> diagnostics, Budget budget)
    {
        (Grammar, Automaton, _diagnostics, Budget) = (grammar, automaton, diagnostics, budget);
        _rangeFirsts = [.. automaton.ClassRanges.Select(range => range.First)];
        Characters = [.. automaton.ClassSets().Select((set, number) => (Class: number, Example: Examples.Choose(set))).OrderBy(each => Examples.Order(each.Example))];
    }

    public Grammar Grammar { get; }

    public Automaton Automaton { get; }

    /// <summary>Once it is exhausted, the remaining checks are left out.</summary>
    public Budget Budget { get; }

    /// <summary>Each class with a member, the most readable first.</summary>
    public (int Class, int Example)[] Characters { get; }

    public static string Show(IEnumerable<int> text) => Excerpt.Of(CodePoints.ToText(text));

    public static string Show(Rule rule) => Excerpt.Of(rule.Source);

    /// <summary>Adds a <c>notbefore</c>, unless the rule has a lookahead that it would have to be merged with.</summary>
    public static Fix[] AddNotBefore(Rule rule, CodePointSet set) =>
        rule is { Lookahead: null, NotBefore: null } ? [Fix.AddOption(rule.Place, $"notbefore {SetPrinter.Print(set)}")] : [];

    public IEnumerable<Rule> RulesOf(int mode) => Grammar.Modes[mode].Rules.Select(number => Grammar.Rules[number]);

    public Rule? RuleAccepted(int state, int nextClass) =>
        Automaton.AcceptBefore(state, nextClass) is >= Accept.FirstRule and < Accept.FirstBranch and var accept ? Grammar.Rules[accept - Accept.FirstRule] : null;

    /// <summary>The best offer at the start of a text that is not empty, leaving <c>until</c> rules aside.</summary>
    public (Rule Rule, int Length) Winner(int mode, LinePlace place, IReadOnlyList<int> text, int kindGroup = 0)
    {
        Budget.Spend(4L * text.Count);
        var (best, state) = ((Rule: Grammar.Rules[0], Length: 0), Automaton.StartOf(mode, place, kindGroup));
        for (var position = 0; state != Automaton.Dead; position++)
        {
            var next = ClassAt(text, position);
            while (Automaton.AcceptBefore(state, next) - Accept.FirstBranch is >= 0 and var number && Automaton.Branches[number] is var branch)
            {
                state = Matches(branch.Test, text, position) == branch.MustMatch ? branch.IfPassed : branch.IfFailed;
            }

            best = RuleAccepted(state, next) is { } rule ? (rule, position) : best;
            state = position < text.Count ? Automaton.Transitions[state][next] : Automaton.Dead;
        }

        return best;
    }

    /// <summary>Warns at a rule, unless it has had this warning about the other one.</summary>
    public void Warn(Problem problem, Place place, Place other, string message, params Fix[] fixes)
    {
        if (_reported.Add((problem, place, other)))
        {
            _diagnostics.Add(problem.At(place, message, fixes));
        }
    }

    private bool Matches(int state, IReadOnlyList<int> text, int position)
    {
        for (; position < text.Count && Automaton.Accepts[state] is [Accept.None]; position++)
        {
            Budget.Spend(1);
            state = Automaton.Transitions[state][ClassOf(text[position])];
        }

        return Automaton.Accepts[state] is not [Accept.None];
    }

    private int ClassAt(IReadOnlyList<int> text, int position) => position < text.Count ? ClassOf(text[position]) : Automaton.ClassCount;

    private int ClassOf(int codePoint) => Automaton.ClassRanges[Array.BinarySearch(_rangeFirsts, codePoint) is var found && found >= 0 ? found : ~found - 1].Class;
}

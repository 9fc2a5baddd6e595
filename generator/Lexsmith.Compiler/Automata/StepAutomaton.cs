using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Automata;

/// <summary>
/// The automaton for the patterns of <c>escapes</c>, <c>margin</c> and <c>numerals</c>. It is apart from the lexer's, so that a scan pays nothing for it.
/// It is built as a lexer is: a set of escapes is a mode, and so is each other pattern by itself.
/// </summary>
internal sealed class StepAutomaton
{
    private readonly List<Rule> _rules = [];
    private readonly List<Mode> _modes = [];
    private readonly Dictionary<object, int> _modeNumbers = [];

    private StepAutomaton(List<DecodeStep> steps)
    {
        Steps = steps;
        var sets = steps.OfType<DecodeStep.Escapes>().ToList();
        var ruleNumbers = sets.SelectMany(set => set.Lineage).Distinct().ToDictionary(set => set, set => set.Own.Select(escape => AddRule(escape, set.Depth)).ToList());
        sets.ForEach(set => AddMode(set, [.. set.Lineage.SelectMany(each => ruleNumbers[each])]));
        var patterns = steps.OfType<DecodeStep.Margin>().SelectMany(margin => new[] { margin.Blanks, margin.RestOfLine })
            .Concat(steps.OfType<DecodeStep.Numerals>().SelectMany(numerals => numerals.Forms).SelectMany(form => new[] { form.Prefix, form.Digits, form.Suffix }));
        foreach (var pattern in patterns.Distinct())
        {
            AddMode(pattern, [_rules.Count]);
            _rules.Add(RuleOf(pattern));
        }
    }

    public List<DecodeStep> Steps { get; }

    /// <summary>In the order in which the automaton's states accept them.</summary>
    public List<EscapeRule> Escapes { get; } = [];

    public Automaton Automaton { get; private set; } = null!;

    /// <summary>Null, with an error among the diagnostics, if the automaton would pass a limit.</summary>
    public static StepAutomaton? Build(IEnumerable<DecodeStep> steps, List<SpecDiagnostic> diagnostics, CancellationToken cancellation)
    {
        var result = new StepAutomaton([.. steps.Distinct()]);
        if (AutomatonBuilder.Build(new Grammar([], [], result._modes, result._rules, []), diagnostics, cancellation) is not { } automaton)
        {
            return null;
        }

        result.Automaton = automaton;
        result.WarnOfIdleEscapes(diagnostics);
        return result;
    }

    public int StateOf(ValuePattern pattern) => Automaton.ModeStarts[_modeNumbers[pattern]][(int)LinePlace.Anywhere];

    /// <summary>The start of a text stands where a lexer has the start of a line.</summary>
    public int StateOf(DecodeStep.Escapes set, bool atStart) => Automaton.ModeStarts[_modeNumbers[set]][(int)(atStart ? LinePlace.Start : LinePlace.Anywhere)];

    private static Rule RuleOf(ValuePattern pattern) => new(Grammar.ErrorKind, RuleRank.Pattern, pattern.Pattern, pattern.Place, pattern.Source);

    private int AddRule(EscapeRule escape, int depth)
    {
        Escapes.Add(escape);
        _rules.Add(RuleOf(escape.From) with
        {
            Precedence = _rules.Count - ((long)depth * int.MaxValue),
            Anchor = escape.IsLeading ? LinePlace.Start : LinePlace.Anywhere,
            Lookahead = escape.Lookahead,
        });
        return _rules.Count - 1;
    }

    private void AddMode(object owner, int[] rules)
    {
        _modeNumbers[owner] = _modes.Count;
        _modes.Add(new Mode("", rules, HasIndent: false, UnclosedMessage: null));
    }

    /// <summary>An inherited escape may be overridden on purpose, so only a set's own count.</summary>
    private void WarnOfIdleEscapes(List<SpecDiagnostic> diagnostics)
    {
        var accepted = new HashSet<int>(Automaton.Accepts.SelectMany(each => each));
        var idle = new HashSet<EscapeRule>(Escapes.Where((_, number) => !accepted.Contains(Accept.FirstRule + number)));
        var declared = Steps.OfType<DecodeStep.Escapes>().SelectMany(set => set.Lineage.Where(each => !each.IsBuiltIn).Take(1)).Distinct();
        foreach (var (_, place, source) in declared.SelectMany(set => set.Own).Where(idle.Contains).Select(escape => escape.From))
        {
            var message = $"{Excerpt.Plain(source)} never applies, since an escape above it matches all that it does. Move it above that one, or remove it.";
            diagnostics.Add(ValueProblems.EscapeNeverApplies.At(place, message));
        }
    }
}

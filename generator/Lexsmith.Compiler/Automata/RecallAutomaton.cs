using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>
/// The automaton of one pattern that refers to remembered text. Each reference is a character in it: a surrogate, which no input is read as.
/// It is apart from the lexer's, so that no other rule pays for its classes.
/// </summary>
internal sealed record RecallAutomaton(Automaton Automaton, IReadOnlyList<TextReference> References)
{
    private const int FirstStandIn = 0xD800;
    private const int MostReferences = 0x800;

    public int Entry => Automaton.ModeStarts[0][(int)LinePlace.Anywhere];

    /// <summary>Null, with an error among the diagnostics, if one would pass a limit.</summary>
    public static Dictionary<Pattern, RecallAutomaton>? BuildAll(List<Rule> rules, List<SpecDiagnostic> diagnostics, CancellationToken cancellation)
    {
        var built = new Dictionary<Pattern, RecallAutomaton>();
        foreach (var (rule, pattern) in rules.SelectMany(PatternsOf, (rule, pattern) => (rule, pattern)).Where(each => !built.ContainsKey(each.pattern)))
        {
            var references = new List<TextReference>();
            var alone = new Rule(Grammar.ErrorKind, RuleRank.Pattern, WithStandIns(pattern, references), rule.Place, rule.Source);
            if (references.Count > MostReferences)
            {
                diagnostics.Add(SpecProblems.TooLarge.At(rule.Place, $"A rule can refer to at most {Excerpt.Count(MostReferences)} remembered texts."));
                return null;
            }

            var grammar = new Grammar([], [], [new Mode("", [0], HasIndent: false, null)], [alone], []);
            if (AutomatonBuilder.Build(grammar, diagnostics, cancellation, hasStandIns: true) is not { } automaton)
            {
                return null;
            }

            built[pattern] = new(automaton, references);
        }

        return built;
    }

    public int ClassOf(int reference) => Automaton.ClassRanges.Last(range => range.First <= FirstStandIn + reference).Class;

    private static IEnumerable<Pattern> PatternsOf(Rule rule) => rule.Extent switch
    {
        Extent.Recall => [rule.Offer],
        Extent.Until until => new[] { rule.Offer, until.OwnStop }.OfType<Pattern>().Where(stop => stop.HasReferences),
        _ => [],
    };

    private static Pattern WithStandIns(Pattern pattern, List<TextReference> references)
    {
        if (pattern is Pattern.Reference { Target: var added } && !references.Contains(added))
        {
            references.Add(added);
        }

        return pattern switch
        {
            Pattern.Reference reference => new Pattern.OneOf(CodePointSet.Of(FirstStandIn + references.IndexOf(reference.Target))),
            Pattern.OneOf one => new Pattern.OneOf(one.Set.Except(CodePointSet.Surrogates)),
            Pattern.Repeat repeat => new Pattern.Repeat(WithStandIns(repeat.Body, references), repeat.Min, repeat.Max),
            Pattern.Choice choice => new Pattern.Choice([.. choice.Options.Select(option => WithStandIns(option, references))]),
            _ => new Pattern.Sequence([.. ((Pattern.Sequence)pattern).Parts.Select(part => WithStandIns(part, references))]),
        };
    }
}

using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>Builds a grammar's minimal automaton: patterns, NFA, classes of characters, subsets, minimization.</summary>
internal static class AutomatonBuilder
{
    private const int NoNode = -1;

    /// <summary>Null, with an error among the diagnostics, if the automaton would pass a limit.</summary>
    public static Automaton? Build(Grammar grammar, List<SpecDiagnostic> diagnostics, CancellationToken cancellation)
    {
        var used = new HashSet<int>(grammar.Modes.SelectMany(mode => mode.Rules));
        var rules = used.Select(number => grammar.Rules[number]).ToList();
        if (rules.Sum(SizeOf) > Limits.TotalPatternSize)
        {
            diagnostics.Add(TooLarge(Largest(rules), $"the patterns, written out, have more than {Excerpt.Count(Limits.TotalPatternSize)} characters"));
            return null;
        }

        var (nfa, budget) = (new Nfa(), new Budget(cancellation));
        var nodes = grammar.Rules.Select((rule, number) => used.Contains(number) ? AddSuffix(nfa, rule, AddPatterns(nfa, rule, number)) : new RuleNodes()).ToList();
        CodePointSet[] lineSets = rules.Exists(rule => rule.Anchor != LinePlace.Anywhere) ? [CodePointSet.LineEnds, CodePointSet.Of(" \t")] : [];
        var specials = rules.SelectMany(rule => BodyBuilder.SpecialsOf(rule.Extent)).Select(CodePointSet.Of);
        var alphabet = new Alphabet(nfa.Sets.Concat(specials).Concat(lineSets), budget);

        var dfa = new RawDfa(alphabet.Count);
        var subsets = new SubsetBuilder(nfa, alphabet, dfa, budget);
        int Enter(int node) => node == NoNode ? Automaton.Dead : subsets.Enter([node]);
        int BodyOf(int rule) => used.Contains(rule) && !subsets.HasOverflowed ? BodyBuilder.Build(grammar.Rules[rule].Extent, alphabet, dfa, budget) : Automaton.Dead;

        var starts = grammar.Modes.Select(mode => StartsOf(mode, grammar, nodes, subsets, budget)).ToList();
        var ruleStates = nodes.Select((each, rule) => new RuleStates(
            each.Search == NoNode ? BodyOf(rule) : Enter(each.Search),
            Enter(grammar.Rules[rule].Extent is Extent.Quote or Extent.Fence ? each.Offer : NoNode),
            Enter(each.Lead),
            Enter(each.ReversedMarker),
            Enter(each.Suffix))).ToList();
        subsets.Finish();
        ruleStates = ruleStates.ConvertAll(each => each with { BodyWithSuffix = SuffixJoiner.Join(each.Body, each.Suffix, dfa, budget) });
        if (subsets.HasOverflowed)
        {
            diagnostics.Add(TooLarge(subsets.Blame() ?? Largest(rules), DescribeOverflow(dfa)));
            return null;
        }

        var raw = new Automaton([.. alphabet.Ranges], alphabet.Count, dfa.Transitions, dfa.Accepts, starts, ruleStates);
        return Compactor.Compact(raw, dfa, Array.ConvertAll(lineSets, alphabet.ClassesOf), cancellation);
    }

    private static RuleNodes AddPatterns(Nfa nfa, Rule rule, int number) => rule.Extent switch
    {
        Extent.Until => new(Search: nfa.Add(Pattern.Concat(Pattern.ZeroOrMore(CodePointSet.All), rule.Offer), new Goal(Accept.Matched, rule) { IsShortest = true })),
        Extent.Fence fence => new(
            nfa.Add(rule.Offer, Goal.OfOffer(rule, number)),
            Lead: nfa.Add(fence.Lead, new Goal(Accept.Matched, rule)),
            ReversedMarker: nfa.Add(fence.Marker, new Goal(Accept.Matched, rule), backwards: true)),
        _ => new(nfa.Add(rule.Offer, Goal.OfOffer(rule, number))),
    };

    private static RuleNodes AddSuffix(Nfa nfa, Rule rule, RuleNodes nodes) => rule.Suffix is null ? nodes : nodes with { Suffix = nfa.Add(rule.Suffix, new Goal(Accept.Matched, rule)) };

    private static int[] StartsOf(Mode mode, Grammar grammar, List<RuleNodes> nodes, SubsetBuilder subsets, Budget budget)
    {
        var starts = new int[(int)LinePlace.Start + 1];
        for (var place = LinePlace.Anywhere; place <= LinePlace.Start; place++)
        {
            budget.Spend(mode.Rules.Count);
            starts[(int)place] = subsets.Enter(mode.Rules.Where(rule => grammar.Rules[rule].Anchor <= place).Select(rule => nodes[rule].Offer).Where(node => node != NoNode));
        }

        return starts;
    }

    private static long SizeOf(Rule rule) => rule.Offer.Size + (rule.Suffix?.Size ?? 0);

    private static Rule Largest(List<Rule> rules) => rules.Where(rule => rule.Rank != RuleRank.Unmatched).OrderByDescending(SizeOf).First();

    private static string DescribeOverflow(RawDfa dfa) =>
        dfa.Count > Limits.States ? $"it needs more than {Excerpt.Count(Limits.States)} states"
        : dfa.IsTooLarge ? $"it needs more than {Excerpt.Count(Limits.Transitions)} transitions"
        : $"building it takes more than {Excerpt.Count(Limits.Work)} steps";

    private static SpecDiagnostic TooLarge(Rule rule, string reason) => RuleProblems.AutomatonTooLarge.At(
        rule.Place,
        $"The lexer is too large: {reason}, and {Excerpt.Of(rule.Source)} adds the most. Counted repetitions are the usual cause; repeat with '+' or '*', and check the length in your code.");

    /// <summary>The first NFA node of each of a rule's patterns.</summary>
    private sealed record RuleNodes(int Offer = NoNode, int Search = NoNode, int Lead = NoNode, int ReversedMarker = NoNode, int Suffix = NoNode);
}

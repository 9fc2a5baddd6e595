using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>Builds a grammar's minimal automaton: patterns, NFA, classes of characters, subsets, minimization.</summary>
internal static class AutomatonBuilder
{
    /// <summary>Null, with an error among the diagnostics, if the automaton would pass a limit.</summary>
    public static Automaton? Build(Grammar grammar, List<SpecDiagnostic> diagnostics, CancellationToken cancellation, bool hasStandIns = false)
    {
        var used = new HashSet<int>(grammar.Modes.SelectMany(mode => mode.Rules));
        var rules = used.Select(number => grammar.Rules[number]).ToList();
        if (rules.Sum(SizeOf) + rules.SelectMany(rule => new[] { rule.Before, rule.NotBefore }).Distinct().Sum(pattern => pattern?.Size ?? 0) > Limits.TotalPatternSize)
        {
            diagnostics.Add(TooLarge(Largest(rules), $"the patterns, written out, have more than {Excerpt.Count(Limits.TotalPatternSize)} characters"));
            return null;
        }

        var (nfa, budget, groups) = (new Nfa(), new Budget(cancellation), new KindGroups(grammar, rules));
        var patterns = new RulePatterns(nfa);
        var nodes = grammar.Rules.Select((rule, number) => used.Contains(number) ? patterns.Add(rule, number) : new RuleNodes()).ToList();
        CodePointSet[] lineSets = rules.Exists(rule => rule.Anchor is LinePlace.AfterBlanks or LinePlace.Start) ? [CodePointSet.LineEnds, CodePointSet.Of(" \t")] : [];
        var specials = rules.SelectMany(rule => BodyBuilder.SpecialsOf(rule.Extent)).Select(CodePointSet.Of);
        var alphabet = new Alphabet(nfa.Sets.Concat(specials).Concat(lineSets), budget, hasStandIns);

        var dfa = new RawDfa(alphabet.Count);
        var subsets = new SubsetBuilder(nfa, alphabet, dfa, budget);
        int Enter(int node) => node == RuleNodes.None ? Automaton.Dead : subsets.Enter([node]);
        int BodyOf(int rule) => used.Contains(rule) && !subsets.HasOverflowed ? BodyBuilder.Build(grammar.Rules[rule].Extent, alphabet, dfa, budget) : Automaton.Dead;

        var starts = grammar.Modes.Select(mode => StartsOf(mode, grammar, groups, nodes, subsets, budget)).ToList();
        var ruleStates = nodes.Select((each, rule) => new RuleStates(
            each.Search == RuleNodes.None ? BodyOf(rule) : Enter(each.Search),
            Enter(grammar.Rules[rule].Extent is Extent.Quote or Extent.Fence ? each.Offer : RuleNodes.None),
            Enter(each.Lead),
            Enter(each.ReversedMarker),
            Enter(each.Suffix),
            Before: Enter(each.Before),
            NotBefore: Enter(each.NotBefore),
            CloseLead: Enter(each.CloseLead),
            CloseTail: Enter(each.CloseTail),
            Skip: Enter(each.Skip),
            OwnStop: Enter(each.OwnStop))).ToList();
        subsets.Finish();
        for (var rule = 0; rule < ruleStates.Count && !subsets.HasOverflowed; rule++)
        {
            PatternBody.MarkUnterminated(grammar.Rules[rule], ruleStates[rule].Body, dfa);
        }

        ruleStates = ruleStates.ConvertAll(each => each with { BodyWithSuffix = SuffixJoiner.Join(each.Body, each.Suffix, dfa, budget) });
        if (subsets.HasOverflowed)
        {
            diagnostics.Add(TooLarge(subsets.Blame() ?? Largest(rules), DescribeOverflow(dfa)));
            return null;
        }

        var raw = new Automaton([.. alphabet.Ranges], alphabet.Count, dfa.Transitions, dfa.Accepts, starts, ruleStates, subsets.Branches, groups);
        return RecallAutomaton.BuildAll(rules, diagnostics, cancellation) is { } recalls
            ? Compactor.Compact(raw, dfa, Array.ConvertAll(lineSets, alphabet.ClassesOf), cancellation) with { Recalls = recalls }
            : null;
    }

    private static int[] StartsOf(Mode mode, Grammar grammar, KindGroups groups, List<RuleNodes> nodes, SubsetBuilder subsets, Budget budget)
    {
        var starts = new int[groups.Count * Automaton.PlaceCount];
        for (var index = 0; index < starts.Length && !subsets.HasOverflowed; index++)
        {
            var (group, place) = (index / Automaton.PlaceCount, (LinePlace)(index % Automaton.PlaceCount));
            if (place > LinePlace.Anywhere && !mode.Rules.Any(rule => grammar.Rules[rule].Anchor == place))
            {
                starts[index] = starts[index - 1];
                continue;
            }

            budget.Spend(mode.Rules.Sum(rule => 1L + (grammar.Rules[rule].PreviousKinds?.Count ?? 0)));
            var offering = mode.Rules.Where(rule => grammar.Rules[rule].Anchor <= place && groups.Allows(group, grammar.Rules[rule]));
            starts[index] = subsets.Enter(offering.Select(rule => nodes[rule].Offer).Where(node => node != RuleNodes.None));
        }

        return starts;
    }

    private static long SizeOf(Rule rule) =>
        rule.Offer.Size + (rule.Suffix?.Size ?? 0) + (rule.BodyPattern?.Size ?? 0) + (rule.Block?.Close is { } close ? close.Lead.Size + close.Tail.Size : 0);

    private static Rule Largest(List<Rule> rules) =>
        rules.Where(rule => rule.Rank != RuleRank.Unmatched).OrderByDescending(rule => SizeOf(rule) + (rule.Before?.Size ?? 0) + (rule.NotBefore?.Size ?? 0)).First();

    private static string DescribeOverflow(RawDfa dfa) =>
        dfa.Count > Limits.States ? $"it needs more than {Excerpt.Count(Limits.States)} states"
        : dfa.IsTooLarge ? $"it needs more than {Excerpt.Count(Limits.Transitions)} transitions"
        : $"building it takes more than {Excerpt.Count(Limits.Work)} steps";

    private static SpecDiagnostic TooLarge(Rule rule, string reason) => RuleProblems.AutomatonTooLarge.At(
        rule.Place,
        $"The lexer is too large: {reason}, and {Excerpt.Of(rule.Source)} adds the most. Counted repetitions are the usual cause; repeat with '+' or '*', and check the length in your code.");
}

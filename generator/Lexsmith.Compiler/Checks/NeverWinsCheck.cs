using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Checks;

/// <summary>Finds the rules that win on no input in the mode that they were written for.</summary>
internal static class NeverWinsCheck
{
    /// <summary>Warns of them, and gives their places.</summary>
    public static HashSet<Place> Run(CheckContext context, int mode)
    {
        var rules = context.Grammar.Rules;
        var own = context.Grammar.Modes[mode].Rules.Where(number => rules[number].HomeMode == mode && rules[number].Rank != RuleRank.Unmatched
            && !rules[number].IsAtEnd && rules[number].Extent is not Extent.Recall).ToList();
        var unbeaten = FindWinners(context, mode, own.Count(number => rules[number].Extent is not Extent.Until));
        var untils = context.RulesOf(mode).Where(rule => rule is { Extent: Extent.Until, Anchor: LinePlace.Anywhere, Lookahead: null, Before: null, NotBefore: null, PreviousKinds: null }).ToList();
        var losers = new HashSet<Place>();
        foreach (var number in own.TakeWhile(_ => !context.Budget.IsExhausted))
        {
            var rule = rules[number];
            var message = rule.Extent is Extent.Until || unbeaten.Contains(number) ? LossToUntil(context, rule, untils) : Loss(context, mode, rule);
            if (message is not null)
            {
                losers.Add(rule.Place);
                context.Warn(RuleProblems.NeverWins, rule.Place, default, $"{CheckContext.Show(rule)} can never win: {message}", Fix.Remove(rule.Place));
            }
        }

        return losers;
    }

    /// <summary>The mode's own rules that some state accepts with no longer offer certain to follow.</summary>
    private static HashSet<int> FindWinners(CheckContext context, int mode, int wanted)
    {
        var (automaton, winners, trail) = (context.Automaton, new HashSet<int>(), new Trail<int>());
        Array.ForEach(automaton.ModeStarts[mode], trail.Start);
        foreach (var (state, visit) in trail.Visits().TakeWhile(_ => winners.Count < wanted && !context.Budget.IsExhausted))
        {
            context.Budget.Spend(automaton.ClassCount);
            var (row, accepts) = (automaton.Transitions[state], automaton.Accepts[state]);
            for (var next = 0; next < accepts.Length; next++)
            {
                if (accepts[next] >= Accept.FirstBranch && automaton.Branches[accepts[next] - Accept.FirstBranch] is var branch)
                {
                    trail.Reach(branch.IfPassed, visit, next);
                    trail.Reach(branch.IfFailed, visit, next);
                    continue;
                }

                var rule = accepts[next] - Accept.FirstRule;
                var mayEnd = next == accepts.Length - 1 || automaton.Accepts[row[next]].Any(accept => accept is Accept.None or >= Accept.FirstBranch);
                if (rule > 0 && mayEnd && context.Grammar.Rules[rule] is { IsAtEnd: false } winner && winner.HomeMode == mode)
                {
                    winners.Add(rule);
                }
            }

            for (var next = 0; next < row.Length; next++)
            {
                if (next == 0 || row[next] != row[next - 1])
                {
                    trail.Reach(row[next], visit, next);
                }
            }
        }

        return winners;
    }

    private static string Loss(CheckContext context, int mode, Rule rule)
    {
        context.Budget.Spend(16 * rule.Offer.Size);
        if (rule.PreviousKinds is [])
        {
            return "its 'after' and 'notafter' leave no kind that may come before it. Remove one of them.";
        }

        var matcher = new RuleMatcher(rule);
        if (matcher.FindExample(Examples.Choose) is not { } example)
        {
            return rule.Rank is RuleRank.Word or RuleRank.Whitespace
                ? "no character is left in its set, once those of 'ordinary' and 'newline' are taken out. Add some, or remove the rule."
                : "it matches nothing, since one of its sets is empty. Add characters to that set, or remove the rule.";
        }

        var groups = context.Automaton.KindGroups;
        var (winner, length) = context.Winner(mode, rule.Anchor, example, Enumerable.Range(0, groups.Count).FirstOrDefault(group => groups.Allows(group, rule)));
        var advice = winner.Source == rule.Source ? "It is written twice; remove one."
            : winner.Rank == rule.Rank && length == matcher.Offer(example, 0) ? "Write this rule first, narrow the other, or remove this one."
            : "Narrow the other rule, or remove this one.";
        return $"on {CheckContext.Show(example)}, for example, {CheckContext.Show(winner)} wins. {advice}";
    }

    private static Pattern StopOf(Rule until) => ((Extent.Until)until.Extent!).OwnStop ?? until.Offer;

    private static IEnumerable<CodePointSet> SetsOfStop(Rule until) => new RuleMatcher(until with { Offer = StopOf(until) }).Sets;

    /// <summary>An <c>until</c> offers at least as much as a rule in whose text its stop cannot start.</summary>
    private static string? LossToUntil(CheckContext context, Rule rule, List<Rule> untils)
    {
        foreach (var until in untils.Where(each => each.Outranks(rule)))
        {
            context.Budget.Spend(16 * rule.Offer.Size);
            var matcher = new RuleMatcher(rule);
            var starters = until.Offer.Starters();
            var isBeaten = rule.Extent is Extent.Until
                ? rule.Literal is not null && until.Literal is not null && SetsOfStop(rule).SequenceEqual(SetsOfStop(until))
                : until.Extent is Extent.Until { OwnStop: null } && matcher.Sets.All(set => set.Intersect(starters).IsEmpty);
            if (isBeaten && (rule.Extent is Extent.Until ? [Examples.Choose(StopOf(until).Starters().Complement())]
                : matcher.FindExample(Examples.Choose)) is { } example)
            {
                return $"on {CheckContext.Show(example)}, for example, {CheckContext.Show(until)} wins. Put the two in different modes, or remove this one.";
            }
        }

        return null;
    }
}

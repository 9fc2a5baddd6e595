using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Checks;

/// <summary>Finds the quotes and comments that do not start, or do not end, where their writer expects.</summary>
internal static class OpenerChecks
{
    public static void Run(CheckContext context, int mode)
    {
        var openers = context.RulesOf(mode).Where(rule => rule.Rank == RuleRank.Opener).ToList();
        if (openers.Count > 0 && context.RulesOf(mode).Any(rule => rule.Rank == RuleRank.Pattern))
        {
            FindOutrunning(context, mode);
        }

        foreach (var opener in openers.TakeWhile(_ => !context.Budget.IsExhausted))
        {
            context.Budget.Spend(openers.Count);
            FindOverlap(context, mode, opener, openers);
        }
    }

    /// <summary>Searches the states, each with the last opener that matched on the way, for one where a pattern wins.</summary>
    private static void FindOutrunning(CheckContext context, int mode)
    {
        var (automaton, trail) = (context.Automaton, new Trail<(int State, int Opener)>());
        (int Class, int Example)[] followers = [(automaton.ClassCount, -1), .. context.Characters];
        Array.ForEach(automaton.ModeStarts[mode], start => trail.Start((start, 0)));
        foreach (var ((state, opener), visit) in trail.Visits().TakeWhile(_ => !context.Budget.IsExhausted))
        {
            context.Budget.Spend(2L * automaton.ClassCount);
            var (row, dependsOnNext, lastTarget) = (automaton.Transitions[state], automaton.Accepts[state].Length > 1, Automaton.Dead);
            foreach (var (next, example) in followers)
            {
                // A state of a keyword leads nearly every class to where the class before it leads, or nowhere.
                if (example >= 0 && !dependsOnNext && (row[next] == Automaton.Dead || row[next] == lastTarget))
                {
                    continue;
                }

                var accepted = context.RuleAccepted(state, next);
                if (opener > 0 && accepted is { Rank: RuleRank.Pattern } && (example < 0 || dependsOnNext))
                {
                    WarnOfOutrunning(context, accepted, context.Grammar.Rules[opener], example < 0 ? trail.PathTo(visit) : [.. trail.PathTo(visit), example]);
                }

                // Past a literal that was written to win, the opener is out of the race.
                var leading = accepted?.Rank switch { RuleRank.Opener => automaton.AcceptBefore(state, next) - Accept.FirstRule, RuleRank.Literal => 0, _ => opener };
                if (example >= 0 && row[next] != Automaton.Dead)
                {
                    trail.Reach((lastTarget = row[next], leading), visit, example);
                }
            }
        }
    }

    private static void WarnOfOutrunning(CheckContext context, Rule pattern, Rule opener, List<int> example)
    {
        context.Budget.Spend(example.Count);
        context.Warn(
            RuleProblems.OutrunsOpener,
            pattern.Place,
            opener.Place,
            $"{CheckContext.Show(pattern)} outruns the opener of {CheckContext.Show(opener)}: it takes {CheckContext.Show(example)}, so no {opener.Verb} starts there. "
            + $"Keep the opener out of the pattern; or, if this is meant, narrow the {opener.Verb} with 'notbefore'.");
    }

    private static void FindOverlap(CheckContext context, int mode, Rule rule, List<Rule> openers)
    {
        if (CloseOf(rule) is not { } close || rule.Literal is not { } open || open == close)
        {
            return;
        }

        var shared = Enumerable.Range(1, Math.Min(open.Length, close.Length) - 1).LastOrDefault(length => open.EndsWith(close.Substring(0, length), StringComparison.Ordinal));
        var (head, missing) = (open.Substring(0, open.Length - shared), close.Substring(shared));

        // Nobody takes /*/ for a whole comment, but /**/ looks like one: its head could be an opener by itself.
        var looksClosed = shared > 0
            && ((head.Length > 1 && head.EndsWith(close.Substring(0, shared), StringComparison.Ordinal)) || openers.Exists(other => other.Literal == head && CloseOf(other) == close));
        if (looksClosed && context.Winner(mode, rule.Anchor, CodePoints.Of(open + missing)).Rule.Place == rule.Place)
        {
            context.Warn(
                RuleProblems.OverlapsClose,
                rule.Place,
                default,
                $"The opener of {CheckContext.Show(rule)} overlaps its close: {Excerpt.Of(open + missing)} looks complete, but only opens a {rule.Verb}. "
                + $"Add '-> notbefore {SetPrinter.Print(CodePointSet.Of(CodePoints.At(missing, 0)))}', or a rule: token {context.Grammar.Kinds[rule.Kind].Name} = {SpecPrinter.Literal(open + missing)}",
                CheckContext.AddNotBefore(rule, CodePointSet.Of(CodePoints.At(missing, 0))));
        }
    }

    private static string? CloseOf(Rule rule) => rule.Extent switch
    {
        Extent.Quote quote => quote.Close,
        Extent.BlockComment comment => comment.Close,
        Extent.NestedComment comment => comment.Close,
        _ => null,
    };
}

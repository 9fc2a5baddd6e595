using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the extension for context, long lookahead, joined matches and blocks; nothing for a lexer that needs none.</summary>
internal static class MatchingTables
{
    public static void Write(SectionWriter writer, Grammar grammar, Automaton automaton)
    {
        var groups = automaton.KindGroups;
        var described = Enumerable.Range(0, grammar.Rules.Count).Where(rule => TraitsOf(grammar.Rules[rule]) != MatchingTraits.None).ToList();
        if (described.Count == 0 && groups.Count == 1 && automaton.Branches.Count == 0 && !grammar.Rules.Any(rule => rule.Anchor == LinePlace.InputStart))
        {
            return;
        }

        writer.Number(groups.Count);
        Array.ForEach(groups.Count > 1 ? groups.OfKind : [], writer.Number);
        writer.List(automaton.Branches, branch =>
        {
            writer.Number(branch.Test);
            writer.Flag(branch.MustMatch);
            writer.Number(branch.IfPassed);
            writer.Number(branch.IfFailed);
        });
        writer.List(described, rule =>
        {
            writer.Number(rule);
            WriteRule(writer, grammar.Rules[rule], automaton.RuleStates[rule], groups);
        });
        for (var mode = 0; mode < grammar.Modes.Count; mode++)
        {
            Array.ForEach(automaton.ModeStarts[mode], writer.Number);
            writer.List(grammar.Modes[mode].Rules.Where(rule => grammar.Rules[rule].IsAtEnd).ToList(), writer.Number);
        }
    }

    private static MatchingTraits TraitsOf(Rule rule)
    {
        var isOutsideAutomaton = rule.IsAtEnd
            || (rule.Extent is Extent.Until && rule is not { PreviousKinds: null, Before: null, NotBefore: null, Anchor: not LinePlace.InputStart });
        return (rule.IsMore ? MatchingTraits.More : 0)
            | (rule.LaterChanges.Count > 0 ? MatchingTraits.LaterChanges : 0)
            | (isOutsideAutomaton ? MatchingTraits.Conditions : 0)
            | (rule.Block is not null ? MatchingTraits.Block : 0);
    }

    private static void WriteRule(SectionWriter writer, Rule rule, RuleStates states, KindGroups groups)
    {
        var traits = TraitsOf(rule);
        writer.Number((int)traits);
        if (traits.HasFlag(MatchingTraits.LaterChanges))
        {
            writer.List(rule.LaterChanges, change =>
            {
                writer.Number((int)change.Action);
                writer.Number(change.Action == ModeAction.Pop ? 0 : change.Target);
            });
        }

        if (traits.HasFlag(MatchingTraits.Conditions))
        {
            writer.Number((int)rule.Anchor);
            writer.List(Enumerable.Range(0, groups.Count).Where(group => groups.Allows(group, rule)).ToList(), writer.Number);
            writer.Optional(rule.Before is null ? -1 : states.Before);
            writer.Optional(rule.NotBefore is null ? -1 : states.NotBefore);
        }

        if (rule.Block is { } block)
        {
            writer.Number(block.Body);
            writer.Flag(block.Close is not null);
            if (block.Close is { } close)
            {
                writer.Number(states.CloseLead);
                writer.Flag(close.HasMarker);
                writer.Number(states.CloseTail);
                RuleWriter.WriteFollowers(writer, close.Followers, allowsEnd: true);
            }
        }
    }
}

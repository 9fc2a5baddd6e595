using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes what the run time must know of each rule beyond the automaton.</summary>
internal static class RuleWriter
{
    public static void Write(SectionWriter writer, Grammar grammar, Automaton automaton)
    {
        writer.Number(grammar.Rules.Count);
        for (var index = 0; index < grammar.Rules.Count; index++)
        {
            WriteRule(writer, grammar.Rules[index], automaton.RuleStates[index]);
        }
    }

    private static void WriteRule(SectionWriter writer, Rule rule, RuleStates states)
    {
        var traits = When(rule.IsTrivia, RuleTraits.Trivia)
            | When(rule.Rank == RuleRank.NewLine, RuleTraits.NewLine)
            | When(rule.Rank == RuleRank.Number, RuleTraits.Number)
            | When(rule.Action != ModeAction.None, RuleTraits.Action)
            | When(rule.Callback >= 0, RuleTraits.Callback)
            | When(rule.ErrorMessage is not null, RuleTraits.Error)
            | When(rule.Value != ValueOptions.None, RuleTraits.Value)
            | When(rule.TrimStart.Length + rule.TrimEnd.Length > 0, RuleTraits.Trimmed)
            | When(rule.Extent is not null, RuleTraits.Extent);
        writer.Number(rule.Kind);
        writer.Number((int)traits);

        if (traits.HasFlag(RuleTraits.Action))
        {
            writer.Number((int)rule.Action);
            writer.Number(rule.Action == ModeAction.Pop ? 0 : rule.TargetMode);
        }

        if (traits.HasFlag(RuleTraits.Callback))
        {
            writer.Number(rule.Callback);
        }

        if (rule.ErrorMessage is { } message)
        {
            writer.Text(message);
        }

        if (traits.HasFlag(RuleTraits.Value))
        {
            writer.Number((int)rule.Value);
        }

        if (traits.HasFlag(RuleTraits.Trimmed))
        {
            writer.Text(rule.TrimStart);
            writer.Text(rule.TrimEnd);
        }

        if (traits.HasFlag(RuleTraits.Extent))
        {
            WriteExtent(writer, rule, states);
        }
    }

    private static RuleTraits When(bool condition, RuleTraits trait) => condition ? trait : RuleTraits.None;

    private static void WriteExtent(SectionWriter writer, Rule rule, RuleStates states)
    {
        switch (rule.Extent)
        {
            case Extent.Quote quote:
                writer.Number((int)ExtentShape.Quote);
                writer.Number(states.BodyWithSuffix == Automaton.Dead ? states.Body : states.BodyWithSuffix);
                writer.Number(states.Body);
                writer.Number(states.Opener);
                writer.Text(quote.Close);
                writer.Optional(quote.Escape);
                writer.Flag(quote.IsDoubled);
                break;
            case Extent.LineComment or Extent.BlockComment:
                writer.Number((int)(rule.Extent is Extent.LineComment ? ExtentShape.LineComment : ExtentShape.BlockComment));
                writer.Number(states.Body);
                break;
            case Extent.NestedComment comment:
                writer.Number((int)ExtentShape.NestedComment);
                writer.Text(comment.Open);
                writer.Text(comment.Close);
                break;
            case Extent.Fence fence:
                writer.Number((int)ExtentShape.Fence);
                writer.Number(states.Opener);
                writer.Number(states.Lead);
                writer.Number(states.ReversedMarker);
                writer.Number(states.Suffix);
                writer.Text(fence.Tail);
                writer.List(fence.CloseParts, writer.Text);
                WriteFollowers(writer, fence.CloseBefore ?? CodePointSet.All, allowsEnd: true);
                break;
            case Extent.Until until:
                writer.Number((int)ExtentShape.Until);
                writer.Number(states.Body);
                writer.Number(until.Length);
                writer.Number((int)rule.Anchor);
                WriteFollowers(writer, rule.Lookahead?.Allowed ?? CodePointSet.All, rule.Lookahead?.AllowsEnd ?? true);
                break;
        }
    }

    public static void WriteFollowers(SectionWriter writer, CodePointSet allowed, bool allowsEnd)
    {
        writer.List(allowed.Ranges, range =>
        {
            writer.Number(range.First);
            writer.Number(range.Last);
        });
        writer.Flag(allowsEnd);
    }
}

using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes what the run time must know of each rule beyond the automaton.</summary>
internal static class RuleWriter
{
    /// <summary>Which optional parts follow a rule's kind.</summary>
    [Flags]
    private enum Traits
    {
        None = 0,
        Trivia = 1,
        NewLine = 2,
        Action = 4,
        Callback = 8,
        Error = 16,
        Value = 32,
        Extent = 64,
        Number = 128,
        Trimmed = 256,
    }

    private enum Shape
    {
        Quote,
        LineComment,
        BlockComment,
        NestedComment,
        Fence,
        Until,
    }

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
        var traits = When(rule.IsTrivia, Traits.Trivia)
            | When(rule.Rank == RuleRank.NewLine, Traits.NewLine)
            | When(rule.Rank == RuleRank.Number, Traits.Number)
            | When(rule.Action != ModeAction.None, Traits.Action)
            | When(rule.Callback >= 0, Traits.Callback)
            | When(rule.ErrorMessage is not null, Traits.Error)
            | When(rule.Value != ValueOptions.None, Traits.Value)
            | When(rule.TrimStart.Length + rule.TrimEnd.Length > 0, Traits.Trimmed)
            | When(rule.Extent is not null, Traits.Extent);
        writer.Number(rule.Kind);
        writer.Number((int)traits);

        if (traits.HasFlag(Traits.Action))
        {
            writer.Number((int)rule.Action);
            writer.Number(rule.Action == ModeAction.Pop ? 0 : rule.TargetMode);
        }

        if (traits.HasFlag(Traits.Callback))
        {
            writer.Number(rule.Callback);
        }

        if (rule.ErrorMessage is { } message)
        {
            writer.Text(message);
        }

        if (traits.HasFlag(Traits.Value))
        {
            writer.Number((int)rule.Value);
        }

        if (traits.HasFlag(Traits.Trimmed))
        {
            writer.Text(rule.TrimStart);
            writer.Text(rule.TrimEnd);
        }

        if (traits.HasFlag(Traits.Extent))
        {
            WriteExtent(writer, rule, states);
        }
    }

    private static Traits When(bool condition, Traits trait) => condition ? trait : Traits.None;

    private static void WriteExtent(SectionWriter writer, Rule rule, RuleStates states)
    {
        switch (rule.Extent)
        {
            case Extent.Quote quote:
                writer.Number((int)Shape.Quote);
                writer.Number(states.BodyWithSuffix == Automaton.Dead ? states.Body : states.BodyWithSuffix);
                writer.Number(states.Body);
                writer.Number(states.Opener);
                writer.Text(quote.Close);
                writer.Optional(quote.Escape);
                writer.Flag(quote.IsDoubled);
                break;
            case Extent.LineComment or Extent.BlockComment:
                writer.Number((int)(rule.Extent is Extent.LineComment ? Shape.LineComment : Shape.BlockComment));
                writer.Number(states.Body);
                break;
            case Extent.NestedComment comment:
                writer.Number((int)Shape.NestedComment);
                writer.Text(comment.Open);
                writer.Text(comment.Close);
                break;
            case Extent.Fence fence:
                writer.Number((int)Shape.Fence);
                writer.Number(states.Opener);
                writer.Number(states.Lead);
                writer.Number(states.ReversedMarker);
                writer.Number(states.Suffix);
                writer.Text(fence.Tail);
                writer.List(fence.CloseParts, writer.Text);
                WriteFollowers(writer, fence.CloseBefore ?? CodePointSet.All, allowsEnd: true);
                break;
            case Extent.Until until:
                writer.Number((int)Shape.Until);
                writer.Number(states.Body);
                writer.Number(until.Length);
                writer.Number((int)rule.Anchor);
                WriteFollowers(writer, rule.Lookahead?.Allowed ?? CodePointSet.All, rule.Lookahead?.AllowsEnd ?? true);
                break;
        }
    }

    private static void WriteFollowers(SectionWriter writer, CodePointSet allowed, bool allowsEnd)
    {
        writer.List(allowed.Ranges, range =>
        {
            writer.Number(range.First);
            writer.Number(range.Last);
        });
        writer.Flag(allowsEnd);
    }
}

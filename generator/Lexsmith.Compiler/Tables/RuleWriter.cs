using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes what the run time must know of each rule beyond the automaton.</summary>
internal static class RuleWriter
{
    public static void Write(SectionWriter writer, Grammar grammar, Automaton automaton, OutcomeCodes codes)
    {
        var openers = Enumerable.Range(0, grammar.Rules.Count).Where(rule => grammar.Rules[rule].Block is not null).ToLookup(rule => grammar.Rules[rule].Block!.Body);
        var used = new HashSet<int>(grammar.Modes.SelectMany(mode => mode.Rules));
        var names = grammar.Rules.SelectMany(rule => rule.Remembers).Distinct().ToList();
        var fronts = CodePointSet.UnionOf(grammar.Rules.Where(rule => rule.IsMore)
            .Select(rule => rule.Extent is Extent.Until ? CodePointSet.All : rule.Offer.Starters()));
        writer.LazyList(grammar.Rules.Count, (item, index) =>
        {
            var (rule, states) = (grammar.Rules[index], automaton.RuleStates[index]);
            item.Number(codes.Matched[index].Code);
            item.Number(codes.WithIndent[index].Code);
            item.Number(codes.Unterminated[index]?.Code ?? 0);
            WriteRule(item, rule);
            WriteRemembered(item, rule, names);
            WriteFronts(item, ReadsOwnMatch(rule) ? fronts : CodePointSet.Empty);
            WriteConditions(item, rule, states, automaton.KindGroups);
            if (openers[index].ToList() is [.., var opener])
            {
                WriteBlock(item, grammar.Rules[opener].Block!, automaton.RuleStates[opener]);
            }
            else if (rule.IsBeside && used.Contains(index))
            {
                WriteBeside(item, rule, states, automaton, names);
            }
            else
            {
                WriteExtent(item, rule, states);
            }
        });
    }

    /// <summary>The state in which the automaton goes on after the opener of a quote or comment.</summary>
    public static int BodyOf(RuleStates states) => states.BodyWithSuffix == Automaton.Dead ? states.Body : states.BodyWithSuffix;

    private static void WriteRule(SectionWriter writer, Rule rule)
    {
        writer.Number(rule.Kind);
        writer.Number((int)(When(rule.IsTrivia, RuleTraits.Trivia) | When(rule.IsMore, RuleTraits.More)
            | When(rule.Rank == RuleRank.NewLine, RuleTraits.NewLine) | When(rule.Rank == RuleRank.Number, RuleTraits.Number)));
        writer.List([.. rule.Changes], change =>
        {
            writer.Number((int)change.Action);
            writer.Number(change.Action == ModeAction.Pop ? 0 : change.Target);
        });
        writer.Optional(rule.Callback);
        writer.Optional(rule.Block?.Body ?? -1);
        writer.Number((int)rule.Value);
        writer.Text(rule.TrimStart);
        writer.Text(rule.TrimEnd);
    }

    /// <summary>The automaton checks the conditions of all other rules than these.</summary>
    private static void WriteConditions(SectionWriter writer, Rule rule, RuleStates states, KindGroups groups)
    {
        writer.Flag(rule.IsAtEnd || rule.IsBeside);
        if (rule.IsAtEnd || rule.IsBeside)
        {
            writer.Number((int)rule.Anchor);
            writer.Words(Enumerable.Range(0, groups.Count).Select(group => groups.Allows(group, rule) ? 1 : 0));
            writer.Optional(rule.Before is null ? -1 : states.Before);
            writer.Optional(rule.NotBefore is null ? -1 : states.NotBefore);
            WriteFollowers(writer, rule.Lookahead?.Allowed ?? CodePointSet.All, rule.Lookahead?.AllowsEnd ?? true);
        }
    }

    private static void WriteRemembered(SectionWriter writer, Rule rule, List<string> names)
    {
        var parts = PartTables.NamesOf(rule).ToList();
        writer.Words(rule.Remembers.Count == 0 ? [] : names.Select(name => rule.Remembers.Contains(name) ? parts.IndexOf(name) + 1 : 0));
    }

    /// <summary>
    /// A rule that changes the mode usually closes a token that took modes to scan, and so its <c>as</c> and
    /// <c>decode</c> are for all of that.
    /// </summary>
    private static bool ReadsOwnMatch(Rule rule) => rule.Extent is Extent.Quote or Extent.Fence || rule.Rank == RuleRank.Number
        || (rule is { Action: ModeAction.None, IsAtEnd: false } && (rule.ValueType is not null || rule.Steps.Count > 0));

    private static void WriteFronts(SectionWriter writer, CodePointSet starters)
    {
        writer.Flag(!starters.IsEmpty);
        if (!starters.IsEmpty)
        {
            WriteFollowers(writer, starters, allowsEnd: false);
        }
    }

    private static void WriteBeside(SectionWriter writer, Rule rule, RuleStates states, Automaton automaton, List<string> names)
    {
        if (rule.Extent is not Extent.Until until)
        {
            writer.Number((int)ExtentShape.Recall);
            WriteProbe(rule.Offer, Automaton.Dead);
            writer.Flag(rule.IsShortest);
            writer.Flag(rule.Extent is Extent.Recall { Cuts: true });
            return;
        }

        writer.Number((int)ExtentShape.Until);
        writer.Number(states.Skip);
        WriteProbe(rule.Offer, states.Body);
        writer.Flag(until.OwnStop is not null);
        if (until.OwnStop is { } own)
        {
            WriteProbe(own, states.OwnStop);
        }

        void WriteProbe(Pattern pattern, int entry)
        {
            writer.Number(automaton.Recalls.TryGetValue(pattern, out var recall) ? recall.Entry : entry);
            writer.Flag(recall is not null);
            if (recall is not null)
            {
                TableWriter.WriteAutomaton(writer, recall.Automaton);
                writer.List([.. Enumerable.Range(0, recall.References.Count)], index =>
                {
                    // A name whose only rule has been removed lies past all others, where every text is empty.
                    var reference = recall.References[index];
                    writer.Number(recall.ClassOf(index));
                    writer.Number(names.Contains(reference.Name) ? names.IndexOf(reference.Name) : int.MaxValue);
                    writer.Optional(reference.Repeated);
                    writer.Flag(reference.IgnoresCase);
                });
            }
        }
    }

    private static void WriteBlock(SectionWriter writer, Block block, RuleStates opener)
    {
        writer.Number((int)ExtentShape.Block);
        writer.Flag(block.Close is not null);
        if (block.Close is { } close)
        {
            writer.Number(opener.CloseLead);
            writer.Flag(close.HasMarker);
            writer.Number(opener.CloseTail);
            WriteFollowers(writer, close.Followers, allowsEnd: true);
        }
    }

    private static RuleTraits When(bool condition, RuleTraits trait) => condition ? trait : RuleTraits.None;

    private static void WriteExtent(SectionWriter writer, Rule rule, RuleStates states)
    {
        switch (rule.Extent)
        {
            case Extent.Quote quote:
                writer.Number((int)ExtentShape.Quote);
                writer.Number(BodyOf(states));
                writer.Number(states.Body);
                writer.Number(states.Opener);
                writer.Text(quote.Close);
                break;
            case Extent.LineComment or Extent.BlockComment:
                writer.Number((int)ExtentShape.Comment);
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
            default:
                writer.Number((int)ExtentShape.None);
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

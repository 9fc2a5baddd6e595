using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the extension for the named groups of rules; nothing for a lexer that needs none.</summary>
internal static class PartTables
{
    /// <summary>The names of a lexer's parts. The run time knows a part by its index here.</summary>
    public static IReadOnlyList<string> NamesOf(Grammar grammar) => [.. grammar.Rules.SelectMany(NamesOf).Distinct()];

    /// <summary>The names of a rule's parts. A match of a <c>more</c> rule is no token, and so has none but to remember.</summary>
    public static IReadOnlyList<string> NamesOf(Rule rule) =>
        (!rule.IsMore || rule.Remembers.Count > 0) && !rule.IsBeside && (rule.Offer.HasGroups || rule.Suffix is { HasGroups: true })
            ? Pattern.Concat(rule.Offer, rule.Suffix ?? Pattern.Empty).GroupNames()
            : [];

    public static void Write(SectionWriter writer, Grammar grammar)
    {
        var (parts, sets) = (new Numbering<string>(), new Numbering<CodePointSet>());
        var programs = grammar.Rules.Select((rule, index) => (Index: index, Rule: rule, Names: NamesOf(rule)))
            .Where(each => each.Names.Count > 0)
            .Select(each => (each.Index, Parts: each.Names.Select(parts.Of).ToList(), Program: new PartProgramBuilder(each.Rule, each.Names, sets)))
            .ToList();
        if (programs.Count == 0)
        {
            return;
        }

        writer.Flag(grammar.Rules.Any(rule => rule.IsMore));
        writer.List(sets.Items, set => WriteSet(writer, set));
        writer.List(programs, each =>
        {
            writer.Number(each.Index);
            writer.List(each.Parts, writer.Number);
            each.Program.Write(writer);
        });
    }

    /// <summary>Writes the code points at which membership changes, each as its distance from the one before.</summary>
    private static void WriteSet(SectionWriter writer, CodePointSet set)
    {
        var previous = 0;
        writer.List([.. set.Ranges.SelectMany(range => new[] { range.First, range.Last + 1 })], bound =>
        {
            writer.Number(bound - previous);
            previous = bound;
        });
    }
}

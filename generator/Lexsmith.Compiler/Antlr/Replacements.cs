using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr;

/// <summary>A rule or token of a grammar that cannot be carried over. Its statement declares its name, and has its commands as options.</summary>
/// <param name="Error">What is reported unless a later statement of a spec replaces or removes it.</param>
/// <param name="Kind">The kind of its tokens, which <c>type(X)</c> makes another than its name.</param>
/// <param name="Text">The rule as it was written; empty for a token without a rule.</param>
/// <param name="MainMode">The mode in which the grammar was imported.</param>
internal sealed record Refusal(SpecDiagnostic Error, string Kind, string Text, string MainMode);

/// <summary>Puts the rules of a spec in the places of the refused rules that they replace.</summary>
internal static class Replacements
{
    private static readonly Option[] TokenCommands = [Options.Trivia, Options.Keep, Options.Error, AntlrFamily.Channel, MatchingOptions.More];
    private static readonly Option[] ModeCommands = [MatchingOptions.Push, MatchingOptions.GoTo, MatchingOptions.Pop];

    /// <summary>Also reports each refused rule that nothing replaces or removes.</summary>
    public static List<Clause> Apply(IReadOnlyList<Clause> clauses, BindingContext context)
    {
        var places = clauses.Select(clause => new List<Clause> { clause }).ToList();
        var (refused, open) = (new Dictionary<string, List<int>>(), new SortedSet<int>());
        var lastRemovals = new Dictionary<string, int>();
        for (var index = 0; index < clauses.Count; index++)
        {
            foreach (var name in NamesRemovedBy(clauses[index]))
            {
                lastRemovals[name] = index;
            }
        }

        for (var index = 0; index < clauses.Count; index++)
        {
            var clause = clauses[index];
            if (clause is { Refusal: not null, Name.Text: var own })
            {
                refused[own] = refused.TryGetValue(own, out var namesakes) ? [.. namesakes, index] : [index];
                open.Add(index);
            }
            else if (clause is { Verb.IsRule: true, Name.Text: var name } && !AntlrReader.HasExtension(clause.Place.Document)
                && refused.TryGetValue(name, out var olds))
            {
                open.ExceptWith(olds);

                // A grammar that is imported in several modes has the rule in each. A replacement that is removed again must keep its name.
                var old = olds.FindLastIndex(each => clauses[each].Refusal!.MainMode == clause.Mode) is >= 0 and var found ? olds[found] : olds[olds.Count - 1];
                if (!(lastRemovals.TryGetValue(name, out var removal) && removal > index))
                {
                    places[index].Clear();
                    places[old].Add(InPlaceOf(clauses[old], clause));
                }
            }

            foreach (var name in NamesRemovedBy(clause).Where(refused.ContainsKey))
            {
                open.ExceptWith(refused[name]);
                refused.Remove(name);
            }
        }

        context.Diagnostics.AddRange(open.Select(index => clauses[index].Refusal!.Error));
        return [.. places.SelectMany(place => place).Select(clause => clause.Refusal is null ? clause : clause with { Options = [] })];
    }

    private static IEnumerable<string> NamesRemovedBy(Clause clause) => clause.Verb == Verbs.Remove ? clause.Arguments.Select(kind => kind.Text) : [];

    private static Clause InPlaceOf(Clause old, Clause replacement)
    {
        // 'token Name' alone only declares a kind.
        if (replacement.Verb == Verbs.Token && replacement.Arguments.Count == 0 && replacement.Options.Count == 0)
        {
            return replacement;
        }

        var inherited = new[] { TokenCommands, ModeCommands }.Where(commands => !commands.Any(replacement.Has))
            .SelectMany(commands => old.Options.Where(given => commands.Contains(given.Option)))
            .Where(given => given.Option.AppliesTo(replacement.Verb) && !replacement.Options.Any(own => own.Option.ConflictsWith(given.Option)));
        return replacement with
        {
            Name = replacement.Name! with { Text = old.Refusal!.Kind },
            Mode = replacement.InMode is null && replacement.Mode == old.Refusal.MainMode ? old.Mode : replacement.Mode,
            Options = [.. replacement.Options, .. inherited],
        };
    }
}

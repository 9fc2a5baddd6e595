using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Resolves a spec's clauses into a grammar. A rule with a mistake is left out of its mode, so that the rest can still be checked.</summary>
internal static class GrammarBinder
{
    public static Grammar Bind(IReadOnlyList<Clause> clauses, string mainDocument, BindingContext context)
    {
        clauses = Antlr.Replacements.Apply(clauses, context);
        var scope = new BindingScope(clauses, context);
        var modes = scope.Modes;
        var list = ListRules(scope, new DraftList(mainDocument, context));
        var kinds = new KindTable([.. list.Drafts], modes.UsesIndent, context);
        var categories = new CategoryTable(clauses, list, kinds, context);
        Kind[] boundKinds = [.. kinds.Names.Select((name, kind) => new Kind(name, kinds.DisplayNameOf(kind), categories.Of(kind)))];
        Category[] boundCategories = [.. categories.Categories];
        var drafts = list.Drafts.Select(new PreviousKindBinder(boundKinds, boundCategories, list, scope).Bind).ToList();
        if (scope.Callbacks.Count == 0)
        {
            RejectBareKinds(drafts.FindAll(draft => !AntlrFamily.NeedsKind(draft.Clause, scope)), context);
        }

        var assembler = new ModeAssembler(drafts, modes, kinds, new HiddenKinds(list, scope), context);
        var modeNumbers = Enumerable.Range(0, modes.Hierarchy.Names.Count).ToList();
        var fits = CheckCount(modeNumbers.Sum(assembler.CountRulesIn), Limits.RulesInModes, "rules in its modes, counting inherited ones", mainDocument, context);
        var assembled = fits ? modeNumbers.ConvertAll(assembler.Assemble) : [];
        fits = fits && CheckCount(kinds.Names.Count + assembler.Rules.Count + modeNumbers.Count, Limits.Names, "kinds, rules and modes", mainDocument, context);

        if (fits && !context.IsIncomplete && !assembler.Unused.Any(rule => rule.WrittenAs == Verbs.NewLine))
        {
            BlockBinder.CheckNewLines(assembled, assembler.Rules, context);
        }

        var grammar = new Grammar(
            boundKinds,
            boundCategories,
            fits ? assembled : [.. modes.Hierarchy.Names.Select(name => new Mode(name, [0], HasIndent: false, null))],
            BlockBinder.Link([.. assembler.Rules, .. assembler.Unused]),
            scope.Callbacks)
        {
            IndentKind = modes.UsesIndent ? kinds.Find("Indent") : -1,
            DedentKind = modes.UsesIndent ? kinds.Find("Dedent") : -1,
        };
        return AntlrFamily.Finish(ValueFamily.Finish(grammar, scope), scope);
    }

    private static DraftList ListRules(BindingScope scope, DraftList list)
    {
        var binder = new RuleBinder(scope);
        foreach (var clause in scope.Clauses)
        {
            scope.Context.ThrowIfCancelled();
            if (clause.Verb is RuleVerb verb)
            {
                binder.Bind(clause, verb).ForEach(list.Add);
            }
            else if (clause.Verb == Verbs.Remove && clause.HasSoundArguments)
            {
                clause.Arguments.ToList().ForEach(list.Remove);
            }
        }

        return list;
    }

    /// <summary><c>token Name</c> declares a kind for a callback to give. Without a callback, its pattern was forgotten.</summary>
    private static void RejectBareKinds(List<RuleDraft> drafts, BindingContext context)
    {
        foreach (var draft in drafts.Where(each => each.Verb == Verbs.Token && each.Clause is { Arguments: [], HasSoundArguments: true } && !each.Rule.IsAtEnd))
        {
            context.Report(
                SpecProblems.WrongArguments,
                draft.Clause.Place,
                $"'token' needs a \"literal\", [set] or /pattern/, as in: {draft.Clause.Verb.Example}. Only a rule with 'atend', or a spec with 'call', can have a kind without one.");
        }
    }

    private static bool CheckCount(long count, int limit, string what, string document, BindingContext context)
    {
        if (count > limit)
        {
            var message = $"The spec has {Excerpt.Count(count)} {what}; the limit is {Excerpt.Count(limit)}. Match rare words with one 'word' rule, and look them up in your code.";
            context.Report(SpecProblems.TooLarge, new Place(document, Statement: -1), message);
        }

        return count <= limit;
    }
}

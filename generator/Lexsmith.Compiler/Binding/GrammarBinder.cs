using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Binding;

/// <summary>Resolves a spec's clauses into a grammar. A rule with a mistake is left out of its mode, so that the rest can still be checked.</summary>
internal static class GrammarBinder
{
    public static Grammar Bind(IReadOnlyList<Clause> clauses, string mainDocument, BindingContext context)
    {
        var modes = new ModeTable(clauses, context);
        var binder = new RuleBinder(modes, new FragmentTable(clauses, context), context);
        var list = ListRules(clauses, binder, new DraftList(mainDocument, context), context);
        var drafts = list.Drafts.ToList();
        var kinds = new KindTable(drafts, modes.UsesIndent, context);
        var categories = new CategoryTable(clauses, list, kinds, context);
        if (binder.Callbacks.Count == 0)
        {
            RejectBareKinds(drafts, context);
        }

        var assembler = new ModeAssembler(drafts, modes, kinds, context);
        var modeNumbers = Enumerable.Range(0, modes.Hierarchy.Names.Count).ToList();
        var fits = CheckCount(modeNumbers.Sum(assembler.CountRulesIn), Limits.RulesInModes, "rules in its modes, counting inherited ones", mainDocument, context);
        var assembled = fits ? modeNumbers.ConvertAll(assembler.Assemble) : [];
        fits = fits && CheckCount(kinds.Names.Count + assembler.Rules.Count + modeNumbers.Count, Limits.Names, "kinds, rules and modes", mainDocument, context);

        return new Grammar(
            [.. kinds.Names.Select((name, kind) => new Kind(name, kinds.DisplayNameOf(kind), categories.Of(kind)))],
            [.. categories.Categories],
            fits ? assembled : [.. modes.Hierarchy.Names.Select(name => new Mode(name, [0], HasIndent: false, null))],
            [.. assembler.Rules, .. assembler.Unused],
            binder.Callbacks)
        {
            IndentKind = modes.UsesIndent ? kinds.Find("Indent") : -1,
            DedentKind = modes.UsesIndent ? kinds.Find("Dedent") : -1,
        };
    }

    private static DraftList ListRules(IReadOnlyList<Clause> clauses, RuleBinder binder, DraftList list, BindingContext context)
    {
        foreach (var clause in clauses)
        {
            context.ThrowIfCancelled();
            if (clause.Verb.IsRule)
            {
                binder.Bind(clause).ForEach(list.Add);
            }
            else if (clause is { Verb.Name: "remove", HasSoundArguments: true })
            {
                clause.Arguments.ToList().ForEach(list.Remove);
            }
        }

        return list;
    }

    /// <summary><c>token Name</c> declares a kind for a callback to give. Without a callback, its pattern was forgotten.</summary>
    private static void RejectBareKinds(List<RuleDraft> drafts, BindingContext context)
    {
        foreach (var draft in drafts.Where(each => each.Clause is { Verb.Name: "token", Arguments: [], HasSoundArguments: true }))
        {
            context.Report(
                SpecProblems.WrongArguments,
                draft.Clause.Place,
                $"'token' needs a \"literal\", [set] or /pattern/, as in: {draft.Clause.Verb.Example}. Only a spec with 'call' can have a kind without a rule.");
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

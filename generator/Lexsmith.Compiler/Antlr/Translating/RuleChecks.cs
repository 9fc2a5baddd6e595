using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>Refuses a token rule that has a mistake or target code, or calls a rule that has.</summary>
internal static class RuleChecks
{
    public static void Run(LexerRule token, RuleBook book, RegularForms forms)
    {
        // ANTLR runs the actions of the token's own rule only, but the predicates of all.
        if (token.HasAction)
        {
            throw new RefusalException(
                AntlrProblems.TargetCode,
                $"{Excerpt.Of(token.Name.Text)} has an action, which this lexer cannot run. Use commands such as '-> skip' or '-> type(X)'; a spec has 'call' for the rest.");
        }

        foreach (var rule in book.Reach(book.BodyOf(token.Name.Text)).Select(book.Find).OfType<LexerRule>().Prepend(token))
        {
            if (rule.HasPredicate)
            {
                var user = rule == token ? "" : $", which {Excerpt.Of(token.Name.Text)} uses,";
                throw new RefusalException(
                    AntlrProblems.TargetCode,
                    $"{Excerpt.Of(rule.Name.Text)}{user} has a predicate, which this lexer cannot run. A spec has 'before', 'notbefore', 'after', 'linestart' and 'call' in its place.",
                    rule);
            }

            if ((rule.Mistake ?? rule.Body.Nodes.Select(node => MistakeIn(node, book)).FirstOrDefault(each => each is not null)) is { } mistake)
            {
                throw new RefusalException(AntlrProblems.InvalidRule, mistake, rule);
            }

            if (book.IsRecursive(rule.Name.Text) && StartsWithItself(rule.Name.Text, book, forms))
            {
                throw new RefusalException(AntlrProblems.Recursion, $"{Excerpt.Of(rule.Name.Text)} can start with itself, which ANTLR refuses too. Repeat with '*' or '+'.", rule);
            }
        }
    }

    private static bool StartsWithItself(string name, RuleBook book, RegularForms forms)
    {
        var seen = new HashSet<string>();
        for (var pending = new Stack<Term>([book.BodyOf(name)]); pending.Count > 0 && !seen.Contains(name);)
        {
            var term = pending.Pop();
            var count = term is Term.Sequence ? term.Children.TakeWhile(part => forms.MatchesNoText(part).Empty).Count() + 1 : term.Children.Count;
            foreach (var first in term is Term.Call call && seen.Add(call.Name) ? [book.BodyOf(call.Name)] : term.Children.Take(count))
            {
                pending.Push(first);
            }
        }

        return seen.Contains(name);
    }

    private static string? MistakeIn(Term node, RuleBook book) => node switch
    {
        Term.Call call when book.Find(call.Name) is null =>
            $"There is no lexer rule {Excerpt.Of(call.Name)}. {NearName.Hint(call.Name, book.Names, "Define it, or import the grammar that has it.")}",
        Term.Written written when written.Set.Properties.Find(each => WrittenSet.FindProperty(each.Name) is null).Name is { } name =>
            $"{Excerpt.Of(name)} is no Unicode property that Lexsmith knows. Write another, or list its characters.",
        _ => null,
    };
}

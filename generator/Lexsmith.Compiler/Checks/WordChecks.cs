using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Checks;

/// <summary>Finds the words that take a symbol with them, and the keywords that cut a word in two.</summary>
internal static class WordChecks
{
    /// <summary>Rules at <paramref name="losers"/> have had their warning.</summary>
    public static void Run(CheckContext context, int mode, HashSet<Place> losers)
    {
        var literals = context.RulesOf(mode).Where(rule => rule.WrittenAs is { TakesList: true } && !losers.Contains(rule.Place)).ToList();
        foreach (var word in context.RulesOf(mode).Where(rule => rule.Rank == RuleRank.Word))
        {
            if (word.Offer is not Pattern.Sequence { Parts: [Pattern.OneOf { Set: var first }, Pattern.Repeat { Body: Pattern.OneOf { Set: var rest } }] })
            {
                continue;
            }

            var followers = context.Characters.Select(each => each.Example).Where(rest.Contains).ToList();
            foreach (var rule in literals.TakeWhile(_ => !context.Budget.IsExhausted))
            {
                context.Budget.Spend(rule.Offer.Size);
                var text = CodePoints.Of(rule.Literal!);
                if (rule.WrittenAs == Verbs.Symbols)
                {
                    FindSwallowed(context, mode, word, rule, [[Examples.Choose(first), .. text], [.. text, Examples.Choose(rest)]]);
                }
                else if (rest.Contains(text[text.Length - 1]) && !(first.Contains(text[0]) && text.Skip(1).All(rest.Contains)))
                {
                    FindCut(context, mode, word, rule, followers.Select(follower => (int[])[.. text, follower]), rest);
                }
            }
        }
    }

    private static void FindSwallowed(CheckContext context, int mode, Rule word, Rule symbol, int[][] candidates)
    {
        // An underscore or a letter among the symbols is a keyword in all but name.
        var isWordLike = symbol.Literal!.All(unit => unit == '_' || char.IsLetterOrDigit(unit));
        var example = Array.Find(candidates, text =>
            !isWordLike && !text.Contains(-1) && context.Winner(mode, word.Anchor, text) is var (winner, length) && winner.Place == word.Place && length == text.Length);
        if (example is not null)
        {
            context.Warn(
                RuleProblems.SwallowsSymbol,
                word.Place,
                symbol.Place with { Part = -1 },
                $"{CheckContext.Show(word)} swallows {CheckContext.Show(symbol)}: {CheckContext.Show(example)} is one word. "
                + $"Take the symbol's characters out of the word's sets; or, if this is meant, write the symbol as: token {context.Grammar.Kinds[symbol.Kind].Name} = {Excerpt.Plain(SpecPrinter.Literal(symbol.Literal!))}");
        }
    }

    private static void FindCut(CheckContext context, int mode, Rule word, Rule keyword, IEnumerable<int[]> candidates, CodePointSet rest)
    {
        if (candidates.FirstOrDefault(text => context.Winner(mode, keyword.Anchor, text).Rule.Place == keyword.Place) is { } example)
        {
            context.Warn(
                RuleProblems.EndsInsideWord,
                keyword.Place,
                default,
                $"{CheckContext.Show(keyword)} can end inside a word of {CheckContext.Show(word)}: it takes the start of {CheckContext.Show(example)}. Add '-> notbefore {SetPrinter.Print(rest)}'.",
                CheckContext.AddNotBefore(keyword, rest));
        }
    }
}

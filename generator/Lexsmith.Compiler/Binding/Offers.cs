using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Binds the rules whose token is just what they offer.</summary>
internal static class Offers
{
    public static OfferBinder Sets(RuleRank rank) => (draft, scope) =>
    {
        var sets = draft.Clause.Arguments.Select(set => scope.Fragments.SetOf(set) ?? CodePointSet.Empty).ToList();
        return draft with { Rule = draft.Rule with { Rank = rank }, Sets = (sets[0], sets[sets.Count - 1]), IsUsable = true };
    };

    public static RuleDraft Ordinary(RuleDraft draft, BindingScope scope) =>
        draft.Clause.Arguments.Count == 0 ? draft.Offering(RuleRank.AnyOrdinary, BuiltInPatterns.AnyCharacter) : Sets(RuleRank.Ordinary)(draft, scope);

    public static RuleDraft NewLine(RuleDraft draft, BindingScope scope) => draft.Offering(RuleRank.NewLine, BuiltInPatterns.LineEnd);

    public static RuleDraft Number(RuleDraft draft, BindingScope scope) => draft.Offering(RuleRank.Number, BuiltInPatterns.Number(draft.Clause));

    public static RuleDraft Item(RuleDraft draft, BindingScope scope) => Match(draft, draft.Item!, scope);

    public static RuleDraft Token(RuleDraft draft, BindingScope scope)
    {
        if (draft.Clause.Arguments is [var text])
        {
            return MatchingBinder.BindMemory(Match(draft, text, scope), scope);
        }

        foreach (var option in draft.Clause.Options.Where(each => each.Option == MatchingOptions.Remember || each.Option == MatchingOptions.Cuts))
        {
            scope.Context.Report(SpecProblems.MisplacedOption, option.Place, $"'{option.Name}' needs a rule with a pattern.", Fix.Remove(option.Place));
        }

        if (!draft.Rule.IsAtEnd)
        {
            return draft;
        }

        Option[] needText = [MatchingOptions.Before, MatchingOptions.NotBefore, MatchingOptions.Shortest, Options.IgnoreCase];
        foreach (var option in draft.Clause.Options.Where(each => needText.Contains(each.Option)))
        {
            scope.Context.Report(SpecProblems.MisplacedOption, option.Place, $"'{option.Name}' says where text matches, and this rule matches none. Remove it, or give the rule a pattern.", Fix.Remove(option.Place));
        }

        return draft.Offering(RuleRank.Pattern, new Pattern.OneOf(CodePointSet.Empty));
    }

    /// <summary>Offers a literal, a set or a pattern, which must not match the empty text.</summary>
    public static RuleDraft Match(RuleDraft draft, Argument text, BindingScope scope)
    {
        var isLiteral = text.Kind is PartKind.Literal or PartKind.Bare;
        if (scope.Fragments.PatternOf(text, draft.IgnoresCase, isOffer: true, mayRefer: draft.Verb == Verbs.Token) is not { } offer)
        {
            return draft;
        }

        CheckNotEmpty(offer, text, scope.Context);
        return (draft with { Rule = draft.Rule with { Literal = isLiteral ? text.Text : null } }).Offering(isLiteral ? RuleRank.Literal : RuleRank.Pattern, offer);
    }

    public static void CheckNotEmpty(Pattern offer, Argument written, BindingContext context)
    {
        if (offer.MatchesEmpty)
        {
            var advice = written.Kind == PartKind.Literal ? "Write its text between the quotes." : "Make it take at least one character, as '+' does in place of '*'.";
            context.Report(SpecProblems.MatchesEmpty, written.Place, $"This rule can match the empty text, so scanning would never get past it. {advice}");
        }
    }
}

using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Turns a statement into its rules: one, or one for each keyword or symbol. After a mistake they still name their kinds.</summary>
internal sealed class RuleBinder(ModeTable modes, FragmentTable fragments, BindingContext context)
{
    private readonly RuleOptionBinder _options = new(modes, context);
    private readonly DelimiterBinder _delimiters = new(fragments, context);

    public IReadOnlyList<string> Callbacks => _options.Callbacks;

    public List<RuleDraft> Bind(Clause clause)
    {
        var (verb, mode, firstMistake) = (clause.Verb.Name, modes.Hierarchy.Find(clause.Mode), context.Diagnostics.Count);
        var kind = clause.Name is null ? clause.Verb.DefaultKind : CheckKindName(clause.Name) ? clause.Name.Text : null;
        var blank = new Rule(0, RuleRank.Pattern, Pattern.Empty, clause.Place, Verbs.TakesList(verb) ? "" : clause.Print())
        {
            Verb = verb,
            HomeMode = Math.Max(mode, 0),
            IsTrivia = verb is "whitespace" or "comment" && !clause.Has("error") && kind != "Error",
        };
        var draft = new RuleDraft(clause, kind, clause.Options.Aggregate(blank, _options.Apply));
        var drafts = Verbs.TakesList(verb) ? clause.Arguments.Select(item => BindItem(draft, item)).ToList() : [clause.HasSoundArguments ? BindOffer(draft) : draft];

        var isSound = clause.IsSound && mode >= 0 && !context.Diagnostics.Skip(firstMistake).Any(each => each.Problem.IsError);
        return isSound ? drafts : drafts.ConvertAll(each => each with { IsUsable = false });
    }

    private bool CheckKindName(Argument name)
    {
        if (name.Text is "EndOfInput" or "ByteOrderMark" || (modes.UsesIndent && name.Text is "Indent" or "Dedent"))
        {
            context.Report(SpecProblems.ReservedName, name.Place, $"The lexer makes '{name.Text}' tokens itself, so no rule can. Choose another name.");
            return false;
        }

        if (name.Text is "KeywordCategory" or "SymbolCategory" or "LiteralCategory" or "TriviaCategory" || name.Text.StartsWith("TryGet", StringComparison.Ordinal))
        {
            context.Report(SpecProblems.ReservedName, name.Place, "A generated member for this kind could collide with another. Choose another name.");
            return false;
        }

        return context.CheckName(name, "a kind");
    }

    private RuleDraft BindOffer(RuleDraft draft)
    {
        var (clause, rule) = (draft.Clause, draft.Rule);
        var bound = (clause.Verb.Name, clause.Arguments) switch
        {
            ("newline", _) => rule with { Rank = RuleRank.NewLine, Offer = BuiltInPatterns.LineEnd },
            ("number", _) => rule with { Rank = RuleRank.Number, Offer = BuiltInPatterns.Number(clause) },
            ("ordinary", []) => rule with { Rank = RuleRank.AnyOrdinary, Offer = BuiltInPatterns.AnyCharacter },
            ("token", [{ Kind: PartKind.Literal } text]) => WithLiteral(draft, text),
            ("token", [var pattern]) => fragments.PatternOf(pattern, draft.IgnoresCase) is { } offer ? rule with { Offer = offer } : null,
            ("quote" or "comment" or "fence" or "until", _) => _delimiters.Bind(clause, rule),
            _ => null,
        };
        return bound is not null ? Finish(draft, bound, clause.Arguments is [.., var last] ? last.Place : clause.Place)
            : clause.Verb.Name is "word" or "whitespace" or "ordinary" ? BindSets(draft)
            : draft;
    }

    private RuleDraft BindSets(RuleDraft draft)
    {
        var sets = draft.Clause.Arguments.Select(set => SetParser.Parse(set.Text, set.Place, context.Diagnostics) ?? CodePointSet.Empty).ToList();
        var rank = draft.Rule.Verb switch { "word" => RuleRank.Word, "whitespace" => RuleRank.Whitespace, _ => RuleRank.Ordinary };
        return draft with { Rule = draft.Rule with { Rank = rank }, Sets = (sets[0], sets[sets.Count - 1]), IsUsable = true };
    }

    private RuleDraft BindItem(RuleDraft list, Argument item)
    {
        context.ThrowIfCancelled();
        var kind = !list.HasDerivedName ? list.KindName : list.Rule.Verb == "keywords" ? KindNames.OfKeyword(item.Text) : KindNames.OfSymbol(item.Text);
        var draft = list with { KindName = kind, Rule = list.Rule with { Place = item.Place, Source = list.Clause.Print(item) } };
        if (!list.Clause.HasSoundArguments)
        {
            return draft;
        }

        WarnOfSlip(item);
        if (kind is null && list.HasDerivedName && item.Text.Length > 0 && !list.Clause.Has("error"))
        {
            var message = $"No kind name can be derived from {Excerpt.Of(item.Text)}. Name it yourself: token Name = {Excerpt.Plain(SpecPrinter.Literal(item.Text))}";
            context.Report(SpecProblems.NoKindName, item.Place, message);
        }

        return Finish(draft, WithLiteral(draft, item), item.Place);
    }

    private void WarnOfSlip(Argument item)
    {
        var (problem, message) = item switch
        {
            { Kind: not PartKind.Bare } => (null, ""),
            { Text: [_, .., ','] } =>
                (SpecProblems.CommaInList, $"The comma is part of {Excerpt.Of(item.Text)}. Separate the items with spaces alone, or put this one in quotes if the comma is meant."),
            { Text: ['-', '>', ..] } when Options.Find(item.Text.Substring(2)) is { } option =>
                (SpecProblems.OptionInList, $"{Excerpt.Of(item.Text)} is read as an item of the list. For the option, write '-> {option.Name}'."),
            _ => (null, ""),
        };
        if (problem is not null)
        {
            context.Report(problem, item.Place, message);
        }
    }

    private static Rule WithLiteral(RuleDraft draft, Argument text) =>
        draft.Rule with { Rank = RuleRank.Literal, Literal = text.Text, Offer = Pattern.Literal(text.Text, draft.IgnoresCase) };

    private RuleDraft Finish(RuleDraft draft, Rule rule, Place offerPlace)
    {
        if (rule.Offer.MatchesEmpty)
        {
            var advice = rule.Rank == RuleRank.Literal ? "Write its text between the quotes." : "Make it take at least one character, as '+' does in place of '*'.";
            context.Report(SpecProblems.MatchesEmpty, offerPlace, $"This rule can match the empty text, so scanning would never get past it. {advice}");
        }

        return draft with { Rule = rule, IsUsable = true };
    }
}

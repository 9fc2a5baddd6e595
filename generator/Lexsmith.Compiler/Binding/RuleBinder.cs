using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>
/// Turns a statement into its rules: one, or one for each keyword or symbol, or a block's opener and body. After a mistake they still name their kinds.
/// </summary>
internal sealed class RuleBinder(BindingScope scope)
{
    private readonly BindingContext _context = scope.Context;

    public List<RuleDraft> Bind(Clause clause, RuleVerb verb)
    {
        var (mode, firstMistake) = (scope.Modes.Hierarchy.Find(clause.Mode), _context.Diagnostics.Count);
        var kind = clause.Name is null ? verb.DefaultKind : CheckKindName(clause.Name) ? clause.Name.Text : null;
        var blank = new RuleDraft(clause, kind, new Rule(0, RuleRank.Pattern, Pattern.Empty, clause.Place, verb.TakesList ? "" : clause.Print())
        {
            WrittenAs = verb,
            HomeMode = Math.Max(mode, 0),
            IsTrivia = verb.IsTrivia && !clause.Has(Options.Error) && kind != "Error",
        });
        var drafts = verb == Verbs.Block ? BindBlock(blank) : BindRules(Apply(blank, clause.Options), verb);

        var isSound = clause.IsSound && mode >= 0 && !_context.Diagnostics.Skip(firstMistake).Any(each => each.Problem.IsError);
        return isSound ? drafts : drafts.ConvertAll(each => each with { IsUsable = false });
    }

    private RuleDraft Apply(RuleDraft draft, IEnumerable<GivenOption> options) =>
        draft with { Rule = options.Aggregate(draft.Rule, (rule, given) => given.Option.Bind(rule, given, scope)) };

    private RuleDraft BindOffer(RuleDraft draft, RuleVerb verb) => draft.Clause.HasSoundArguments ? verb.Bind(draft, scope) : draft;

    private List<RuleDraft> BindRules(RuleDraft draft, RuleVerb verb) =>
        verb.TakesList ? [.. draft.Clause.Arguments.Select(item => BindItem(draft, item, verb))] : [BindOffer(draft, verb)];

    private List<RuleDraft> BindBlock(RuleDraft blank)
    {
        var options = blank.Clause.Options.ToLookup(each => each.Option.DescribesToken);
        var body = Apply(blank, options[true]);
        var opener = Apply(blank, options[false]);
        var kind = blank is { KindName: not null, Clause.Name: { } name } && CheckKindName(name with { Text = name.Text + BlockBinder.OpenerSuffix }) ? name.Text + BlockBinder.OpenerSuffix : null;
        return [BindOffer(opener with { KindName = kind, Rule = opener.Rule with { IsTrivia = body.Rule.IsTrivia }, IsBlockOpener = true }, Verbs.Block), body];
    }

    private RuleDraft BindItem(RuleDraft list, Argument item, RuleVerb verb)
    {
        _context.ThrowIfCancelled();
        var kind = list.HasDerivedName ? verb.KindOfItem!(item.Text) : list.KindName;
        if (list.Clause.HasSoundArguments)
        {
            WarnOfSlip(item, verb);
            if (kind is null && list.HasDerivedName && item.Text.Length > 0 && list.MakesKind)
            {
                var rule = $"token Name = {Excerpt.Plain(SpecPrinter.Literal(item.Text))}";
                _context.Report(SpecProblems.NoKindName, item.Place, $"No kind name can be derived from {Excerpt.Of(item.Text)}. Name it yourself: {rule}", list.Clause.NameAlone(item));
            }
        }

        return BindOffer(list with { KindName = kind, Item = item, Rule = list.Rule with { Place = item.Place, Source = list.Clause.Print(item) } }, verb);
    }

    private bool CheckKindName(Argument name)
    {
        if (name.Text is "EndOfInput" or "ByteOrderMark" || (scope.Modes.UsesIndent && name.Text is "Indent" or "Dedent"))
        {
            _context.Report(SpecProblems.ReservedName, name.Place, $"The lexer makes '{name.Text}' tokens itself, so no rule can. Choose another name.");
            return false;
        }

        if (name.Text is "KeywordCategory" or "SymbolCategory" or "LiteralCategory" or "TriviaCategory" || name.Text.StartsWith("TryGet", StringComparison.Ordinal))
        {
            _context.Report(SpecProblems.ReservedName, name.Place, "A generated member for this kind could collide with another. Choose another name.");
            return false;
        }

        return _context.CheckName(name, "a kind");
    }

    private void WarnOfSlip(Argument item, Verb verb)
    {
        if (item is { Kind: PartKind.Bare, Text: [_, .., ','] })
        {
            var message = $"The comma is part of {Excerpt.Of(item.Text)}. Separate the items with spaces alone, or put this one in quotes if the comma is meant.";
            _context.Report(SpecProblems.CommaInList, item.Place, message, new(item.Place, item.Text.TrimEnd(',')), new(item.Place, SpecPrinter.Literal(item.Text)));
        }
        else if (item is { Kind: PartKind.Bare, Text: ['-', '>', ..] } && Vocabulary.OptionsOf(verb).FirstOrDefault(each => each.Name == item.Text.Substring(2)) is { } option)
        {
            var message = $"{Excerpt.Of(item.Text)} is read as an item of the list. For the option, write '-> {option.Name}'.";
            _context.Report(SpecProblems.OptionInList, item.Place, message, new Fix(item.Place, $"-> {option.Name}"));
        }
    }
}

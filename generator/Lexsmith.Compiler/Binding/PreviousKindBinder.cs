using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Resolves <c>after</c> and <c>notafter</c>, which can name any kind or category and so wait until all are known.</summary>
internal sealed class PreviousKindBinder(IReadOnlyList<Kind> kinds, IReadOnlyList<Category> categories, DraftList drafts, BindingScope scope)
{
    private readonly Dictionary<Place, int[]> _bound = [];
    private ILookup<string, int>? _kindsByName;

    /// <summary>A name that is both a kind and a category stands for both.</summary>
    private ILookup<string, int> KindsByName => _kindsByName ??= kinds
        .SelectMany((kind, number) => kind.Categories.Select(category => categories[category].Name).Append(kind.Name).Select(name => (name, number)))
        .ToLookup(each => each.name, each => each.number);

    public RuleDraft Bind(RuleDraft draft)
    {
        var (after, notAfter) = (draft.Clause.Find(MatchingOptions.After), draft.Clause.Find(MatchingOptions.NotAfter));
        if (after is null && notAfter is null)
        {
            return draft;
        }

        if (!_bound.TryGetValue(draft.Clause.Place, out var allowed))
        {
            scope.Context.ThrowIfCancelled();
            var listed = after?.Arguments.SelectMany(Resolve) ?? Enumerable.Range(0, kinds.Count);
            _bound[draft.Clause.Place] = allowed = [.. listed.Except(notAfter?.Arguments.SelectMany(Resolve) ?? []).OrderBy(kind => kind)];
        }

        // A rule that nothing can precede is only the consequence of a mistake or a removal.
        return draft with { Rule = draft.Rule with { PreviousKinds = allowed }, IsUsable = draft.IsUsable && allowed.Length > 0 };
    }

    private IEnumerable<int> Resolve(Argument name)
    {
        var found = KindsByName[name.Text].ToList();
        if (WhyNeverLast(name, found) is { } reason)
        {
            scope.Context.Report(MatchingProblems.NeverLastToken, name.Place, reason, Fix.Remove(name.Place));
        }
        else if (found.Count == 0 && !drafts.WasDeclared(name.Text) && !categories.Any(category => category.Name == name.Text))
        {
            var meant = new[] { KindNames.OfSymbol(name.Text), KindNames.OfKeyword(name.Text) }.Where(each => each is not null && KindsByName.Contains(each)).FirstOrDefault();
            var advice = Vocabulary.FindOption(name.Text) is null ? KindNames.Advice : "Put a comma between two options.";
            scope.Context.ReportUnknown(SpecProblems.UnknownName, name, "kind or category", KindsByName.Select(group => group.Key), advice, meant);
        }

        return found;
    }

    private string? WhyNeverLast(Argument name, List<int> found)
    {
        // A callback may give a kind to a token that is not trivia, and an importing spec may have changed what an imported rule names.
        var mayBeMeant = scope.Callbacks.Count > 0 || name.Place.Document != drafts.MainDocument;
        return name.Text switch
        {
            "EndOfInput" => "No token follows the end of input. For the start of input write 'inputstart'; 'notafter' holds there too.",
            "Indent" or "Dedent" when scope.Modes.UsesIndent => $"'{name.Text}' does not count as the last token. Name NewLine, which stands before it.",
            _ when mayBeMeant => null,
            _ when found.Count > 0 && found.TrueForAll(kind => kinds[kind].Categories.Contains(Grammar.TriviaCategory)) =>
                $"{Excerpt.Of(name.Text)} is trivia, and only the last token that is not trivia counts. Remove it here, or give its rule 'keep'.",
            _ when found.Count == 0 && drafts.Drafts.FirstOrDefault(draft => draft.KindName == name.Text) is { } kindless => kindless.Rule.IsMore
                ? $"{Excerpt.Of(name.Text)} has 'more', so it makes no token of its own. Name the kind of the token that it joins."
                : $"{Excerpt.Of(name.Text)} has 'error', so its tokens have the kind Error. Name that.",
            _ => null,
        };
    }
}

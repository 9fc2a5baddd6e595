using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Binds lookahead, anchors and mode changes. A lookahead of one character becomes a set, which costs nothing to test.</summary>
internal static class MatchingBinder
{
    private static readonly Lookahead Anything = new(CodePointSet.All, AllowsEnd: true);

    public static Rule Before(Rule rule, GivenOption option, BindingScope scope) => Following(option, scope) switch
    {
        null => rule,
        var pattern when FragmentTable.AsSet(pattern) is { } set => rule with { Lookahead = new((rule.Lookahead ?? Anything).Allowed.Intersect(set), AllowsEnd: false) },
        var pattern => rule with { Before = pattern },
    };

    public static Rule NotBefore(Rule rule, GivenOption option, BindingScope scope) => (Following(option, scope), rule.Lookahead ?? Anything) switch
    {
        (null, _) => rule,
        (var pattern, var earlier) when FragmentTable.AsSet(pattern) is { } set => rule with { Lookahead = earlier with { Allowed = earlier.Allowed.Except(set) } },
        (var pattern, _) => rule with { NotBefore = pattern },
    };

    public static Rule LineStart(Rule rule, GivenOption option, BindingScope scope)
    {
        if (option.Arguments is [{ Text: not "blanks" } other])
        {
            var (advice, fix) = Vocabulary.FindOption(other.Text) is null
                ? ("Write 'linestart blanks', or just 'linestart'.", new Fix(other.Place, "blanks"))
                : ("Put a comma between two options.", Fix.Separate(other.Place, ", "));
            scope.Context.Report(SpecProblems.WrongArguments, other.Place, $"'linestart' cannot take {Excerpt.Of(other.Text)}. {advice}", fix);
        }

        return rule with { Anchor = option.Arguments.Count == 0 ? LinePlace.Start : LinePlace.AfterBlanks };
    }

    public static OptionBinder Change(ModeAction action) => (rule, option, scope) =>
    {
        if (rule.LaterChanges.Count + 1 == Limits.Nesting)
        {
            scope.Context.Report(SpecProblems.TooLarge, rule.Place, $"A rule can change mode at most {Limits.Nesting} times. Spread the changes over several rules.");
            return rule;
        }

        var target = action == ModeAction.Pop ? 0 : Math.Max(0, scope.Modes.Hierarchy.Resolve(option.Value));
        return rule.Action == ModeAction.None ? rule with { Action = action, TargetMode = target } : rule with { LaterChanges = [.. rule.LaterChanges, new(action, target)] };
    };

    /// <summary>Completes a <c>token</c> that remembers text, refers to it or cuts.</summary>
    public static RuleDraft BindMemory(RuleDraft draft, BindingScope scope)
    {
        var (rule, cuts) = (draft.Rule, draft.Clause.Has(MatchingOptions.Cuts));
        rule = cuts || rule.Offer.HasReferences ? rule with { Extent = new Extent.Recall(cuts) } : rule;
        if (!draft.IsUsable || draft.Clause.Find(MatchingOptions.Remember) is not { } remember)
        {
            return draft with { Rule = rule };
        }

        if (rule.Extent is not null)
        {
            scope.Context.Report(SpecProblems.MisplacedOption, remember.Place,
                @"A rule with \k or 'cuts' has no parts to remember. Remember them in another rule.");
        }

        var groups = rule.Offer.GroupNames();
        foreach (var name in remember.Arguments.Where(each => !groups.Contains(each.Text)))
        {
            scope.Context.ReportUnknown(SpecProblems.UnknownName, name, "group", groups, $"Put the text to remember in (?<{Excerpt.Plain(name.Text)}>...).");
        }

        return draft with { Rule = rule with { Remembers = [.. remember.Arguments.Select(name => name.Text).Intersect(groups)] } };
    }

    private static Pattern? Following(GivenOption option, BindingScope scope)
    {
        var pattern = scope.Fragments.PatternOf(option.Value);
        if (pattern is not { MatchesEmpty: true })
        {
            return pattern;
        }

        var outcome = option.Option == MatchingOptions.Before ? "always" : "never";
        scope.Context.Report(
            MatchingProblems.EmptyLookahead,
            option.Value.Place,
            $"This can match the empty text, so '{option.Name}' would {outcome} hold. Make it take at least one character, as '+' does in place of '*'.");
        return null;
    }
}

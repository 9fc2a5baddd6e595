using System.Globalization;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Binds the rules that run to a delimiter: <c>quote</c>, <c>comment</c>, <c>fence</c> and <c>until</c>.</summary>
internal sealed class DelimiterBinder(Clause clause, FragmentTable fragments, BindingContext context)
{
    private const string Marker = "{}";

    private readonly List<Argument> _literals = [.. clause.Arguments.Where(each => each.Kind == PartKind.Literal)];
    private readonly Pattern? _prefix = clause.Find(Options.Prefix) is { } prefix ? fragments.PatternOf(prefix.Value) : Pattern.Empty;
    private readonly Pattern? _suffix = clause.Find(Options.Suffix) is { } suffix ? fragments.PatternOf(suffix.Value) : null;

    private string Open => _literals[0].Text;

    private string Close => _literals[_literals.Count - 1].Text;

    public static RuleDraft Quote(RuleDraft draft, BindingScope scope) => Bind(draft, scope, static (binder, rule) => rule with { Extent = binder.QuoteExtent() });

    public static RuleDraft Comment(RuleDraft draft, BindingScope scope) => Bind(draft, scope, static (binder, rule) => rule with { Extent = binder.CommentExtent() });

    public static RuleDraft Fence(RuleDraft draft, BindingScope scope) => Bind(draft, scope, static (binder, rule) => binder.BindFence(rule));

    public static RuleDraft Until(RuleDraft draft, BindingScope scope)
    {
        var (binder, arguments) = (new DelimiterBinder(draft.Clause, scope.Fragments, scope.Context), draft.Clause.Arguments);
        var stops = arguments.Select(stop => binder.StopOf(stop, draft.IgnoresCase)).OfType<Pattern>().ToList();
        var rule = draft.Rule with { Literal = arguments is [{ Kind: PartKind.Literal } only] ? only.Text : null, Extent = new Extent.Until() };
        return stops.Count < arguments.Count
            ? draft : (draft with { Rule = rule }).Offering(RuleRank.Pattern, stops is [var one] ? one : new Pattern.Choice(stops));
    }

    /// <summary>Binds the opener; <paramref name="extend"/> then adds how far the token runs, or gives null after a mistake.</summary>
    private static RuleDraft Bind(RuleDraft draft, BindingScope scope, Func<DelimiterBinder, Rule, Rule?> extend)
    {
        var binder = new DelimiterBinder(draft.Clause, scope.Fragments, scope.Context);
        if (binder._literals.ConvertAll(binder.CheckDelimiter).Contains(false) || binder._prefix is null)
        {
            return draft;
        }

        var offer = Pattern.Concat(binder._prefix, Pattern.Literal(binder.Open, draft.IgnoresCase));
        if (extend(binder, draft.Rule with { Rank = RuleRank.Opener, Literal = binder.Open, Offer = offer, Suffix = binder._suffix }) is not { } rule)
        {
            return draft;
        }

        Offers.CheckNotEmpty(rule.Offer, draft.Clause.Arguments[draft.Clause.Arguments.Count - 1], scope.Context);
        return draft with { Rule = rule, IsUsable = true };
    }

    private Extent.Quote QuoteExtent() => new(Close, EscapeOf(Close), clause.Has(Options.Doubled), clause.Has(Options.Multiline), ExtraOf());

    private Pattern? StopOf(Argument stop, bool ignoreCase)
    {
        var pattern = stop.Kind != PartKind.Literal || CheckDelimiter(stop) ? fragments.PatternOf(stop, ignoreCase, mayRefer: true) : null;
        return pattern is not { MatchesEmpty: true }
            || Reject(stop, "This can match the empty text, so 'until' would stop at once. Write '+' for '*'.") ? pattern : null;
    }

    private bool CheckDelimiter(Argument delimiter)
    {
        var codePoints = CodePoints.Of(delimiter.Text);
        return codePoints.Length == 0 ? Reject(delimiter, "A delimiter cannot be empty. Write the text that marks the place.")
            : codePoints.Length > Limits.DelimiterLength ? Reject(delimiter, $"A delimiter can have at most {Limits.DelimiterLength} characters. Use a part of it, or a 'mode'.")
            : !codePoints.Any(CodePointSet.Surrogates.Contains) || Reject(delimiter, "Half of a surrogate pair matches nothing. Write the whole character.");
    }

    private string EscapeOf(string close)
    {
        if (clause.Find(Options.Escape) is not { Value: var escape } || !CheckDelimiter(escape))
        {
            return "";
        }

        var isUsable = CodePoints.At(escape.Text, 0) != CodePoints.At(close, 0)
            || Reject(escape, "The escape and the close cannot start alike. For a close that is written twice, use 'doubled'.");
        return isUsable ? escape.Text : "";
    }

    private int ExtraOf()
    {
        var count = 0;
        if (clause.Find(Options.Extra) is { Value: var extra }
            && !(int.TryParse(extra.Text, NumberStyles.None, CultureInfo.InvariantCulture, out count) && count <= Limits.DelimiterLength))
        {
            context.Report(SpecProblems.WrongArguments, extra.Place, $"'extra' needs a count from 0 to {Limits.DelimiterLength}, as in: -> extra 2");
        }

        return count;
    }

    private Extent CommentExtent()
    {
        var (open, close) = (Open, _literals.Count > 1 ? Close : null);
        var nested = clause.Find(Options.Nested);
        if (nested is not null && (close is null || open.StartsWith(close, StringComparison.Ordinal)))
        {
            context.Report(SpecProblems.MisplacedOption, nested.Place, "Only a comment with a close that differs from its opener can nest. Add one, or remove 'nested'.", Fix.Remove(nested.Place));
        }

        return close is null ? new Extent.LineComment() : nested is null ? new Extent.BlockComment(close) : new Extent.NestedComment(open, close);
    }

    private Rule? BindFence(Rule rule)
    {
        var (open, close) = (clause.Arguments[0], clause.Arguments[1]);
        var marker = fragments.PatternOf(clause.Arguments[2]);
        var closeBefore = clause.Find(Options.CloseBefore) is { Value: var set } ? fragments.SetOf(set) : null;
        if (open.Text.Split([Marker], StringSplitOptions.None) is not [var before, var after])
        {
            Reject(open, "A fence's opener has {} once, where its pattern matches, as in \"[{}[\". For fixed delimiters, use 'quote'.");
            return null;
        }

        var closeParts = close.Text.Split([Marker], StringSplitOptions.None);
        if (marker is null || (marker.MatchesEmpty && closeParts.All(part => part.Length == 0) && !Reject(close, "This close is empty when the pattern matches nothing. Write '+' for '*'.")))
        {
            return null;
        }

        var lead = Pattern.Concat(_prefix!, Pattern.Literal(before));
        return rule with { Offer = Pattern.Concat(lead, marker, Pattern.Literal(after)), Extent = new Extent.Fence(lead, marker, after, closeParts, closeBefore) };
    }

    private bool Reject(Argument argument, string message)
    {
        context.Report(SpecProblems.UnusableDelimiter, argument.Place, message);
        return false;
    }
}

using System.Globalization;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Binds the rules that run to a delimiter: <c>quote</c>, <c>comment</c>, <c>fence</c> and <c>until</c>.</summary>
internal sealed class DelimiterBinder(FragmentTable fragments, BindingContext context)
{
    private const string Marker = "{}";

    /// <summary>Null after a mistake.</summary>
    public Rule? Bind(Clause clause, Rule rule)
    {
        var literals = clause.Arguments.Where(each => each.Kind == PartKind.Literal).ToList();
        var prefix = clause.Find("prefix") is { } option ? fragments.PatternOf(option.Value) : Pattern.Empty;
        rule = clause.Find("suffix") is { } suffix ? rule with { Suffix = fragments.PatternOf(suffix.Value) } : rule;
        if (literals.ConvertAll(CheckDelimiter).Contains(false) || prefix is null)
        {
            return null;
        }

        var (open, close) = (literals[0].Text, literals[literals.Count - 1].Text);
        rule = rule with { Rank = RuleRank.Opener, Literal = open, Offer = Pattern.Concat(prefix, Pattern.Literal(open, clause.Has("ignorecase"))) };
        return clause.Verb.Name switch
        {
            "quote" => rule with { Extent = new Extent.Quote(close, EscapeOf(clause, close), clause.Has("doubled"), clause.Has("multiline"), ExtraOf(clause)) },
            "comment" => rule with { Extent = CommentExtent(clause, open, literals.Count > 1 ? close : null) },
            "until" => rule with { Rank = RuleRank.Pattern, Extent = new Extent.Until(CodePoints.Of(open).Length) },
            _ => BindFence(clause, rule, prefix),
        };
    }

    private bool CheckDelimiter(Argument delimiter)
    {
        var codePoints = CodePoints.Of(delimiter.Text);
        return codePoints.Length == 0 ? Reject(delimiter, "A delimiter cannot be empty. Write the text that marks the place.")
            : codePoints.Length > Limits.DelimiterLength ? Reject(delimiter, $"A delimiter can have at most {Limits.DelimiterLength} characters. Use a part of it, or a 'mode'.")
            : !codePoints.Any(CodePointSet.Surrogates.Contains) || Reject(delimiter, "Half of a surrogate pair matches nothing. Write the whole character.");
    }

    private int EscapeOf(Clause clause, string close)
    {
        if (clause.Find("escape") is not { Value: var escape })
        {
            return -1;
        }

        var isUsable = CodePoints.Of(escape.Text) is not [var only] || CodePointSet.Surrogates.Contains(only)
            ? Reject(escape, "The escape is one character, as in: escape \"\\\\\"")
            : only != CodePoints.At(close, 0) || Reject(escape, "The close starts with this escape, so nothing could close the quote. For a close that is written twice, use 'doubled'.");
        return isUsable ? CodePoints.At(escape.Text, 0) : -1;
    }

    private int ExtraOf(Clause clause)
    {
        var count = 0;
        if (clause.Find("extra") is { Value: var extra }
            && !(int.TryParse(extra.Text, NumberStyles.None, CultureInfo.InvariantCulture, out count) && count <= Limits.DelimiterLength))
        {
            context.Report(SpecProblems.WrongArguments, extra.Place, $"'extra' needs a count from 0 to {Limits.DelimiterLength}, as in: -> extra 2");
        }

        return count;
    }

    private Extent CommentExtent(Clause clause, string open, string? close)
    {
        var nested = clause.Find("nested");
        if (nested is not null && (close is null || open.StartsWith(close, StringComparison.Ordinal)))
        {
            context.Report(SpecProblems.MisplacedOption, nested.Place, "Only a comment with a close that differs from its opener can nest. Add one, or remove 'nested'.");
        }

        return close is null ? new Extent.LineComment() : nested is null ? new Extent.BlockComment(close) : new Extent.NestedComment(open, close);
    }

    private Rule? BindFence(Clause clause, Rule rule, Pattern prefix)
    {
        var (open, close) = (clause.Arguments[0], clause.Arguments[1]);
        var marker = fragments.PatternOf(clause.Arguments[2]);
        var closeBefore = clause.Find("closebefore") is { Value: var set } ? SetParser.Parse(set.Text, set.Place, context.Diagnostics) : null;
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

        var lead = Pattern.Concat(prefix, Pattern.Literal(before));
        return rule with { Offer = Pattern.Concat(lead, marker, Pattern.Literal(after)), Extent = new Extent.Fence(lead, marker, after, closeParts, closeBefore) };
    }

    private bool Reject(Argument argument, string message)
    {
        context.Report(SpecProblems.UnusableDelimiter, argument.Place, message);
        return false;
    }
}

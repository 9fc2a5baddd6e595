using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>All about a token but its place. Equal outcomes of different rules are told apart, so this is no record.</summary>
internal sealed class Outcome(int kind, int rule, OutcomeSort sort, string? message = null)
{
    public int Kind => kind;

    /// <summary>The rule that gives the token its value, or -1.</summary>
    public int Rule => rule;

    public OutcomeSort Sort => sort;

    public string? Message => message;

    public int Code { get; set; }

    /// <summary>For the end of a line with <c>indent</c>: the trivia that it becomes on a blank line.</summary>
    public Outcome? OnBlankLine { get; init; }
}

/// <summary>Codes are given in this order, so that each set which the run time tests for is a range. An effect is a change of mode or the end of an indented line.</summary>
internal enum OutcomeSort
{
    EndOfInput,
    Trivia,
    Kept,
    KeptWithEffect,
    TriviaWithEffect,
    More,
}

/// <summary>Lists and numbers the outcomes that a lexer's tokens can have.</summary>
internal sealed class OutcomeCodes
{
    private readonly List<Outcome> _all = [];

    public OutcomeCodes(Grammar grammar)
    {
        var (rules, usesIndent) = (grammar.Rules, grammar.IndentKind >= 0);
        var inIndentedModes = new HashSet<int>(grammar.Modes.Where(mode => mode.HasIndent).SelectMany(mode => mode.Rules));
        var closedBodies = new HashSet<int>(rules.Where(rule => rule.Block is { Close: not null }).Select(rule => rule.Block!.Body));
        var ofKind = new Outcome?[grammar.Kinds.Count];
        ofKind[Grammar.EndOfInputKind] = Add(new(Grammar.EndOfInputKind, -1, OutcomeSort.EndOfInput));
        Matched = [.. rules.Select((rule, index) => Add(Match(rule, index, onBlankLine: null)))];
        WithIndent =
        [
            .. rules.Select((rule, index) => usesIndent && rule is { Rank: RuleRank.NewLine, IsMore: false } && inIndentedModes.Contains(index)
                ? Add(Match(rule, index, Add(new(rule.Kind, index, OutcomeSort.Trivia))))
                : Matched[index]),
        ];
        ofKind[Grammar.ErrorKind] = Error("invalid token");
        ofKind[Grammar.ByteOrderMarkKind] = Add(new(Grammar.ByteOrderMarkKind, -1, OutcomeSort.Trivia));
        Unterminated = [.. rules.Select((rule, index) => Error(closedBodies.Contains(index) ? "unterminated block" : UnterminatedMessage(rule)))];
        Unclosed = [.. grammar.Modes.Select(mode => Error(mode.UnclosedMessage))];
        Unfinished = Error(rules.Any(rule => rule.IsMore) ? "unterminated token" : null);
        BadDedent = Error(usesIndent ? "this line's indentation matches no enclosing level" : null);
        foreach (var outcome in Matched)
        {
            ofKind[outcome.Kind] ??= outcome;
        }

        OfKind = [.. ofKind.Select((outcome, kind) => outcome ?? Add(new(kind, -1, OutcomeSort.Kept)))];
        Ordered = [.. _all.OrderBy(outcome => outcome.Sort)];
        for (var code = 0; code < Ordered.Count; code++)
        {
            Ordered[code].Code = code;
        }
    }

    public IReadOnlyList<Outcome> Ordered { get; }

    /// <summary>By rule: the outcome of a match.</summary>
    public IReadOnlyList<Outcome> Matched { get; }

    /// <summary>By rule: the outcome of a match in a mode with <c>indent</c>.</summary>
    public IReadOnlyList<Outcome> WithIndent { get; }

    /// <summary>By rule: the outcome of an opener without its close.</summary>
    public IReadOnlyList<Outcome?> Unterminated { get; }

    /// <summary>By mode: the outcome of input that ends inside it.</summary>
    public IReadOnlyList<Outcome?> Unclosed { get; }

    /// <summary>By kind: the outcome of a token that no rule made. It takes after the kind's first rule.</summary>
    public IReadOnlyList<Outcome> OfKind { get; }

    /// <summary>The error for input that ends after a match with <c>more</c>.</summary>
    public Outcome? Unfinished { get; }

    public Outcome? BadDedent { get; }

    /// <summary>The empty line end that finishes the last line: the first that is neither trivia nor an error, or else the last.</summary>
    public Outcome? FinalLineEnd => WithIndent.FirstOrDefault(each => each is { OnBlankLine: not null, Sort: OutcomeSort.KeptWithEffect, Message: null })
        ?? WithIndent.LastOrDefault(each => each.OnBlankLine is not null);

    public int FirstCodeOf(OutcomeSort sort) => Ordered.Count(outcome => outcome.Sort < sort);

    private static Outcome Match(Rule rule, int index, Outcome? onBlankLine)
    {
        var sort = rule.IsMore ? OutcomeSort.More
            : rule.Action != ModeAction.None || rule.Callback >= 0 || onBlankLine is not null ? (rule.IsTrivia ? OutcomeSort.TriviaWithEffect : OutcomeSort.KeptWithEffect)
            : (rule.IsTrivia ? OutcomeSort.Trivia : OutcomeSort.Kept);
        return new(rule.Kind, index, sort, rule.Kind == Grammar.ErrorKind ? rule.ErrorMessage ?? DfaLayout.UnexpectedCharacter : null) { OnBlankLine = onBlankLine };
    }

    private static string? UnterminatedMessage(Rule rule) => rule.Extent switch
    {
        Extent.Quote or Extent.Fence => "unterminated string",
        Extent.BlockComment or Extent.NestedComment => "unterminated comment",
        _ => null,
    };

    private Outcome Add(Outcome outcome)
    {
        _all.Add(outcome);
        return outcome;
    }

    /// <summary>The one outcome with this message that no rule makes; null without a message.</summary>
    private Outcome? Error(string? message) =>
        message is null ? null : _all.FindLast(each => each.Rule < 0 && each.Message == message) ?? Add(new(Grammar.ErrorKind, -1, OutcomeSort.Kept, message));
}

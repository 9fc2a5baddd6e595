namespace Lexsmith.Tables;

/// <summary>
/// Numbers a lexer's outcomes so that the sets which vector code tests for are ranges. In order: <c>EndOfInput</c>, trivia,
/// kept tokens, kept tokens that change mode, trivia that changes mode, matches with <c>more</c>.
/// </summary>
internal sealed class OutcomeTable
{
    public const ushort EndOfInput = 0;

    private readonly Outcome[] _outcomes;
    private readonly ushort[] _codeOfKind;

    public OutcomeTable(Rule[] rules, Mode[] modes, KindInfo[] kinds, int indentKind, int dedentKind)
    {
        // There are no lambdas here, since a new process waits for the JIT to compile each.
        var (all, usesIndent) = (new List<Outcome>(), indentKind >= 0);
        var (matched, lineEnds, blankLineEnds, unterminated) = (new Outcome[rules.Length], new Outcome?[rules.Length], new Outcome?[rules.Length], new Outcome?[rules.Length]);
        var (ofKind, unclosed) = (new Outcome?[kinds.Length], new Outcome?[modes.Length]);
        ofKind[KindInfo.EndOfInput] = new Outcome(KindInfo.EndOfInput);
        ofKind[KindInfo.ByteOrderMark] = new Outcome(KindInfo.ByteOrderMark, isTrivia: true);
        Outcome? unfinished = null;
        foreach (var rule in rules)
        {
            matched[rule.Index] = Add(all, Matched(rule));
        }

        // The line ends get adjacent codes.
        foreach (var rule in rules)
        {
            lineEnds[rule.Index] = usesIndent && rule.IsNewLine && !rule.IsMore && EndsLines(rule, modes) ? Add(all, Matched(rule)) : null;
        }

        ofKind[KindInfo.Error] = AddError(all, "invalid token");
        all.Add(ofKind[KindInfo.ByteOrderMark]!);
        foreach (var rule in rules)
        {
            unterminated[rule.Index] = AddError(all, UnterminatedMessage(rule));
            blankLineEnds[rule.Index] = lineEnds[rule.Index] is null ? null : Add(all, new Outcome(rule.Kind, rule, isTrivia: true));
            unfinished ??= rule.IsMore ? AddError(all, "unterminated token") : null;
            ofKind[rule.Kind] ??= matched[rule.Index];
        }

        for (var index = 0; index < modes.Length; index++)
        {
            unclosed[index] = AddError(all, modes[index].UnclosedMessage);
        }

        var badDedent = usesIndent ? AddError(all, "this line's indentation matches no enclosing level") : null;
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            ofKind[kind] ??= Add(all, new Outcome(kind));
        }

        var ordered = new List<Outcome> { ofKind[KindInfo.EndOfInput]! };
        var firstKept = Append(ordered, all, isTrivia: true, changesMode: false);
        FirstModeChange = Append(ordered, all, isTrivia: false, changesMode: false);
        Kept = new CodeRange(firstKept, Append(ordered, all, isTrivia: false, changesMode: true));
        More = new CodeRange(Append(ordered, all, isTrivia: true, changesMode: true), Append(ordered, all, isTrivia: true, changesMode: false, isMore: true));
        (_outcomes, Kinds) = (ordered.ToArray(), new ushort[ordered.Count]);
        foreach (var outcome in _outcomes)
        {
            Kinds[outcome.Code] = checked((ushort)outcome.Kind);
        }

        _codeOfKind = new ushort[kinds.Length];
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            _codeOfKind[kind] = ofKind[kind]!.Code;
        }

        OpensLine = usesIndent ? Array.ConvertAll(_outcomes, CanOpenLine) : [];
        BlankLineCodes = new ushort[usesIndent ? Count : 0];
        for (var index = 0; index < rules.Length; index++)
        {
            rules[index].Code = matched[index].Code;
            rules[index].CodeWithIndent = (lineEnds[index] ?? matched[index]).Code;
            rules[index].UnterminatedCode = unterminated[index]?.Code ?? 0;
            if (blankLineEnds[index] is { } blank)
            {
                BlankLineCodes[rules[index].CodeWithIndent] = blank.Code;
                LineEnds = LineEnds.With(rules[index].CodeWithIndent);
                var isPlain = FinalLineEnd != 0 && _outcomes[FinalLineEnd] is { IsTrivia: false, ErrorMessage: null };
                FinalLineEnd = isPlain ? FinalLineEnd : rules[index].CodeWithIndent;
            }
        }

        for (var index = 0; index < modes.Length; index++)
        {
            modes[index].UnclosedCode = unclosed[index]?.Code ?? 0;
        }

        Unfinished = unfinished?.Code ?? 0;
        if (badDedent is not null)
        {
            (Indent, Dedent, BadDedent) = (OfKind(indentKind), OfKind(dedentKind), badDedent.Code);
        }
    }

    public int Count => _outcomes.Length;

    /// <summary>The kind of each code.</summary>
    public readonly ushort[] Kinds;

    /// <summary>The codes that are not trivia.</summary>
    public readonly CodeRange Kept;

    /// <summary>The first code that changes mode. All later ones do too, or are among <see cref="More"/>.</summary>
    public readonly int FirstModeChange;

    /// <summary>The codes of matches that join the next token. No token keeps one.</summary>
    public readonly CodeRange More;

    /// <summary>The error for input that ends after such a match.</summary>
    public readonly ushort Unfinished;

    /// <summary>The error that a callback makes. Only a token with this code can have a message of its own.</summary>
    public ushort Failed => OfKind(KindInfo.Error);

    /// <summary>For a code that ends a line for <c>indent</c>, the trivia that it becomes on a blank line; otherwise 0.</summary>
    public readonly ushort[] BlankLineCodes;

    /// <summary>The empty line end that finishes the last line.</summary>
    public readonly ushort FinalLineEnd;

    /// <summary>The least range that holds all codes which end a line.</summary>
    public readonly CodeRange LineEnds;

    /// <summary>For each code, whether a line's indentation is compared before such a token.</summary>
    public readonly bool[] OpensLine;

    public readonly ushort Indent;

    public readonly ushort Dedent;

    public readonly ushort BadDedent;

    public Outcome this[int code] => _outcomes[code];

    /// <summary>The code of a token that has this kind but was not made by a rule. It takes after the kind's first rule.</summary>
    public ushort OfKind(int kind) => _codeOfKind[kind];

    /// <summary>Whether a code ends a line for <c>indent</c>.</summary>
    public bool EndsLine(int code) => LineEnds.Contains(code) && BlankLineCodes[code] != 0;

    private static Outcome Add(List<Outcome> all, Outcome outcome)
    {
        all.Add(outcome);
        return outcome;
    }

    /// <summary>The one outcome with this message that no rule makes; null without a message.</summary>
    private static Outcome? AddError(List<Outcome> all, string? message)
    {
        for (var index = 0; message is not null && index < all.Count; index++)
        {
            if (all[index].Rule is null && all[index].ErrorMessage == message)
            {
                return all[index];
            }
        }

        return message is null ? null : Add(all, new Outcome(KindInfo.Error, errorMessage: message));
    }

    private static Outcome Matched(Rule rule) =>
        new(rule.Kind, rule, rule.IsTrivia || rule.IsMore, rule.Kind == KindInfo.Error ? rule.ErrorMessage ?? "unexpected character" : null, changesMode: rule.Changes.Length > 0);

    private static bool CanOpenLine(Outcome outcome) => outcome is { IsTrivia: false, Rule: not ({ IsNewLine: true } or { Extent: Extent.Block }) };

    private static bool EndsLines(Rule rule, Mode[] modes) => Array.Exists(modes, mode => mode.HasIndent && Array.IndexOf(mode.ListedRules, rule) >= 0);

    private static string? UnterminatedMessage(Rule rule) => rule.Extent switch
    {
        Extent.Quote or Extent.Fence => "unterminated string",
        Extent.BlockComment or Extent.NestedComment => "unterminated comment",
        Extent.Block { Close: not null } => "unterminated block",
        _ => null,
    };

    /// <summary>Gives the next codes to the outcomes of one sort, and returns the code after them. Matches with <c>more</c> are one sort.</summary>
    private static int Append(List<Outcome> ordered, List<Outcome> all, bool isTrivia, bool changesMode, bool isMore = false)
    {
        for (var index = 0; index < all.Count; index++)
        {
            var outcome = all[index];
            if (outcome.Rule is { IsMore: true } ? isMore : !isMore && outcome.IsTrivia == isTrivia && outcome.ChangesMode == changesMode)
            {
                outcome.Code = checked((ushort)ordered.Count);
                ordered.Add(outcome);
            }
        }

        return ordered.Count;
    }
}

/// <summary>The codes from <paramref name="first"/> up to, not including, <paramref name="end"/>.</summary>
internal readonly struct CodeRange(int first, int end)
{
    public static CodeRange All => new(0, ushort.MaxValue);

    public readonly ushort First = (ushort)first;

    public readonly ushort Count = (ushort)(end - first);

    public CodeRange With(int code) => Count == 0 ? new(code, code + 1) : new(Math.Min(First, code), Math.Max(First + Count, code + 1));

    public bool Contains(int code) => (uint)(code - First) < Count;

    /// <summary>The index of the first of some codes that is in this range, which is not empty; or -1.</summary>
    public int IndexIn(ReadOnlySpan<ushort> codes)
    {
#if NET
        return codes.IndexOfAnyInRange(First, (ushort)(First + Count - 1));
#else
        for (var index = 0; index < codes.Length; index++)
        {
            if (Contains(codes[index]))
            {
                return index;
            }
        }

        return -1;
#endif
    }
}

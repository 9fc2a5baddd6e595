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
        var all = new List<Outcome>();
        Outcome Add(Outcome outcome)
        {
            all.Add(outcome);
            return outcome;
        }

        Outcome AddError(string message) => all.Find(each => each.Rule is null && each.ErrorMessage == message)
            ?? Add(new Outcome(KindInfo.Error) { ErrorMessage = message });

        var usesIndent = indentKind >= 0;
        var matched = Array.ConvertAll(rules, rule => Add(Matched(rule)));
        var lineEnds = Array.ConvertAll(rules, rule => usesIndent && rule.IsNewLine && !rule.IsMore && EndsLines(rule, modes) ? Add(Matched(rule)) : null);
        var unterminated = Array.ConvertAll(rules, rule => UnterminatedMessage(rule) is { } message ? AddError(message) : null);
        var unclosed = Array.ConvertAll(modes, mode => mode.UnclosedMessage is { } message ? AddError(message) : null);
        var blankLineEnds = Array.ConvertAll(lineEnds, each => each is null ? null : Add(new Outcome(each.Kind, each.Rule) { IsTrivia = true }));
        var badDedent = usesIndent ? AddError("this line's indentation matches no enclosing level") : null;
        var unfinished = Array.Exists(rules, rule => rule.IsMore) ? AddError("unterminated token") : null;

        var ofKind = new Outcome?[kinds.Length];
        ofKind[KindInfo.EndOfInput] = new Outcome(KindInfo.EndOfInput);
        ofKind[KindInfo.Error] = AddError("invalid token");
        ofKind[KindInfo.ByteOrderMark] = Add(new Outcome(KindInfo.ByteOrderMark) { IsTrivia = true });
        Array.ForEach(matched, outcome => ofKind[outcome.Kind] ??= outcome);
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            ofKind[kind] ??= Add(new Outcome(kind));
        }

        _outcomes = Number(all, ofKind[KindInfo.EndOfInput]!);
        _codeOfKind = new ushort[kinds.Length];
        for (var kind = 0; kind < kinds.Length; kind++)
        {
            _codeOfKind[kind] = ofKind[kind]!.Code;
        }

        Kinds = new ushort[Count];
        Array.ForEach(_outcomes, outcome => Kinds[outcome.Code] = checked((ushort)outcome.Kind));
        OpensLine = usesIndent ? Array.ConvertAll(_outcomes, outcome => outcome is { IsTrivia: false, Rule: not ({ IsNewLine: true } or { Extent: Extent.Block }) }) : [];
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
    public ushort[] Kinds { get; }

    /// <summary>The codes that are not trivia.</summary>
    public CodeRange Kept { get; private set; }

    /// <summary>The first code that changes mode. All later ones do too, or are among <see cref="More"/>.</summary>
    public int FirstModeChange { get; private set; }

    /// <summary>The codes of matches that join the next token. No token keeps one.</summary>
    public CodeRange More { get; private set; }

    /// <summary>The error for input that ends after such a match.</summary>
    public ushort Unfinished { get; }

    /// <summary>The error that a callback makes. Only a token with this code can have a message of its own.</summary>
    public ushort Failed => OfKind(KindInfo.Error);

    /// <summary>For a code that ends a line for <c>indent</c>, the trivia that it becomes on a blank line; otherwise 0.</summary>
    public ushort[] BlankLineCodes { get; }

    /// <summary>The empty line end that finishes the last line.</summary>
    public ushort FinalLineEnd { get; }

    /// <summary>The least range that holds all codes which end a line.</summary>
    public CodeRange LineEnds { get; }

    /// <summary>For each code, whether a line's indentation is compared before such a token.</summary>
    public bool[] OpensLine { get; }

    public ushort Indent { get; }

    public ushort Dedent { get; }

    public ushort BadDedent { get; }

    public Outcome this[int code] => _outcomes[code];

    /// <summary>The code of a token that has this kind but was not made by a rule. It takes after the kind's first rule.</summary>
    public ushort OfKind(int kind) => _codeOfKind[kind];

    /// <summary>Whether a code ends a line for <c>indent</c>.</summary>
    public bool EndsLine(int code) => LineEnds.Contains(code) && BlankLineCodes[code] != 0;

    private static Outcome Matched(Rule rule) => new(rule.Kind, rule)
    {
        IsTrivia = rule.IsTrivia || rule.IsMore,
        ErrorMessage = rule.Kind == KindInfo.Error ? rule.ErrorMessage ?? "unexpected character" : null,
        ChangesMode = rule.Changes.Length > 0,
    };

    private static bool EndsLines(Rule rule, Mode[] modes) => Array.Exists(modes, mode => mode.HasIndent && Array.IndexOf(mode.ListedRules, rule) >= 0);

    private static string? UnterminatedMessage(Rule rule) => rule.Extent switch
    {
        Extent.Quote or Extent.Fence => "unterminated string",
        Extent.BlockComment or Extent.NestedComment => "unterminated comment",
        Extent.Block { Close: not null } => "unterminated block",
        _ => null,
    };

    private Outcome[] Number(List<Outcome> all, Outcome endOfInput)
    {
        var ordered = new List<Outcome> { endOfInput };
        int Append(bool isTrivia, bool changesMode)
        {
            ordered.AddRange(all.FindAll(each => each.IsTrivia == isTrivia && each.ChangesMode == changesMode && each.Rule is not { IsMore: true }));
            return ordered.Count;
        }

        var firstKept = Append(isTrivia: true, changesMode: false);
        FirstModeChange = Append(isTrivia: false, changesMode: false);
        Kept = new CodeRange(firstKept, Append(isTrivia: false, changesMode: true));
        var firstMore = Append(isTrivia: true, changesMode: true);
        ordered.AddRange(all.FindAll(each => each.Rule is { IsMore: true }));
        More = new CodeRange(firstMore, ordered.Count);

        for (var code = 0; code < ordered.Count; code++)
        {
            ordered[code].Code = checked((ushort)code);
        }

        return [.. ordered];
    }
}

/// <summary>The codes from <paramref name="first"/> up to, not including, <paramref name="end"/>.</summary>
internal readonly struct CodeRange(int first, int end)
{
    public static CodeRange All => new(0, ushort.MaxValue);

    public ushort First { get; } = (ushort)first;

    public ushort Count { get; } = (ushort)(end - first);

    public CodeRange With(int code) => Count == 0 ? new(code, code + 1) : new(Math.Min(First, code), Math.Max(First + Count, code + 1));

    public bool Contains(int code) => (uint)(code - First) < Count;
}

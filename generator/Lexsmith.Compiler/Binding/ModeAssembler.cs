using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>
/// Gives each mode its rules: its own and its bases', with the sets of words, white space and ordinary characters united and taken out of each other.
/// A rule that comes out the same in several modes is one rule.
/// </summary>
internal sealed class ModeAssembler
{
    private readonly ModeTable _modes;
    private readonly HiddenKinds _hidden;
    private readonly BindingContext _context;
    private readonly ILookup<int, RuleDraft> _ownDrafts;
    private readonly Dictionary<(long Precedence, CodePointSet? First, CodePointSet? Others, string? Sharers), int> _numbers = [];

    public ModeAssembler(IReadOnlyList<RuleDraft> drafts, ModeTable modes, KindTable kinds, HiddenKinds hidden, BindingContext context)
    {
        (_modes, _hidden, _context) = (modes, hidden, context);
        var numbered = drafts.Select((draft, order) => draft with
        {
            Rule = draft.Rule with { Kind = kinds.KindOf(draft), Precedence = order - ((long)modes.Hierarchy.DepthOf(draft.Rule.HomeMode) * drafts.Count) },
        }).ToList();
        _ownDrafts = numbered.Where(draft => draft.IsUsable).ToLookup(draft => draft.Rule.HomeMode);
        Unused = [.. numbered.Where(draft => !draft.IsUsable).Select(draft => draft.Rule)];
    }

    public List<Rule> Rules { get; } = [new Rule(Grammar.ErrorKind, RuleRank.Unmatched, BuiltInPatterns.AnyCharacter, default, "")];

    /// <summary>The rules that are in no mode. They still say what their kinds' values are.</summary>
    public IReadOnlyList<Rule> Unused { get; }

    public long CountRulesIn(int mode) => _modes.Hierarchy.Lineage(mode).Sum(each => (long)_ownDrafts[each].Count());

    public Mode Assemble(int mode)
    {
        _context.ThrowIfCancelled();
        var drafts = ShareStops([.. DraftsOf(mode)]);
        var hasNewLine = drafts.Exists(draft => draft.Rule.Rank == RuleRank.NewLine);
        var indent = _modes.IndentOf(mode);
        if (indent is not null && !hasNewLine && !_context.IsIncomplete && !Unused.Any(rule => rule.WrittenAs == Verbs.NewLine))
        {
            var message = $"'indent' needs to see where lines end. Add 'newline' to the mode {_modes.Hierarchy.Names[mode]}.";
            _context.Report(SpecProblems.IndentWithoutNewLine, indent.Place, message, Fix.LineAbove(indent.Place, "newline"));
        }

        var ordinary = drafts.Where(draft => draft.Rule.Rank == RuleRank.Ordinary).Select(draft => draft.Sets!.Value.First);
        var reserved = CodePointSet.UnionOf(hasNewLine ? ordinary.Append(CodePointSet.LineEnds) : ordinary);
        var rules = drafts.GroupBy(UnionKey).Select(united => Number([.. united], reserved));
        return new Mode(_modes.Hierarchy.Names[mode], [.. rules, 0], indent is not null, _modes.UnclosedMessageOf(mode));
    }

    /// <summary><c>until</c> rules that always apply together all end at the first stop of any, so that none runs over another's.</summary>
    private static List<RuleDraft> ShareStops(List<RuleDraft> drafts)
    {
        var groups = drafts.Select(draft => draft.Rule)
            .Where(rule => rule is { Extent: Extent.Until, Lookahead: null, Before: null, NotBefore: null })
            .GroupBy(rule => (rule.Anchor, rule.PreviousKinds is null ? null : string.Join(" ", rule.PreviousKinds)))
            .Where(group => group.Count() > 1);
        var shared = new Dictionary<long, Rule>();
        foreach (var group in groups)
        {
            var (stops, sharers) = (new Pattern.Choice([.. group.Select(rule => rule.Offer)]), string.Join(" ", group.Select(rule => rule.Precedence)));
            group.ToList().ForEach(rule => shared[rule.Precedence] = rule with { Offer = stops, Extent = new Extent.Until(rule.Offer, sharers) });
        }

        return drafts.ConvertAll(draft => shared.TryGetValue(draft.Rule.Precedence, out var rule) ? draft with { Rule = rule } : draft);
    }

    private IEnumerable<RuleDraft> DraftsOf(int mode) =>
        mode == Hierarchy.None ? [] : _ownDrafts[mode].Concat(DraftsOf(_modes.Hierarchy.ParentOf(mode)).Where(draft => !_hidden.Hides(mode, draft)));

    private static object UnionKey(RuleDraft draft) => draft.Sets is null
        ? draft.Rule.Precedence
        : (draft.Rule.Rank, draft.Rule.Kind, draft.Rule.IsTrivia, OptionsKey(draft.Clause), string.Join(" ", draft.Rule.Changes));

    // 'trivia' and 'keep' may only restate the default, and 'allow' changes no token.
    private static string OptionsKey(Clause clause) => string.Join(
        "\n",
        clause.Options.Where(each => each.Option != Options.Trivia && each.Option != Options.Keep && each.Option != Options.Allow)
            .Select(each => each.ToString())
            .OrderBy(each => each, StringComparer.Ordinal));

    private int Number(List<RuleDraft> united, CodePointSet reserved)
    {
        var (rule, first, others) = (united[0].Rule, (CodePointSet?)null, (CodePointSet?)null);
        if (united[0].Sets is not null)
        {
            var taken = rule.Rank == RuleRank.Ordinary ? CodePointSet.Empty : reserved;
            first = CodePointSet.UnionOf(united.Select(draft => draft.Sets!.Value.First)).Except(taken);
            others = CodePointSet.UnionOf(united.Select(draft => draft.Sets!.Value.Others)).Except(taken);
            rule = rule with
            {
                Offer = rule.Rank == RuleRank.Ordinary ? new Pattern.OneOf(first) : Pattern.Concat(new Pattern.OneOf(first), Pattern.ZeroOrMore(others)),
                Source = string.Join("; ", united.Select(draft => draft.Rule.Source)),
            };
        }

        var key = (rule.Precedence, first, others, (rule.Extent as Extent.Until)?.Sharers);
        if (!_numbers.TryGetValue(key, out var number))
        {
            _numbers[key] = number = Rules.Count;
            Rules.Add(rule);
        }

        return number;
    }
}

using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns.Unicode;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Numbers the kinds in the order of their first rules, and checks that the rules of each agree.</summary>
internal sealed class KindTable
{
    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<string> _names = [];
    private readonly ILookup<int, RuleDraft> _drafts;

    public KindTable(IReadOnlyList<RuleDraft> drafts, bool usesIndent, BindingContext context)
    {
        var named = drafts.Where(draft => draft.MakesKind).Select(draft => draft.KindName).OfType<string>();
        foreach (var name in BuiltIn.Concat(named).Concat(usesIndent ? ["Indent", "Dedent"] : []).Distinct())
        {
            _numbers[name] = _names.Count;
            _names.Add(name);
        }

        _drafts = drafts.ToLookup(KindOf);
        foreach (var shared in _drafts.Where(group => group.Key != Grammar.ErrorKind))
        {
            CheckDerivedNames(shared, context);
            CheckValueTypes(shared, context);
        }
    }

    /// <summary>The kinds of every lexer.</summary>
    public static IReadOnlyList<string> BuiltIn { get; } = ["EndOfInput", "Error", "ByteOrderMark"];

    public IReadOnlyList<string> Names => _names;

    public int Find(string name) => _numbers.TryGetValue(name, out var number) ? number : -1;

    public int KindOf(RuleDraft draft) => draft is { KindName: { } name, MakesKind: true } ? _numbers[name] : Grammar.ErrorKind;

    public IEnumerable<RuleDraft> DraftsOf(int kind) => _drafts[kind];

    /// <summary>The kind's text in quotes, if it has just one; otherwise its name as words.</summary>
    public string DisplayNameOf(int kind) =>
        kind != Grammar.ErrorKind && _drafts[kind].Where(draft => !draft.Rule.Offer.HasReferences)
            .Select(draft => draft.Rule.Rank == RuleRank.Literal ? draft.Rule.Literal : null).Distinct().ToList() is [{ } literal]
            ? Excerpt.Of(literal)
            : KindNames.ToWords(_names[kind]);

    private static void CheckDerivedNames(IEnumerable<RuleDraft> shared, BindingContext context)
    {
        var derived = shared.Where(draft => draft is { HasDerivedName: true, Rule.Literal: not null }).ToList();
        foreach (var draft in derived.Skip(1).Where(each => !HaveSameText(derived[0], each)))
        {
            var (first, text) = (derived[0].Rule.Literal!, draft.Rule.Literal!);
            context.Report(
                SpecProblems.KindNameCollision,
                draft.Rule.Place,
                $"{Excerpt.Of(text)} and {Excerpt.Of(first)} would both be {draft.KindName}. Name this one yourself: token Name = {Excerpt.Plain(SpecPrinter.Literal(text))}",
                draft.Clause.NameAlone(draft.Item!));
        }
    }

    private static bool HaveSameText(RuleDraft left, RuleDraft right) =>
        left.Rule.Literal == right.Rule.Literal || ((left.IgnoresCase || right.IgnoresCase) && CaseFolding.Key(left.Rule.Literal!) == CaseFolding.Key(right.Rule.Literal!));

    private static void CheckValueTypes(IEnumerable<RuleDraft> shared, BindingContext context)
    {
        var typed = shared.Where(draft => draft.Rule.ValueType is not null).ToList();
        foreach (var draft in typed.Where(each => each.Rule.ValueType != typed[0].Rule.ValueType))
        {
            var message = $"Another rule reads {draft.KindName} as {Excerpt.Plain(typed[0].Rule.ValueType!)}, and a kind has one type. Use that type, or another kind.";
            var place = draft.Clause.Find(Options.As)?.Value.Place ?? draft.Clause.Place;
            context.Report(SpecProblems.ConflictingOptions, place, message, place.Part < 0 ? [] : [new(place, typed[0].Rule.ValueType!)]);
        }
    }
}

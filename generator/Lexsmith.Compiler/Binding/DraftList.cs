using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns.Unicode;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>The rules so far, less those that were removed or that a later one replaced.</summary>
/// <param name="mainDocument">The document whose rules nothing replaces. A bound file counts as imported by the attributes.</param>
/// <param name="context">Where mistakes go.</param>
internal sealed class DraftList(string mainDocument, BindingContext context)
{
    private readonly List<RuleDraft?> _drafts = [];
    private readonly Dictionary<string, List<int>> _byKind = [];
    private readonly Dictionary<(int Mode, bool IsUntil, string Folded), List<int>> _imported = [];

    public string MainDocument => mainDocument;

    public IEnumerable<RuleDraft> Drafts => _drafts.OfType<RuleDraft>();

    /// <summary>Whether a rule has had this kind, even one that is gone.</summary>
    public bool WasDeclared(string kind) => _byKind.ContainsKey(kind);

    public void Add(RuleDraft draft)
    {
        var (rule, isImported) = (draft.Rule, draft.Rule.Place.Document != mainDocument);
        if (rule.Literal is { } literal && (isImported || _imported.Count > 0))
        {
            var rivals = ListOf(_imported, (rule.HomeMode, rule.Extent is Extent.Until, CaseFolding.Key(literal)));
            rivals.FindAll(index => _drafts[index] is { } rival && Replaces(draft, rival)).ForEach(Drop);
            rivals.AddRange(isImported ? [_drafts.Count] : []);
        }

        if (draft.KindName is { } kind)
        {
            ListOf(_byKind, kind).Add(_drafts.Count);
        }

        _drafts.Add(draft);
    }

    public void Remove(Argument kind)
    {
        if (_byKind.TryGetValue(kind.Text, out var indexes))
        {
            indexes.ForEach(Drop);
            indexes.Clear();
        }
        else
        {
            context.ReportUnknown(SpecProblems.UnknownName, kind, "rule above of the kind", _byKind.Keys, "'remove' drops only the rules that stand, or are imported, before it.");
        }
    }

    /// <summary>A block's body follows its opener in the list, and neither can stay without the other.</summary>
    private void Drop(int index)
    {
        if (_drafts[index] is { } draft && draft.Verb == Verbs.Block)
        {
            _drafts[draft.IsBlockOpener ? index + 1 : index - 1] = null;
        }

        _drafts[index] = null;
    }

    private static bool Replaces(RuleDraft later, RuleDraft earlier) =>
        earlier.Rule.Place.Document != later.Rule.Place.Document && (earlier.Rule.Literal == later.Rule.Literal || later.IgnoresCase || earlier.IgnoresCase);

    private static List<int> ListOf<TKey>(Dictionary<TKey, List<int>> lists, TKey key) => lists.TryGetValue(key, out var list) ? list : lists[key] = [];
}

using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>The categories, and which kinds each lists.</summary>
internal sealed class CategoryTable
{
    private readonly Hierarchy _hierarchy;
    private readonly KindTable _kinds;
    private readonly BindingContext _context;
    private readonly List<int>[] _listed;

    public CategoryTable(IReadOnlyList<Clause> clauses, DraftList drafts, KindTable kinds, BindingContext context)
    {
        (_hierarchy, _kinds, _context) = (new Hierarchy("category", context), kinds, context);
        _listed = [.. kinds.Names.Select(_ => new List<int>())];
        Array.ForEach(BuiltIn, name => _hierarchy.Add(name));

        var statements = clauses.Where(clause => clause.Verb == Verbs.Category && clause.Name is not null).ToList();
        statements.ForEach(clause => Declare(clause.Name!));
        var declared = _hierarchy.Names.ToList();
        var draftsByClause = drafts.Drafts.Where(draft => !draft.IsBlockOpener).ToLookup(draft => draft.Clause.Place);
        foreach (var clause in clauses)
        {
            foreach (var option in clause.FindAll(Options.Is))
            {
                Add(DeclareByUse(option.Value, declared), draftsByClause[clause.Place].Select(kinds.KindOf));
            }

            if (clause.Verb == Verbs.Category && clause is { Name: { } name, HasSoundArguments: true })
            {
                Add(_hierarchy.Find(name.Text), clause.Arguments.Select(member => FindKind(member, drafts)));
            }
        }

        _hierarchy.Link(statements.Where(clause => clause.Parent is not null).Select(clause => (_hierarchy.Find(clause.Name!.Text), clause.Parent!)));
    }

    /// <summary>The categories of every lexer.</summary>
    public static string[] BuiltIn { get; } = ["Keyword", "Symbol", "Literal", "Trivia"];

    public IEnumerable<Category> Categories => _hierarchy.Names.Select((name, number) => new Category(name, _hierarchy.ParentOf(number)));

    /// <summary>With their ancestors. The deepest come first; among equals, those that the spec gave, in its order, and then the built-in ones.</summary>
    public int[] Of(int kind) =>
        [.. _listed[kind].Concat(BuiltInOf(kind)).SelectMany(_hierarchy.Lineage).Distinct().OrderByDescending(_hierarchy.DepthOf).ThenBy(category => category <= Grammar.TriviaCategory)];

    private IEnumerable<int> BuiltInOf(int kind)
    {
        var drafts = kind == Grammar.ErrorKind ? [] : _kinds.DraftsOf(kind).ToList();
        var isTrivia = kind == Grammar.ByteOrderMarkKind || (drafts.Count > 0 && drafts.TrueForAll(draft => draft.Rule.IsTrivia));
        return drafts
            .Select(draft => draft.IsBlockOpener ? Hierarchy.None : draft.Verb.Category ?? Hierarchy.None)
            .Prepend(isTrivia ? Grammar.TriviaCategory : Hierarchy.None)
            .Where(category => category != Hierarchy.None);
    }

    private int Declare(Argument name)
    {
        // The category Foo generates VisitFooCategory, as a kind FooCategory would. The category FooValue generates IsFooValue, as a kind IsFoo would.
        string[] rivals = [name.Text + "Category", name.Text.EndsWith("Value", StringComparison.Ordinal) ? "Is" + name.Text.Remove(name.Text.Length - "Value".Length) : ""];
        if (Array.Find(rivals, kind => _kinds.Find(kind) >= 0) is { } rival)
        {
            _context.Report(SpecProblems.ReservedName, name.Place, $"A generated member for this category would collide with one for the kind {rival}. Rename one of the two.");
        }

        return _hierarchy.Declare(name);
    }

    /// <summary><c>is</c> declares its category, unless the name looks like a slip for a declared one.</summary>
    private int DeclareByUse(Argument name, List<string> declared) =>
        _hierarchy.Find(name.Text) == Hierarchy.None && NearName.Find(name.Text, declared) is null ? Declare(name) : _hierarchy.Resolve(name);

    private int FindKind(Argument member, DraftList drafts)
    {
        // An imported category may list a kind that has since been removed.
        if (_kinds.Find(member.Text) < 0 && !drafts.WasDeclared(member.Text))
        {
            var advice = _hierarchy.Find(member.Text) == Hierarchy.None
                ? KindNames.Advice
                : $"To put that category inside this one, give it a parent: category {member.Text} : Parent";
            _context.ReportUnknown(SpecProblems.UnknownName, member, "kind", _kinds.Names, advice);
        }

        return _kinds.Find(member.Text);
    }

    private void Add(int category, IEnumerable<int> kinds)
    {
        foreach (var kind in kinds.Where(kind => kind >= 0 && category != Hierarchy.None))
        {
            _listed[kind].Add(category);
        }
    }
}

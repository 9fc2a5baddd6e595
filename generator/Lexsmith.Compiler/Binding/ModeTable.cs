using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>The modes that a spec declares, and their options. A mode may be opened again, to add to it.</summary>
internal sealed class ModeTable
{
    public const string Main = "Main";

    private readonly Dictionary<int, string> _unclosed = [];
    private readonly Dictionary<int, Clause> _indents = [];

    public ModeTable(IReadOnlyList<Clause> clauses, BindingContext context)
    {
        Hierarchy = new Hierarchy("mode", context);
        Hierarchy.Add(Main);
        var links = new List<(int, Argument)>();
        foreach (var clause in clauses)
        {
            var declared = clause.Verb == Verbs.Mode ? clause.Name : clause.InMode;
            var mode = declared is null ? Hierarchy.Find(clause.Mode) : Hierarchy.Declare(declared with { Text = clause.Mode });
            if (clause.Verb == Verbs.Mode && clause is { Name: not null, Parent: { } parent })
            {
                links.Add((mode, parent));
            }

            if (clause.Find(Options.Unclosed) is { } unclosed)
            {
                _unclosed[mode] = unclosed.Value.Text;
            }

            if (clause.Verb == Verbs.Indent)
            {
                _indents[mode] = clause;
            }
        }

        Hierarchy.Link(links);
    }

    public Hierarchy Hierarchy { get; }

    public bool UsesIndent => _indents.Count > 0;

    /// <summary>The mode's <c>indent</c> statement, if it has one.</summary>
    public Clause? IndentOf(int mode) => _indents.TryGetValue(mode, out var clause) ? clause : null;

    public string? UnclosedMessageOf(int mode) => _unclosed.TryGetValue(mode, out var message) ? message : null;
}

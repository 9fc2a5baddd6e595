using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>A spec that is compiled by itself, with all that it imports.</summary>
internal sealed class Project(SourceFile root, SpecSources sources, IReadOnlyList<SourceFile> files)
{
    public SourceFile Root => root;

    /// <summary>What the compiler gets.</summary>
    public SpecSources Sources => sources;

    /// <summary>The root and what it imports, directly or not, with the ready-made specs.</summary>
    public IReadOnlyList<SourceFile> Files => files;

    /// <summary>The statements of all the files, in the order in which the compiler takes them.</summary>
    public List<Clause> Clauses => field ??= Walk();

    /// <summary>The names in all the files. Those of an ANTLR grammar are known only from the statements that it becomes.</summary>
    public IReadOnlyList<Mention> Mentions => field ??= [.. files.SelectMany(file => file.IsSpec ? file.Mentions : DeclarationsOf(file))];

    private IEnumerable<Mention> DeclarationsOf(SourceFile grammar) =>
        Clauses.Where(clause => clause.Place.Document == grammar.Path).SelectMany(clause => Mention.In(clause, grammar)).Where(mention => mention.IsDeclaration);

    private List<Clause> Walk()
    {
        var imports = new ImportWalker(sources, new BindingContext([], CancellationToken.None));
        imports.Walk(root.Document, ModeTable.Main);
        return imports.Clauses;
    }
}

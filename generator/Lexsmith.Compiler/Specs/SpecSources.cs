namespace Lexsmith.Compiler.Specs;

/// <summary>Finds the file that <paramref name="importer"/> names by <paramref name="path"/>. <see cref="SpecPath.Resolve"/> joins the two.</summary>
internal delegate ImportResult ImportResolver(SpecDocument importer, string path);

/// <summary>The imported document, or else a whole message that says why there is none and what to do.</summary>
internal readonly record struct ImportResult(SpecDocument? Document, string? Failure = null);

/// <summary>The answer to one <c>import "path"</c> of the document named <paramref name="Importer"/>.</summary>
internal sealed record ResolvedImport(string Importer, string Path, ImportResult Result);

/// <summary>Everything that one compile reads. Equal sources give equal results, so a host can cache by them.</summary>
/// <param name="Roots">A file, a class's attributes, or a bound file and then the attributes. Each starts in <c>Main</c>.</param>
/// <param name="Imports">The files that they import, directly or not. Ready-made specs never change, and are not listed.</param>
internal sealed record SpecSources(EquatableList<SpecDocument> Roots, EquatableList<ResolvedImport> Imports)
{
    /// <summary>The roots and every file that they import, each once.</summary>
    public IEnumerable<SpecDocument> Documents => Roots
        .Concat(Imports.Select(import => import.Result.Document).OfType<SpecDocument>())
        .GroupBy(document => document.Path, (_, same) => same.First());

    /// <summary>Follows the imports of <paramref name="roots"/>. Without a resolver, no file is found.</summary>
    public static SpecSources Gather(IReadOnlyList<SpecDocument> roots, ImportResolver? resolver = null, CancellationToken cancellation = default)
    {
        var imports = new List<ResolvedImport>();
        var seen = new HashSet<string>(roots.Select(root => root.Path));
        var pending = new Queue<SpecDocument>(roots);
        while (resolver is not null && pending.Count > 0)
        {
            var importer = pending.Dequeue();
            foreach (var path in ImportedPaths(importer))
            {
                cancellation.ThrowIfCancellationRequested();
                var result = importer.Antlr is null ? resolver(importer, path) : Antlr.AntlrReader.Import(importer, path, resolver);
                imports.Add(new(importer.Path, path, result));
                if (result.Document is { } document && seen.Add(document.Path))
                {
                    pending.Enqueue(document);
                }
            }
        }

        return new(new(roots), new(imports));
    }

    private static IEnumerable<string> ImportedPaths(SpecDocument document) => document.Statements
        .Where(statement => statement.Is(Verbs.Import))
        .SelectMany(statement => statement.Parts.Where(part => part.Kind == PartKind.Literal).Take(1))
        .Select(part => part.Text)
        .Distinct();
}

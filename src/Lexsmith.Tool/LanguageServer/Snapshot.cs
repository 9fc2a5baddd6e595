using System.Collections.Concurrent;
using System.Collections.Immutable;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Tool.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>The specs at one moment: the editor's texts, and behind them the disk's. A request works on one, whatever is typed meanwhile.</summary>
internal sealed class Snapshot
{
    private static readonly ConcurrentDictionary<string, SourceFile> ReadyMade = [];

    private readonly Disk _disk;
    private readonly ConcurrentDictionary<string, SourceFile?> _closed = [];
    private readonly ConcurrentDictionary<string, SourceFile?> _imported = [];
    private readonly Lazy<Project[]> _projects;

    public Snapshot(ImmutableDictionary<string, SourceFile> open, Disk disk)
    {
        (Open, _disk) = (open, disk);
        _projects = new(() => [.. open.Values.Concat(disk.PossibleImporters()).Select(file => Find(file.Path)).OfType<SourceFile>().Distinct().Select(Gather)]);
    }

    /// <summary>The files that the editor has open, by path.</summary>
    public ImmutableDictionary<string, SourceFile> Open { get; }

    public SourceFile? Find(string path) => Open.GetValueOrDefault(path) ?? _closed.GetOrAdd(path, key => _disk.Read(key));

    /// <summary>
    /// The projects that a build would compile a file in. A file without <c>lexer</c> may use names that its importer declares,
    /// so it stands alone only if nothing imports it.
    /// </summary>
    public IReadOnlyList<Project> ProjectsOf(SourceFile file)
    {
        var users = Array.FindAll(_projects.Value, project => project.Files.Contains(file));
        var outermost = Array.FindAll(users, project => project.Root.Document.DeclaresLexer || !users.Any(other => other != project && other.Files.Contains(project.Root)));
        return outermost.Length > 0 ? [.. outermost.OrderBy(project => project.Root != file)] : [Gather(file)];
    }

    /// <summary>The file or ready-made spec that the argument of an <c>import</c> names.</summary>
    public SourceFile? Imported(SourceFile importer, PartKind form, string target) =>
        form == PartKind.Literal ? FindImport(importer.Path, target)
        : ReadyMadeSpecs.Find(target) is { } spec ? ReadyMade.GetOrAdd(target, name => new(spec.Path, uri: "", ReadyMadeSpecs.TextOf(name)!))
        : null;

    /// <summary>A file and all that it imports.</summary>
    public IReadOnlyList<SourceFile> WithImports(SourceFile root)
    {
        List<SourceFile> files = [root];
        for (var index = 0; index < files.Count; index++)
        {
            var importer = files[index];
            var targets = importer.Document.Statements.Where(statement => statement.Is(Verbs.Import))
                .SelectMany(statement => statement.Parts.Where(part => part.Kind is PartKind.Literal or PartKind.Bare).Take(1));
            files.AddRange([.. targets.Select(target => Imported(importer, target.Kind, target.Text)).OfType<SourceFile>().Except(files)]);
        }

        return files;
    }

    private SourceFile? FindImport(string importer, string written) =>
        _imported.GetOrAdd(SpecPath.Resolve(importer, written), path => Find(ImportedPath.Find(path, Open.Keys)));

    private Project Gather(SourceFile root) => new(root, SpecSources.Gather([root.Document], Resolve), WithImports(root));

    private ImportResult Resolve(SpecDocument importer, string path) => FindImport(importer.Path, path) is { } file
        ? new(file.Document)
        : new(null, $"Cannot read {Excerpt.Of(path)}. The path is relative to the importing file.");
}

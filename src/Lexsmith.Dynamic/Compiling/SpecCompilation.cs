using Lexsmith.Compiler;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Dynamic.Compiling;

/// <summary>Gives the file at a normalized path, or else a whole message that says why there is none.</summary>
internal delegate (SpecFile? File, string? Failure) SpecOpener(string path);

/// <summary>A spec, the files that it imports, and what the compiler made of them. It may have errors.</summary>
internal sealed class SpecCompilation
{
    /// <summary>An opener that answers every path would otherwise let a spec import without end, through ever deeper folders.</summary>
    private const int MaxFiles = 1000;

    private readonly Dictionary<string, (SpecFile? File, string? Failure)> _files = [];
    private readonly SpecOpener _open;

    /// <param name="root">The spec.</param>
    /// <param name="open">It is asked once for each imported path.</param>
    /// <param name="cancellation">Stops the compiling.</param>
    public SpecCompilation(SpecFile root, SpecOpener open, CancellationToken cancellation = default)
    {
        (Root, _open) = (root, open);
        _files[root.Document.Path] = (root, null);
        Sources = SpecSources.Gather([root.Document], Resolve, cancellation);
        Lexer = SpecCompiler.Compile(Sources, cancellation);
    }

    public SpecFile Root { get; }

    public SpecSources Sources { get; }

    public CompiledLexer Lexer { get; }

    /// <summary>Compiles a text that need not have come from a file. One that starts as an ANTLR grammar does is read as one, whatever its name.</summary>
    public static SpecCompilation OfText(string text, string? name, SpecOpener open, CancellationToken cancellation = default)
    {
        var extension = AntlrReader.IsGrammar(text) && !AntlrReader.HasExtension(name ?? "") ? AntlrReader.Extension : "";
        name ??= extension.Length > 0 ? "grammar" + extension : SpecCompiler.DefaultPath;
        return new(new SpecFile(name, SpecPath.Normalize(AntlrReader.HasExtension(name) ? name : name + extension), text, cancellation), open, cancellation);
    }

    /// <summary>The file that a place is in. The root stands in for a ready-made spec, which the user cannot see.</summary>
    public SpecFile FileOf(Place place) => _files.TryGetValue(place.Document, out var found) ? found.File ?? Root : Root;

    public DynamicDiagnostic Locate(SpecDiagnostic diagnostic) => _files.ContainsKey(diagnostic.Place.Document)
        ? FileOf(diagnostic.Place).Locate(diagnostic)
        : Root.Locate(diagnostic with { Place = new(Root.Document.Path, -1) });

    private ImportResult Resolve(SpecDocument importer, string written)
    {
        var path = SpecPath.Resolve(importer.Path, written);
        if (!_files.TryGetValue(path, out var found))
        {
            found = _files[path] = _files.Count <= MaxFiles ? _open(path) : (null, $"A spec may import at most {Excerpt.Count(MaxFiles)} files.");
            if (found.File is { } file)
            {
                // An opener may spell the path in its own way, and diagnostics then use that.
                _files[file.Document.Path] = found;
            }
        }

        return new(found.File?.Document, found.Failure);
    }
}

using Lexsmith.Compiler.Specs;

namespace Lexsmith.Generator.Files;

/// <summary>The project's spec files. The build watches no others, so these are all that an import can find.</summary>
/// <param name="Documents">The files, as the project lists them: one may be there twice.</param>
/// <param name="ProjectFolder">The project's folder with its last slash, if it is known.</param>
internal sealed record SpecLibrary(EquatableList<SpecDocument> Documents, string? ProjectFolder)
{
    public ImportResult Resolve(SpecDocument importer, string path)
    {
        string wanted = SpecPath.Resolve(importer.Path, path);
        var found = Find(wanted) ?? (importer.Kind == DocumentKind.Attributes ? FindFromProject(path) : null) ?? (importer.Antlr is null ? null : FindLibrary(wanted));
        return found is null ? new ImportResult(null, Explain(path, wanted)) : new ImportResult(found);
    }

    // A project must build the same on file systems that ignore case and on those that do not.
    private SpecDocument? Find(string path) =>
        Documents.FirstOrDefault(document => document.Path == path)
        ?? Only(document => document.Path.Equals(path, StringComparison.OrdinalIgnoreCase));

    private SpecDocument? FindFromProject(string path) =>
        (ProjectFolder is null ? null : Find(SpecPath.Resolve(ProjectFolder, path)))
        ?? Only(document => ("/" + document.Path).EndsWith("/" + SpecPath.Normalize(path), StringComparison.OrdinalIgnoreCase));

    // ANTLR's -lib is not known here, so an imported grammar may be in any folder, as long as no other has its name.
    private SpecDocument? FindLibrary(string path) => Only(document => SpecPath.FileName(document.Path) == SpecPath.FileName(path));

    private SpecDocument? Only(Func<SpecDocument, bool> test) =>
        Documents.Where(test).GroupBy(document => document.Path).ToList() is [var only] ? only.First() : null;

    private string Explain(string path, string wanted)
    {
        if (!SpecFile.HasExtension(path))
        {
            return $"Cannot find '{path}': the name of a spec file ends in '.tokens', and that of an ANTLR grammar in '.g4'.";
        }

        string name = SpecPath.FileName(wanted);
        string[] namesakes =
        [
            .. Documents.Where(document => SpecPath.FileName(document.Path).Equals(name, StringComparison.OrdinalIgnoreCase))
                .Select(document => $"'{InProject(document.Path)}'").Distinct(),
        ];
        string hint = namesakes.Length == 0 ? "" : $" It has {string.Join(" and ", namesakes)}.";
        return $"The project has no spec file '{path}'.{hint} If the file is outside the project's folder, add <AdditionalFiles Include=\"{InProject(wanted)}\" /> to an ItemGroup.";
    }

    private string InProject(string path)
    {
        if (ProjectFolder is null)
        {
            return path;
        }

        string[] from = SpecPath.Normalize(ProjectFolder).Split('/');
        string[] to = path.Split('/');
        int shared = from.Zip(to, (left, right) => left == right).TakeWhile(same => same).Count();
        return shared == 0 ? path : string.Join("/", Enumerable.Repeat("..", from.Length - shared).Concat(to.Skip(shared)));
    }
}

using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Files;
using Lexsmith.Generator.Reporting;

namespace Lexsmith.Generator.Planning;

/// <summary>What only a view of the whole project can decide: which lexer gets each class and file name, and which specs nothing uses.</summary>
internal sealed record LexerPlan(EquatableList<PlannedLexer> Lexers, EquatableList<SpecDiagnostic> Diagnostics)
{
    /// <summary>Of two builds for one class, the earlier wins.</summary>
    public static LexerPlan Make(IReadOnlyList<LexerBuild> builds, SpecLibrary library, BuildSettings settings)
    {
        var lexers = new List<PlannedLexer>();
        var diagnostics = new List<SpecDiagnostic>();

        // Roslyn compares hint names without case.
        var hintNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var build in builds)
        {
            string? className = ClassNameOf(build, settings.RootNamespace);
            var rival = lexers.Find(each => each.ClassName == className);
            if (rival is not null && rival.Build.Request.Sources.Roots.Any(root => root.Path == build.Request.Origin.Document.Path))
            {
                // The file is listed twice, or the class that it names is bound to it.
                continue;
            }

            diagnostics.AddRange(build.Diagnostics);
            if (rival is not null)
            {
                diagnostics.Add(Duplicate(build, rival));
            }
            else if (className is not null && build.Compiled is not null)
            {
                lexers.Add(new PlannedLexer(build, build.Compiled, className, NewHintName(className, hintNames)));
            }
        }

        diagnostics.AddRange(FindUnused(builds, library, settings));
        return new(new(lexers), new(diagnostics));
    }

    private static string? ClassNameOf(LexerBuild build, string rootNamespace)
    {
        if (build.Request.Origin.ClassName is { } className)
        {
            return className;
        }

        return build.Compiled?.Name is { } name ? $"{build.Compiled.Namespace ?? rootNamespace}.{name}".TrimStart('.') : null;
    }

    private static string NewHintName(string className, HashSet<string> taken)
    {
        string stem = className.Replace('+', '.').Replace('`', '_');
        string name = stem;
        for (int count = 2; !taken.Add(name); count++)
        {
            name = stem + "." + Escape.Number(count);
        }

        return name + ".g.cs";
    }

    private static SpecDiagnostic Duplicate(LexerBuild build, PlannedLexer rival)
    {
        string file = SpecPath.FileName(build.Request.Origin.Document.Path);
        string message = rival.IsFromFile
            ? $"'{rival.Place.Document}' also generates '{rival.ClassName}'. Give one of them another name or namespace."
            : $"'{rival.ClassName}' is already a lexer through its [Lexer] attribute. Give this one another name, or bind the class to this file with [Lexer(\"{file}\")].";
        return HostProblems.DuplicateLexer.At(build.Request.Origin.Place, message);
    }

    private static IEnumerable<SpecDiagnostic> FindUnused(IReadOnlyList<LexerBuild> builds, SpecLibrary library, BuildSettings settings)
    {
        var used = new HashSet<string>(builds.SelectMany(build => build.Request.Sources.Documents).Select(document => document.Path));
        var rest = library.Documents.Where(document => !used.Contains(document.Path) && StrayFiles.ShouldBeUsed(document, library, settings, builds.Count > 0)).ToList();

        // One warning is enough for a file and all that it imports.
        used.UnionWith(SpecSources.Gather(rest, library.Resolve).Imports.Select(import => import.Result.Document?.Path).OfType<string>());
        return rest.Where(document => !used.Contains(document.Path)).Select(Unused);
    }

    private static SpecDiagnostic Unused(SpecDocument document)
    {
        string file = SpecPath.FileName(document.Path);
        var firstMistake = document.SyntaxDiagnostics.FirstOrDefault(each => each.Problem.IsError);
        if (firstMistake?.Problem == HostProblems.Fault)
        {
            return firstMistake;
        }

        // Its mistakes are no errors, since the file may be another tool's; but the first may be why its lexer statement is not seen.
        string message = $"'{file}' generates nothing. Add a line 'lexer Name' to it, import it, or bind it to a class with [Lexer(\"{file}\")].";
        return HostProblems.UnusedFile.At(new Place(document.Path, Statement: -1), firstMistake is null ? message : $"{message} It also has a mistake: {firstMistake.Message}");
    }
}

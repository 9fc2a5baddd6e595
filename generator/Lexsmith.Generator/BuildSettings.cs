using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexsmith.Generator;

/// <summary>The MSBuild properties that the generator reads.</summary>
/// <param name="RootNamespace">The namespace of a spec that names none; empty for the global one.</param>
/// <param name="ProjectFolder">The project's folder, for messages.</param>
/// <param name="ManualFolder">The folder that holds <c>docs/diagnostics.md</c>.</param>
internal sealed record BuildSettings(string RootNamespace, string? ProjectFolder, string? ManualFolder)
{
    public static BuildSettings From(AnalyzerConfigOptions options)
    {
        string Property(string name) => options.TryGetValue("build_property." + name, out string? value) ? value : "";

        return new(AsNamespace(Property("RootNamespace")), AsFolder(Property("ProjectDir")), AsFolder(Property("_LexsmithRoot")));
    }

    // The root namespace defaults to the project's file name, which need not be an identifier: my-app, 2048.
    private static string AsNamespace(string name) => string.Join(".", name.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(AsIdentifier));

    private static string AsIdentifier(string name)
    {
        string identifier = new([.. name.TrimStart('@').Select(each => SyntaxFacts.IsIdentifierPartCharacter(each) ? each : '_')]);
        return SyntaxFacts.IsValidIdentifier(identifier) ? identifier : "_" + identifier;
    }

    // A value is cut at a ';' or '#' on its way here, as in a folder named C#. One that is whole still ends with its slash.
    private static string? AsFolder(string path) => path.EndsWith("/", StringComparison.Ordinal) || path.EndsWith("\\", StringComparison.Ordinal) ? path : null;
}

using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexsmith.Generator;

/// <summary>The MSBuild properties that the generator reads.</summary>
/// <param name="RootNamespace">The namespace of a spec that names none; empty for the global one.</param>
/// <param name="ProjectFolder">The project's folder, for messages.</param>
/// <param name="ManualFolder">The folder that holds <c>docs/diagnostics.md</c>.</param>
/// <param name="IsIndirect">Whether the project gets Lexsmith only through a library, so that its author may never have heard of specs.</param>
internal sealed record BuildSettings(string RootNamespace, string? ProjectFolder, string? ManualFolder, bool IsIndirect)
{
    /// <summary>Whether the project embeds the run time on a framework that may lack some of the <see cref="Polyfills"/>.</summary>
    public bool NeedsPolyfills { get; init; }

    public static BuildSettings From(AnalyzerConfigOptions options)
    {
        string? Property(string name) => options.TryGetValue("build_property." + name, out string? value) && value.Length > 0 ? value : null;

        // A value is cut at a ';' or '#' on its way here, so Lexsmith.targets sends a copy in Base64. A host without that file has only the value itself.
        string Text(string name) => Property($"_Lexsmith{name.Replace("_Lexsmith", "")}Base64") is { } copy ? Encoding.UTF8.GetString(Convert.FromBase64String(copy)) : Property(name) ?? "";

        return new(AsNamespace(Text("RootNamespace")), AsFolder(Text("ProjectDir")), AsFolder(Text("_LexsmithRoot")), Property("_LexsmithIsIndirect") == "true")
        {
            NeedsPolyfills = Property("_LexsmithNeedsPolyfills") == "true",
        };
    }

    // The root namespace defaults to the project's file name, which need not be an identifier: my-app, 2048, C#Tools.
    private static string AsNamespace(string name) => string.Join(".", name.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(AsIdentifier));

    private static string AsIdentifier(string name)
    {
        string identifier = new([.. name.Trim().TrimStart('@').Select(each => SyntaxFacts.IsIdentifierPartCharacter(each) ? each : '_')]);
        return SyntaxFacts.IsValidIdentifier(identifier) ? identifier : "_" + identifier;
    }

    // A folder that was not cut still ends with its slash.
    private static string? AsFolder(string path) => path.EndsWith("/", StringComparison.Ordinal) || path.EndsWith("\\", StringComparison.Ordinal) ? path : null;
}

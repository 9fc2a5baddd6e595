using System.Reflection;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Generator.Tests;

/// <summary>The compiler knows nothing of Roslyn, so Roslyn's own release tracking cannot see its diagnostics. This does that job.</summary>
public class ReleaseTrackingTests
{
    private static readonly Problem[] Problems =
    [
        .. new[] { typeof(Problem).Assembly, typeof(LexerGenerator).Assembly, typeof(Dynamic.DynamicLexer).Assembly }
            .SelectMany(assembly => assembly.GetTypes())
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(Problem))
            .Select(field => (Problem)field.GetValue(null))
            .OrderBy(problem => problem.Id, StringComparer.Ordinal),
    ];

    [Fact]
    public void Every_diagnostic_is_in_a_release_with_its_severity()
    {
        var listed = Directory.GetFiles(Repository.PathOf("generator/Lexsmith.Generator"), "AnalyzerReleases.*.md")
            .SelectMany(File.ReadLines)
            .Where(line => line.StartsWith("LEX", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

        Assert.Equal(Problems.Select(problem => $"{problem.Id} | Lexsmith | {(problem.IsError ? "Error" : "Warning")} | {problem.Title}"), listed);
    }

    [Fact]
    public void Every_diagnostic_has_one_entry_in_the_manual() => Assert.Equal(
        Problems.Select(problem => "## " + problem.Id),
        File.ReadLines(Repository.PathOf("docs/diagnostics.md")).Where(line => line.StartsWith("## LEX", StringComparison.Ordinal)));
}

using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Generator.Tests;

/// <summary>One run of the generator. An edit gives the next run, which has this one's caches.</summary>
internal sealed class GeneratorRun
{
    private readonly GeneratorDriver _driver;
    private readonly Compilation _input;
    private readonly Compilation _output;
    private readonly ImmutableArray<AdditionalText> _specs;

    public GeneratorRun(GeneratorDriver driver, Compilation input, ImmutableArray<AdditionalText> specs)
    {
        (_input, _specs) = (input, specs);
        _driver = driver.RunGeneratorsAndUpdateCompilation(input, out _output, out var diagnostics);
        Diagnostics = diagnostics;
        Assert.Null(Result.Exception);
    }

    public GeneratorRunResult Result => _driver.GetRunResult().Results.Single();

    /// <summary>The generator's own diagnostics.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>The generated files' texts, by hint name.</summary>
    public Dictionary<string, string> Sources => Result.GeneratedSources.ToDictionary(each => each.HintName, each => each.SourceText.ToString());

    public string Source => Assert.Single(Sources).Value;

    public INamedTypeSymbol TypeNamed(string metadataName) => _output.GetTypeByMetadataName(metadataName);

    /// <summary>Replaces text in a file, as an editor would.</summary>
    public GeneratorRun Edit(string path, string before, string after)
    {
        path = TestProject.FullPath(path);
        string text = TextOf(path);
        Assert.Contains(before, text);
        text = text.Replace(before, after);
        if (_specs.FirstOrDefault(each => each.Path == path) is { } spec)
        {
            var edited = new MemoryFile(path, text);
            return new(_driver.ReplaceAdditionalText(spec, edited), _input, _specs.Replace(spec, edited));
        }

        var tree = _input.SyntaxTrees.Single(each => each.FilePath == path);
        return new(_driver, _input.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From(text))), _specs);
    }

    /// <summary>Adds a file before all the others.</summary>
    public GeneratorRun Add(string path, string text)
    {
        path = TestProject.FullPath(path);
        if (!path.EndsWith(".cs", StringComparison.Ordinal))
        {
            var specs = _specs.Insert(0, new MemoryFile(path, text));
            return new(_driver.ReplaceAdditionalTexts(specs), _input, specs);
        }

        var tree = CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)_input.SyntaxTrees.First().Options, path);
        return new(_driver, _input.RemoveAllSyntaxTrees().AddSyntaxTrees([tree, .. _input.SyntaxTrees]), _specs);
    }

    /// <summary>Checks that C# has no error and no warning, apart from missing docs in the test's own code.</summary>
    public GeneratorRun AssertCompiles()
    {
        AssertNone(_output.GetDiagnostics());
        return this;
    }

    public GeneratorRun AssertClean()
    {
        AssertNone(Diagnostics);
        return AssertCompiles();
    }

    /// <summary>Checks that the generator reports this and nothing else, over the text <paramref name="at"/>.</summary>
    public GeneratorRun AssertReports(string id, string at, string message = null)
    {
        Assert.True(Diagnostics.Length == 1, $"Expected one diagnostic, and got:\n{string.Join("\n", Diagnostics)}");
        var diagnostic = Diagnostics[0];
        var span = diagnostic.Location.SourceSpan;
        string actual = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        Assert.Equal((id, at), (diagnostic.Id, TextOf(diagnostic.Location.GetLineSpan().Path).Substring(span.Start, span.Length)));
        Assert.Equal(message ?? actual, actual);
        return this;
    }

    public Assembly Load()
    {
        using var image = new MemoryStream();
        AssertNone(_output.Emit(image, xmlDocumentationStream: Stream.Null).Diagnostics);
        return Assembly.Load(image.ToArray());
    }

    /// <summary>Runs the project's <c>static object Test.Run()</c>.</summary>
    public object Run()
    {
        AssertNone(Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error));
        return Load().GetType("Test").GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    private string TextOf(string path) =>
        (_specs.FirstOrDefault(each => each.Path == path)?.GetText() ?? _input.SyntaxTrees.Single(each => each.FilePath == path).GetText()).ToString();

    private void AssertNone(IEnumerable<Diagnostic> diagnostics)
    {
        var found = diagnostics
            .Where(each => each.Severity >= DiagnosticSeverity.Warning && !(each.Id == "CS1591" && _input.SyntaxTrees.Contains(each.Location.SourceTree)))
            .ToList();
        Assert.True(found.Count == 0, string.Join("\n", found.Take(8)));
    }
}

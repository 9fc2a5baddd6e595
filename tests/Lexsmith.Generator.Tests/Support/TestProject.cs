using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Generator.Tests;

/// <summary>A user's project in memory, in the folder <c>/app</c>, with nullable, XML docs and every warning on.</summary>
internal sealed record TestProject
{
    private static readonly MetadataReference[] References =
    [
        .. new[] { "Private.CoreLib", "Runtime", "Memory", "Collections", "Linq", "Linq.Expressions", "Runtime.Numerics", "Net.Primitives", "Text.Encoding.CodePages" }
            .Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), $"System.{name}.dll"))
            .Concat([typeof(LexerAttribute).Assembly.Location, typeof(Classic.StreamTokenizer).Assembly.Location, typeof(Dynamic.DynamicLexer).Assembly.Location])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public ImmutableList<(string Path, string Text)> Files { get; init; } = [];

    public LanguageVersion LanguageVersion { get; init; } = LanguageVersion.Latest;

    public string RootNamespace { get; init; } = "App";

    public string ProjectDir { get; init; } = "/app/";

    /// <summary>Whether it gets Lexsmith only through a library.</summary>
    public bool IsIndirect { get; init; }

    public CSharpParseOptions ParseOptions => new(LanguageVersion, DocumentationMode.Diagnose);

    public static TestProject Of(params (string Path, string Text)[] files) => new() { Files = [.. files] };

    public static TestProject OfSpec(string spec) => Of(("test.tokens", spec));

    /// <summary>A project of one source file, which has <c>using Lexsmith</c>.</summary>
    public static TestProject OfCode(string code) => new TestProject().WithCode(code);

    public TestProject With(string path, string text) => this with { Files = Files.Add((path, text)) };

    public TestProject WithCode(string code) => With("Code.cs", "using Lexsmith;\n" + code);

    public GeneratorRun Generate(params AdditionalText[] moreFiles)
    {
        var files = Files.ToLookup(file => file.Path.EndsWith(".cs", StringComparison.Ordinal), file => (Path: FullPath(file.Path), file.Text));
        var compilation = CSharpCompilation.Create(
            "App",
            files[true].Select(file => CSharpSyntaxTree.ParseText(file.Text, ParseOptions, file.Path)),
            References,
            new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: LanguageVersion < LanguageVersion.CSharp8 ? default : NullableContextOptions.Enable));
        ImmutableArray<AdditionalText> specs = [.. files[false].Select(file => new MemoryFile(file.Path, file.Text)), .. moreFiles];
        var driver = CSharpGeneratorDriver.Create(
            [new LexerGenerator().AsSourceGenerator()],
            specs,
            ParseOptions,
            new BuildProperties(new() { ["RootNamespace"] = RootNamespace, ["ProjectDir"] = ProjectDir, ["_LexsmithRoot"] = "/packages/lex smith/", ["_LexsmithIsIndirect"] = IsIndirect ? "true" : "" }),
            new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));
        return new GeneratorRun(driver, compilation, specs);
    }

    public static string FullPath(string path) => path.StartsWith('/') ? path : "/app/" + path;

    private sealed class BuildProperties(Dictionary<string, string> values) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(values);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options([]);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Options([]);

        private sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, out string value) => values.TryGetValue(key.Replace("build_property.", ""), out value);
        }
    }
}

internal sealed class MemoryFile(string path, Func<string> read) : AdditionalText
{
    public MemoryFile(string path, string text)
        : this(path, () => text)
    {
    }

    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => read() is { } text ? SourceText.From(text) : null;
}

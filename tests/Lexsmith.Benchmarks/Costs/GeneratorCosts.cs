using Lexsmith.Compiler;
using Lexsmith.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>What the generator adds to a warm build after a spec has changed, and how large its tables are.</summary>
internal static class GeneratorCosts
{
    [Costs("generator")]
    public static IEnumerable<Cost> Measure(Inputs inputs)
    {
        var random = new Random(1);
        var keywords = Enumerable.Range(0, 2000).Select(_ => new string(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", random.Next(3, 13)))).Distinct().Take(1000);
        (string Name, string Spec)[] specs =
        [
            ("json", "import json"),
            ("csharp", "import csharp"),
            ("1,000 keywords in any case, Unicode names", $"whitespace [\\s]\nword [\\p{{L}}_] [\\w]\nkeywords {string.Join(" ", keywords)} -> ignorecase"),
        ];
        foreach (var (name, spec) in specs)
        {
            var generate = Timing.Of(() => Generate(spec).SyntaxTrees.Count()).Seconds;
            var build = Timing.Of(() => Generate(spec).Emit(Stream.Null).Success ? 1 : throw new InvalidOperationException("The generated code does not compile.")).Seconds;
            var tables = SpecCompiler.Compile(spec).Tables;
            var (stored, loaded) = ((tables.Automaton.Length + tables.Details.Length) * sizeof(char), Cost.Compile(spec).LaneTable.Entries.Length * sizeof(uint));
            yield return new($"Generating {name}", $"{generate * 1e3:N0} ms, {build * 1e3:N0} ms with compiling its C#");
            yield return new($"Tables of {name}", $"{stored / 1e3:N1} KB stored, {loaded / 1e3:N0} KB for the lanes");
        }

        string[] refused = ["[ab]*a[ab]{24}", new string('(', 20_000) + "a" + new string(')', 20_000), "((x{999}){999}){999}", "(a?){30000}b"];
        yield return new("Refusing a spec past a limit, at most", $"{refused.Max(pattern => Timing.Once(() => SpecCompiler.Compile($"token A = /{pattern}/"))) * 1e3:N0} ms");
    }

    private static Compilation Generate(string spec)
    {
        CSharpGeneratorDriver.Create([new LexerGenerator().AsSourceGenerator()], [new SpecFile("lexer Measured\n" + spec)]).RunGeneratorsAndUpdateCompilation(Project, out var output, out _);
        return output;
    }

    private static CSharpCompilation Project { get; } = CSharpCompilation.Create(
        "App",
        [],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is "Lexsmith.dll" or "System.Private.CoreLib.dll" or "System.Runtime.dll" or "System.Memory.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
        new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

    private sealed class SpecFile(string text) : AdditionalText
    {
        // The generator would not compile a file again that it has just seen.
        public override string Path { get; } = $"{Guid.NewGuid():N}.tokens";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}

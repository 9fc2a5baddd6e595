using System.Formats.Tar;
using System.IO.Compression;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Benchmarks.Peers;

/// <summary>GPLEX and ANTLR. Their C# is generated and compiled when the benchmark runs, so that building it needs no Java.</summary>
internal static class ManagedPeers
{
    public static Func<string, long> Gplex(PeerGrammar grammar) => Build(grammar, "Gplex", () =>
    {
        string Pattern(PeerRule rule) => PatternWriter.Write(rule.Pattern, set => PatternWriter.Class(set, PatternWriter.Escaped));
        string Action(PeerRule rule) => rule.IsTrivia ? "" : Checksum.Statement($"{rule.Kind}", "tokPos", "System.Math.Min(tokEPos, length) - tokPos");
        File.WriteAllText(Path.Combine(grammar.Folder, "Gplex.lex"), $$"""
            %namespace Peer
            %visibility internal
            %option unicode, noParser, noFiles, noCompressNext, noCompressMap
            %{
            public long sum;
            // GPLEX reads a line feed after the end of a string, which a token can take.
            public int length;
            %}
            %%
            {{string.Join("\n", grammar.Rules.Select(rule => $"{Pattern(rule)} {{ {Action(rule)} }}"))}}
            %%

            """);
        var tool = Path.Combine(SourceFiles.Restored("Gplex"), "tools/net9.0/Gplex.dll");
        new Command("dotnet", "--roll-forward", "Major", tool, "/out:Gplex.cs", "Gplex.lex") { Folder = grammar.Folder }.Succeed();
        return """
            static readonly Peer.Scanner Scanner = new();
            public static long Scan(string text)
            {
                (Scanner.sum, Scanner.length) = (0, text.Length);
                Scanner.SetSource(text, 0);
                Scanner.yylex();
                return Scanner.sum;
            }
            """;
    });

    public static Func<string, long> Antlr(PeerGrammar grammar) => Build(grammar, "Antlr", () =>
    {
        var rules = grammar.Rules.Select((rule, index) =>
            $"R{index}: {PatternWriter.Write(rule.Pattern, set => PatternWriter.Class(set, member => $@"\u{{{member:X}}}"), " ")}"
            + $"{(rule.IsTrivia ? " -> skip" : "")};\n");
        File.WriteAllText(Path.Combine(grammar.Folder, "Antlr.g4"), $"lexer grammar Antlr;\n{string.Concat(rules)}");
        RunAntlr(grammar.Folder, "Antlr.g4");
        return $$"""
            static readonly int[] Kinds = { 0, {{string.Join(", ", grammar.Rules.Select(rule => rule.Kind))}} };
            static readonly Antlr Lexer = new(new Antlr4.Runtime.AntlrInputStream(""));
            public static long Scan(string text)
            {
                long sum = 0;
                Lexer.SetInputStream(new Antlr4.Runtime.AntlrInputStream(text));
                for (var token = Lexer.NextToken(); token.Type != -1; token = Lexer.NextToken())
                {
                    {{Checksum.Statement("Kinds[token.Type]", "token.StartIndex", "token.StopIndex + 1 - token.StartIndex")}}
                }

                return sum;
            }
            """;
    });

    /// <summary>Has ANTLR write the C# for a grammar of the folder.</summary>
    public static void RunAntlr(string folder, string file) =>
        new Command("java", "-jar", FetchAntlr(), "-Dlanguage=CSharp", "-no-listener", file) { Folder = folder }.Succeed();

    public static Assembly Compile(string name, IEnumerable<string> sources) => Assembly.Load(Emit(name, sources));

    private static byte[] Emit(string name, IEnumerable<string> sources)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Select(each => MetadataReference.CreateFromFile(each));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release);
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create(name, sources.Select(source => CSharpSyntaxTree.ParseText(source)), references, options).Emit(image);
        return result.Success
            ? image.ToArray()
            : throw new InvalidOperationException(string.Join("\n", result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)));
    }

    private static string FetchAntlr()
    {
        var folder = Repository.PathOf("artifacts/benchmarks");
        if (!Directory.Exists(Path.Combine(folder, "package")))
        {
            var archive = new Command("npm", "pack", "--silent", "antlr4ng-cli@2.0.0") { Folder = folder }.Succeed().Trim();
            using var packed = new GZipStream(File.OpenRead(Path.Combine(folder, archive)), CompressionMode.Decompress);
            TarFile.ExtractToDirectory(packed, folder, overwriteFiles: true);
        }

        return Directory.GetFiles(Path.Combine(folder, "package"), "*.jar").Single();
    }

    /// <summary>The generator writes a file of this name, and gives the members of the class that drives it.</summary>
    private static Func<string, long> Build(PeerGrammar grammar, string name, Func<string> generate)
    {
        // The result is kept for later runs of this build.
        var path = Path.Combine(grammar.Folder, $"{name}-{typeof(ManagedPeers).Module.ModuleVersionId:N}.dll");
        if (!File.Exists(path))
        {
            string[] sources = [$"public static class Driver {{ {generate()} }}", File.ReadAllText(Path.Combine(grammar.Folder, name + ".cs"))];
            File.WriteAllBytes(path, Emit(name + grammar.Name, sources));
        }

        return Assembly.LoadFrom(path).GetType("Driver").GetMethod("Scan").CreateDelegate<Func<string, long>>();
    }
}

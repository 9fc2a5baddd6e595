using System.Text;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Writers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Fuzz;

/// <summary>Checks that a spec gives C# without errors or warnings. So must one with a single mistake, whose members are still written.</summary>
internal static class GeneratedCode
{
    private static readonly CSharpCompilation Project = CSharpCompilation.Create(
        "App",
        references: ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is "Lexsmith.dll" or "System.Private.CoreLib.dll" or "System.Runtime.dll" or "System.Memory.dll" or "System.Runtime.Numerics.dll" or "System.Net.Primitives.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
        options: new(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false));

    private static readonly HashSet<string> Checked = [];

    public static bool Compiles(string specPath)
    {
        var lexer = SpecCompiler.Compile(Encoding.UTF8.GetString(File.ReadAllBytes(specPath)));

        // Callbacks and the types of values are the user's to supply.
        var types = lexer.Grammar.Rules.Select(rule => rule.ValueType).OfType<string>().Distinct().Select(written => new BoundType(written, "int", IsPublic: true));
        var model = new LexerModel(LexerClass.ForFile(lexer.Namespace ?? "", "Fuzzed", false), lexer.Grammar with { Callbacks = [] }, lexer.HasErrors ? null : lexer.Tables, []) { ValueTypes = [.. types] };
        var source = LexerWriter.Write(model);
        if (lexer.Diagnostics.Count(each => each.Problem.IsError) > 1 || !Checked.Add(source))
        {
            return true;
        }

        var tree = CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9, DocumentationMode.Diagnose));
        var problems = Project.AddSyntaxTrees(tree).GetDiagnostics().Where(each => each.Severity >= DiagnosticSeverity.Warning).Take(3).ToList();
        problems.ForEach(Console.WriteLine);
        return problems.Count == 0;
    }
}

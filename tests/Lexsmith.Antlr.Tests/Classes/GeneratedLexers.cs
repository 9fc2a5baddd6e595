using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Antlr4.Runtime;
using Lexsmith.Antlr.Tests.Grammars;
using Lexsmith.Antlr.Tests.Oracle;
using Lexsmith.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Antlr.Tests.Classes;

/// <summary>The C# that ANTLR generates for some grammars, compiled once on ANTLR's <c>Lexer</c> and once on <c>LexsmithLexer</c>.</summary>
internal sealed class GeneratedLexers
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Regex.IsMatch(Path.GetFileName(path), @"^(System\.|netstandard|Antlr4|Lexsmith(\.Antlr)?\.dll)"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Assembly _theirs;
    private readonly Assembly _ours;

    public GeneratedLexers(IReadOnlyList<Trial> trials)
    {
        // A parser with a base class of its own cannot be compiled here.
        var code = Interpreter.Generate(trials).ConvertAll(files => Array.FindAll(files, text => Regex.IsMatch(text, @"partial class \w+ : (Lexer|Parser) ")));
        Entries = [.. trials.Select((trial, index) => new Entry(trial, $"N{index}", code[index])).Where(entry => entry.Code.Length > 0)];
        var sources = Entries.SelectMany(entry => entry.Code.Select((text, index) => ($"/{entry.Namespace}/{index}.cs", OnWitness(text)))).ToList();
        _theirs = Load(Compile("Antlr4.Runtime.Lexer", sources));
        var parts = Entries.Select(entry => ($"/{entry.Namespace}/Part.cs", entry.PartWith("[Lexsmith.Lexer(\"G.g4\")]")));
        var grammars = Entries.SelectMany(entry => entry.Trial.Files.Select(file => ($"/{entry.Namespace}/{file.Path}", file.Text)));
        var (ours, diagnostics) = RunGenerator("Lexsmith.Antlr.LexsmithLexer", [.. sources, .. parts], grammars);
        Assert.Empty(diagnostics);
        _ours = Load(ours);
    }

    /// <summary>The trials whose grammar ANTLR takes.</summary>
    public List<Entry> Entries { get; }

    public static string OnWitness(string code) => Regex.Replace(code, @"(?<=partial class \w+ : )Lexer\b", "Witness");

    public static (Compilation Compilation, ImmutableArray<Diagnostic> Diagnostics) RunGenerator(
        string baseClass, IEnumerable<(string Path, string Text)> sources, IEnumerable<(string Path, string Text)> grammars)
    {
        CSharpGeneratorDriver.Create([new LexerGenerator().AsSourceGenerator()], grammars.Select(file => new MemoryFile(file.Path, file.Text)))
            .RunGeneratorsAndUpdateCompilation(Compile(baseClass, sources), out var compilation, out var diagnostics);
        return (compilation, diagnostics);
    }

    public static Assembly Load(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.Equal([], compilation.Emit(image).Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error));
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    /// <summary>Its base class writes to <paramref name="log"/>, errors too.</summary>
    public Lexer NewLexer(Entry entry, bool isOurs, ICharStream input, TextWriter log)
    {
        var lexer = (Lexer)Activator.CreateInstance((isOurs ? _ours : _theirs).GetType($"{entry.Namespace}.{entry.ClassName}"), input, log, log);
        lexer.RemoveErrorListeners();
        lexer.AddErrorListener((IAntlrErrorListener<int>)lexer);
        return lexer;
    }

    public Parser NewParser(Entry entry, ITokenSource source) =>
        (Parser)Activator.CreateInstance(_theirs.GetType($"{entry.Namespace}.GParser"), new CommonTokenStream(source));

    private static CSharpCompilation Compile(string baseClass, IEnumerable<(string Path, string Text)> sources)
    {
        var witness = $"using LexerBase = {baseClass};\n" + File.ReadAllText(Repository.PathOf("tests/Lexsmith.Antlr.Tests/Classes/Witness.cs"));
        var trees = sources.Append((Path: "/Witness.cs", Text: witness)).Select(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Path));
        return CSharpCompilation.Create("Generated", trees, References, new(OutputKind.DynamicallyLinkedLibrary));
    }

    /// <summary>A trial, and the files that ANTLR has written for it.</summary>
    internal sealed record Entry(Trial Trial, string Namespace, string[] Code)
    {
        public string ClassName => Trial.Files[0].Text.StartsWith("lexer", StringComparison.Ordinal) ? "G" : "GLexer";

        public string PartWith(string attributes) => $"namespace {Namespace} {{ {attributes} partial class {ClassName}; }}";
    }

    private sealed class MemoryFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}

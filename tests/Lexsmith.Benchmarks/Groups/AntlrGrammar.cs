using System.Reflection;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using Lexsmith.Antlr;
using Lexsmith.Benchmarks.Peers;
using Lexsmith.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Benchmarks.Groups;

[Lexer("../Specs/Data.g4")]
internal sealed partial class DataLexer;

/// <summary>One <c>.g4</c> file, read by Lexsmith and by ANTLR. Both start from a string, and ANTLR has its fastest stream, <c>AntlrInputStream</c>.</summary>
internal static class AntlrGrammar
{
    public static IEnumerable<Cell> Cells(Inputs inputs)
    {
        if (!Command.Exists("java") || !Command.Exists("npm"))
        {
            yield break;
        }

        var (generated, onTables) = Generate();
        foreach (var name in (string[])["twitter.json", "citm_catalog.json"])
        {
            if (inputs.Read("json/" + name) is not [_, ..] text)
            {
                continue;
            }

            ITokenSource Theirs() => (ITokenSource)Activator.CreateInstance(generated.GetType("DataLexer"), new AntlrInputStream(text));
            ITokenSource Ours() => new LexsmithTokenSource(DataLexer.Definition, new AntlrInputStream(text));
            ITokenSource Derived() => (ITokenSource)Activator.CreateInstance(onTables.GetType("DataLexer"), new AntlrInputStream(text));
            bool Agrees(Func<ITokenSource> source) => Print(Parse(generated, source())) == Print(Parse(generated, Theirs()));
            if (Scan(text) != Drain(Theirs()) || !Agrees(Ours) || !Agrees(Derived))
            {
                throw new InvalidOperationException($"Lexsmith and ANTLR disagree on {name}.");
            }

            var theirs = new Work(() => Drain(Theirs()));
            yield return Cell.Ratio("`Scan`", name, theirs, new Work(() => Scan(text)));
            yield return Cell.Ratio("`LexsmithTokenSource`", name, theirs, new Work(() => Drain(Ours())));
            yield return Cell.Ratio("ANTLR's class on `LexsmithLexer`", name, theirs, new Work(() => Drain(Derived())));
        }
    }

    /// <summary>The lexer and parser as ANTLR writes them, and the lexer again on <c>LexsmithLexer</c>.</summary>
    private static (Assembly Plain, Assembly OnTables) Generate()
    {
        var folder = Directory.CreateDirectory(Repository.PathOf("artifacts/benchmarks/Data")).FullName;
        File.Copy(Repository.PathOf("tests/Lexsmith.Benchmarks/Specs/Data.g4"), Path.Combine(folder, "Data.g4"), overwrite: true);
        ManagedPeers.RunAntlr(folder, "Data.g4");
        string[] derived =
        [
            File.ReadAllText(Path.Combine(folder, "DataLexer.cs")).Replace(": Lexer {", ": Lexsmith.Antlr.LexsmithLexer {", StringComparison.Ordinal),
            "[Lexsmith.Lexer] partial class DataLexer;",
        ];
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Select(each => MetadataReference.CreateFromFile(each));
        var compilation = CSharpCompilation.Create("Tables", derived.Select(source => CSharpSyntaxTree.ParseText(source)), references);
        var tables = CSharpGeneratorDriver.Create(new LexerGenerator()).RunGenerators(compilation).GetRunResult().GeneratedTrees.Single();
        return (
            ManagedPeers.Compile("AntlrData", Directory.GetFiles(folder, "*.cs").Select(File.ReadAllText)),
            ManagedPeers.Compile("AntlrDataOnTables", [.. derived, tables.ToString()]));
    }

    private static long Scan(string text)
    {
        // The kinds are in the order of ANTLR's numbers, which start at 1.
        const int Offset = (int)DataLexer.TokenKind.T__0 - 1;
        long sum = 0;
        foreach (var token in DataLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind - Offset, token.Start, token.Length);
        }

        return sum;
    }

    private static long Drain(ITokenSource source)
    {
        long sum = 0;
        for (var token = source.NextToken(); token.Type != TokenConstants.EOF; token = source.NextToken())
        {
            sum += Checksum.Of(token.Type, token.StartIndex, token.StopIndex + 1 - token.StartIndex);
        }

        return sum;
    }

    private static IParseTree Parse(Assembly generated, ITokenSource source)
    {
        var parser = (Parser)Activator.CreateInstance(generated.GetType("DataParser"), new CommonTokenStream(source));
        parser.ErrorHandler = new BailErrorStrategy();
        return (IParseTree)parser.GetType().GetMethod("document").Invoke(parser, null);
    }

    /// <summary>A token prints with its index, place, text, type, line and column.</summary>
    private static string Print(IParseTree tree) => tree is ITerminalNode leaf
        ? leaf.Symbol.ToString()
        : $"({tree.GetType().Name} {string.Join(' ', Enumerable.Range(0, tree.ChildCount).Select(index => Print(tree.GetChild(index))))})";
}

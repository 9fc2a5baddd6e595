using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Tests;

/// <summary>
/// Each folder of the run time uses only the folders before it.
/// The types that the manual shows share a namespace, so this looks at where each named type is declared.
/// </summary>
public class RunTimeLayoutTests
{
    private static readonly string[] Order =
    [
        "Attributes", "Text", "Tables", "Parts", "Buffers", "Kernels", "Context", "Matching", "Lanes", "Scanning", "Values", "Tokens", "Lines", "Lists", "Reading",
        "CompilerServices",
    ];

    [Fact]
    public void No_folder_names_a_type_of_a_later_one()
    {
        var root = Path.Combine(Repository.Root, "src", "Lexsmith");
        var files = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(file => (Path: Path.GetRelativePath(root, file).Replace('\\', '/'), Text: File.ReadAllText(file)))
            .Where(file => FolderOf(file.Path) is not ("bin" or "obj"))
            .ToList();

        Assert.Equal(Order.Order(), files.Select(file => FolderOf(file.Path)).Distinct().Order());
        Assert.Empty(FindBackwardUses(files));
        Assert.All(files, file => Assert.Matches($@"(?m)^namespace Lexsmith(\.{Path.GetDirectoryName(file.Path).Replace('/', '.').Replace('\\', '.')})?;", file.Text));
    }

    [Fact]
    public void A_use_of_a_later_type_is_found_and_a_member_of_the_same_name_is_not()
    {
        (string, string)[] files =
        [
            ("Text/A.cs", "class A { int Later; int One() => Later; }\nclass B { int Two() => Later.Count; }"),
            ("Lists/Later.cs", "class Later { public const int Count = 2; A Earlier; }"),
        ];

        Assert.Equal(["Text/A.cs(2) uses Later"], FindBackwardUses(files));
    }

    private static string FolderOf(string path) => path.Split('/')[0];

    private static int RankOf(SyntaxTree tree) => Array.IndexOf(Order, FolderOf(tree.FilePath));

    private static List<string> FindBackwardUses(IEnumerable<(string Path, string Text)> files)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET", "NET8_0_OR_GREATER", "NET9_0_OR_GREATER", "NET10_0_OR_GREATER"]);
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path)).ToList();
        var compilation = CSharpCompilation.Create("RunTime", trees, [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);
        var declared = trees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>()).ToLookup(type => type.Identifier.Text, type => RankOf(type.SyntaxTree));

        // Binding is slow, so only the names that could be such a type are bound.
        return
        [
            .. from tree in trees
               from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               where declared[name.Identifier.Text].Any(rank => rank > RankOf(tree))
               let symbol = compilation.GetSemanticModel(tree).GetSymbolInfo(name).Symbol
               where symbol is INamedTypeSymbol && symbol.Locations.Any(place => place.SourceTree is { } home && RankOf(home) > RankOf(tree))
               select $"{tree.FilePath}({name.GetLocation().GetLineSpan().StartLinePosition.Line + 1}) uses {name.Identifier.Text}",
        ];
    }
}

using System.IO.Compression;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Xml.Linq;

namespace Lexsmith.Package.Tests.Hosts;

/// <summary>Projects that have the package Lexsmith.Embedded in place of Lexsmith.</summary>
[Collection(nameof(Feed))]
public class EmbeddedTests(Feed feed)
{
    private const string Standard = "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>14</LangVersion><OutputType>Library</OutputType>";
    private const string Net10 = "<TargetFramework>net10.0</TargetFramework>";
    private const string Memory = """<PackageReference Include="System.Memory" Version="4.6.3" />""";
    private const string Spec = "lexer Words\nwhitespace [ ]\nword [a-z]\nnumber\nquote '\"' -> escape \"\\\\\"\nkeywords if else while";

    // Long enough for the lanes.
    private const string Count = """Words.Tokenize(string.Concat(System.Linq.Enumerable.Repeat("if a 12 \"b\\n\" while ", 50_000))).Count""";

    [Fact]
    public void A_signed_library_ships_nothing_of_ours_and_its_friend_embeds_its_own_lexer()
    {
        var key = Convert.ToHexString(typeof(Feed).Assembly.GetName().GetPublicKey());
        var strict = $"""
            <SignAssembly>true</SignAssembly><AssemblyOriginatorKeyFile>{Repository.PathOf("src/Lexsmith.snk")}</AssemblyOriginatorKeyFile>
            <CheckForOverflowUnderflow>true</CheckForOverflowUnderflow><GenerateDocumentationFile>true</GenerateDocumentationFile>
            """;
        var folder = feed.NewFolder(
            ("Library/Library.csproj", Project(Standard + strict, Memory + $"""<InternalsVisibleTo Include="App" Key="{key}" />""")),
            ("Library/words.tokens", Spec),
            ("Library/Own.cs", "namespace System.Runtime.CompilerServices { internal static class IsExternalInit; }"),
            ("App/App.csproj", Project(Net10 + strict + "<Optimize>true</Optimize>", """
                <ProjectReference Include="../Library/Library.csproj" /><RuntimeHostConfigurationOption Include="Lexsmith.WarmUpAtOnce" Value="true" />
                <Using Include="System" /><Using Include="System.Text.RegularExpressions" />
                """)),
            ("App/words.tokens", Spec),
            ("App/Main.cs", $$"""
                Lexsmith.TextLocation place = App.Words.Tokenize("a b")[1].Location;
                Index last = ^1;
                Console.WriteLine($"{place} {Library.Words.Tokenize("a \"\\n\"")[1].Value.Length} {Digits.Tokenize("1 2")[last].NumberValue}");
                Console.WriteLine(App.{{Count}} + " " + Library.{{Count}});

                [Lexsmith.Lexer, Lexsmith.Number, Lexsmith.Whitespace("[ ]")]
                partial class Digits;

                // The run time has types of these names too.
                class Rule;
                class Mode;
                """));

        Assert.Equal("1:3 1 2\n250000 250000\n", Feed.Dotnet(folder, "run", "--project", "App"));
        Assert.Empty(Directory.GetFiles(Path.Combine(folder, "App/bin"), "Lexsmith*", SearchOption.AllDirectories));

        Feed.Dotnet(folder, "pack", "Library", "-c", "Debug", "--no-build", "-o", "out");
        using var package = ZipFile.OpenRead(Path.Combine(folder, "out/Library.1.0.0.nupkg"));
        var dependencies = XDocument.Load(package.GetEntry("Library.nuspec").Open()).Descendants().Where(each => each.Name.LocalName == "dependency");
        Assert.Equal(["System.Memory"], dependencies.Select(each => each.Attribute("id").Value));

        using var library = new PEReader(File.OpenRead(Path.Combine(folder, "Library/bin/Debug/netstandard2.0/Library.dll")));
        var metadata = library.GetMetadataReader();
        Assert.DoesNotContain(
            metadata.TypeDefinitions,
            type => (metadata.GetTypeDefinition(type).Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public);
    }

    // The generator's project has polyfills from a generator, as most do.
    [Fact]
    public void A_source_generator_uses_its_lexer_in_a_build()
    {
        var folder = feed.NewFolder(
            ("Kinds/Kinds.csproj", Project(Standard + "<EnforceExtendedAnalyzerRules>true</EnforceExtendedAnalyzerRules>", """
                <PackageReference Include="Microsoft.CodeAnalysis.CSharp" Version="4.8.0" /><PackageReference Include="PolySharp" Version="1.15.0" />
                """)),
            ("Kinds/words.tokens", Spec),
            ("Kinds/own.tokens", "lexer Own -> kinds Tok\nnumber"),
            ("Kinds/Generator.cs", """
                using System.Linq;
                using Microsoft.CodeAnalysis;

                internal enum Tok { EndOfInput, Error, Number }

                [Generator]
                public class KindsGenerator : IIncrementalGenerator
                {
                    public void Initialize(IncrementalGeneratorInitializationContext context) =>
                        context.RegisterPostInitializationOutput(output => output.AddSource(
                            "Found", "enum Found { " + string.Join(", ", Kinds.Words.Tokenize("if a 1").Select(token => token.Kind)) + " }"));
                }
                """),
            ("App/App.csproj", HostTests.ProjectFile(feed, Net10, """
                <ProjectReference Include="../Kinds/Kinds.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
                """)),
            ("App/Main.cs", "System.Console.WriteLine(string.Join(' ', System.Enum.GetNames<Found>()));"));

        Assert.Equal("IfKeyword Word Number\n", Feed.Dotnet(folder, "run", "--project", "App"));
    }

    [NeedsFact("clang")]
    public void Native_AOT_drops_what_is_unused_without_trimming_warnings()
    {
        var folder = feed.NewFolder(
            ("App.csproj", Project(Net10 + "<PublishAot>true</PublishAot><IlcTreatWarningsAsErrors>true</IlcTreatWarningsAsErrors>")),
            ("words.tokens", Spec),
            ("Main.cs", $"System.Console.WriteLine(App.{Count});"));
        Feed.Dotnet(folder, "publish", "-o", "out", "--use-current-runtime");

        Assert.Equal("250000\n", new Command(Path.Combine(folder, "out/App")).Succeed());
        var names = File.ReadAllText(Path.Combine(folder, "out/App"), Encoding.Latin1);
        Assert.Equal((true, false), (names.Contains("TokenList"), names.Contains("TokenReader")));
    }

    [Theory]
    [InlineData("<TargetFramework>net8.0</TargetFramework><LangVersion>14</LangVersion>", "error LEX306: With Lexsmith.Embedded a lexer cannot be public")]
    [InlineData("<TargetFramework>netstandard2.0</TargetFramework>", "error LEX302: Lexsmith.Embedded needs C# 14 or later, and this project uses 7.3")]
    [InlineData(Standard, "Lexsmith.Embedded needs the package System.Memory")]
    public void A_project_that_cannot_embed_gets_one_error(string properties, string message)
    {
        var folder = feed.NewFolder(
            ("App.csproj", Project(properties + "<OutputType>Library</OutputType>")),
            ("Lexer.cs", "[Lexsmith.Lexer, Lexsmith.Number] public partial class Digits { }"));
        var errors = Feed.DotnetCommand(folder, "build", "-p:RunAnalyzers=false").Run().Output.Split('\n').Where(line => line.Contains(": error ")).Distinct();

        Assert.Contains(message, Assert.Single(errors));
    }

    [Fact]
    public void A_project_gets_one_generator_at_most_and_none_that_a_library_keeps_private()
    {
        string Library(string assets) => HostTests.ProjectFile(
            feed, Net10 + "<OutputType>Library</OutputType>", $"""<PackageReference Include="Lexsmith" Version="{feed.Version}" {assets} />""");
        var folder = feed.NewFolder(
            ("Open/Open.csproj", Library("")),
            ("Closed/Closed.csproj", Library("PrivateAssets=\"analyzers;build;buildTransitive\"")),
            ("Embeds/Embeds.csproj", Project(Net10, """<ProjectReference Include="../Open/Open.csproj" />""")),
            ("Uses/Uses.csproj", HostTests.ProjectFile(feed, Net10, """<ProjectReference Include="../Closed/Closed.csproj" />""")));
        string[] GeneratorsOf(string project) =>
        [
            .. Feed.Dotnet(folder, "build", project, "-t:ResolveLockFileAnalyzers", "-getItem:Analyzer").Split('\n')
                .Where(line => line.Contains("\"FullPath\"") && line.Contains("Lexsmith.Generator.dll")),
        ];

        Assert.Contains("lexsmith.embedded", Assert.Single(GeneratorsOf("Embeds")));
        Assert.Empty(GeneratorsOf("Uses"));
    }

    private string Project(string properties, string items = "") =>
        HostTests.ProjectFile(feed, properties, $"""<PackageReference Include="Lexsmith.Embedded" Version="{feed.Version}" PrivateAssets="all" />""" + items);
}

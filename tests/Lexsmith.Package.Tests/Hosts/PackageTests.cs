using System.IO.Compression;
using System.Xml.Linq;

namespace Lexsmith.Package.Tests.Hosts;

[Collection(nameof(Feed))]
public class PackageTests(Feed feed)
{
    [Theory]
    [InlineData("Lexsmith", "lib/netstandard2.0/Lexsmith.xml", "lib/net8.0/Lexsmith.dll", "generator/Lexsmith.Generator.dll", "build/Lexsmith.props", "buildTransitive/Lexsmith.props", "docs/diagnostics.md")]
    [InlineData("Lexsmith.Classic", "lib/netstandard2.0/Lexsmith.Classic.xml")]
    [InlineData("Lexsmith.Antlr", "lib/netstandard2.0/Lexsmith.Antlr.xml")]
    [InlineData("Lexsmith.Dynamic", "lib/netstandard2.0/Lexsmith.Dynamic.xml", "lib/netstandard2.0/Lexsmith.Compiler.dll", "lib/net10.0/Lexsmith.Compiler.dll")]
    [InlineData("Lexsmith.Tool", "tools/net10.0/any/Lexsmith.Compiler.dll")]
    public void A_package_has_its_files_a_README_and_symbols(string id, params string[] files)
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Packages, $"{id}.{feed.Version}.nupkg"));
        using var symbols = ZipFile.OpenRead(Path.Combine(feed.Packages, $"{id}.{feed.Version}.snupkg"));

        Assert.Empty(files.Append("README.md").Except(package.Entries.Select(entry => entry.FullName)));
        Assert.DoesNotContain(package.Entries, entry => entry.Name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal));
        Assert.Contains(symbols.Entries, entry => entry.Name == id + ".pdb");
    }

    [Fact]
    public void Lexsmith_Dynamic_needs_only_the_run_time_of_its_own_version()
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Packages, $"Lexsmith.Dynamic.{feed.Version}.nupkg"));
        var dependencies = XDocument.Load(package.GetEntry("Lexsmith.Dynamic.nuspec").Open()).Descendants().Where(each => each.Name.LocalName == "dependency");

        Assert.Equal([$"Lexsmith [{feed.Version}]"], dependencies.Select(each => $"{each.Attribute("id").Value} {each.Attribute("version").Value}").Distinct());
    }

    [Fact]
    public void A_build_in_another_folder_gives_the_same_bytes()
    {
        var other = feed.CopySources();

        // A compiler process of its own, since one that is shared would hide an order that depends on string hashes.
        Feed.Dotnet(other, "build", "src/Lexsmith", "-c", "Release", "-f", "netstandard2.0", "-p:UseSharedCompilation=false", "-p:RunAnalyzers=false");

        Assert.All(["src/Lexsmith", "generator/Lexsmith.Compiler", "generator/Lexsmith.Generator"], project =>
        {
            var assembly = $"{project}/bin/Release/netstandard2.0/{Path.GetFileName(project)}.dll";
            Assert.Equal(File.ReadAllBytes(Repository.PathOf(assembly)), File.ReadAllBytes(Path.Combine(other, assembly)));
        });
    }

    [Fact]
    public void A_file_based_app_sees_each_edit_of_its_spec()
    {
        var folder = feed.NewFolder(("app.cs", $"""
            #:package Lexsmith@{feed.Version}
            #:property RestoreAdditionalProjectSources={feed.Packages}
            #:property PublishAot=false
            Console.WriteLine(Demo.Words.Tokenize("a")[0].Kind);
            """));
        string RunWith(string rule)
        {
            File.WriteAllText(Path.Combine(folder, "words.tokens"), "lexer Words\nnamespace Demo\n" + rule);
            return Feed.Dotnet(folder, "run", "app.cs");
        }

        Assert.Equal(["Word\n", "AKeyword\n"], new[] { RunWith("word [a-z]"), RunWith("keywords a") });
    }

    [Fact]
    public void A_project_rebuilds_for_an_edited_spec_and_shows_its_mistakes()
    {
        var folder = NewProject("lexer Words\nword [a-z]", "System.Console.WriteLine(App.Words.Tokenize(\"a\")[0].Kind);");
        Assert.Equal("Word\n", Feed.Dotnet(folder, "run"));

        File.WriteAllText(Path.Combine(folder, "lexer.tokens"), "lexer Words\nword [z-a]", System.Text.Encoding.Unicode);
        var errors = Feed.DotnetCommand(folder, "build", "--no-restore").Run().Output.Split('\n').Where(line => line.Contains(": error ")).Distinct();

        Assert.Matches(@"lexer\.tokens\(2,7\): error LEX072: The range 'z-a' runs backwards.*/docs/diagnostics\.md#lex072", Assert.Single(errors));
    }

    [Fact]
    public void No_setting_or_stray_file_of_a_project_changes_its_lexer()
    {
        const string Framework = "<TargetFramework>net10.0</TargetFramework>";
        var folder = Path.Combine(feed.NewFolder(
            ("C#/Library/Library.csproj", HostTests.ProjectFile(feed, Framework + "<OutputType>Library</OutputType>", $"""<PackageReference Include="Lexsmith" Version="{feed.Version}" />""")),
            ("C#/App/C#App.csproj", HostTests.ProjectFile(feed, Framework + "<CodePage>1252</CodePage>", """<ProjectReference Include="../Library/Library.csproj" />""")),
            ("C#/App/lexer.tokens", "lexer Words\nimport \"Letters.g4\"\ntoken Accent = \"é\""),
            ("C#/App/Letters.g4", "lexer grammar Letters; A : 'a';"),
            ("C#/App/data/wiki.train.tokens", " = Title = \n Later , he left .\n"),
            ("C#/App/data/fax.g4", "\0\0\0"),
            ("C#/App/Program.cs", "[assembly: System.CLSCompliant(true)]\nforeach (var token in C_App.Words.Scan(\"a\\u00E9\")) System.Console.WriteLine(token.Kind);")), "C#/App");

        Assert.Equal("A\nAccent\n", Feed.Dotnet(folder, "run"));
        Assert.Contains("lexer.tokens", Feed.Dotnet(folder, "msbuild", "-getItem:Watch"));
    }

    [Fact]
    public void Under_a_small_heap_a_reader_streams_3_GB_and_refuses_endless_input()
    {
        var folder = NewProject("lexer Lines\nwhitespace [ \\r\\n]\nword [a-z]\nsymbols ( -> push Main", File.ReadAllText(Repository.PathOf("tests/Shared/RepeatedStream.cs")).Replace("namespace Lexsmith.Testing;", """
            using System;
            using System.IO;
            using System.Linq;

            Read(string.Concat(Enumerable.Repeat(new string('a', 60) + " " + new string('b', 37) + "\r\n", 1000)), times: 30_000);
            Read(new string('a', 4096), long.MaxValue);
            Read(new string('(', 4096), long.MaxValue);

            static void Read(string piece, long times)
            {
                using var reader = App.Lines.Read(new RepeatedStream(System.Text.Encoding.UTF8.GetBytes(piece), times));
                try
                {
                    var last = reader.Last();
                    Console.WriteLine($"{last.Start} {last.Location}");
                }
                catch (Lexsmith.LexerException refusal)
                {
                    Console.WriteLine(refusal.Message);
                }
            }
            """));
        Feed.Dotnet(folder, "build", "-c", "Release", "-o", "out");

        Assert.Equal(
            """
            2999999961 30000000:62
            1:1: the token here is longer than 16,777,216 characters. If that is expected, raise the reader's MaxTokenLength.
            1:1048577: modes are nested more than 1,048,576 deep

            """,
            new Command(Path.Combine(folder, "out/App")) { Variables = { ["DOTNET_GCHeapHardLimit"] = "0x10000000" } }.Succeed());
    }

    private string NewProject(string spec, string program) => feed.NewFolder(
        ("App.csproj", HostTests.ProjectFile(feed, "<TargetFramework>net10.0</TargetFramework>", $"""<PackageReference Include="Lexsmith" Version="{feed.Version}" />""")),
        ("lexer.tokens", spec),
        ("Program.cs", program));
}

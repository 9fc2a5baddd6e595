namespace Lexsmith.Package.Tests.Hosts;

/// <summary>The kept programs of <c>tests/compatibility</c>, built together against the packed packages on every host.</summary>
[Collection(nameof(Feed))]
public class HostTests(Feed feed)
{
    private static readonly string[] Packages = ["Lexsmith", "Lexsmith.Antlr", "Lexsmith.Classic", "Lexsmith.Dynamic"];
    private static readonly string[] Releases = [.. Directory.GetDirectories(Repository.PathOf("tests/compatibility")).Order(StringComparer.Ordinal)];

    private static readonly string Main = $$"""
        using System.Globalization;

        // Turkish lowercases I to ı, and has a decimal comma. A machine without culture data gets just the comma.
        CultureInfo.CurrentCulture = CultureInfo.GetCultures(CultureTypes.AllCultures).Length > 1 ? new("tr-TR") : new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        System.Console.OutputEncoding = new System.Text.UTF8Encoding(false);
        System.Console.WriteLine(System.Environment.Version.Major);
        {{string.Concat(Releases.Select(release => $"System.Console.WriteLine(string.Join(\"\\n\", {NamespaceOf(release)}.Tour.Run()));\n"))}}
        """;

    // The analyzers are slow in a compiler that starts cold, so they are left to the hosts that share one.
    [Fact]
    public void Net10_in_a_Turkish_culture()
    {
        var folder = Project("<TargetFramework>net10.0</TargetFramework>");
        var build = Feed.DotnetCommand(folder, "build", "-c", "Release", "-o", "out", "-p:UseSharedCompilation=false", "-p:RunAnalyzers=false");
        build.Variables["LC_ALL"] = "tr_TR.UTF-8";
        build.Succeed();
        AssertOutput(folder, 10);
    }

    [Fact]
    public void Real_Net8() => Publish("<TargetFramework>net8.0</TargetFramework><SelfContained>true</SelfContained>", 8);

    [NeedsFact("clang")]
    public void Native_AOT_without_trimming_warnings() =>
        Publish("<TargetFramework>net10.0</TargetFramework><PublishAot>true</PublishAot><TrimmerSingleWarn>false</TrimmerSingleWarn><IlcTreatWarningsAsErrors>true</IlcTreatWarningsAsErrors>", 10);

    [Fact]
    public void An_older_compiler_in_Debug()
    {
        var folder = Project(
            "<TargetFramework>net10.0</TargetFramework><LangVersion>13</LangVersion><RoslynCompilerType>Custom</RoslynCompilerType><UseSharedCompilation>false</UseSharedCompilation>",
            """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" />""");

        Assert.Contains("microsoft.net.compilers.toolset", Feed.Dotnet(folder, "build", "-o", "out", "-v", "normal", "-p:RunAnalyzers=false"));
        AssertOutput(folder, 10);
    }

    [Fact]
    public void A_netstandard_library_and_an_app_that_gets_the_package_through_it()
    {
        var library = Project("<TargetFramework>netstandard2.0</TargetFramework><LangVersion>9</LangVersion><OutputType>Library</OutputType><AssemblyName>Library</AssemblyName>");
        File.Delete(Path.Combine(library, "Main.cs"));
        var app = feed.NewFolder(
            ("App.csproj", ProjectFile(feed, "<TargetFramework>net10.0</TargetFramework>", $"""<ProjectReference Include="{library}/App.csproj" />""")),
            ("own.tokens", "lexer Own\nnumber"),
            ("Main.cs", Main + "\n_ = App.Own.Tokenize(\"1\")[0].NumberValue;"));
        Feed.Dotnet(app, "build", "-o", "out");
        AssertOutput(app, 10);

        // The same again on the run time's own netstandard2.0 build, which .NET Framework gets.
        foreach (var name in Packages)
        {
            File.Copy(Repository.PathOf($"src/{name}/bin/Release/netstandard2.0/{name}.dll"), Path.Combine(app, $"out/{name}.dll"), overwrite: true);
        }

        AssertOutput(app, 10);
    }

    internal static string ProjectFile(Feed feed, string properties, string items) => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <Nullable>enable</Nullable>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <NuGetAudit>false</NuGetAudit>
            <RestoreAdditionalProjectSources>{feed.Packages}</RestoreAdditionalProjectSources>
            {properties}
          </PropertyGroup>
          <ItemGroup>{items}</ItemGroup>
        </Project>
        """;

    private static string NamespaceOf(string release) => File.ReadLines(Path.Combine(release, "Tour.cs")).First(line => line.StartsWith("namespace ", StringComparison.Ordinal)).Split(' ')[1];

    private static void AssertOutput(string folder, int runtimeVersion) =>
        Assert.Equal($"{runtimeVersion}\n{string.Concat(Releases.Select(release => File.ReadAllText(Path.Combine(release, "expected.txt"))))}", new Command(Path.Combine(folder, "out/App")).Succeed());

    private void Publish(string properties, int runtimeVersion)
    {
        var folder = Project(properties);
        Feed.Dotnet(folder, "publish", "-o", "out", "--use-current-runtime");
        AssertOutput(folder, runtimeVersion);
    }

    private string Project(string properties, string items = "")
    {
        var packages = string.Concat(Packages.Select(id => $"""<PackageReference Include="{id}" Version="{feed.Version}" />"""));
        var folder = feed.NewFolder(("App.csproj", ProjectFile(feed, properties, packages + items)), ("Main.cs", Main));
        Array.ForEach(Releases, release => Feed.Copy(release, Path.Combine(folder, Path.GetFileName(release))));
        return folder;
    }
}

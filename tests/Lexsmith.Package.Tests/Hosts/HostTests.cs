namespace Lexsmith.Package.Tests.Hosts;

/// <summary>The kept programs of <c>tests/compatibility</c>, built against the packed packages on every host, and a lexer that is compiled there.</summary>
[Collection(nameof(Feed))]
public class HostTests(Feed feed)
{
    private const string Main = """
        using System.Globalization;

        // Turkish lowercases I to ı, and has a decimal comma. A machine without culture data gets just the comma.
        CultureInfo.CurrentCulture = CultureInfo.GetCultures(CultureTypes.AllCultures).Length > 1 ? new("tr-TR") : new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        System.Console.OutputEncoding = new System.Text.UTF8Encoding(false);
        System.Console.WriteLine(System.Environment.Version.Major);
        System.Console.WriteLine(string.Join("\n", Kept.Tour.Run()));

        // A spec that is compiled here needs the compiler's resources: a ready-made spec and the Unicode data.
        foreach (var token in Lexsmith.Dynamic.DynamicLexer.Compile("import json\nword [\\p{Lu}]\nkeywords if -> ignorecase").Tokenize("[1.5, É] IF"))
        {
            System.Console.Write(token.KindName + " ");
        }
        """;

    private const string DynamicKinds = "OpenBracket Number Comma Word CloseBracket IfKeyword ";

    private static readonly string[] Packages = ["Lexsmith", "Lexsmith.Classic", "Lexsmith.Dynamic"];
    private static readonly string[] Releases = Directory.GetDirectories(Repository.PathOf("tests/compatibility"));

    [Theory]
    [InlineData("Debug")]
    [InlineData("Release")]
    public void Net10_in_a_Turkish_culture(string configuration) => Assert.All(Releases, release =>
    {
        var folder = Project(release, "<TargetFramework>net10.0</TargetFramework>");
        var build = Feed.DotnetCommand(folder, "build", "-c", configuration, "-o", "out", "-p:UseSharedCompilation=false");
        build.Variables["LC_ALL"] = "tr_TR.UTF-8";
        build.Succeed();
        AssertOutput(release, folder, 10);
    });

    [Fact]
    public void Real_Net8() => Publish("<TargetFramework>net8.0</TargetFramework><SelfContained>true</SelfContained>", 8);

    [NeedsFact("clang")]
    public void Native_AOT_without_trimming_warnings() =>
        Publish("<TargetFramework>net10.0</TargetFramework><PublishAot>true</PublishAot><TrimmerSingleWarn>false</TrimmerSingleWarn><IlcTreatWarningsAsErrors>true</IlcTreatWarningsAsErrors>", 10);

    [Fact]
    public void An_older_compiler() => Assert.All(Releases, release =>
    {
        var folder = Project(
            release,
            "<TargetFramework>net10.0</TargetFramework><LangVersion>13</LangVersion><RoslynCompilerType>Custom</RoslynCompilerType><UseSharedCompilation>false</UseSharedCompilation>",
            """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" />""");

        Assert.Contains("microsoft.net.compilers.toolset", Feed.Dotnet(folder, "build", "-o", "out", "-v", "normal"));
        AssertOutput(release, folder, 10);
    });

    [Fact]
    public void A_netstandard_library_and_an_app_that_gets_the_package_through_it() => Assert.All(Releases, release =>
    {
        var library = Project(release, "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>9</LangVersion><OutputType>Library</OutputType><AssemblyName>Library</AssemblyName>");
        File.Delete(Path.Combine(library, "Main.cs"));
        var app = feed.NewFolder(
            ("App.csproj", ProjectFile(feed, "<TargetFramework>net10.0</TargetFramework>", $"""<ProjectReference Include="{library}/App.csproj" />""")),
            ("own.tokens", "lexer Own\nnumber"),
            ("Main.cs", Main + "\n_ = App.Own.Tokenize(\"1\")[0].NumberValue;"));
        Feed.Dotnet(app, "build", "-o", "out");
        AssertOutput(release, app, 10);

        // The same again on the run time's own netstandard2.0 build, which .NET Framework gets.
        foreach (var name in Packages)
        {
            File.Copy(Path.Combine(feed.Sources, $"src/{name}/bin/Release/netstandard2.0/{name}.dll"), Path.Combine(app, $"out/{name}.dll"), overwrite: true);
        }

        AssertOutput(release, app, 10);
    });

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

    private static void AssertOutput(string release, string folder, int runtimeVersion) =>
        Assert.Equal($"{runtimeVersion}\n{File.ReadAllText(Path.Combine(release, "expected.txt"))}{DynamicKinds}", new Command(Path.Combine(folder, "out/App")).Succeed());

    private void Publish(string properties, int runtimeVersion) => Assert.All(Releases, release =>
    {
        var folder = Project(release, properties);
        Feed.Dotnet(folder, "publish", "-o", "out", "--use-current-runtime");
        AssertOutput(release, folder, runtimeVersion);
    });

    private string Project(string release, string properties, string items = "")
    {
        var packages = string.Concat(Packages.Select(id => $"""<PackageReference Include="{id}" Version="{feed.Version}" />"""));
        var folder = feed.NewFolder(("App.csproj", ProjectFile(feed, properties, packages + items)), ("Main.cs", Main));
        Feed.Copy(release, folder);
        return folder;
    }
}

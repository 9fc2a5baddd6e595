namespace Lexsmith.Package.Tests.Hosts;

/// <summary>.NET 7 has <c>ISpanParsable</c>, but gets the run time's build for netstandard2.0.</summary>
[Collection(nameof(Feed))]
public class Net7Tests(Feed feed)
{
    [Fact]
    public void A_value_can_have_any_parsable_type()
    {
        const string Main = """
            var tokens = App.Row.Tokenize("99999#00000000000000000000000000000007");
            System.Console.WriteLine($"{tokens[0].TryGetNumberValue(out _)} {tokens[1].IdValue.ToByteArray()[15]}");
            """;
        var project = HostTests.ProjectFile(
            feed,
            "<TargetFramework>net7.0</TargetFramework><RollForward>Major</RollForward><UseAppHost>false</UseAppHost><CheckEolTargetFramework>false</CheckEolTargetFramework>",
            $"""<PackageReference Include="Lexsmith" Version="{feed.Version}" />""");
        var folder = feed.NewFolder(("App.csproj", project), ("row.tokens", "lexer Row\nnumber -> as Half\ntoken Id = /#[0-9]+/ -> trimstart \"#\", as Guid"), ("Main.cs", Main));
        Feed.Dotnet(folder, "build", "-o", "out");

        Assert.Equal("False 7\n", Feed.Dotnet(folder, "out/App.dll"));
    }
}

using Lexsmith.Generator;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>How long <c>dotnet build</c> takes after an edit to the C# of a project with a large lexer, beside one with a small lexer.</summary>
internal static class BuildCosts
{
    private const int KeywordCount = 1400;

    // A new compiler server spends its first few dozen builds compiling itself, so a build costs more early in a developer's day than later.
    private static readonly Range EarlyRounds = 2..5, LateRounds = 14..21;

    [Costs("build")]
    public static IEnumerable<Cost> Measure(Inputs inputs)
    {
        var random = new Random(1);
        var words = Enumerable.Range(0, 2 * KeywordCount).Select(_ => new string(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", random.Next(4, 13))));
        var large = $"import sql\nkeywords {string.Join(" ", words.Distinct().Take(KeywordCount))} -> ignorecase";
        var root = Directory.CreateTempSubdirectory("lexsmith-build-");
        try
        {
            string[] specs = ["\nimport json", "\n" + large, " -> novisitors\n" + large, "\n" + large];
            string[] projects = [.. specs.Select((spec, index) => NewProject(root, index, "lexer Measured" + spec))];

            new Command("dotnet", "build-server", "shutdown", "--vbcscompiler").Succeed();
            var rounds = Enumerable.Range(0, LateRounds.End.Value).Select(round =>
            {
                File.AppendAllText(Path.Combine(projects[^1], "lexer.tokens"), $"\nkeywords added{round}");
                return Array.ConvertAll(projects, Rebuild);
            }).ToArray();
            double Ratio(Range range, int project) => Timing.Median(rounds[range].Select(round => round[project] / round[0]));
            Cost Row(string name, int project) => new(
                name,
                $"{Ratio(LateRounds, project):N2} times as long as with `json`; {Timing.Median(rounds[LateRounds].Select(round => round[project])):N1} s. "
                + $"With a new compiler server, {Ratio(EarlyRounds, project):N2} times");
            return [Row("Building a project with `sql` and 1,400 more keywords in any case", 1), Row("The same with `novisitors`", 2), Row("The same with visitors, when the spec has changed too", 3)];
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    /// <summary>A console project with the SDK's defaults, and with what the package would give it.</summary>
    private static string NewProject(DirectoryInfo root, int index, string spec)
    {
        var folder = root.CreateSubdirectory($"{index}").FullName;
        var (binaries, build) = (Path.GetDirectoryName(typeof(LexerGenerator).Assembly.Location), Repository.PathOf("src/Lexsmith/buildTransitive"));
        File.WriteAllText(Path.Combine(folder, "lexer.tokens"), spec);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "System.Console.WriteLine(App.Measured.Tokenize(\"1\").Count);");
        File.WriteAllText(Path.Combine(folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable></PropertyGroup>
              <ItemGroup>
                <Reference Include="Lexsmith" HintPath="{binaries}/Lexsmith.dll" />
                <Analyzer Include="{binaries}/Lexsmith.Generator.dll;{binaries}/Lexsmith.Compiler.dll" />
              </ItemGroup>
              <Import Project="{build}/Lexsmith.props" />
              <Import Project="{build}/Lexsmith.targets" />
            </Project>
            """);
        new Command("dotnet", "restore") { Folder = folder }.Succeed();
        return folder;
    }

    private static double Rebuild(string folder)
    {
        File.AppendAllText(Path.Combine(folder, "Program.cs"), "\n");
        return Timing.Once(() => new Command("dotnet", "build", "--no-restore") { Folder = folder }.Succeed());
    }
}

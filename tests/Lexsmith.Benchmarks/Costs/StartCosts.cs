using System.Globalization;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>What a new process waits for: its first token, and the <c>lexsmith</c> command.</summary>
internal static class StartCosts
{
    private const int Runs = 11;

    [Costs("start")]
    public static IEnumerable<Cost> Measure(Inputs inputs)
    {
        foreach (var isNative in (bool[])[false, .. Command.Exists("clang") ? [true] : Array.Empty<bool>()])
        {
            var program = Path.Combine(Publish("tests/Lexsmith.ColdStart", isNative ? "native" : "jit", $"-p:Native={isNative}"), "Lexsmith.ColdStart");
            string First(string lexer, int length) =>
                $"{Timing.Median(Enumerable.Range(0, Runs).Select(_ => double.Parse(new Command(program, lexer, $"{length}").Succeed(), CultureInfo.InvariantCulture))):N2} ms";
            yield return new($"First token of a line, {(isNative ? "Native AOT" : "JIT")}", $"json {First("json", 40)}, csharp {First("csharp", 40)}");
            yield return new($"First token of 100 KB, {(isNative ? "Native AOT" : "JIT")}", $"json {First("json", 100_000)}, csharp {First("csharp", 100_000)}");
        }

        var tool = Path.Combine(Publish("src/Lexsmith.Tool", "tool"), "Lexsmith.Tool");
        double Run(params string[] arguments) => Timing.Once(() => new Command(tool, arguments).Succeed());
        var rounds = Enumerable.Range(0, Runs).Select(_ => (Lex: Run("lex", "csharp", "tests/Lexsmith.Benchmarks/Checksum.cs"), Version: Run("--version"))).ToList();
        var (lex, ratio) = (Timing.Median(rounds.Select(round => round.Lex)), Timing.Median(rounds.Select(round => round.Lex / round.Version)));
        yield return new("`lexsmith lex csharp` on a small file", $"{lex * 1e3:N0} ms, {ratio:N1} times `lexsmith --version`");
    }

    private static string Publish(string project, string name, params string[] options)
    {
        var folder = Repository.PathOf($"artifacts/benchmarks/{name}");

        // A compiler server would stay busy on another core while the program is timed.
        new Command("dotnet", ["publish", project, "-c", "Release", "-o", folder, "--disable-build-servers", .. options]).Succeed();
        return folder;
    }
}

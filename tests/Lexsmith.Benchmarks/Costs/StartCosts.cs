using System.Globalization;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>What a new process waits for: its first token, and the <c>lexsmith</c> command.</summary>
internal static class StartCosts
{
    private const int Runs = 11;

    [Costs("start")]
    public static IEnumerable<Cost> MeasureJit(Inputs inputs) => MeasureFirstScan("JIT", isNative: false);

    [Costs("native")]
    public static IEnumerable<Cost> MeasureNative(Inputs inputs) => Command.Exists("clang") || Command.Exists("gcc") ? MeasureFirstScan("Native AOT", isNative: true) : [];

    [Costs("tool")]
    public static IEnumerable<Cost> MeasureTool(Inputs inputs)
    {
        var tool = Path.Combine(Publish("src/Lexsmith.Tool", "tool"), "Lexsmith.Tool");
        double Run(params string[] arguments) => Timing.Once(() => new Command(tool, arguments).Succeed());
        var rounds = Enumerable.Range(0, Runs).Select(_ => (Lex: Run("lex", "csharp", "tests/Lexsmith.Benchmarks/Checksum.cs"), Version: Run("--version"))).ToList();
        var (lex, ratio) = (Timing.Median(rounds.Select(round => round.Lex)), Timing.Median(rounds.Select(round => round.Lex / round.Version)));
        yield return new("`lexsmith lex csharp` on a small file", $"{lex * 1e3:N0} ms, {ratio:N1} times as long as `lexsmith --version`");
    }

    private static IEnumerable<Cost> MeasureFirstScan(string how, bool isNative)
    {
        var program = Path.Combine(Publish("tests/Lexsmith.ColdStart", isNative ? "native" : "jit", $"-p:Native={isNative}"), "Lexsmith.ColdStart");
        double Run(string job) => double.Parse(new Command(program, job).Succeed(), CultureInfo.InvariantCulture);
        var rounds = Enumerable.Range(0, Runs).Select(_ => (Code: Run("code"), Regex: Run("regex"), CSharp: Run("csharp"), Long: Run("long"))).ToList();
        string Time(IEnumerable<double> times) => $"{Timing.Median(times):G3} ms";
        yield return new(
            $"The first line in a new process, {how}",
            $"{Timing.Median(rounds.Select(round => round.Regex / round.Code)):N2} times the speed of the regex; {Time(rounds.Select(round => round.Code))}, or {Time(rounds.Select(round => round.CSharp))} with `csharp`");
        yield return new($"The first token of 100 KB of JSON in a new process, {how}", Time(rounds.Select(round => round.Long)));
    }

    private static string Publish(string project, string name, params string[] options)
    {
        var folder = Repository.PathOf($"artifacts/benchmarks/{name}");

        // A compiler server would stay busy on another core while the program is timed.
        new Command("dotnet", ["publish", project, "-c", "Release", "-o", folder, "--disable-build-servers", .. options]).Succeed();
        return folder;
    }
}

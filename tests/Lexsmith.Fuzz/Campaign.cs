using System.Text.Json;
using System.Text.RegularExpressions;
using Lexsmith.Antlr.Tests.Grammars;
using Lexsmith.Engine.Tests.Oracle;

namespace Lexsmith.Fuzz;

/// <summary>Runs afl++ on an instrumented copy of this program, seeded with the conformance cases, the ready-made specs, and the tests' random specs and grammars.</summary>
internal sealed class Campaign(string target)
{
    public const string Worker = "--worker";

    private readonly string _folder = Repository.PathOf($"artifacts/fuzz/{target}");

    /// <returns>Whether nothing was found.</returns>
    public bool Run(string seconds)
    {
        if (Directory.Exists(_folder))
        {
            Directory.Delete(_folder, recursive: true);
        }

        var seeds = Directory.CreateDirectory(Path.Combine(_folder, "seeds")).FullName;
        foreach (var (number, seed) in Seeds().Distinct().Index())
        {
            File.WriteAllText(Path.Combine(seeds, $"{number}"), seed);
        }

        string[] arguments = ["-i", seeds, "-o", _folder, "-V", seconds, "-t", "10000", "-m", "none", "-G", "4096", "--", "dotnet", Instrument(), Worker, target];
        string[] settings = ["AFL_SKIP_BIN_CHECK", "AFL_SKIP_CPUFREQ", "AFL_NO_AFFINITY", "AFL_NO_UI", "AFL_DISABLE_TRIM", "AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES"];
        new Command("afl-fuzz", arguments) { Variables = settings.ToDictionary(name => name, _ => "1") }.Succeed();

        // Compiling C# is too slow for every run, so it is done for each input that reached new code.
        List<string> findings = [.. Inputs("crashes"), .. Inputs("hangs"), .. Inputs("queue").Where(path => target == "spec" && !GeneratedCode.Compiles(path))];
        Console.WriteLine(string.Join("\n", File.ReadLines(Path.Combine(_folder, "default/fuzzer_stats")).Where(line => Regex.IsMatch(line, "^(run_time|execs_done|corpus_count)")).Concat(findings)));
        Console.WriteLine($"{findings.Count} findings");
        return findings.Count == 0;
    }

    private string[] Inputs(string kind) => Directory.GetFiles(Path.Combine(_folder, "default", kind), "id*");

    private IEnumerable<string> Seeds()
    {
        var cases = JsonElement.Parse(File.ReadAllText(Repository.PathOf("tests/conformance/language.json"))).EnumerateArray().Select(each => (
            Spec: each.GetProperty("spec").GetString(),
            Text: string.Concat(each.GetProperty("inputs").EnumerateArray().Take(5).Select(input => input.GetProperty("text").GetString())))).ToList();
        cases.AddRange(Enumerable.Range(0, 120).Select(seed => new RandomSpec(seed)).Select(spec => (spec.Text, RandomSpec.WithEmoji(spec.NextInput(80)))));
        var files = Directory.GetFiles(Repository.PathOf("specs")).Concat(Directory.GetFiles(Repository.PathOf("tests/compatibility"), "*.tokens", SearchOption.AllDirectories));
        var specs = cases.Select(each => each.Spec).Concat(files.Select(path => Regex.Replace(File.ReadAllText(path), "(?m)^(#|import \"|remove Gone).*\n", ""))).ToList();
        return target switch
        {
            "spec" => specs.Where(spec => spec.Length < 1500),
            "antlr" => WrittenGrammars.All.Concat(Enumerable.Range(0, 30).Select(seed => new RandomGrammar(seed).Next())).Select(trial => trial.Files[0].Text),
            "pattern" => specs.SelectMany(spec => Regex.Matches(spec, "(?m)= /([^{\n]*)/").Select(match => match.Groups[1].Value)).Append(@"(?x-i:a{2,3} (?<n>[\p{IsGreek}-[α]]) # c").Append(@"(?=\k<a>)\b{F}"),

            // A seed whose spec is refused never reaches the engine, and afl++ then takes the program for one without instrumentation.
            _ => cases.Select(each => each.Spec + EngineTarget.Separator + each.Text)
                .Concat(specs.Where(spec => spec.Length < 1500).Select(spec => spec + EngineTarget.Separator + "if a:\n  b(\"c\\n\", 1.5)\n<<E\nE\n{ 'é' }"))
                .Where(seed => !Compiler.SpecCompiler.Compile(seed.Split(EngineTarget.Separator)[0]).HasErrors),
        };
    }

    private string Instrument()
    {
        var copy = Directory.CreateDirectory(Path.Combine(_folder, "bin")).FullName;
        Array.ForEach(Directory.GetFiles(AppContext.BaseDirectory), file => File.Copy(file, Path.Combine(copy, Path.GetFileName(file))));
        SharpFuzz.Fuzzer.Instrument(Path.Combine(copy, target == "engine" ? "Lexsmith.dll" : "Lexsmith.Compiler.dll"), _ => true, SharpFuzz.Options.Value);
        return Path.Combine(copy, "Lexsmith.Fuzz.dll");
    }
}

using System.Text.RegularExpressions;
using Lexsmith.Benchmarks;
using Lexsmith.Benchmarks.Costs;
using Lexsmith.Benchmarks.Reports;

// dotnet run -c Release --project tests/Lexsmith.Benchmarks -- [--corpus FOLDER] [--workloads REGEX] [--contenders REGEX] [--costs REGEX] [--quick]
string Option(string name) => args.SkipWhile(argument => argument != name).ElementAtOrDefault(1);
bool Matches(string option, string name) => Regex.IsMatch(name, Option(option) ?? "", RegexOptions.IgnoreCase);

Timing.IsQuick = args.Contains("--quick");
var workloads = Workload.All(Option("--corpus") ?? Repository.Corpus).ToList();
var isFiltered = (Option("--workloads") ?? Option("--contenders") ?? Option("--costs")) is not null;
var (results, costs) = (new List<Result>(), new List<Cost>());

foreach (var workload in workloads.Where(each => Matches("--workloads", each.Name) && (Option("--costs") is null || Option("--workloads") is not null)))
{
    var contenders = Contender.For(workload, name => Matches("--contenders", name)).ToList();
    if (contenders.Find(contender => contender.Expected is { } expected && contender.Run() != expected) is { } wrong)
    {
        Console.Error.WriteLine($"{wrong} has the checksum {wrong.Run()}, not {wrong.Expected}.");
        return 1;
    }

    foreach (var (contender, timing) in contenders.Zip(Timing.InTurns([.. contenders.Select(each => each.Run)])))
    {
        results.Add(new Result(contender, timing));
        Console.Error.WriteLine($"{contender,-45} {results[^1].MegabytesPerSecond,7:N0} MB/s");
    }
}

foreach (var (_, measure) in Cost.Groups.Where(group => (!isFiltered || Option("--costs") is not null) && Matches("--costs", group.Name)))
{
    costs.AddRange(measure(workloads));
}

var report = Tables.Write(results, costs);
Console.WriteLine(report);
if (!isFiltered)
{
    File.WriteAllText(Repository.PathOf("artifacts/benchmarks/results.md"), report);
    File.WriteAllText(Repository.PathOf("artifacts/benchmarks/chart.svg"), Chart.Write(results));
    Console.WriteLine("The report and its chart are in artifacts/benchmarks.");
}

return 0;

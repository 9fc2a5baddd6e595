using Lexsmith.Benchmarks;
using Lexsmith.Benchmarks.Costs;
using Lexsmith.Benchmarks.Reports;

var options = new Options(args);
if (options.Fault is { } fault)
{
    Console.Error.WriteLine($"'{fault}' is not understood.\n{Options.Usage}\nGroups of costs: {string.Join(", ", Cost.Groups.Select(group => group.Name))}");
    return 2;
}

(Timing.IsQuick, Timing.Rounds) = (options.IsQuick, options.Rounds);
var inputs = new Inputs(options.Corpus);
var baseline = options.Baseline is { } folder ? new Baseline(folder) : null;
var (results, costs) = (new List<Result>(), new List<Cost>());

foreach (var workload in inputs.Workloads(options.WantsWorkload))
{
    var contenders = Contender.For(workload, baseline, options.WantsContender).ToList();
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

foreach (var cost in Cost.Groups.Where(group => options.WantsCosts(group.Name)).SelectMany(group => group.Measure(inputs)))
{
    costs.Add(cost);
    Console.Error.WriteLine($"{cost.Name}: {cost.Value}");
}

var report = Tables.Write(results, costs);
Console.WriteLine(report);
if (!options.IsFiltered)
{
    File.WriteAllText(Repository.PathOf("artifacts/benchmarks/results.md"), report);
    File.WriteAllText(Repository.PathOf("artifacts/benchmarks/chart.svg"), Chart.Write(results));
    Console.WriteLine("The report and its chart are in artifacts/benchmarks.");
}

return 0;

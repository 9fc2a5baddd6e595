using System.Diagnostics;
using System.Runtime;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;

namespace Lexsmith.Benchmarks;

/// <summary>The median time of one run in each round, and what a run allocates.</summary>
internal sealed record Timing(List<double> Medians, long AllocatedBytes)
{
    private const int FewestRounds = 3;
    private const int Iterations = 5;
    private const double IterationSeconds = 0.005;
    private const double SecondsForARound = 0.075;
    private const int QuietMilliseconds = 250;
    private const int CallsToTierUp = 70;

    /// <summary>Whether to use a stopwatch instead of BenchmarkDotNet, which is quicker and serves while tuning.</summary>
    public static bool IsQuick { get; set; }

    public static int Rounds { get; set; }

    /// <summary>The best round's time.</summary>
    public double Seconds => Medians.Min();

    /// <summary>Times some jobs in many short turns. On a shared machine a slow spell would otherwise hit just one of them. A slow job sits out the later rounds.</summary>
    public static Timing[] InTurns(params Func<long>[] runs)
    {
        var warm = Array.ConvertAll(runs, WarmUp);
        var timings = Array.ConvertAll(warm, each => new Timing([], each.AllocatedBytes));
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (job, (seconds, _)) in warm.Index().Where(each => round < FewestRounds || round * Iterations * each.Item.Seconds < Rounds * SecondsForARound))
            {
                var calls = (int)Math.Ceiling(IterationSeconds / seconds);
                timings[job].Medians.Add(IsQuick ? WithStopwatch(runs[job], calls) : WithBenchmarkDotNet(runs[job], calls));
            }
        }

        return timings;
    }

    /// <summary>How many times as long as another job this one takes in the median round. Within a round, both meet the same load on the machine.</summary>
    public double Over(Timing other) => Median(Medians.Zip(other.Medians, (own, others) => own / others));

    public static Timing Of(Func<long> run) => InTurns(run)[0];

    public static double Once(Action action)
    {
        var start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    private static (double Seconds, long AllocatedBytes) WarmUp(Func<long> run)
    {
        // Tiered compilation has finished when nothing has been compiled for a while.
        var (quiet, total, compiled, calls) = (Stopwatch.StartNew(), Stopwatch.StartNew(), 0L, 0);
        while (quiet.ElapsedMilliseconds < QuietMilliseconds || (calls < CallsToTierUp && total.ElapsedMilliseconds < 1200))
        {
            run();
            calls++;
            if (compiled != (compiled = JitInfo.GetCompiledMethodCount()))
            {
                quiet.Restart();
                calls = 1;
            }
        }

        var (before, start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
        run();
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static double WithStopwatch(Func<long> run, int calls) =>
        Median(Enumerable.Range(0, Iterations).Select(_ => Enumerable.Range(0, calls).Average(_ => Once(() => run()))));

    private static double WithBenchmarkDotNet(Func<long> run, int calls)
    {
        Subject.Current = run;
        var job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithWarmupCount(1).WithIterationCount(Iterations)
            .WithInvocationCount(calls).WithUnrollFactor(1).WithEvaluateOverhead(false).WithGcForce(false);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Repository.PathOf("artifacts/benchmarks"));
        var summary = BenchmarkRunner.Run<Subject>(config);
        return summary.Reports is [{ ResultStatistics: { } statistics }]
            ? statistics.Median / 1e9
            : throw new InvalidOperationException($"BenchmarkDotNet did not run. Is this a Release build? {string.Join(" ", summary.ValidationErrors.Select(error => error.Message))}");
    }
}

/// <summary>What BenchmarkDotNet measures. It runs in this process, where the peers are loaded.</summary>
public class Subject
{
    private readonly Func<long> _run = Current;

    internal static Func<long> Current { get; set; }

    [Benchmark]
    public long Run() => _run();
}

using System.Diagnostics;
using System.Runtime;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Lexsmith.Benchmarks;

/// <summary>The median time of one run, and what it allocates.</summary>
internal readonly record struct Timing(double Seconds, long AllocatedBytes)
{
    private const int Rounds = 3;
    private const int QuietMilliseconds = 400;
    private const int CallsToTierUp = 70;

    /// <summary>Whether to take the best time by a stopwatch instead, which is quicker and serves while tuning.</summary>
    public static bool IsQuick { get; set; }

    /// <summary>Times some jobs in turn, several times over, and keeps the best of each. On a shared machine a slow spell would otherwise hit just one of them.</summary>
    public static Timing[] InTurns(params Func<long>[] runs)
    {
        var rounds = Enumerable.Range(0, IsQuick ? 1 : Rounds).Select(_ => Array.ConvertAll(runs, Of)).ToList();
        for (var clock = Stopwatch.StartNew(); IsQuick && clock.ElapsedMilliseconds < 1500;)
        {
            rounds.Add([.. runs.Select((run, index) => rounds[0][index] with { Seconds = Once(() => run()) })]);
        }

        return [.. runs.Select((_, index) => rounds.Select(round => round[index]).MinBy(timing => timing.Seconds))];
    }

    public static Timing Of(Func<long> run)
    {
        // Tiered compilation has finished when nothing has been compiled for a while.
        var (quiet, total, compiled, times) = (Stopwatch.StartNew(), Stopwatch.StartNew(), 0L, new List<double>());
        while (quiet.ElapsedMilliseconds < QuietMilliseconds || (times.Count < CallsToTierUp && total.ElapsedMilliseconds < 1200))
        {
            times.Add(Once(() => run()));
            if (compiled != (compiled = JitInfo.GetCompiledMethodCount()))
            {
                quiet.Restart();
                times.RemoveRange(0, times.Count - 1);
            }
        }

        var before = GC.GetAllocatedBytesForCurrentThread();
        run();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        return new(IsQuick ? times.Min() : WithBenchmarkDotNet(run), allocated);
    }

    public static double Once(Action action)
    {
        var start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    private static double WithBenchmarkDotNet(Func<long> run)
    {
        Subject.Current = run;
        var job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithWarmupCount(2).WithIterationCount(11)
            .WithIterationTime(TimeInterval.FromMilliseconds(40)).WithUnrollFactor(1).WithMinInvokeCount(1).WithEvaluateOverhead(false);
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

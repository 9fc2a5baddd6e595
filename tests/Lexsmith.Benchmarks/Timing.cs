using System.Diagnostics;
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
    /// <summary>Whether to time with a stopwatch, which takes a fraction of the time and serves while tuning.</summary>
    public static bool IsQuick { get; set; }

    public static Timing Of(Func<long> run)
    {
        // Long enough for tiered compilation to have finished.
        var (clock, times) = (Stopwatch.StartNew(), new List<double>());
        while (clock.ElapsedMilliseconds < 500 || times.Count < 3)
        {
            times.Add(Once(() => run()));
        }

        var before = GC.GetAllocatedBytesForCurrentThread();
        run();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        return new(IsQuick ? Median(times.TakeLast((times.Count + 3) / 4)) : WithBenchmarkDotNet(run), allocated);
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

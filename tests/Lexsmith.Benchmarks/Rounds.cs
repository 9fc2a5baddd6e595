using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Lexsmith.Benchmarks;

/// <summary>
/// Has BenchmarkDotNet time all jobs again and again, in short turns, since a slow spell of a shared machine would otherwise hit just one of them.
/// A job's time is the median of its best turn. The first rounds also let the JIT finish.
/// </summary>
public class Rounds
{
    // A job that takes n times as long as this has a turn in every nth round.
    private const double SlowSeconds = 0.01;

    private static readonly IConfig Config = ManualConfig.CreateEmpty()
        .AddJob(Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(2))
            .WithMinInvokeCount(1).WithUnrollFactor(1).WithWarmupCount(0).WithIterationCount(3).WithEvaluateOverhead(false).WithGcForce(false))
        .AddLogger(NullLogger.Instance).WithOptions(ConfigOptions.DisableLogFile).WithArtifactsPath(Repository.PathOf("artifacts/benchmarks"));

    private static Work[] s_round;

    public static IEnumerable<int> Turns => Enumerable.Range(0, s_round.Length);

    [ParamsSource(nameof(Turns))]
    public int Turn { get; set; }

    [Benchmark]
    public long Run() => s_round[Turn].Run();

    internal static Dictionary<Work, double> BestTimes(Work[] jobs, TimeSpan duration)
    {
        var best = Time(jobs).ToDictionary();
        var (clock, round) = (Stopwatch.StartNew(), 1);
        for (; clock.Elapsed < duration; round++)
        {
            foreach (var (job, seconds) in Time([.. jobs.Where(job => job.TimesItself || round % Math.Ceiling(best[job] / SlowSeconds) == 0)]))
            {
                best[job] = Math.Min(best[job], seconds);
            }
        }

        Console.Error.WriteLine($"Rounds: {round}");
        return best;
    }

    private static IEnumerable<(Work Job, double Seconds)> Time(Work[] jobs)
    {
        s_round = [.. jobs.Where(job => !job.TimesItself)];
        var reports = s_round.Length == 0 ? [] : BenchmarkRunner.Run<Rounds>(Config).Reports;
        if (reports.Count(report => report.Success) < s_round.Length)
        {
            throw new InvalidOperationException("BenchmarkDotNet did not time every job. Is this a Release build?");
        }

        return reports.Select(report => (s_round[(int)report.BenchmarkCase.Parameters[nameof(Turn)]], report.ResultStatistics.Median / 1e9))
            .Concat(jobs.Where(job => job.TimesItself).Select(job => (job, job.Run() / 1e9)));
    }
}

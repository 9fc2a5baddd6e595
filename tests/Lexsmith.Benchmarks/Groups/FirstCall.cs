using System.Globalization;
using Lexsmith.ColdStart;

namespace Lexsmith.Benchmarks.Groups;

/// <summary>What a new process takes for its first document, with loading the library and compiling its code.</summary>
internal static class FirstCall
{
    private static readonly (string Name, int Length)[] Sizes = [("2 KB", 2_000), ("100 KB", 100_000)];

    public static IEnumerable<Cell> Cells(string folder)
    {
        foreach (var pair in Pair.All.Where(pair => pair.HasFirstCall))
        {
            if (Documents.Read(folder, pair) is not { } documents)
            {
                continue;
            }

            foreach (var (size, length) in Sizes)
            {
                var path = Path.Combine(Directory.CreateDirectory(Repository.PathOf("artifacts/benchmarks")).FullName, $"{length}-{pair.Language}");
                File.WriteAllText(path, documents.OfLength(length, count: 1)[0].Text);
                Work[] jobs = [InNewProcess(pair, nameof(Pair.Peer), path), InNewProcess(pair, nameof(Pair.Lexsmith), path)];
                yield return new(pair.Name, size, jobs, times => $"{times[0] * 1e3:N1}, {times[1] * 1e3:N1}");
            }
        }
    }

    // That program has a runtimeconfig.json of its own, without Lexsmith.WarmUpAtOnce.
    private static Work InNewProcess(Pair pair, string side, string path) =>
        new(() => long.Parse(new Command("dotnet", typeof(Pair).Assembly.Location, pair.Name, side, path).Succeed(), CultureInfo.InvariantCulture))
        {
            TimesItself = true,
        };
}

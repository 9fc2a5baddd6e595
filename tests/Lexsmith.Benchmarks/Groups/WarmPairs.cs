using Lexsmith.ColdStart;

namespace Lexsmith.Benchmarks.Groups;

/// <summary>Beside hand-written lexers, warm. A job goes through many documents, since a processor learns the branches of one that is repeated.</summary>
internal static class WarmPairs
{
    private const int TotalLength = 200_000;

    private static readonly (string Name, int Length)[] Sizes = [("50 B", 50), ("500 B", 500), ("5 KB", 5_000), ("500 KB", 500_000)];

    public static IEnumerable<Cell> Cells(string folder)
    {
        foreach (var pair in Pair.All)
        {
            if (Documents.Read(folder, pair) is not { } documents)
            {
                continue;
            }

            foreach (var (size, length) in Sizes)
            {
                var set = documents.OfLength(length, count: Math.Clamp(TotalLength / length, 2, 1000));
                yield return Cell.Ratio(pair.Name, size, Through(set, pair.Lexsmith), Through(set, pair.Peer));
            }
        }
    }

    private static Work Through(Document[] set, Func<Document, long> read) => new(() =>
    {
        var sum = 0L;
        foreach (var document in set)
        {
            sum += read(document);
        }

        return sum;
    });
}

namespace Lexsmith.Tests.Languages.Oracles;

/// <summary>Thins out real code for an oracle that is too slow for all of it.</summary>
internal static class Sample
{
    /// <summary>About this many items, times the scale of the seeds, spread evenly.</summary>
    public static List<T> Of<T>(IEnumerable<T> items, int count)
    {
        var all = items.ToList();
        var stride = Math.Max(1, all.Count / (count * Seeds.Scale));
        return [.. all.Where((_, index) => index % stride == 0)];
    }
}

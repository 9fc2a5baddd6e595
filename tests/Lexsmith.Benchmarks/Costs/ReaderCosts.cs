namespace Lexsmith.Benchmarks.Costs;

/// <summary>What readers, token lists and edits cost beside <c>Scan</c>.</summary>
internal static class ReaderCosts
{
    // Live memory rises and falls as a reader turns its pages, so it takes many looks to see the peak.
    private const int MemoryLooks = 500;

    [Costs("reader")]
    public static IEnumerable<Cost> MeasureSpeed(Inputs inputs) => inputs.Code.Text.Length == 0 ? [] : MeasureSpeed(inputs.Code);

    [Costs("memory")]
    public static IEnumerable<Cost> MeasureMemory(Inputs inputs) => inputs.Code.Text.Length == 0 ? [] : MeasureMemory(inputs.Code);

    [Costs("list")]
    public static IEnumerable<Cost> MeasureList(Inputs inputs) => inputs.Code.Text.Length == 0 ? [] : MeasureList(inputs.Code);

    private static IEnumerable<Cost> MeasureSpeed(Workload code)
    {
        var times = Timing.InTurns(() => Scans.Code(code.Utf8), () => Read(new MemoryStream(code.Utf8)));
        yield return new("Reader over a memory stream, C++ headers", $"{code.Utf8.Length / times[1].Seconds / 1e6:N0} MB/s, {times[0].Over(times[1]):N2} times the speed of `Scan`");
    }

    private static IEnumerable<Cost> MeasureMemory(Workload code) =>
        [new("Most live memory of a reader, at 100 MB and 1 GB", $"{LiveKilobytes(code.Utf8, 100_000_000)} KB, {LiveKilobytes(code.Utf8, 1_000_000_000)} KB")];

    private static IEnumerable<Cost> MeasureList(Workload code)
    {
        var text = code.Text[..Math.Min(code.Text.Length, 1_000_000)];

        // The lexer's tables and the thread's buffers are not the list's.
        Scans.Code(text);
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var list = CodeLexer.Tokenize(text);
        _ = list.Sum(token => token.Length);
        yield return new("Token list, after a pass over it", $"{(GC.GetTotalMemory(forceFullCollection: true) - before) / (double)list.Count:N1} bytes a token");

        var random = new Random(1);
        int[] places = [.. Enumerable.Range(0, 200).Select(_ => random.Next(text.Length))];
        var times = Timing.InTurns(() => places.Sum(place => list.Edit(place, 0, "x").Count), () => CodeLexer.Tokenize(text).Count, () => Scans.Code(text));
        var (edit, tokenize, rescan) = (times[0].Seconds / places.Length, times[1].Over(times[0]) * places.Length, times[2].Over(times[0]) * places.Length);
        yield return new("One-character edit in 1 MB", $"{edit * 1e6:N1} µs: {tokenize:N0} times faster than Tokenize, {rescan:N0} than Scan");
    }

    private static long Read(Stream stream)
    {
        var sum = 0L;
        using var reader = CodeLexer.Read(stream);
        while (reader.MoveNext())
        {
            var token = reader.Current;
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    private static long LiveKilobytes(byte[] text, long length)
    {
        // The lexer's tables and the thread's buffers are not the reader's.
        Read(new MemoryStream(text));
        var (before, most, nextLook) = (GC.GetTotalMemory(forceFullCollection: true), 0L, 0L);
        using var reader = CodeLexer.Read(new RepeatedStream(text, length / text.Length));
        foreach (var _ in reader.Where(token => token.Start >= nextLook))
        {
            (most, nextLook) = (Math.Max(most, GC.GetTotalMemory(forceFullCollection: true) - before), nextLook + (length / MemoryLooks));
        }

        return most / 1000;
    }
}

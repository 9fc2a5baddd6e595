using Lexsmith.Context;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.Lists;

/// <summary>
/// Scans a long text on several threads. The caller's thread scans from the start, while each helper scans a later part from a guessed state.
/// On reaching a part, the caller goes on until it joins the helper's scan as an edit joins an old one, and then takes over the helper's chunks.
/// It never waits for them, and takes none that it has not joined, so a wrong guess or a late helper costs no time and changes no token.
/// </summary>
internal sealed class ParallelScan
{
    // A shorter part is scanned in about the time that it takes to wake a thread.
    private const int ShortestPart = 256 * 1024;

    private const int LongestSearch = 16 * 1024;

    private static readonly ScanState GuessedState = ScanState.Initial with { Stage = ScanStage.Running };

    private readonly int _start;
    private readonly int _end;
    private readonly List<TokenChunk> _chunks = [];

    // The helper holds this while it reads the text.
    private readonly object _working = new();
    private volatile bool _isStopped;

    private ParallelScan(int start, int end) => (_start, _end) = (start, end);

    /// <summary>The number of threads to use. Callbacks get one, since they should see each token in order and never one that was only guessed.</summary>
    public static int CountThreads(ScanSettings settings, int textLength) =>
        (settings.Options & ScanOptions.Parallel) == 0 || settings.Definition.Callbacks is not null ? 1 : Math.Min(Environment.ProcessorCount, textLength / ShortestPart);

    /// <summary>Leads a scanner, which is at the start of the text, to its end.</summary>
    /// <param name="scanner">The caller's scan.</param>
    /// <param name="settings">That scan's settings.</param>
    /// <param name="text">The whole text.</param>
    /// <param name="threads">The number of parts.</param>
    /// <param name="startHelper">Runs a helper's work, on any thread and at any time.</param>
    /// <returns>The number of units that helpers saved the caller from scanning.</returns>
    public static int Run(ChunkScanner scanner, ScanSettings settings, TextMemory text, int threads, Action<Action> startHelper)
    {
        int[] starts = [.. Enumerable.Range(1, threads - 1).Select(part => FindStart(text, (int)((long)text.Length * part / threads))).Distinct().OrderBy(start => start), text.Length];
        var parts = new ParallelScan[starts.Length - 1];
        for (var index = 0; index < parts.Length; index++)
        {
            var part = parts[index] = new ParallelScan(starts[index], starts[index + 1]);
            startHelper(() => part.Help(settings, text));
        }

        try
        {
            var saved = parts.Sum(part => part.JoinTo(scanner));
            scanner.ScanToEnd();
            return saved;
        }
        finally
        {
            // The text's memory may be freed as soon as the caller has its result.
            Array.ForEach(parts, part => part._isStopped = true);
            Array.ForEach(parts, part => part.WaitForHelper());
        }
    }

    /// <summary>A place near a position where the guess is likely to be right: the start of a line that is not indented, or else of any line.</summary>
    private static int FindStart(TextMemory text, int position)
    {
        var (anyLine, end) = (-1, (int)Math.Min(text.Length, (long)position + LongestSearch));
        for (var index = position + 1; index < end; index++)
        {
            if (text[index - 1] == '\n')
            {
                if (text[index] > ' ')
                {
                    return index;
                }

                anyLine = anyLine < 0 ? index : anyLine;
            }
        }

        return anyLine >= 0 ? anyLine : text.IsUtf8 ? Units.StartOf(text.Bytes, position) : Units.StartOf(text.Chars, position);
    }

    private void Help(ScanSettings settings, TextMemory text)
    {
        lock (_working)
        {
            if (_isStopped)
            {
                return;
            }

            try
            {
                using var scanner = new ChunkScanner(settings, new EditedText(text), GuessedState, _start);
                while (!_isStopped && scanner.ChunkStart < _end && scanner.TryScanStep())
                {
                    lock (_chunks)
                    {
                        _chunks.AddRange(scanner.Chunks);
                    }

                    scanner.Chunks.Clear();
                }
            }
            catch (Exception error) when (error is LexerException or OutOfMemoryException)
            {
                // It may come from the guess alone. If it does not, the caller meets it too.
            }
        }
    }

    private int JoinTo(ChunkScanner scanner)
    {
        scanner.ScanUpTo(_start);
        _isStopped = true;
        List<TokenChunk> chunks;
        lock (_chunks)
        {
            chunks = [.. _chunks];
        }

        for (var (index, boundary) = (0, _start); index < chunks.Count; boundary += chunks[index++].Text.Length)
        {
            if (scanner.TryJoin(boundary, chunks[index].StartState))
            {
                scanner.TakeOver(chunks.Skip(index));
                return scanner.ChunkStart - boundary;
            }
        }

        return 0;
    }

    private void WaitForHelper()
    {
        lock (_working)
        {
        }
    }
}

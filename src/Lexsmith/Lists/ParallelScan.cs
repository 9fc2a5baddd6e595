using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>
/// Scans a long text on several threads, in rounds.
/// The caller's thread scans the first part of a round, while each helper scans a later part from a guessed state.
/// On reaching a part, the caller goes on until it joins the helper's scan as an edit joins an old one, and then takes over the helper's chunks.
/// It never waits for them, and takes none that it has not joined, so a wrong guess or a late helper changes no token.
/// </summary>
internal sealed class ParallelScan
{
    /// <summary>The length of the first parts: enough to repay waking a thread, but short, so that a wrong guess wastes little.</summary>
    public const int PartLength = 128 * 1024;

    // Wasted work slows the caller too, through the garbage collector and shared caches.
    // After each wasted part it scans this many alone, which bounds the waste.
    private const int PartsAloneAfterWaste = 24;

    // As a multiple of the first parts' length. Longer ones save no more waking, and a helper that falls behind would cost more.
    private const int LongestPart = 16;

    private const int LongestSearch = 4096;

    private static readonly ScanState GuessedState = new() { Stage = ScanStage.Running, Place = LinePlace.Start };

    private readonly int _start;
    private readonly int _end;

    // The helper sees no text from here on, so that a wrong guess cannot start a token that takes long to end.
    // It gives up once the limit has had a say in a token.
    private readonly int _limit;
    private readonly List<TokenChunk> _chunks = [];

    // The helper holds this while it reads the text.
    private readonly object _working = new();
    private volatile bool _isStopped;

    private ParallelScan(int start, int end, int limit) => (_start, _end, _limit) = (start, end, limit);

    /// <summary>The number of threads to use. Callbacks get one, since they should see each token in order and never one that was only guessed.</summary>
    public static int CountThreads(ScanSettings settings) =>
        (settings.Options & ScanOptions.Parallel) == 0 || settings.Definition.Callbacks is not null ? 1 : Environment.ProcessorCount;

    /// <summary>Leads a scanner, which is at the start of the text, to its end.</summary>
    /// <param name="scanner">The caller's scan.</param>
    /// <param name="text">The whole text.</param>
    /// <param name="threads">The most parts in a round.</param>
    /// <param name="partLength">About how long the first parts are. Half of it must hold any code point, or a round might not move on.</param>
    /// <param name="startHelper">Runs a helper's work, on any thread and at any time.</param>
    /// <returns>The number of units that helpers saved the caller from scanning.</returns>
    public static int Run(ChunkScanner scanner, TextMemory text, int threads, int partLength, Action<Action> startHelper)
    {
        var (saved, parts) = (0, new List<ParallelScan>());
        try
        {
            // A round that wastes nothing doubles the next, in threads and then in length, so a later waste is paid for by earlier gains.
            for (var scale = 1; Math.Min(Math.Min(threads, scale + 1), (text.Length - scanner.Position) / (partLength / 2)) is > 1 and var count;)
            {
                var length = (int)Math.Min((long)partLength * scale / (count - 1), (text.Length - scanner.Position) / count);
                var round = Plan(text, scanner.Position, length, count - 1);
                parts.AddRange(round);
                round.ForEach(part => startHelper(() => part.Help(scanner.Settings, text)));

                var wasted = 0;
                foreach (var part in round)
                {
                    (saved, wasted) = part.JoinTo(scanner) is { } taken ? (saved + taken, wasted) : (saved, wasted + 1);
                }

                scanner.ScanUpTo((int)Math.Min(text.Length, scanner.Position + ((long)wasted * partLength * PartsAloneAfterWaste)));
                scale = wasted == 0 ? Math.Min(scale * 2, threads * LongestPart) : 1;
            }

            scanner.ScanToEnd();
            return saved;
        }
        finally
        {
            // The text's memory may be freed as soon as the caller has its result.
            parts.ForEach(part => part._isStopped = true);
            parts.ForEach(part => part.WaitForHelper());
        }
    }

    /// <summary>The helpers' parts of a round. The last is twice as long, so that its helper works until the caller arrives.</summary>
    private static List<ParallelScan> Plan(TextMemory text, int position, int length, int helpers)
    {
        int[] starts = [.. Enumerable.Range(1, helpers).Select(part => FindStart(text, position + (part * length), length))];
        int After(int start) => (int)Math.Min(text.Length, start + (2L * length));
        return [.. starts.Select((start, part) => new ParallelScan(start, part + 1 < helpers ? starts[part + 1] : After(start), After(start)))];
    }

    /// <summary>A place early in a part where the guess is likely to be right: the start of a line that is not indented, or else of any line.</summary>
    private static int FindStart(TextMemory text, int position, int partLength)
    {
        var (anyLine, end) = (-1, (int)Math.Min(text.Length, (long)position + Math.Min(partLength / 16, LongestSearch)));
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
                using var scanner = new ChunkScanner(settings, new EditedText(text[.._limit]), GuessedState, _start);
                while (!_isStopped && scanner.ChunkStart < _end && scanner.TryScanStep() && (_limit == text.Length || scanner.Reach < _limit))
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

    /// <returns>The number of units taken over, or null if the helper has worked in vain.</returns>
    private int? JoinTo(ChunkScanner scanner)
    {
        scanner.ScanUpTo(_start);
        _isStopped = true;
        List<TokenChunk> chunks;
        lock (_chunks)
        {
            chunks = [.. _chunks];
            _chunks.Clear();
        }

        for (var (index, boundary) = (0, _start); index < chunks.Count; boundary += chunks[index++].Text.Length)
        {
            if (scanner.TryJoin(boundary, chunks[index].StartState))
            {
                scanner.TakeOver(chunks.Skip(index));
                return scanner.ChunkStart - boundary;
            }
        }

        return chunks.Count == 0 ? 0 : null;
    }

    private void WaitForHelper()
    {
        lock (_working)
        {
        }
    }
}

namespace Lexsmith.Reading;

/// <summary>
/// The recent tokens of a reader's batch after which the parser has skipped trivia. Each skip is a restart, but one that changes no token,
/// so it is made only if the parser goes on to something other than the next token. Older skips are forgotten, since no push back can reach them.
/// </summary>
internal sealed class PendingSkips
{
    // Each skip follows a token of its own. The ring is longer only so that its length is a power of two.
    private const int Remembered = ReaderHistory.MaxPushBack + 1;
    private const int RingLength = 2 * ReaderHistory.MaxPushBack;

    // A ring of the indexes of the token before each skip and of the one after it. Only where trivia is kept do others lie between.
    private (int Before, int After)[]? _skips;
    private int _count;
    private int _latest;

    public bool IsEmpty => _count == 0;

    /// <summary>The index of the token that the latest skip leads to.</summary>
    public int Target { get; private set; }

    /// <summary>Whether the reader has skipped the trivia after its current token, which has this index.</summary>
    public bool HasOneAfter(int index) => _count > 0 && _latest == index;

    public void Add(int before, int after) => (_skips ??= new (int, int)[RingLength])[(uint)_count++ % RingLength] = (_latest, Target) = (before, after);

    /// <summary>Makes the restarts, and gives the place in their chain that stands for one in the batch.</summary>
    public ReaderPlace Settle(BatchScanner batches, ReaderPlace current)
    {
        var (oldest, batch) = (Math.Max(0, _count - Remembered), current.Batch);
        for (var number = oldest; number < _count; number++)
        {
            var (before, after) = _skips![number % RingLength];
            var restart = batches.RestartBefore(new ReaderPlace(batch, after), new ReaderPlace(batch, before));
            if (number == oldest && oldest > 0 && batches.Settings.KeepsTrivia)
            {
                // The way further back would lead over trivia that the reader never gave.
                restart.Batch.Previous = null;
            }

            batch = restart.Batch.Next!;
            current = restart.Index == current.Index ? restart : current with { Batch = batch };
        }

        _count = 0;
        return current;
    }
}

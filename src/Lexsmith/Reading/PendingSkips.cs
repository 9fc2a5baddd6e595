namespace Lexsmith.Reading;

/// <summary>
/// The recent tokens of a reader's batch after which the parser has skipped trivia. Each skip is a restart, but one that changes no token,
/// so it is made only if the parser goes on to something other than the next token. Older skips are forgotten, since no push back can reach them.
/// </summary>
internal sealed class PendingSkips
{
    private const int Remembered = 2 * ReaderHistory.MaxPushBack;

    // The lowest bit is for the token at the latest index, and each higher one for the token before.
    private ulong _bits;
    private int _latest;

    public bool IsEmpty => _bits == 0;

    /// <summary>Whether the reader has skipped the trivia after its current token, which has this index.</summary>
    public bool HasOneAfter(int index) => _bits != 0 && _latest == index;

    public void Add(int index) => (_bits, _latest) = ((_bits == 0 || index - _latest >= Remembered ? 0 : _bits << (index - _latest)) | 1, index);

    /// <summary>Makes the restarts, and gives the place in their chain that stands for one in the batch.</summary>
    public ReaderPlace Settle(BatchScanner batches, ReaderPlace current)
    {
        for (var (back, batch) = (Remembered - 1, current.Batch); back >= 0; back--)
        {
            if ((_bits >> back & 1) != 0)
            {
                var restart = batches.RestartBefore(new ReaderPlace(batch, _latest - back + 1), new ReaderPlace(batch, _latest - back));
                batch = restart.Batch.Next!;
                current = restart.Index == current.Index ? restart : current with { Batch = batch };
            }
        }

        _bits = 0;
        return current;
    }
}

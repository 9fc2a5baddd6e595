using Lexsmith.Context;

namespace Lexsmith.Reading;

/// <summary>
/// The recent places in a reader's batch where the parser has skipped trivia, or read raw text, and the batch goes on with the right tokens.
/// Each is a restart, which is made only if the parser turns to something other than the next tokens. Those that no push back can reach are forgotten.
/// </summary>
internal sealed class PendingSkips
{
    // Each skip follows a token of its own. The ring is longer only so that its length is a power of two.
    private const int Remembered = ReaderHistory.MaxPushBack + 1;
    private const int RingLength = 2 * ReaderHistory.MaxPushBack;

    // A ring of the indexes of the token before each skip and of the one after it.
    private (int Before, int After)[]? _skips;
    private int _count;
    private int _latest;

    // Nothing is pushed back over a raw read, so only the first skip can be one.
    private bool _startsWithRawRead;
    private ScanPoint _afterRawRead;
    private ScanState? _stateAtTarget;

    public bool IsEmpty => _count == 0;

    /// <summary>The index of the token that the latest skip leads to.</summary>
    public int Target { get; private set; }

    /// <summary>Where the latest skip ends, if it is a raw read.</summary>
    public long? RawReadEnd => _count == 1 && _startsWithRawRead ? _afterRawRead.Position : null;

    /// <summary>Whether there is a skip after the reader's current token, which has this index.</summary>
    public bool HasOneAfter(int index) => _count > 0 && _latest == index;

    public void Add(int before, int after) => (_skips ??= new (int, int)[RingLength])[(uint)_count++ % RingLength] = (_latest, Target) = (before, after);

    public void AddRawRead(int before, int after, ScanPoint end, ScanState stateAtTarget)
    {
        (_count, _startsWithRawRead, _afterRawRead, _stateAtTarget) = (0, true, end, stateAtTarget);
        Add(before, after);
    }

    /// <summary>Makes the restarts, and gives the place in their chain that stands for one in the batch.</summary>
    public ReaderPlace Settle(BatchScanner batches, ReaderPlace current)
    {
        var (oldest, batch) = (Math.Max(0, _count - Remembered), current.Batch);
        for (var number = oldest; number < _count; number++)
        {
            var (before, after) = _skips![number % RingLength];
            var (place, next) = (new ReaderPlace(batch, before), new ReaderPlace(batch, after));
            var restart = number == 0 && _startsWithRawRead
                ? BatchScanner.GoOnWith(next, _stateAtTarget!, place.Restart(_afterRawRead, RestartCause.RawRead))
                : batches.RestartBefore(next, place);
            if (number == oldest && oldest > 0 && (_startsWithRawRead || batches.Settings.KeepsTrivia))
            {
                // The way further back would lead over tokens that the reader never gave.
                restart.Batch.Previous = null;
            }

            batch = restart.Batch.Next!;
            current = restart.Index == current.Index ? restart : current with { Batch = batch };
        }

        (_count, _startsWithRawRead) = (0, false);
        return current;
    }
}

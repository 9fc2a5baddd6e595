using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// A thread's <see cref="TokenQueue"/> objects. Lists, readers and lines rent one and give it back. A scan of a span never gives one back,
/// so a new one takes the queue that is worth least, and the pool grows only when a scan that lost its queue turns out to be still going.
/// </summary>
/// <remarks>
/// A queue's worth starts at that of the last one taken, and rises with each unit scanned into it (the GreedyDual policy).
/// So a long scan loses what its queue knows of the text only after others have done as much work as it takes to learn that again.
/// </remarks>
internal sealed class QueuePool
{
    private const int MostQueues = 8;

    [ThreadStatic]
    private static QueuePool? t_pool;

    private readonly TokenQueue?[] _spare = new TokenQueue?[MostQueues];
    private readonly TokenQueue?[] _lent = new TokenQueue?[MostQueues];

    // In place of a lent queue that is large or holds a user's object, so that the pool keeps neither alive.
    private readonly WeakReference<TokenQueue>?[] _weak = new WeakReference<TokenQueue>?[MostQueues];

    // The lent queue, while there is one and no other.
    private TokenQueue? _only;
    private int _spareCount;
    private int _lentCount = 1;
    private long _lastScan;
    private long _floor;

    /// <summary>Gives a queue that has been started, and that is the caller's until <see cref="Return"/>.</summary>
    public static TokenQueue Rent(LexerDefinition definition, ScanOptions options, object? callbackState)
    {
        var pool = t_pool ??= new QueuePool();
        var queue = pool._spareCount == 0 ? new TokenQueue() : pool._spare[--pool._spareCount]!;
        pool._spare[pool._spareCount] = null;
        queue.Start(definition, options, callbackState);
        return queue;
    }

    /// <summary>Takes a rented queue back, on any thread. One that is never given back is left to the garbage collector.</summary>
    public static void Return(TokenQueue queue)
    {
        if ((t_pool ??= new QueuePool()) is { _spareCount: < MostQueues } pool && !queue.IsLarge)
        {
            queue.Start(queue.Scanner.Definition, default, callbackState: null);
            pool._spare[pool._spareCount++] = queue;
        }
    }

    /// <summary>Gives a queue that has been started, and that any later scan may take away.</summary>
    /// <param name="definition">The lexer.</param>
    /// <param name="length">The length of the text.</param>
    /// <param name="options">Choices for the scan.</param>
    /// <param name="callbackState">The state that callbacks begin with.</param>
    /// <param name="isResumed">Whether the scan has lost a queue.</param>
    public static TokenQueue Lend(LexerDefinition definition, int length, ScanOptions options, object? callbackState, bool isResumed)
    {
        var pool = t_pool ??= new QueuePool();
        var queue = !isResumed && pool._only is { } only && !only.Scanner.IsInCallback ? only : pool.Choose(grows: isResumed);
        queue.ScanNumber = pool._lastScan + LineWindow.SectionLength;
        pool._lastScan = queue.ScanNumber + length;
        queue.Worth = pool._floor + 1;
        queue.Start(definition, options, callbackState);
        return queue;
    }

    /// <summary>Lets the garbage collector have a queue, if it is a lent one, once its scan is gone.</summary>
    public static void Weaken(TokenQueue queue)
    {
        if (t_pool is { } pool && Array.IndexOf(pool._lent, queue) is >= 0 and var index)
        {
            pool._lent[index] = pool._only = null;
            (pool._weak[index] ??= new WeakReference<TokenQueue>(queue)).SetTarget(queue);
        }
    }

    private TokenQueue Choose(bool grows)
    {
        var (best, cheapest) = (-1, default(TokenQueue));
        for (var index = 0; index < _lentCount && !(grows && _lentCount < MostQueues); index++)
        {
            var queue = _lent[index] ?? (_weak[index] is { } weak && weak.TryGetTarget(out var alive) && !alive.IsLarge ? alive : null);
            if (queue is not { Scanner.IsInCallback: true } && (best < 0 || (queue?.Worth ?? 0) < (cheapest?.Worth ?? 0)))
            {
                (best, cheapest) = (index, queue);
            }
        }

        cheapest = best < 0 && _lentCount == MostQueues ? new TokenQueue() : _lent[best < 0 ? _lentCount++ : best] = cheapest ?? new TokenQueue();
        (_only, _floor) = (_lentCount == 1 ? cheapest : null, Math.Max(_floor, cheapest.Worth));
        return cheapest;
    }
}

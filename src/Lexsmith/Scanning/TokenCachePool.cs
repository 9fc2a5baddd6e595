using System.Runtime.CompilerServices;

namespace Lexsmith.Scanning;

/// <summary>
/// A thread's <see cref="TokenCache"/> objects. Nothing gives one back, so a new scan takes the one that is worth least,
/// and the pool grows only when a scan that lost its cache turns out to be still going.
/// </summary>
/// <remarks>
/// A cache's worth starts at that of the last one taken, and rises by one for each token scanned into it (the GreedyDual policy).
/// So a long scan loses its cache only after others have done as much work as it would take to repeat it, and the total stays linear.
/// </remarks>
internal sealed class TokenCachePool
{
    // Up to the first size any loss adds a cache, and up to the second only a loss of many tokens.
    private const int SmallSize = 4;
    private const int LargeSize = 64;
    private const int ManyTokens = 256;

    [ThreadStatic]
    private static TokenCachePool? t_pool;

    private TokenCache[] _caches = [];
    private long _lastStamp;
    private long _floor;

    public static TokenCachePool OfThread
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => t_pool ??= new TokenCachePool();
    }

    /// <summary>Picks the cache for a new scan, which must then <see cref="Claim"/> it. Most threads need only one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TokenCache Choose() => _caches is [{ IsBusy: false } only] ? only : Choose(lostTokens: -1);

    /// <summary>Picks the cache for a scan, which must then <see cref="Claim"/> it.</summary>
    /// <param name="lostTokens">How many tokens the scan has to repeat because it lost its cache; -1 for a new scan.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public TokenCache Choose(int lostTokens)
    {
        var grows = lostTokens >= 0 && _caches.Length < (lostTokens < ManyTokens ? SmallSize : LargeSize);
        return (grows ? null : FindCheapest()) ?? Add();
    }

    /// <summary>Empties a cache, and gives it a stamp that this thread has not seen before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Claim(TokenCache cache)
    {
        _floor = Math.Max(_floor, cache.Worth);
        cache.Reassign(++_lastStamp, _floor + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenCache? FindCheapest()
    {
        TokenCache? cheapest = null;
        foreach (var cache in _caches)
        {
            if (!cache.IsBusy && (cheapest is null || cache.Worth < cheapest.Worth))
            {
                cheapest = cache;
            }
        }

        return cheapest;
    }

    private TokenCache Add()
    {
        _caches = [.. _caches, new TokenCache()];
        return _caches[^1];
    }
}

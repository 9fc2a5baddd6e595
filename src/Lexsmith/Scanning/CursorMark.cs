using Lexsmith.Scanning;

namespace Lexsmith;

/// <summary>A place that a cursor over a span can be reset to, any number of times. It holds no input, so it needs no disposing.</summary>
public readonly struct CursorMark
{
    internal CursorMark(long identity, int next, CachedToken current) => (Identity, Next, Current) = (identity, next, current);

    internal long Identity { get; }

    internal int Next { get; }

    internal CachedToken Current { get; }
}

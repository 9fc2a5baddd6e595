using Lexsmith.Buffers;
using Lexsmith.Scanning;

namespace Lexsmith;

/// <summary>A place that a cursor over a span can be reset to, any number of times. It holds no input, so it needs no disposing.</summary>
public readonly struct CursorMark
{
    internal CursorMark(long identity, int next, CachedToken current, TokenMessage? messages) => (Identity, Next, Current, Messages) = (identity, next, current, messages);

    internal long Identity { get; }

    internal int Next { get; }

    internal CachedToken Current { get; }

    internal TokenMessage? Messages { get; }
}

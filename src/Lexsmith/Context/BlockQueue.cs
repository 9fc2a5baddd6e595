namespace Lexsmith.Context;

/// <summary>
/// The blocks that have been opened and whose bodies are still to come. Each has its body's rule, the width that its lines must pass, and its marker.
/// </summary>
internal record struct BlockQueue
{
    /// <summary>The most <see cref="SharedStack.Size"/> that it may have.</summary>
    public const int MaxSize = 1 << 24;

    /// <summary>Whether a line has just ended, so that the oldest block's body starts here.</summary>
    public bool IsDue;

    // Openers are pushed on the first, which is turned over into the second when that is empty.
    private SharedStack? _newestFirst;
    private SharedStack? _oldestFirst;

    public readonly bool IsEmpty => _newestFirst is null && _oldestFirst is null;

    public readonly long Size => (_newestFirst?.Size ?? 0) + (_oldestFirst?.Size ?? 0);

    public void Enqueue(int bodyRule, int width, ReadOnlySpan<char> marker) =>
        _newestFirst = SharedStack.Push(_newestFirst, ((long)width << 32) | (uint)bodyRule, marker);

    public (int BodyRule, int Width, string Marker) Oldest()
    {
        for (var isTurning = _oldestFirst is null; isTurning && _newestFirst is { } newest; _newestFirst = newest.Below)
        {
            _oldestFirst = SharedStack.Push(_oldestFirst, newest.Item, newest.Text.AsSpan());
        }

        return ((int)_oldestFirst!.Item, (int)(_oldestFirst.Item >> 32), _oldestFirst.Text);
    }

    /// <summary>Drops the block that <see cref="Oldest"/> gave.</summary>
    public void Dequeue() => _oldestFirst = _oldestFirst!.Below;
}

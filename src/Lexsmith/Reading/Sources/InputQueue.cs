using Lexsmith.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>Bytes or characters that have arrived and have not been used yet.</summary>
internal sealed class InputQueue<T>
    where T : unmanaged
{
    private T[] _items = [];
    private int _start;

    public int Count { get; private set; }

    public ArraySegment<T> Waiting => new(_items, _start, Count);

    /// <summary>Gives at least <paramref name="size"/> places to fill, which <see cref="Commit"/> then adds to the queue.</summary>
    public ArraySegment<T> Reserve(int size)
    {
        if (_items.Length - _start - Count < size)
        {
            // Leaving as much free as is moved keeps the cost of moving linear.
            int needed = (int)Math.Min((2L * Count) + size, Arrays.MaxLength);
            T[] items = needed <= _items.Length ? _items : Arrays.Uninitialized<T>(needed);
            Waiting.AsSpan().CopyTo(items);
            (_items, _start) = (items, 0);
        }

        return new ArraySegment<T>(_items, _start + Count, _items.Length - _start - Count);
    }

    public void Commit(int count) => Count += count;

    public void Add(ReadOnlySpan<T> items)
    {
        items.CopyTo(Reserve(items.Length).AsSpan());
        Commit(items.Length);
    }

    public void Remove(int count)
    {
        Count -= count;
        _start = Count == 0 ? 0 : _start + count;
    }
}

namespace Lexsmith.Buffers;

/// <summary>A stack whose snapshots share their lower parts, so saving it costs only what has changed since the last time.</summary>
internal sealed class SharedStack
{
    private int[] _items = new int[16];
    private Snapshot? _saved;

    // How many of the lowest items are as in the saved snapshot.
    private int _unchanged;

    public int Count { get; private set; }

    public int Top => _items[Count - 1];

    public ReadOnlySpan<int> Items => _items.AsSpan(0, Count);

    public void Clear() => (Count, _unchanged, _saved) = (0, 0, null);

    public void Push(int item)
    {
        if (Count == _items.Length)
        {
            Array.Resize(ref _items, Count * 2);
        }

        _items[Count++] = item;
    }

    public int Pop()
    {
        _unchanged = Math.Min(_unchanged, --Count);
        return _items[Count];
    }

    /// <summary>Gives the items, with room above them, for many pushes and pops in a row. <see cref="TakeBack"/> must follow.</summary>
    public int[] Lend(int room)
    {
        if (Count + room > _items.Length)
        {
            Array.Resize(ref _items, (Count + room) * 2);
        }

        return _items;
    }

    /// <summary>Takes note of the count now, and of the lowest that it has been.</summary>
    public void TakeBack(int count, int lowestCount) => (Count, _unchanged) = (count, Math.Min(_unchanged, lowestCount));

    /// <summary>The current items; null if there are none.</summary>
    public Snapshot? Save()
    {
        for (_saved = Snapshot.Lower(_saved, _unchanged); _unchanged < Count; _unchanged++)
        {
            _saved = new Snapshot(_items[_unchanged], _saved);
        }

        return _saved;
    }

    public void Restore(Snapshot? snapshot)
    {
        Count = snapshot?.Depth ?? 0;
        if (Count > _items.Length)
        {
            Array.Resize(ref _items, Count * 2);
        }

        var present = Snapshot.Lower(_saved, _unchanged);
        for (var each = snapshot; each is not null && each != (present = Snapshot.Lower(present, each.Depth)); each = each.Below)
        {
            _items[each.Depth - 1] = each.Item;
        }

        (_saved, _unchanged) = (snapshot, Count);
    }

    public sealed class Snapshot(int item, Snapshot? below)
    {
        public int Item { get; } = item;

        public Snapshot? Below { get; } = below;

        public int Depth { get; } = (below?.Depth ?? 0) + 1;

        public static bool AreEqual(Snapshot? left, Snapshot? right)
        {
            while (left != right && left?.Depth == right?.Depth && left!.Item == right!.Item)
            {
                (left, right) = (left.Below, right.Below);
            }

            return left == right;
        }

        public static Snapshot? Lower(Snapshot? snapshot, int depth)
        {
            while (snapshot?.Depth > depth)
            {
                snapshot = snapshot.Below;
            }

            return snapshot;
        }
    }
}

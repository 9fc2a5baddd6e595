namespace Lexsmith.Compiler.Automata;

/// <summary>The numbers from 0 up to a size, in blocks that can only be split. A split costs as much as its members, and the new block is the smaller part.</summary>
internal sealed class Partition
{
    // The numbers, block by block. The marked ones of a block stand at its start.
    private readonly int[] _items;
    private readonly int[] _places;
    private readonly int[] _blocks;
    private readonly int[] _starts;
    private readonly int[] _ends;
    private readonly int[] _marked;
    private readonly List<int> _touched = [];

    public Partition(int size)
    {
        (_items, _places) = ([.. Enumerable.Range(0, size)], [.. Enumerable.Range(0, size)]);
        (_blocks, _starts, _ends, _marked) = (new int[size], new int[size], new int[size], new int[size]);
        Reset();
    }

    public int Count { get; private set; }

    public int BlockOf(int item) => _blocks[item];

    public ArraySegment<int> Members(int block) => new(_items, _starts[block], _ends[block] - _starts[block]);

    public int AnyOf(int block) => _items[_starts[block]];

    public void Reset()
    {
        Array.Clear(_blocks, 0, _blocks.Length);
        (Count, _starts[0], _ends[0]) = (1, 0, _items.Length);
    }

    /// <summary>Marks a number, at most once, for the next <see cref="SplitMarked"/>.</summary>
    public void Mark(int item)
    {
        var block = _blocks[item];
        if (_marked[block] == 0)
        {
            _touched.Add(block);
        }

        var (from, to) = (_places[item], _starts[block] + _marked[block]++);
        (_items[from], _items[to]) = (_items[to], item);
        (_places[_items[from]], _places[item]) = (from, to);
    }

    public void SplitMarked()
    {
        foreach (var block in _touched)
        {
            var (start, middle, end) = (_starts[block], _starts[block] + _marked[block], _ends[block]);
            _marked[block] = 0;
            if (middle == end)
            {
                continue;
            }

            (_starts[Count], _ends[Count], _starts[block], _ends[block]) = middle - start <= end - middle ? (start, middle, middle, end) : (middle, end, start, middle);
            for (var place = _starts[Count]; place < _ends[Count]; place++)
            {
                _blocks[_items[place]] = Count;
            }

            Count++;
        }

        _touched.Clear();
    }

    public void Split(int[] members)
    {
        foreach (var member in members)
        {
            Mark(member);
        }

        SplitMarked();
    }
}

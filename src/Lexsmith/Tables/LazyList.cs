namespace Lexsmith.Tables;

/// <summary>A list in the tables, whose items are read when first asked for. Threads that race for one read equal items.</summary>
internal sealed class LazyList<T>
    where T : class
{
    private readonly T?[] _items;
    private readonly int[] _positions;
    private readonly TableReader _reader;
    private readonly Func<TableReader, int, T> _read;

    public LazyList(TableReader reader, Func<TableReader, int, T> read)
    {
        (_items, _reader, _read) = (new T?[reader.Number()], reader, read);
        _positions = new int[_items.Length];
        for (var index = 0; index < _positions.Length; index++)
        {
            _positions[index] = reader.Nested().Position;
        }
    }

    public int Length => _items.Length;

    public T this[int index] => _items[index] ?? Read(index);

    public T[] ToArray() => [.. Enumerable.Range(0, Length).Select(index => this[index])];

    private T Read(int index) => _items[index] = _read(_reader with { Position = _positions[index] }, index);
}

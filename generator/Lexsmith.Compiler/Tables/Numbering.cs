namespace Lexsmith.Compiler.Tables;

/// <summary>Numbers distinct items from 0, in the order in which they are first seen.</summary>
internal sealed class Numbering<T>
    where T : notnull
{
    private readonly Dictionary<T, int> _numbers = [];
    private readonly List<T> _items = [];

    public IReadOnlyList<T> Items => _items;

    public int Of(T item)
    {
        if (!_numbers.TryGetValue(item, out var number))
        {
            _numbers[item] = number = _items.Count;
            _items.Add(item);
        }

        return number;
    }
}

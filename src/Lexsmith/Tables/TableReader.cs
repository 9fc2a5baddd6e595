namespace Lexsmith.Tables;

/// <summary>Reads the primitives of the table format: numbers of seven bits a byte, and lists and texts led by their length.</summary>
internal ref struct TableReader(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;
    private int _position;

    public delegate T ItemReader<T>(ref TableReader reader);

    public int Number()
    {
        var value = 0;
        for (var shift = 0; ; shift += 7)
        {
            var part = _bytes[_position++];
            value |= (part & 0x7F) << shift;
            if (part < 0x80)
            {
                return value;
            }
        }
    }

    public bool Flag() => Number() != 0;

    /// <summary>Reads an index or a code point, where -1 stands for none.</summary>
    public int Optional() => Number() - 1;

    public T[] List<T>(ItemReader<T> read)
        where T : class
    {
        var items = new T[Number()];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = read(ref this);
        }

        return items;
    }

    public string Text()
    {
        var units = new char[Number()];
        for (var index = 0; index < units.Length; index++)
        {
            units[index] = (char)Number();
        }

        return new string(units);
    }

    public ReadOnlySpan<byte> Bytes()
    {
        var length = Number();
        _position += length;
        return _bytes.Slice(_position - length, length);
    }

    public string? OptionalText() => Flag() ? Text() : null;
}

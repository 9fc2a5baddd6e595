namespace Lexsmith.Tables;

/// <summary>Reads the primitives of the table format: numbers of fifteen bits a word, and lists and texts led by their length.</summary>
internal struct TableReader
{
    public string Words;
    public int Position;

    public delegate T ItemReader<T>(ref TableReader reader);

    public int Number()
    {
        var value = 0;
        for (var shift = 0; ; shift += 15)
        {
            var word = Words[Position++];
            value |= (word & 0x7FFF) << shift;
            if (word < 0x8000)
            {
                return value;
            }
        }
    }

    public bool Flag() => Number() != 0;

    /// <summary>Reads an index or a code point, where -1 stands for none.</summary>
    public int Optional() => Number() - 1;

    public T[] List<T>(ItemReader<T> read)
    {
        var items = new T[Number()];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = read(ref this);
        }

        return items;
    }

    /// <summary>Reads a text, or numbers of a word each.</summary>
    public string Text()
    {
        var length = Number();
        return Words.Substring((Position += length) - length, length);
    }

    /// <summary>Passes a text, and gives a reader of its words.</summary>
    public TableReader Nested()
    {
        var length = Number();
        return new() { Words = Words, Position = (Position += length) - length };
    }
}

using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the primitives of the table format: numbers of seven bits a byte, and lists and texts led by their length.</summary>
internal sealed class SectionWriter
{
    private readonly List<byte> _bytes = [];

    public static TableSection Write(string title, Action<SectionWriter> write)
    {
        var writer = new SectionWriter();
        write(writer);
        return new TableSection(title, [.. writer._bytes]);
    }

    public void Number(int value)
    {
        for (; value >= 0x80; value >>= 7)
        {
            _bytes.Add((byte)(value | 0x80));
        }

        _bytes.Add(checked((byte)value));
    }

    public void Flag(bool value) => Number(value ? 1 : 0);

    /// <summary>Writes an index or a code point, where -1 stands for none.</summary>
    public void Optional(int value) => Number(value + 1);

    public void List<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Number(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    public void Text(string text) => List(text.ToCharArray(), unit => Number(unit));

    public void Extension(ExtensionTag tag, byte[] bytes)
    {
        Number((int)tag);
        Number(bytes.Length);
        _bytes.AddRange(bytes);
    }

    public void OptionalText(string? text)
    {
        Flag(text is not null);
        if (text is not null)
        {
            Text(text);
        }
    }
}

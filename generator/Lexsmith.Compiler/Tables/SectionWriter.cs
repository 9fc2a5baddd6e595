using System.Text;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes the primitives of the table format: numbers of fifteen bits a word, and lists and texts led by their length.</summary>
internal sealed class SectionWriter
{
    private readonly StringBuilder _words = new();

    public static string Write(Action<SectionWriter> write)
    {
        var writer = new SectionWriter();
        write(writer);
        return writer._words.ToString();
    }

    public void Number(int value)
    {
        for (; value >= 0x8000; value >>= 15)
        {
            _words.Append((char)(value | 0x8000));
        }

        _words.Append(checked((char)value));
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

    /// <summary>Writes a list whose items the run time reads one by one, when each is first needed.</summary>
    public void LazyList(int count, Action<SectionWriter, int> write) => List([.. Enumerable.Range(0, count)], index => Text(Write(item => write(item, index))));

    public void Text(string text)
    {
        Number(text.Length);
        _words.Append(text);
    }

    /// <summary>Writes numbers that the run time looks up by their index, a word each.</summary>
    public void Words(IEnumerable<int> numbers) => Text(new string([.. numbers.Select(number => checked((char)number))]));

    public void OptionalText(string? text)
    {
        Flag(text is not null);
        if (text is not null)
        {
            Text(text);
        }
    }
}

namespace Lexsmith.Tables;

/// <summary>The extension that holds what an ANTLR grammar says beyond kinds.</summary>
internal sealed class ChannelTable
{
    private ChannelTable(ref TableReader reader)
    {
        KeepsByteOrderMark = reader.Flag();
        LastNumber = reader.Number();
        Numbers = ReadNumbers(ref reader);
        Channels = ReadNumbers(ref reader);
    }

    /// <summary>Whether a leading U+FEFF is left to the rules.</summary>
    public bool KeepsByteOrderMark { get; }

    /// <summary>The highest token number, whose kind may have been removed.</summary>
    public int LastNumber { get; }

    /// <summary>By kind: its token number, or 0 if it has none.</summary>
    public int[] Numbers { get; }

    /// <summary>By rule: the channel of its trivia, or 0.</summary>
    public int[] Channels { get; }

    public static ChannelTable? Of(LexerTables tables) => tables.Extension(ExtensionTag.Channels, static (ref reader) => new ChannelTable(ref reader));

    private static int[] ReadNumbers(ref TableReader reader)
    {
        var numbers = new int[reader.Number()];
        for (var index = 0; index < numbers.Length; index++)
        {
            numbers[index] = reader.Number();
        }

        return numbers;
    }
}

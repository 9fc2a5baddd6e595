namespace Lexsmith.Tables;

/// <summary>The section that holds what an ANTLR grammar says beyond kinds.</summary>
internal sealed class ChannelTable(ref TableReader reader)
{
    /// <summary>The highest token number, whose kind may have been removed.</summary>
    public int LastNumber { get; } = reader.Number();

    /// <summary>By kind: its token number, or 0 if it has none.</summary>
    public int[] Numbers { get; } = reader.List(static (ref reader) => reader.Number());

    /// <summary>By rule: the channel of its trivia, or 0.</summary>
    public int[] Channels { get; } = reader.List(static (ref reader) => reader.Number());

    public static ChannelTable? Of(LexerTables tables) => tables.Section(SectionTag.Channels, static (ref reader) => new ChannelTable(ref reader));
}

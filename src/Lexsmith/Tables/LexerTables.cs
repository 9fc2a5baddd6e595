namespace Lexsmith.Tables;

/// <summary>A lexer's loaded data; <c>docs/table-format.md</c> specifies the bytes. It may be used from many threads at once.</summary>
internal sealed class LexerTables
{
    private const int NewestFormat = 2;

    // By tag: an extension's bytes, and what has been decoded from them.
    private readonly byte[]?[] _extensions = new byte[(int)ExtensionTag.Count][];
    private readonly object?[] _decoded = new object[(int)ExtensionTag.Count];

    public LexerTables(ReadOnlySpan<byte> bytes)
    {
        var reader = new TableReader(bytes);
        var format = reader.Number();
        if (format is < 1 or > NewestFormat)
        {
            throw new NotSupportedException(
                $"This lexer has tables of format {format}, but this version of Lexsmith reads formats up to {NewestFormat}. Update the application's Lexsmith package.");
        }

        Dfa = new Dfa(ref reader);
        Kinds = reader.List(static (ref reader) => new KindInfo(ref reader));
        var indentKind = reader.Optional();
        var dedentKind = reader.Optional();
        Rules = Rule.ReadAll(ref reader, Dfa);
        Modes = Mode.ReadAll(ref reader, Rules);
        for (var count = format == 1 ? 0 : reader.Number(); count > 0; count--)
        {
            _extensions[reader.Number()] = reader.Bytes().ToArray();
        }

        Outcomes = new OutcomeTable(Rules, Modes, Kinds, indentKind, dedentKind);
        UsesIndent = indentKind >= 0;
        UsesLineStart = Array.Exists(Modes, mode => mode.UsesLineStart);
    }

    public Dfa Dfa { get; }

    public KindInfo[] Kinds { get; }

    public Rule[] Rules { get; }

    public Mode[] Modes { get; }

    public OutcomeTable Outcomes { get; }

    public bool UsesIndent { get; }

    public bool UsesLineStart { get; }

    public KindInfo KindAt(int kind) => (uint)kind < (uint)Kinds.Length ? Kinds[kind] : throw new ArgumentOutOfRangeException(nameof(kind), kind, "The lexer has no such kind.");

    /// <summary>Decodes an extension on first use, so that a scan never pays for it; null if the lexer has none. Threads that race here decode equal values.</summary>
    public T? Extension<T>(ExtensionTag tag, TableReader.ItemReader<T> read)
        where T : class
    {
        if (_decoded[(int)tag] is null && _extensions[(int)tag] is { } bytes)
        {
            var reader = new TableReader(bytes);
            Volatile.Write(ref _decoded[(int)tag], read(ref reader));
        }

        return (T?)_decoded[(int)tag];
    }
}

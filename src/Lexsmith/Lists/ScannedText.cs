using Lexsmith.CompilerServices;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.Lists;

/// <summary>
/// The untyped core of a token list: one version of a text, with its tokens. It never changes.
/// What depends on a chunk's position is worked out when first asked for; threads that race for it get equal results.
/// </summary>
internal sealed class ScannedText(LexerDefinition definition, bool keepTrivia, string? sourceName, ChunkTable table)
{
    private PlacedBlock?[]? _blocks;
    private LinePoint[]? _origins;
    private string? _text;

    public LexerDefinition Definition => definition;

    public bool KeepTrivia => keepTrivia;

    public string? SourceName => sourceName;

    public ChunkTable Table => table;

    public TokenChange Change { get; private init; }

    public string Text => _text ??= JoinText();

    public static ScannedText Scan(LexerDefinition definition, string text, bool keepTrivia, string? sourceName)
    {
        var nothing = new ScannedText(definition, keepTrivia, sourceName, ChunkTable.Empty);
        var table = ChunkTable.Empty.Replace(0, 0, Rescan.Run(nothing, new TextEdit(0, 0, text), 0, out _));
        return new ScannedText(definition, keepTrivia, sourceName, table) { Change = new TokenChange(0, 0, table.TokenCount), _text = text };
    }

    public ScannedText Edit(TextEdit edit)
    {
        var first = table.FirstDependingOn(edit.Start);
        var replacements = Rescan.Run(this, edit, first, out var end);
        var edited = table.Replace(first, end, replacements);
        return new ScannedText(definition, keepTrivia, sourceName, edited) { Change = ChangeFinder.Find(table, edited, first, end, edit) };
    }

    public PlacedBlock BlockOf(int chunk) => (_blocks ??= new PlacedBlock?[table.Count])[chunk] ??= CreateBlock(chunk);

    /// <summary>The index of the first token that ends after a position.</summary>
    public int IndexAt(int position)
    {
        var chunk = table.ChunkAt(position);
        var ends = table[chunk].Tokens.Ends;
        var target = position - table.StartOf(chunk) + table[chunk].First;
        var index = Array.BinarySearch(ends, target);
        index = index < 0 ? ~index : index;
        while (index < ends.Length && ends[index] <= target)
        {
            index++;
        }

        return table.FirstTokenOf(chunk) + index;
    }

    private PlacedBlock CreateBlock(int index)
    {
        var chunk = table[index];
        var page = new TextPage(chunk.Buffer, chunk.First, chunk.End, table.StartOf(index), sourceName, () => (_origins ??= FindOrigins())[index]);
        return new PlacedBlock(new TokenBlock(definition, page, chunk.Tokens), table.FirstTokenOf(index), chunk.Tokens.Count);
    }

    private LinePoint[] FindOrigins()
    {
        var origins = new LinePoint[table.Count];
        origins[0] = LinePoint.AtStartOf(table[0].Text);
        for (var chunk = 1; chunk < origins.Length; chunk++)
        {
            // Only the chunk of an empty text is empty.
            origins[chunk] = origins[chunk - 1].After(table[chunk - 1].Lines, table[chunk].Text[0]);
        }

        return origins;
    }

    private string JoinText()
    {
#if NET
        return string.Create(table.TextLength, table, static (text, table) => table.CopyText(0, text));
#else
        var text = new char[table.TextLength];
        table.CopyText(0, text);
        return new string(text);
#endif
    }
}

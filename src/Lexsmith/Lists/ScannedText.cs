using System.Text;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Scanning;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.Lists;

/// <summary>
/// The untyped core of a token list: one version of a text, with its tokens. It never changes.
/// What depends on a chunk's position is worked out when first asked for; threads that race for it get equal results.
/// </summary>
internal sealed class ScannedText(ScanSettings settings, ChunkTable table, TokenChange change)
{
    private PlacedTokens?[]? _placed;
    private List<LinePoint>? _origins;
    private TextPage? _whole;
    private string? _text;

    public ScanSettings Settings => settings;

    public ChunkTable Table => table;

    public TokenChange Change => change;

    /// <summary>All the text in one piece. After an edit it is put together when first asked for.</summary>
    public TextPage Whole => _whole ??= new TextPage(settings.Definition, JoinText(), 0, settings.SourceName);

    public string Text => _text ??= Whole.Text.ToString();

    public static ScannedText Scan(ScanSettings settings, TextMemory text, CancellationToken cancellationToken = default)
    {
        using var scanner =
            new ChunkScanner(settings, new EditedText(text), new ScanState { CallbackState = settings.CallbackState }, position: 0, cancellationToken);
        if (ParallelScan.CountThreads(settings) is > 1 and var threads)
        {
            ParallelScan.Run(scanner, text, threads, ParallelScan.PartLength, help => Task.Run(help, CancellationToken.None));
        }
        else
        {
            scanner.ScanToEnd();
        }

        var table = ChunkTable.Empty.Replace(0, 0, scanner.Chunks);
        return new ScannedText(
            settings, table, new TokenChange(0, 0, table.TokenCount))
        { _whole = new TextPage(settings.Definition, text, 0, settings.SourceName) };
    }

    /// <summary>A string in the encoding of this text.</summary>
    public TextMemory Encode(string text) => table[0].Text.IsUtf8 ? new TextMemory(Encoding.UTF8.GetBytes(text)) : new TextMemory(text.AsMemory());

    /// <summary>Scans from the first chunk that the edit may affect, until the scan joins the old one at the start of a chunk after the edit.</summary>
    public ScannedText Edit(TextEdit edit)
    {
        var first = table.FirstDependingOn(edit.Start);
        var text = new EditedText(table, edit, table.StartOf(first));
        using var scanner = new ChunkScanner(settings, text, table[first].StartState);
        var end = first + 1;
        while (end < table.Count
            && !(table.StartOf(end) >= edit.OldEnd && scanner.TryJoin(table.StartOf(end) + edit.Growth - text.Start, table[end].StartState)))
        {
            end++;
        }

        if (end == table.Count)
        {
            scanner.ScanToEnd();
        }

        var edited = table.Replace(first, end, scanner.Chunks);
        return new ScannedText(settings, edited, ChangeFinder.Find(table, edited, first, end, edit));
    }

    /// <summary>A chunk's tokens, placed in this text.</summary>
    public PlacedTokens TokensOf(int chunk) => (_placed ??= new PlacedTokens?[table.Count])[chunk] ??= new(
        new TextPage(settings.Definition, table[chunk].Text, table.StartOf(chunk), settings.SourceName, () => (OriginOf(chunk), table[chunk].Lines)),
        table[chunk].Entries,
        table.FirstTokenOf(chunk));

    /// <summary>For a reader that has not steered: adds the tokens of the chunk that starts where a queue's scanner stands, if one does.</summary>
    public bool TryAddChunk(TokenQueue queue, long next)
    {
        var (origin, index) = (queue.Scanner.Position, table.ChunkAt(queue.Scanner.Position));
        if (table.StartOf(index) != origin || queue.Scanner.IsFinished)
        {
            return false;
        }

        queue.BeginBatch(next);
        var entries = table[index].Entries;
        for (var token = 0; token < entries.Count; token++)
        {
            var (start, end, code, message) = entries[token];
            queue.Add(code, origin + start, origin + end);
            if (message is not null)
            {
                queue.Messages = new TokenMessage(origin + end, message, queue.Messages);
            }
        }

        queue.Scanner.Restore(table[index].EndState, table.StartOf(index + 1));
        return true;
    }

    /// <summary>The index of the first token that ends after a position.</summary>
    public int IndexAt(int position)
    {
        var chunk = table.ChunkAt(position);
        var (entries, target) = (table[chunk].Entries, position - table.StartOf(chunk));
        var (low, high) = (0, entries.Count);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = entries[middle].End <= target ? (middle + 1, high) : (low, middle);
        }

        return table.FirstTokenOf(chunk) + low;
    }

    /// <summary>The line and column at which a chunk starts. Only the chunks before it are looked at.</summary>
    private LinePoint OriginOf(int chunk)
    {
        var origins = _origins ??= new List<LinePoint>(table.Count) { LinePoint.First };
        lock (origins)
        {
            // Only the chunk of an empty text is empty.
            for (var next = origins.Count; next <= chunk; next++)
            {
                origins.Add(table[next - 1].PointAfter(origins[next - 1], table[next]));
            }

            return origins[chunk];
        }
    }

    private TextMemory JoinText()
    {
#if NET
        if (!table[0].Text.IsUtf8)
        {
            return new TextMemory(string.Create(table.TextLength, table, CopyCharacters).AsMemory());
        }
#endif
        var text = table[0].Text.CreateBuffer(table.TextLength);
        table.CopyText(0, text);
        return text;
    }

#if NET
    private static void CopyCharacters(Span<char> text, ChunkTable chunks)
    {
        for (var chunk = 0; chunk < chunks.Count; chunk++)
        {
            chunks[chunk].Text.Chars.CopyTo(text[chunks.StartOf(chunk)..]);
        }
    }
#endif
}

using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>One version of a spec's text, from the editor or from the disk. What follows from the text is worked out on first use.</summary>
internal sealed class SourceFile
{
    private readonly Lazy<(SpecDocument Document, SourceMap Map)> _read;
    private readonly Lazy<List<int>> _lineStarts;
    private readonly Lazy<Clause?[]> _clauses;
    private readonly Lazy<Mention[]> _mentions;

    public SourceFile(string path, string uri, string text, int? version = null)
    {
        (Path, Uri, Text, Version) = (path, uri, text, version);
        _read = new(() => SpecReader.Read(path, text));
        _lineStarts = new(FindLineStarts);
        _clauses = new(() => [.. Document.Statements.Select((statement, index) => ClauseReader.Read(statement, new(path, index), []))]);
        _mentions = new(() => [.. Clauses.OfType<Clause>().SelectMany(clause => Mention.In(clause, this))]);
    }

    /// <summary>What <see cref="Place.Document"/> calls it.</summary>
    public string Path { get; }

    /// <summary>What the editor calls it; empty for a ready-made spec, which is no file.</summary>
    public string Uri { get; }

    public string Text { get; }

    /// <summary>The editor's number for this text; null for a text from the disk.</summary>
    public int? Version { get; }

    public bool IsReadyMade => Uri.Length == 0;

    /// <summary>Whether its text is in the <c>.tokens</c> language, as opposed to an imported grammar's.</summary>
    public bool IsSpec => !AntlrReader.HasExtension(Path);

    public SpecDocument Document => _read.Value.Document;

    public SourceMap Map => _read.Value.Map;

    /// <summary>Indexed like the statements; null where the verb is unknown.</summary>
    public IReadOnlyList<Clause?> Clauses => _clauses.Value;

    public IReadOnlyList<Mention> Mentions => _mentions.Value;

    public SourceFile With(ContentChange change, int? version) => new(
        Path,
        Uri,
        change.Range is { } range && SpanOf(range) is var span ? string.Concat(Text.AsSpan(0, span.Start), change.Text, Text.AsSpan(span.End)) : change.Text,
        version);

    /// <summary>A position past the end of its line, or of the text, stands for that end.</summary>
    public int OffsetOf(Position position)
    {
        if (position.Line >= _lineStarts.Value.Count)
        {
            return Text.Length;
        }

        var start = _lineStarts.Value[Math.Max(position.Line, 0)];
        return start + Math.Clamp(position.Character, 0, LineEndAt(start) - start);
    }

    public Position PositionOf(int offset)
    {
        offset = Math.Min(offset, Text.Length);
        var line = _lineStarts.Value.BinarySearch(offset) is var found && found >= 0 ? found : ~found - 1;
        return new(line, offset - _lineStarts.Value[line]);
    }

    public int LineStartAt(int offset) => offset - PositionOf(offset).Character;

    public int LineEndAt(int offset) => Text.AsSpan(offset).IndexOfAny('\r', '\n') is >= 0 and var length ? offset + length : Text.Length;

    public SourceSpan SpanOf(TextRange range) => SourceSpan.Between(OffsetOf(range.Start), Math.Max(OffsetOf(range.Start), OffsetOf(range.End)));

    public TextRange RangeOf(SourceSpan span) => new(PositionOf(span.Start), PositionOf(span.End));

    public TextRange RangeOf(Place place) => RangeOf(Map.Locate(place));

    public string TextOf(Place place) => Map.Locate(place) is var span && span.End <= Text.Length ? Text.Substring(span.Start, span.Length) : "";

    private List<int> FindLineStarts()
    {
        var starts = new List<int> { 0 };
        for (var end = LineEndAt(0); end < Text.Length; end = LineEndAt(starts[^1]))
        {
            starts.Add(end + (Text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
        }

        return starts;
    }
}

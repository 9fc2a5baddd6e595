using System.Runtime.CompilerServices;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>
/// A stretch of the input that stored tokens point into, and its place in the whole. Its units never change and are never pooled,
/// so a token stays valid for ever. Lines are indexed when first asked for, from any thread.
/// </summary>
/// <param name="definition">The lexer that reads it.</param>
/// <param name="buffer">The page's text; in a reader, with room after it.</param>
/// <param name="offset">The position in the input of its first unit.</param>
/// <param name="sourceName">The name of the input.</param>
/// <param name="findLines">Gives the line and column of its first unit and an index for its text, if it is not at the start of the input.</param>
internal sealed class TextPage(
    LexerDefinition definition, TextMemory buffer, long offset, string? sourceName, Func<(LinePoint Origin, LineIndex Lines)>? findLines = null)
{
    private readonly TextMemory _buffer = buffer;
    private readonly string _kinds = definition.Tables.Outcomes.Kinds;
    private PlacedLines? _lines;

    public LexerDefinition Definition => definition;

    public long Offset => offset;

    /// <summary>Grows while a reader fills the page.</summary>
    public int Length { get; set; } = buffer.Length;

    public string? SourceName => sourceName;

    public TextMemory Text => _buffer[..Length];

    // For paths so short that copying the Text would count.
    public bool IsUtf8 => _buffer.IsUtf8;

    /// <summary>The units of a page of UTF-16, or else none.</summary>
    public ReadOnlySpan<char> Chars => IsUtf8 ? default : _buffer.Chars[..Length];

    /// <summary>The units of a page of UTF-8, or else none.</summary>
    public ReadOnlySpan<byte> Bytes => IsUtf8 ? _buffer.Bytes[..Length] : default;

    /// <summary>Set on the page of a single token whose code does not tell everything, such as an error with a callback's message.</summary>
    public Outcome? OwnOutcome { get; init; }

    public ReadOnlySpan<char> Decode(int start, int length) => _buffer.Decode(start, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StoredToken TokenAt(int start, int end, ushort code) => new(this, start, end - start, code, _kinds[code]);

    /// <summary>An error with a callback's message.</summary>
    public StoredToken ErrorAt(int start, int end, string message)
    {
        var outcome = new Outcome(definition.Tables.Outcomes.Failed, KindInfo.Error, ErrorMessage: message);
        return new TextPage(definition, _buffer[start..end], offset + start, sourceName, () => (PointAt(start), new LineIndex()))
        {
            OwnOutcome =
            outcome
        }.TokenAt(0, end - start, outcome.Code);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LinePoint PointAt(int index) =>
        (_lines is { } known && known.Index.Covers(index) ? known : IndexLines(index)) is var lines ? lines.Origin.Then(lines.Index[index], index) : default;

    public TextLocation Locate(int index) => PointAt(index) is var point ? new(sourceName, offset + index, point.Line, point.Column) : default;

    // Threads that race here make equal indexes.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private PlacedLines IndexLines(int index)
    {
        var lines = _lines ??= findLines?.Invoke() is var (origin, shared) ? new(origin, shared) : new(LinePoint.First, new LineIndex());
        lines.Index.Extend(Text, index, startsInput: offset == 0);
        return lines;
    }

    private sealed record PlacedLines(LinePoint Origin, LineIndex Index);
}

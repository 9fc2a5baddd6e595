using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>Stored tokens with the text that they point into. A stored token is a block and an index.</summary>
internal sealed class TokenBlock
{
    // The whole input, if the block was made without a page: a short line's page would be as large as its tokens.
    private readonly string? _text;
    private TextPage? _page;

    // The index in the page that the entries count from.
    private readonly int _origin;

    public TokenBlock(LexerDefinition definition, TextPage page, TokenEntries entries, int origin = 0) =>
        (Definition, KindOfCode, _page, Entries, _origin, Offset) = (definition, definition.Tables.Outcomes.Kinds, page, entries, origin, page.Offset + origin);

    public TokenBlock(LexerDefinition definition, string text, TokenEntries entries) => (Definition, KindOfCode, _text, Entries) = (definition, definition.Tables.Outcomes.Kinds, text, entries);

    public LexerDefinition Definition { get; }

    /// <summary>The lexer's table, kept here so that a token's kind takes fewer loads.</summary>
    public ushort[] KindOfCode { get; }

    /// <summary>A field, so that no access copies it.</summary>
    public readonly TokenEntries Entries;

    /// <summary>The position in the input of index 0 of the entries.</summary>
    public long Offset { get; }

    /// <summary>In a list, the index of the block's first token.</summary>
    public int FirstIndex { get; init; }

    /// <summary>Threads that race here make equal pages.</summary>
    public TextPage Page => _page ??= new TextPage(Text, offset: 0, sourceName: null);

    /// <summary>The text from index 0 of the entries on.</summary>
    public TextMemory Text => _text is null ? _page!.Text[_origin..] : new TextMemory(_text.AsMemory());

    public string? SourceName => _page?.SourceName;

    public ReadOnlySpan<char> Decode(int start, int length) => _text is null ? _page!.Decode(_origin + start, length) : _text.AsSpan(start, length);

    public TextLocation Locate(int index) => Page.Locate(_origin + index);

    /// <summary>The line of a token. All but the usual case is in one call, so that a caller's loop keeps its variables in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LineOf(int token) => _origin + Entries.StartAt(token) is var start && _page is { } page && page.TryGetLine(start, out var line) ? line : PointAt(start).Line;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ColumnOf(int token) => _origin + Entries.StartAt(token) is var start && _page is { } page && page.TryGetColumn(start, out var column) ? column : PointAt(start).Column;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private LinePoint PointAt(int start) => Page.PointAt(start);
}

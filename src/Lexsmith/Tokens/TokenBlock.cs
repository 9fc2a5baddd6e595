using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>Stored tokens with the text that they point into. A stored token is a block and an index, and an entry that has been handed out never changes.</summary>
internal sealed class TokenBlock
{
    // The whole input, if the block was made without a page: a short line's page would be as large as its tokens.
    private readonly string? _text;
    private TextPage? _page;

    public TokenBlock(LexerDefinition definition, TextPage page, TokenEntry[] entries) =>
        (Definition, KindOfCode, _page, Entries, Offset) = (definition, definition.Tables.Outcomes.Kinds, page, entries, page.Offset);

    public TokenBlock(LexerDefinition definition, string text, TokenEntry[] entries) => (Definition, KindOfCode, _text, Entries) = (definition, definition.Tables.Outcomes.Kinds, text, entries);

    public LexerDefinition Definition { get; }

    /// <summary>The lexer's table, kept here so that a token's kind takes fewer loads.</summary>
    public ushort[] KindOfCode { get; }

    public TokenEntry[] Entries { get; }

    /// <summary>The position in the input of index 0 of the text.</summary>
    public long Offset { get; }

    /// <summary>In a list, the index of the block's first token.</summary>
    public int FirstIndex { get; init; }

    /// <summary>By index, the outcomes of those tokens whose code does not tell everything, such as an error with a callback's message; usually null.</summary>
    public Outcome?[]? OwnOutcomes { get; set; }

    /// <summary>Threads that race here make equal pages.</summary>
    public TextPage Page => _page ??= new TextPage(Text, offset: 0, sourceName: null);

    public TextMemory Text => _text is null ? _page!.Text : new TextMemory(_text.AsMemory());

    public string? SourceName => _page?.SourceName;

    public ReadOnlySpan<char> Decode(int start, int length) => _text is null ? _page!.Decode(start, length) : _text.AsSpan(start, length);

    /// <summary>The line of a token. All but the usual case is in one call, so that a caller's loop keeps its variables in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LineOf(int token) => Entries[token].Start is var start && _page is { } page && page.TryGetLine(start, out var line) ? line : Locate(start).Line;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ColumnOf(int token) => Entries[token].Start is var start && _page is { } page && page.TryGetColumn(start, out var column) ? column : Locate(start).Column;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private LinePoint Locate(int start) => Page.PointAt(start);
}

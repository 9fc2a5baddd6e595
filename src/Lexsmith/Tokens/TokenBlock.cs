using System.Runtime.CompilerServices;
using Lexsmith.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>Stored tokens with the text that they point into. A stored token is a block and an index, and an entry that has been handed out never changes.</summary>
internal sealed class TokenBlock
{
    // A TextPage, or just the string that is the whole input until a page is needed: a short line's page would be as large as its tokens.
    private object _text;

    public TokenBlock(LexerDefinition definition, TextPage page, TokenEntry[] entries) =>
        (Definition, KindOfCode, _text, Entries, Offset) = (definition, definition.Tables.Outcomes.Kinds, page, entries, page.Offset);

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
    public TextPage Page => _text is TextPage page ? page : CreatePage();

    public TextMemory Text => _text is string text ? new TextMemory(text.AsMemory()) : Page.Text;

    public string? SourceName => (_text as TextPage)?.SourceName;

    public ReadOnlySpan<char> Decode(int start, int length) => _text is string text ? text.AsSpan(start, length) : Page.Decode(start, length);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TextPage CreatePage()
    {
        var page = new TextPage(Text, offset: 0, SourceName);
        _text = page;
        return page;
    }
}

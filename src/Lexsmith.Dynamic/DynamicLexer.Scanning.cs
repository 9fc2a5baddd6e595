using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Reading;
using Lexsmith.Text;

namespace Lexsmith.Dynamic;

// The ways to scan, with the names and parameters that a generated lexer has.
public sealed partial class DynamicLexer
{
    /// <summary>Scans a whole text into a compact list, for parsers and editors. Text that matches no rule is an <see cref="DynamicKind.Error"/>.</summary>
    public TokenList<DynamicToken> Tokenize(string text, ScanOptions options = default, string? sourceName = null) =>
        TokenizeMemory(Argument.NotNull(text).AsMemory(), options, sourceName);

    /// <summary>Scans characters into a list without copying them. They must not change while the list or its tokens are in use.</summary>
    public TokenList<DynamicToken> TokenizeMemory(ReadOnlyMemory<char> text, ScanOptions options = default, string? sourceName = null, CancellationToken cancellationToken = default) =>
        StoredTokens.TokenizeMemory<DynamicToken>(Definition, text, options, sourceName, cancellationToken, _callbackState);

    /// <summary>Scans UTF-8 into a list without copying it. It must not change while the list or its tokens are in use. Starts and lengths count bytes.</summary>
    public TokenList<DynamicToken> TokenizeUtf8(ReadOnlyMemory<byte> utf8Text, ScanOptions options = default, string? sourceName = null, CancellationToken cancellationToken = default) =>
        StoredTokens.TokenizeUtf8<DynamicToken>(Definition, utf8Text, options, sourceName, cancellationToken, _callbackState);

    /// <summary>Gives the tokens of a text one by one, without storing them.</summary>
    public DynamicScan<char> Scan(string text, ScanOptions options = default) => Scan(Argument.NotNull(text).AsSpan(), options);

    /// <inheritdoc cref="Scan(string, ScanOptions)"/>
    public DynamicScan<char> Scan(ReadOnlySpan<char> text, ScanOptions options = default) => new(Definition, text, options, _callbackState);

    /// <summary>Gives the tokens of UTF-8 text one by one, without storing them. Offsets count bytes, and an ill-formed sequence matches as U+FFFD.</summary>
    public DynamicScan<byte> Scan(ReadOnlySpan<byte> utf8Text, ScanOptions options = default) => new(Definition, utf8Text, options, _callbackState);

    /// <summary>Reads the tokens of a text with a parser's operations, without storing them.</summary>
    public DynamicCursor<char> ScanCursor(string text, ScanOptions options = default) => ScanCursor(Argument.NotNull(text).AsSpan(), options);

    /// <inheritdoc cref="ScanCursor(string, ScanOptions)"/>
    public DynamicCursor<char> ScanCursor(ReadOnlySpan<char> text, ScanOptions options = default) => new(Definition, text, options, _callbackState);

    /// <summary>Reads the tokens of UTF-8 text with a parser's operations, without storing them. Offsets count bytes.</summary>
    public DynamicCursor<byte> ScanCursor(ReadOnlySpan<byte> utf8Text, ScanOptions options = default) => new(Definition, utf8Text, options, _callbackState);

    /// <summary>Scans one line, as an editor does. A token that spans lines comes in pieces, one for each.</summary>
    /// <param name="line">The line, with or without its line end.</param>
    /// <param name="state">The state that the line before left, or <c>default</c> for the first. It becomes the state for the next line.</param>
    /// <param name="options">Whether trivia is kept.</param>
    /// <param name="isLast">Whether the input ends with this line, so that what is still open is an error.</param>
    public LineToken<DynamicKind>[] ScanLine(string line, ref ScanLineState state, ScanOptions options = default, bool isLast = false) =>
        ScanLine(Argument.NotNull(line).AsSpan(), ref state, options, isLast);

    /// <inheritdoc cref="ScanLine(string, ref ScanLineState, ScanOptions, bool)"/>
    public LineToken<DynamicKind>[] ScanLine(ReadOnlySpan<char> line, ref ScanLineState state, ScanOptions options = default, bool isLast = false) =>
        LineScans.Scan<DynamicKind>(Definition, line, ref state, options, isLast, _callbackState);

    /// <summary>Reads the tokens of a list of this lexer's, with a parser's operations.</summary>
    /// <exception cref="ArgumentException">Another lexer made the list.</exception>
    public DynamicTokenReader Read(TokenList<DynamicToken> tokens) => Argument.NotNull(tokens).Settings.Definition.Tables == Definition.Tables
        ? new(StoredTokens.Read(tokens))
        : throw new ArgumentException("Another lexer made this list, so its kinds mean something else.", nameof(tokens));

    /// <summary>Reads the tokens of a text, with a parser's operations.</summary>
    public DynamicTokenReader Read(string text, ScanOptions options = default, string? sourceName = null) =>
        Start(StoredTokens.Read(Definition, text, options, sourceName));

    /// <summary>Reads tokens from characters as they arrive. Disposing of the result closes <paramref name="reader"/>, unless <paramref name="leaveOpen"/> is set.</summary>
    public DynamicTokenReader Read(TextReader reader, ScanOptions options = default, string? sourceName = null, bool leaveOpen = false) =>
        Start(StoredTokens.Read(Definition, reader, options, sourceName, leaveOpen));

    /// <summary>Reads tokens from bytes as they arrive. Disposing of the result closes <paramref name="stream"/>, unless <paramref name="leaveOpen"/> is set.</summary>
    /// <remarks>A byte order mark decides the encoding; without one, <paramref name="encoding"/>; without that, it is UTF-8.</remarks>
    public DynamicTokenReader Read(Stream stream, ScanOptions options = default, Encoding? encoding = null, string? sourceName = null, bool leaveOpen = false) =>
        Start(StoredTokens.Read(Definition, stream, options, encoding, sourceName, leaveOpen));

    /// <summary>Reads tokens from bytes in this encoding, unless they have a byte order mark. Disposing of the result closes <paramref name="stream"/>.</summary>
    public DynamicTokenReader Read(Stream stream, Encoding? encoding) => Read(stream, ScanOptions.None, encoding);

    /// <summary>Reads tokens from input that the caller writes to <paramref name="feed"/>.</summary>
    public DynamicTokenReader Read(TokenFeed feed, ScanOptions options = default, string? sourceName = null) =>
        Start(StoredTokens.Read(Definition, feed, options, sourceName));

    /// <summary>Reads the tokens of a file of any size.</summary>
    /// <remarks>A byte order mark decides the encoding; without one, <paramref name="encoding"/>; without that, it is UTF-8.</remarks>
    public DynamicTokenReader Open(string path, ScanOptions options = default, Encoding? encoding = null) =>
        Start(StoredTokens.Open(Definition, path, options, encoding));

    /// <summary>Reads the tokens of a file in this encoding, unless it has a byte order mark.</summary>
    public DynamicTokenReader Open(string path, Encoding? encoding) => Open(path, ScanOptions.None, encoding);

    private DynamicTokenReader Start(ReaderCore core) => _callbackState is null ? new(core) : new(core) { CallbackState = _callbackState };
}

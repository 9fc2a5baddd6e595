namespace Lexsmith.Compiler.Writers;

/// <summary>Writes <c>Tokenize</c>, <c>Read</c>, <c>Open</c> and the lexer's <c>TokenReader</c>.</summary>
internal static class ReaderWriter
{
    private const string Options = Names.Runtime + ".ScanOptions options = default";
    private const string Factory = Names.Services + ".StoredTokens";
    private const string TokenList = Names.Runtime + ".TokenList<Token>";
    private const string Cancellation = "global::System.Threading.CancellationToken";
    private const string Stream = "global::System.IO.Stream";
    private const string Encoding = "global::System.Text.Encoding";

    public static void WriteMethods(CodeWriter code, LexerModel lexer)
    {
        code.Member($"""
            /// <summary>Scans a whole text into a compact list, for parsers and editors.</summary>
            public static {TokenList} Tokenize(string text, {Options}, string? sourceName = null) =>
                {Factory}.Tokenize<Token>({Names.Definition}, text, options, sourceName);
            """);

        // Overloads of Tokenize would make calls such as Tokenize(null) ambiguous, so these have names of their own.
        WriteTokenize(code, lexer, "TokenizeMemory", "char", "text", "Scans characters into a list without copying them.");
        WriteTokenize(code, lexer, "TokenizeUtf8", "byte", "utf8Text", "Scans UTF-8 into a list without copying it. The tokens' starts and lengths count bytes.");
        code.Member($"""
            /// <summary>Reads the tokens of a list, with a parser's operations.</summary>
            public static TokenReader Read({TokenList} tokens) =>
                new TokenReader({Factory}.Read(tokens));

            /// <summary>Reads the tokens of a text, with a parser's operations.</summary>
            public static TokenReader Read(string text, {Options}, string? sourceName = null) =>
                new TokenReader({Factory}.Read({Names.Definition}, text, options, sourceName));

            /// <summary>Reads tokens from characters as they arrive. Disposing of the result closes <paramref name="reader"/>, unless <paramref name="leaveOpen"/> is set.</summary>
            public static TokenReader Read(global::System.IO.TextReader reader, {Options}, string? sourceName = null, bool leaveOpen = false) =>
                new TokenReader({Factory}.Read({Names.Definition}, reader, options, sourceName, leaveOpen));

            /// <summary>Reads tokens from bytes as they arrive. Disposing of the result closes <paramref name="stream"/>, unless <paramref name="leaveOpen"/> is set.</summary>
            /// <remarks>A byte order mark decides the encoding; without one, <paramref name="encoding"/>; without that, it is UTF-8.</remarks>
            public static TokenReader Read({Stream} stream, {Options}, {Encoding}? encoding = null, string? sourceName = null, bool leaveOpen = false) =>
                new TokenReader({Factory}.Read({Names.Definition}, stream, options, encoding, sourceName, leaveOpen));

            /// <summary>Reads tokens from bytes in this encoding, unless they have a byte order mark. Disposing of the result closes <paramref name="stream"/>.</summary>
            public static TokenReader Read({Stream} stream, {Encoding}? encoding) =>
                Read(stream, {Names.Runtime}.ScanOptions.None, encoding);

            /// <summary>Reads tokens from input that the caller writes to <paramref name="feed"/>.</summary>
            public static TokenReader Read({Names.Runtime}.TokenFeed feed, {Options}, string? sourceName = null) =>
                new TokenReader({Factory}.Read({Names.Definition}, feed, options, sourceName));

            /// <summary>Reads the tokens of a file of any size.</summary>
            /// <remarks>A byte order mark decides the encoding; without one, <paramref name="encoding"/>; without that, it is UTF-8.</remarks>
            public static TokenReader Open(string path, {Options}, {Encoding}? encoding = null) =>
                new TokenReader({Factory}.Open({Names.Definition}, path, options, encoding));

            /// <summary>Reads the tokens of a file in this encoding, unless it has a byte order mark.</summary>
            public static TokenReader Open(string path, {Encoding}? encoding) =>
                Open(path, {Names.Runtime}.ScanOptions.None, encoding);
            """);
    }

    public static void WriteType(CodeWriter code, LexerModel lexer)
    {
        code.Member("/// <summary>Reads this lexer's tokens one by one, with a parser's operations. <c>Read</c> and <c>Open</c> give one.</summary>");
        using (code.Block($"public sealed partial class TokenReader : {Names.Runtime}.TokenReader<Token, {lexer.Kinds.Name}, Mode>"))
        {
            code.Write($$"""
                internal TokenReader({{Names.Runtime}}.Reading.ReaderCore core)
                    : base(core)
                {
                }
                """);
        }
    }

    private static void WriteTokenize(CodeWriter code, LexerModel lexer, string name, string unit, string input, string summary)
    {
        var first = lexer.FirstState;
        code.Member($"""
            /// <summary>{summary}</summary>
            /// <remarks>The memory must not change while the list or any of its tokens is in use.</remarks>
            public static {TokenList} {name}(global::System.ReadOnlyMemory<{unit}> {input}, {Options}, string? sourceName = null, {Cancellation} cancellationToken = default{first.Parameter}) =>
                {Factory}.{name}<Token>({Names.Definition}, {input}, options, sourceName, cancellationToken{first.Argument});
            """);
    }
}

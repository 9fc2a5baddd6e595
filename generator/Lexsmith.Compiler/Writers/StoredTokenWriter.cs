namespace Lexsmith.Compiler.Writers;

/// <summary>Writes the stored <c>Token</c>.</summary>
internal static class StoredTokenWriter
{
    private const string RuntimeToken = Names.Tokens + ".StoredToken";
    private const string Wrapper = Names.Tokens + ".IStoredToken<Token>";

    /// <summary>Writes members of the lexer class.</summary>
    public static void Write(CodeWriter code, LexerModel lexer)
    {
        code.Member("/// <summary>A token from <c>Tokenize</c> or from a reader. It can be stored, and equals any token with the same kind, start and text.</summary>");
        using (code.Block($"public readonly partial struct Token : global::System.IEquatable<Token>, {Wrapper}"))
        {
            WriteConstructors(code, lexer.Kinds);
            WriteProperties(code, lexer.Kinds);
            LexerWriter.WriteTokenMembers(code, lexer, spanUnit: null);
            PartWriter.WriteTokenMembers(code, lexer, spanUnit: null);
            WriteMethods(code);
            if (lexer.HasVisitors)
            {
                DispatchWriter.Write(code, lexer.Grammar);
            }
        }
    }

    private static void WriteConstructors(CodeWriter code, KindType kinds) => code.Member($"""
        private readonly {RuntimeToken} _token;

        /// <summary>Makes a token by hand, from its kind and its text as it would be written.</summary>
        public Token({kinds.Name} kind, string text) => _token = {RuntimeToken}.Create({Names.Definition}, {kinds.ToNumber("kind")}, text);

        private Token({RuntimeToken} token) => _token = token;
        """);

    private static void WriteProperties(CodeWriter code, KindType kinds) => code.Member($"""
        /// <summary>Compares tokens by kind and value alone, wherever they stood: <c>2</c> equals <c>2.0</c>.</summary>
        public static global::System.Collections.Generic.IEqualityComparer<Token> ValueComparer => {Names.Services}.StoredTokens.GetValueComparer<Token>();

        /// <summary>Which kind of token it is.</summary>
        public {kinds.Name} Kind => {kinds.FromNumber("_token.Kind")};

        /// <summary>Its text as written, as a new string.</summary>
        public string Text => _token.Text;

        /// <summary>Its text as written. It allocates only for a token from UTF-8, which it decodes.</summary>
        public global::System.ReadOnlySpan<char> TextSpan => _token.TextSpan;

        /// <summary>The number of units before it: bytes for a token from UTF-8, and otherwise UTF-16 units.</summary>
        public long Start => _token.Start;

        /// <summary>Its length in those units.</summary>
        public int Length => _token.Length;

        /// <summary>The line that it starts on, from 1.</summary>
        public long Line => _token.Line;

        /// <summary>The column that it starts in, from 1, in UTF-16 units.</summary>
        public long Column => _token.Column;

        /// <summary>Where it starts. This prints as <c>name:line:column</c>.</summary>
        public {Names.Runtime}.TextLocation Location => _token.Location;

        /// <summary>What is wrong, if it is an <c>Error</c>.</summary>
        public string? ErrorMessage => _token.ErrorMessage;
        """);

    private static void WriteMethods(CodeWriter code) => code.Member($"""
        /// <summary>Makes an exception whose message is the token's location and then the reason.</summary>
        public {Names.Runtime}.LexerException CreateError(string reason) => _token.CreateError(reason);

        /// <summary>Whether two tokens have the same kind, start and text.</summary>
        public static bool operator ==(Token left, Token right) => left.Equals(right);

        /// <summary>Whether two tokens differ in kind, start or text.</summary>
        public static bool operator !=(Token left, Token right) => !left.Equals(right);

        /// <summary>Whether the other token has the same kind, start and text.</summary>
        public bool Equals(Token other) => _token.Equals(other._token);

        /// <inheritdoc/>
        public override bool Equals(object? obj) => obj is Token other && Equals(other);

        /// <inheritdoc/>
        public override int GetHashCode() => _token.GetHashCode();

        /// <summary>Gives its kind, text and location, as in <c>Word 'x' at 3:7</c>.</summary>
        public override string ToString() => _token.ToString();

        Token {Wrapper}.Wrap({RuntimeToken} token) => new Token(token);

        {RuntimeToken} {Wrapper}.Unwrap() => _token;
        """);
}

namespace Lexsmith.Compiler.Writers;

/// <summary>
/// Writes <c>Scan</c>, its tokens and its enumerators. Each struct holds one field and only forwards to it,
/// so that the JIT can keep a <c>foreach</c> in registers.
/// </summary>
internal static class ScanWriter
{
    private const string Options = $"{Names.Runtime}.ScanOptions options = default";

    public static void WriteMethods(CodeWriter code) => code.Member($"""
        /// <summary>Gives the tokens of a text one by one, without allocating. Text that matches no rule is an <c>Error</c>.</summary>
        /// <param name="text">The text to scan.</param>
        /// <param name="options">Whether trivia is kept.</param>
        public static SpanTokenEnumerator Scan(string text, {Options}) =>
            Scan(global::System.MemoryExtensions.AsSpan(text ?? throw new global::System.ArgumentNullException("text")), options);

        /// <inheritdoc cref="Scan(string, {Names.Runtime}.ScanOptions)"/>
        {Names.Inline}
        public static SpanTokenEnumerator Scan(global::System.ReadOnlySpan<char> text, {Options}) =>
            new SpanTokenEnumerator({Names.Definition}, text, options);

        /// <summary>Gives the tokens of UTF-8 text one by one, without allocating. Offsets count bytes, and an ill-formed sequence matches as U+FFFD.</summary>
        /// <param name="utf8Text">The text to scan.</param>
        /// <param name="options">Whether trivia is kept.</param>
        {Names.Inline}
        public static Utf8TokenEnumerator Scan(global::System.ReadOnlySpan<byte> utf8Text, {Options}) =>
            new Utf8TokenEnumerator({Names.Definition}, utf8Text, options);
        """);

    /// <summary>Writes the overloads that give callbacks their first state. They have three parameters, so no call of the others becomes ambiguous.</summary>
    public static void WriteMethodsWithState(CodeWriter code, LexerModel lexer)
    {
        if (lexer.Callbacks.Count == 0)
        {
            return;
        }

        const string Rest = $"{Names.Runtime}.ScanOptions options, object? callbackState";
        code.Member($"""
            /// <summary>Gives the tokens of a text one by one. The callbacks begin with <paramref name="callbackState"/> as their <c>State</c>.</summary>
            public static SpanTokenEnumerator Scan(string text, {Rest}) =>
                Scan(global::System.MemoryExtensions.AsSpan(text ?? throw new global::System.ArgumentNullException("text")), options, callbackState);
            """);
        foreach (var token in TokenShape.All)
        {
            code.Member($"""
                /// <summary>Gives the tokens of {token.Encoding} text one by one. The callbacks begin with <paramref name="callbackState"/> as their <c>State</c>.</summary>
                public static {token.Name}Enumerator Scan(global::System.ReadOnlySpan<{token.Unit}> text, {Rest}) =>
                    new {token.Name}Enumerator({Names.Definition}, text, options, callbackState);
                """);
        }
    }

    public static void WriteTypes(CodeWriter code, LexerModel lexer)
    {
        foreach (var token in TokenShape.All)
        {
            WriteToken(code, lexer, token);
            WriteEnumerator(code, token);
        }
    }

    private static void WriteToken(CodeWriter code, LexerModel lexer, TokenShape token)
    {
        string inner = $"{Names.Tokens}.SpanToken<{token.Unit}>";
        code.Member($"/// <summary>A token of {token.Encoding} text, from <c>Scan</c>. It points into the input, so it cannot be stored.</summary>");
        using (code.Block($"public readonly ref partial struct {token.Name}"))
        {
            code.Member($$"""
                private readonly {{inner}} _token;

                {{Names.Inline}}
                internal {{token.Name}}({{inner}} token) => _token = token;
                """);
            code.InlineProperty("What the token is.", $"{lexer.Kinds.Name} Kind", lexer.Kinds.FromNumber("_token.Kind"));
            code.InlineProperty($"Where it starts in the input, in {token.Units}.", "int Start", "_token.Start");
            code.InlineProperty($"Its length in {token.Units}.", "int Length", "_token.Length");
            code.InlineProperty("Its text, as written.", $"global::System.ReadOnlySpan<{token.Unit}> Text", "_token.Text");
            WritePlace(code);
            code.Member("""
                /// <summary>What is wrong, for an <c>Error</c>; otherwise null.</summary>
                public string? ErrorMessage => _token.ErrorMessage;

                /// <summary>Its kind and text, for logs and the debugger.</summary>
                public override string ToString() => _token.ToString();
                """);
            LexerWriter.WriteTokenMembers(code, lexer, token.Unit);
            PartWriter.WriteTokenMembers(code, lexer, token.Unit);
        }
    }

    private static void WritePlace(CodeWriter code)
    {
        code.InlineProperty("The line that it starts on, from 1. It is counted on demand, in time that is linear over the whole scan.", "int Line", "_token.Line");

        code.InlineProperty("The column that it starts in, from 1, in UTF-16 units.", "int Column", "_token.Column");

        code.Member($"""
            /// <summary>Makes an exception whose message is the token's line and column and then the reason.</summary>
            public {Names.Runtime}.LexerException CreateError(string reason) => _token.CreateError(reason);
            """);
    }

    private static void WriteEnumerator(CodeWriter code, TokenShape token)
    {
        string name = token.Name + "Enumerator";
        string scanner = $"{Names.Services}.SpanScanner<{token.Unit}>";
        code.Member("/// <summary>A scan in progress, for <c>foreach</c>. A copy of it goes on by itself.</summary>");
        using (code.Block($"public ref struct {name}"))
        {
            code.Member($"""
                private {scanner} _scanner;

                {Names.Inline}
                internal {name}({Names.DefinitionType} definition, global::System.ReadOnlySpan<{token.Unit}> text, {Names.Runtime}.ScanOptions options, object? callbackState = null) =>
                    _scanner = new {scanner}(definition, text, options, callbackState);
                """);
            code.InlineProperty("The token that the scan has reached. Before the first and after the last it is an <c>EndOfInput</c>.", $"{token.Name} Current", $"new {token.Name}(_scanner.Current)");
            code.Member($"""
                /// <summary>Returns this scan.</summary>
                {Names.Inline}
                public readonly {name} GetEnumerator() => this;

                /// <summary>Goes to the next token, and returns false at the end of the input.</summary>
                {Names.Inline}
                public bool MoveNext() => _scanner.MoveNext();

                /// <summary>Does nothing, since a scan holds nothing that must be given back.</summary>
                public readonly void Dispose() {"{ }"}
                """);
        }
    }
}

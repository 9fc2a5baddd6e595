namespace Lexsmith.Compiler.Writers;

/// <summary>Writes <c>ScanCursor</c> and its two structs, each of which only forwards to the run time's cursor.</summary>
internal static class CursorWriter
{
    private const string Options = $"{Names.Runtime}.ScanOptions options = default";
    private const string Comparison = "global::System.StringComparison comparison = global::System.StringComparison.Ordinal";
    private const string Fails = $"""/// <exception cref="{Names.Runtime}.LexerException">""";

    public static void WriteMethods(CodeWriter code, LexerModel lexer)
    {
        var first = lexer.FirstState;
        code.Member($"""
            /// <summary>Reads the tokens of a text with a parser's operations, without allocating.</summary>
            /// <param name="text">The text to scan.</param>
            /// <param name="options">Whether trivia is kept.</param>{first.Doc}
            {Names.Inline}
            public static SpanTokenCursor ScanCursor(string text, {Options}{first.Parameter}) =>
                ScanCursor(global::System.MemoryExtensions.AsSpan(text ?? throw new global::System.ArgumentNullException("text")), options{first.Argument});

            /// <inheritdoc cref="ScanCursor(string, {Names.Runtime}.ScanOptions{(first.Parameter.Length == 0 ? "" : ", object")})"/>
            {Names.Inline}
            public static SpanTokenCursor ScanCursor(global::System.ReadOnlySpan<char> text, {Options}{first.Parameter}) =>
                new SpanTokenCursor({Names.Definition}, text, options{first.Argument});

            /// <summary>Reads the tokens of UTF-8 text with a parser's operations, without allocating. Offsets count bytes.</summary>
            /// <param name="utf8Text">The text to scan.</param>
            /// <param name="options">Whether trivia is kept.</param>{first.Doc}
            {Names.Inline}
            public static Utf8TokenCursor ScanCursor(global::System.ReadOnlySpan<byte> utf8Text, {Options}{first.Parameter}) =>
                new Utf8TokenCursor({Names.Definition}, utf8Text, options{first.Argument});
            """);
    }

    public static void WriteTypes(CodeWriter code, LexerModel lexer)
    {
        foreach (var token in TokenShape.All)
        {
            code.Member($"/// <summary>A parser's place among the tokens of {token.Encoding} text. A copy moves on its own, so pass it by <c>ref</c>. It needs no disposing.</summary>");
            using (code.Block($"public ref struct {token.Name}Cursor"))
            {
                WriteState(code, token);
                WriteOperations(code, token.Name, lexer.Kinds);
                WriteSteering(code);
            }
        }
    }

    private static void WriteState(CodeWriter code, TokenShape token)
    {
        string cursor = $"{Names.Services}.SpanCursor<{token.Unit}>";
        code.Member($"""
            private {cursor} _cursor;

            {Names.Inline}
            internal {token.Name}Cursor({Names.DefinitionType} definition, global::System.ReadOnlySpan<{token.Unit}> text, {Names.Runtime}.ScanOptions options, object? callbackState = null) =>
                _cursor = new {cursor}(definition, text, options, callbackState);
            """);
        code.InlineProperty("The last token taken. Before the first and after the last it is an <c>EndOfInput</c>.", $"readonly {token.Name} Current", $"new {token.Name}(_cursor.Current)");
        code.InlineProperty($"The number of {token.Units} up to the end of the last token taken or text read.", "readonly int Position", "_cursor.Position");
        code.InlineProperty("Whether no token is left.", "bool IsAtEnd", "_cursor.IsAtEnd");
    }

    private static void WriteOperations(CodeWriter code, string token, KindType kinds) => code.Member($$"""
        /// <summary>Takes the next token, which is then <see cref="Current"/>, and returns false at the end of the input.</summary>
        {{Names.Inline}}
        public bool MoveNext() => _cursor.MoveNext();

        /// <summary>Gives a token without taking it. Past the last there is always an <c>EndOfInput</c>.</summary>
        /// <param name="ahead">How many tokens to look past: 0 for the next one.</param>
        {{Names.Inline}}
        public {{token}} Peek(int ahead = 0) => new {{token}}(_cursor.Peek(ahead));

        /// <summary>Takes the next token, whatever it is. Past the last there is always an <c>EndOfInput</c>.</summary>
        {{Names.Inline}}
        public {{token}} Take()
        {
            _cursor.MoveNext();
            return Current;
        }

        /// <summary>Takes the next token if it has this kind. It is then <see cref="Current"/>.</summary>
        {{Names.Inline}}
        public bool TryTake({{kinds.Name}} kind) => _cursor.TryTake({{kinds.Find("kind")}});

        /// <summary>Takes the next token if it has this kind and text. It is then <see cref="Current"/>.</summary>
        public bool TryTake({{kinds.Name}} kind, string text, {{Comparison}}) =>
            _cursor.TryTake({{kinds.Find("kind")}}, text, comparison);

        /// <summary>Takes the next token, which must have this kind.</summary>
        {{Fails}}It has another, and is not taken: <c>3:7: expected '=' but found 'x'</c>.</exception>
        {{Names.Inline}}
        public {{token}} Expect({{kinds.Name}} kind) => TryTake(kind) ? Current : throw Unexpected(GetDisplayName(kind));

        /// <summary>Takes the next token, which must have this kind and text.</summary>
        {{Fails}}It is another, and is not taken.</exception>
        public {{token}} Expect({{kinds.Name}} kind, string text, {{Comparison}}) =>
            TryTake(kind, text, comparison) ? Current : throw _cursor.UnexpectedText(text);

        /// <summary>Makes the exception that <c>Expect</c> throws, for a parser that expected something else than the next token.</summary>
        /// <param name="expected">What would have been right, such as <c>"an expression"</c>.</param>
        public {{Names.Runtime}}.LexerException Unexpected(string expected) => _cursor.Unexpected(expected);

        /// <summary>Marks the cursor's place for <see cref="Reset"/>.</summary>
        public readonly {{Names.Runtime}}.CursorMark Mark() => _cursor.Mark();

        /// <summary>Goes back, or forward again, to a mark, however far away it is. <see cref="Current"/> and <see cref="Mode"/> become what they were there.</summary>
        public void Reset({{Names.Runtime}}.CursorMark mark) => _cursor.Reset(mark);
        """);

    private static void WriteSteering(CodeWriter code) => code.Member("""
        /// <summary>The mode in which the text after <see cref="Position"/> is scanned. Setting it drops the tokens scanned ahead, and leaves the stack of modes beneath it as it is.</summary>
        public Mode Mode
        {
            get => (Mode)_cursor.Mode;
            set => _cursor.Mode = (int)value;
        }

        /// <summary>The state that the callbacks have at <see cref="Position"/>. Setting it has the tokens ahead scanned again.</summary>
        public object? CallbackState
        {
            get => _cursor.CallbackState;
            set => _cursor.CallbackState = value;
        }

        /// <summary>Gives a UTF-16 unit of the text after <see cref="Position"/> without taking it, or -1 past the end of the input.</summary>
        public int PeekChar(int ahead = 0) => _cursor.PeekChar(ahead);

        /// <summary>Takes the next UTF-16 unit of the text, or gives -1 at the end of the input.</summary>
        public int ReadChar() => _cursor.ReadChar();

        /// <summary>Takes this text if it comes next, whatever tokens it would make.</summary>
        public bool TryReadText(string text, bool ignoreCase = false) => _cursor.TryReadText(text, ignoreCase);

        /// <summary>Takes this text, or throws a <c>LexerException</c> if something else comes next.</summary>
        public void ExpectText(string text, bool ignoreCase = false) => _cursor.ExpectText(text, ignoreCase);

        /// <summary>Takes the text up to the first of some characters, which it leaves, or up to the end of the input.</summary>
        public string ReadUntil(string anyOf) => _cursor.ReadUntil(anyOf);

        /// <summary>Takes the text up to a character, which it leaves, or up to the end of the input.</summary>
        public string ReadUntil(char stop) => _cursor.ReadUntil(stop.ToString());

        /// <summary>Takes characters for as long as they pass a test.</summary>
        public string ReadWhile(global::System.Func<char, bool> predicate) => _cursor.ReadWhile(predicate);

        /// <summary>Takes the rest of the line and its line end, and gives null at the end of the input.</summary>
        public string? ReadLine(bool keepLineEnd = false) => _cursor.ReadLine(keepLineEnd);

        /// <summary>Moves <see cref="Position"/> past trivia, so that a raw read begins where the next token does, and tells whether there was any.</summary>
        public bool SkipTrivia() => _cursor.SkipTrivia();
        """);
}

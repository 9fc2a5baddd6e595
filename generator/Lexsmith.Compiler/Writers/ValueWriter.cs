namespace Lexsmith.Compiler.Writers;

/// <summary>Writes the members of a token struct that read its value.</summary>
internal static class ValueWriter
{
    private const string Fails = $"""/// <exception cref="{Names.Runtime}.LexerException">""";

    /// <summary>The unit is that of a span token's text, and null for the stored token.</summary>
    public static void WriteTokenMembers(CodeWriter code, LexerModel lexer, string? spanUnit)
    {
        var typed = lexer.Grammar.Rules.Where(rule => rule.ValueType is not null).GroupBy(rule => lexer.Grammar.Kinds[rule.Kind].Name, rule => rule.ValueType!).ToList();
        code.Member($"""
            /// <summary>Its value as text: for a quote or fence what is between the delimiters, with escapes decoded. It is read on each use.</summary>
            {Fails}It is malformed.</exception>
            public string Value => _token.GetValue<string>();

            /// <summary>Reads <see cref="Value"/>, and returns false where that would throw.</summary>
            public bool TryGetValue(out string value) => _token.Value.TryGet(out value);
            """);
        WriteWithoutStrings(code, spanUnit);
        code.Member($"""
            /// <summary>Its value as a type that C# has a keyword for, or as a <c>BigInteger</c>, <c>Half</c>, <c>Int128</c> or <c>UInt128</c>. A number does not pass through <c>double</c>.</summary>
            {Fails}It is none, or is out of range.</exception>
            public T ValueAs<T>() => _token.GetValue<T>();

            /// <summary>Reads <c>ValueAs</c>, and returns false where the token has no such value.</summary>
            public bool TryGetValueAs<T>(out T value) => _token.Value.TryGet(out value);
            """);

        if (!typed.Exists(kind => kind.Key == "Literal"))
        {
            code.Member($"""
                /// <summary>The <see cref="Value"/> of a token in <see cref="TokenCategory.Literal"/>.</summary>
                {Fails}It is no literal.</exception>
                public string LiteralValue => IsLiteral ? Value : throw _token.Value.Unexpected("a literal");
                """);
        }

        if (!typed.Exists(kind => kind.Key == "Number"))
        {
            WriteTyped(code, "Number", new BoundType("double", "double", IsPublic: true));
        }

        foreach (var kind in typed)
        {
            string written = kind.First();
            WriteTyped(code, kind.Key, lexer.ValueTypes?.First(type => type.Written == written) ?? new BoundType(written, written, IsPublic: true));
        }
    }

    private static void WriteWithoutStrings(CodeWriter code, string? spanUnit) => code.Member($"""
        /// <summary>The text between its delimiters, as written.</summary>
        public global::System.ReadOnlySpan<{spanUnit ?? "char"}> ValueSpan => _token.Value.Slice({(spanUnit is null ? "TextSpan" : "Text")});

        /// <summary>Whether it needs decoding. If not, <see cref="ValueSpan"/> is its value.</summary>
        public bool ValueIsEscaped => _token.Value.IsEscaped;

        /// <summary>Whether <see cref="Value"/> can be read. This makes no string.</summary>
        public bool ValueIsWellFormed => _token.Value.IsWellFormed;

        /// <summary>Writes <see cref="Value"/> without making a string, and gives its length. It throws if the destination is too short.</summary>
        {Fails}The value is malformed.</exception>
        public int CopyString(global::System.Span<char> destination) => _token.Value.CopyTo(destination);

        /// <summary>Writes <see cref="Value"/> as UTF-8 without making a string, and gives its length. It throws if the destination is too short.</summary>
        {Fails}The value is malformed, or has half a surrogate pair.</exception>
        public int CopyString(global::System.Span<byte> utf8Destination) => _token.Value.CopyTo(utf8Destination);
        """);

    private static void WriteTyped(CodeWriter code, string kind, BoundType bound)
    {
        // After an error the members are still there, so that their uses give no further ones.
        string type = bound.FullName ?? "dynamic";
        string bare = type.Substring(type.LastIndexOf('.') + 1);
        bool isBuiltIn = bound.FullName is null || Names.BuiltInTypes.ContainsKey(type) || (Names.BuiltInTypes.Values.Contains(bare) && (type == bare || type.EndsWith("System." + bare, StringComparison.Ordinal)));
        string access = bound.IsPublic ? "public" : "internal";
        var (read, tryRead) = isBuiltIn ? ($"GetValue<{type}>()", "TryGet(out value)")
            : bound.NeedsParser ? ($"Value.ParseWith<{type}>(Parse{kind}Text)", $"TryParseWith<{type}>(Parse{kind}Text, out value)")
            : ($"Value.Parse<{type}>()", "TryParse(out value)");
        code.Member($"""
            /// <summary>Its value as <c>{Escape.Xml(bound.Written)}</c>, parsed with the invariant culture.</summary>
            {Fails}It is none, or is out of range.</exception>
            {access} {type} {kind}Value => _token.{read};

            /// <summary>Reads <see cref="{kind}Value"/>, and returns false where that would throw.</summary>
            {access} bool TryGet{kind}Value(out {type} value) => _token.Value.{tryRead};
            """);
        if (bound.NeedsParser && !isBuiltIn)
        {
            code.Member($"""
                private static bool Parse{kind}Text<T>(global::System.ReadOnlySpan<char> text, global::System.IFormatProvider? provider, out T value)
                    where T : global::System.ISpanParsable<T> => T.TryParse(text, provider, out value!);
                """);
        }
    }
}

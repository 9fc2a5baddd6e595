using System.Globalization;
using System.Text;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Tables;

namespace Lexsmith.Compiler.Writers;

/// <summary>
/// Writes the tables and the callbacks. They stand in a class of their own, so that they are loaded on first use,
/// whatever the order of the user's static initializers.
/// </summary>
internal static class DefinitionWriter
{
    private const int LiteralLength = 120;

    public static void Write(CodeWriter code, LexerModel lexer)
    {
        foreach (var method in lexer.Callbacks)
        {
            code.Member($"""
                /// <summary>Gets each match of the rules with <c>call {Escape.Xml(method.Name)}</c>.</summary>
                {method.Head} {Escape.Identifier(method.Name)}({method.Parameters});
                """);
        }

        code.Member($"""
            /// <summary>The lexer without its types, for a library that works with any lexer, such as <c>Lexsmith.Antlr</c>.</summary>
            public static {Names.DefinitionType} Definition => {Names.Definition};
            """);

        using (code.MemberBlock($"private static class {Names.TablesClass}"))
        {
            WriteOwnKinds(code, lexer.Kinds);
            MatchWriter.WritePick(code, lexer);
            if (lexer.Tables is null)
            {
                code.Member($"""
                    internal static {Names.DefinitionType} Definition =>
                        throw new global::System.InvalidOperationException({Escape.Literal($"The spec of {lexer.Class.Name} has errors; the build lists them.")});
                    """);
                return;
            }

            WriteDefinition(code, lexer);
            WriteChecksum(code, lexer, lexer.Tables);
            WriteWords(code, "Automaton", [new("The automaton, which the scanner reads in place", lexer.Tables.Automaton)]);
            WriteWords(code, "Details", lexer.Tables.Sections);
        }
    }

    private static void WriteOwnKinds(CodeWriter code, KindType kinds)
    {
        if (kinds.Members is { } members)
        {
            code.Member($"internal static readonly {kinds.Name}[] Members =\n{{\n    {string.Join(",\n    ", members)},\n}};");
            code.Member($"internal static readonly {Names.Runtime}.Tables.KindMap Kinds = new(Members);");
        }
    }

    private static void WriteDefinition(CodeWriter code, LexerModel lexer)
    {
        string methods = string.Join(",", lexer.Grammar.Callbacks.Select(name => CallbackLambda(lexer, name)));
        string converters = string.Join(", ", lexer.Grammar.ListConverters().Select(name => MethodReference(lexer.Class, name)));
        string?[] arguments =
        [
            $"format: {Escape.Number(DfaLayout.Format)}, Automaton, Details",
            lexer.Kinds.IsGenerated ? null : "kinds: Kinds",
            methods.Length == 0 ? null : $"callbacks: {Names.Runtime}.Scanning.TokenCallbacks.Create<{lexer.Kinds.Name}, Mode>({methods})",
            converters.Length == 0 ? null : $"converters: new global::System.Func<string, string>[] {{ {converters} }}",
        ];
        code.Member($"internal static readonly {Names.DefinitionType} Definition = new(\n    {string.Join(",\n    ", arguments.OfType<string>())});");
    }

    /// <summary>A 64-bit FNV-1a hash of all that the static fields are made from.</summary>
    private static void WriteChecksum(CodeWriter code, LexerModel lexer, WrittenTables tables)
    {
        const ulong Basis = 0xCBF29CE484222325, Prime = 0x100000001B3;
        var names = lexer.Grammar.Callbacks.Concat(lexer.Grammar.ListConverters()).Concat(lexer.Kinds.Members ?? Enumerable.Empty<string>());
        ulong hash = Basis;
        foreach (char each in tables.Automaton + tables.Details + string.Join(" ", names))
        {
            hash = unchecked((hash ^ each) * Prime);
        }

        code.Member($"""
            // Hot reload never loads the tables again. It cannot change a constant, so this one makes an edit of the spec restart the program.
            private const ulong TablesChecksum = 0x{hash.ToString("X16", CultureInfo.InvariantCulture)};
            """);
    }

    // The delegate of a static method is called through a thunk, and the JIT never inlines it. A lambda's has neither fault.
    private static string CallbackLambda(LexerModel lexer, string name)
    {
        string parameter = name == "match" ? "token" : "match";
        return $"\n        (ref {Names.Runtime}.TokenMatch<{lexer.Kinds.Name}, Mode> {parameter}) => {MethodReference(lexer.Class, name)}(ref {parameter})";
    }

    // A member of the tables' class, or of object, would hide a method of the same name.
    private static string MethodReference(LexerClass owner, string name) =>
        name is "Automaton" or "Details" or "Definition" or "Kinds" or "Members" or "TablesChecksum" or "PickHandler" or "Equals" or "ToString" or "GetType" or "GetHashCode" or "ReferenceEquals" or "MemberwiseClone" or "Finalize"
            ? $"{owner.Reference}.{name}"
            : Escape.Identifier(name);

    // A string is static data on every framework, and the C# compiler takes next to no time for it, but ten microseconds for each number of an array.
    private static void WriteWords(CodeWriter code, string name, IReadOnlyList<TableSection> sections)
    {
        var lines = new StringBuilder($"private const string {name} = \"\"");
        foreach (var (title, words) in sections)
        {
            lines.Append("\n    // ").Append(title);
            for (int index = 0; index < words.Length; lines.Append('"'))
            {
                for (int end = lines.Append("\n    + \"").Length + LiteralLength; index < words.Length && lines.Length < end; index++)
                {
                    lines.Append(Escape.Word(words[index]));
                }
            }
        }

        code.Member(lines.Append(';').ToString());
    }
}

using System.Text;
using Lexsmith.Compiler.Tables;

namespace Lexsmith.Compiler.Writers;

/// <summary>
/// Writes the tables and the callbacks. They stand in a class of their own, so that they are loaded on first use,
/// whatever the order of the user's static initializers.
/// </summary>
internal static class DefinitionWriter
{
    private const int BytesPerLine = 32;

    private static readonly string[] ByteTexts = [.. Enumerable.Range(0, 256).Select(value => Escape.Number(value) + ", ")];

    public static void Write(CodeWriter code, LexerModel lexer)
    {
        foreach (var method in lexer.Callbacks)
        {
            code.Member($"""
                /// <summary>Gets each match of the rules with <c>call {Escape.Xml(method.Name)}</c>.</summary>
                {method.Head} {Escape.Identifier(method.Name)}({method.Parameters});
                """);
        }

        using (code.MemberBlock($"private static class {Names.TablesClass}"))
        {
            if (lexer.Tables is null)
            {
                code.Write($"""
                    internal static {Names.Services}.LexerDefinition Definition =>
                        throw new global::System.InvalidOperationException({Escape.Literal($"The spec of {lexer.Class.Name} has errors; the build lists them.")});
                    """);
                return;
            }

            WriteDefinition(code, lexer);
            WriteBytes(code, lexer.Tables);
        }
    }

    private static void WriteDefinition(CodeWriter code, LexerModel lexer)
    {
        const string Field = $"internal static readonly {Names.Services}.LexerDefinition Definition";
        if (lexer.Grammar.Callbacks.Count == 0)
        {
            code.Write($"{Field} = new(Bytes);");
            return;
        }

        code.Write($"""
            {Field} = new(
                Bytes,
                {Names.Services}.TokenCallbacks.Create<TokenKind, Mode>({string.Join(", ", lexer.Grammar.Callbacks.Select(name => MethodReference(lexer.Class, name)))}));
            """);
    }

    // A member of the tables' class, or of object, would hide a method of the same name.
    private static string MethodReference(LexerClass owner, string name) =>
        name is "Bytes" or "Definition" or "Equals" or "ToString" or "GetType" or "GetHashCode" or "ReferenceEquals" or "MemberwiseClone" or "Finalize"
            ? $"{owner.Reference}.{name}"
            : Escape.Identifier(name);

    private static void WriteBytes(CodeWriter code, IReadOnlyList<TableSection> tables)
    {
        // The C# compiler stores a span of constant bytes in the assembly, so nothing is allocated or copied for it.
        using (code.MemberBlock("private static global::System.ReadOnlySpan<byte> Bytes => new byte[]", "};"))
        {
            var line = new StringBuilder();
            foreach (var section in tables)
            {
                code.Member("// " + Escape.Comment(section.Title));
                for (int start = 0; start < section.Bytes.Length; start += BytesPerLine)
                {
                    line.Clear();
                    for (int i = start; i < Math.Min(start + BytesPerLine, section.Bytes.Length); i++)
                    {
                        line.Append(ByteTexts[section.Bytes[i]]);
                    }

                    code.Write(line.ToString(0, line.Length - 1));
                }
            }
        }
    }
}

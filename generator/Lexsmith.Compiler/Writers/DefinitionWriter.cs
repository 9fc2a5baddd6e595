using System.Globalization;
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
    private const int Base64PerLine = 160;

    // The C# compiler takes about ten microseconds for each number in an array, and next to nothing for a string.
    private const int MaxListedBytes = 16 * 1024;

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

        if (lexer.IsFree("Definition"))
        {
            code.Member($"""
                /// <summary>The lexer without its types, for a library that works with any lexer, such as <c>Lexsmith.Antlr</c>.</summary>
                public static {Names.Services}.LexerDefinition Definition => {Names.Definition};
                """);
        }

        using (code.MemberBlock($"private static class {Names.TablesClass}"))
        {
            WriteOwnKinds(code, lexer.Kinds);
            MatchWriter.WritePick(code, lexer);
            if (lexer.Tables is null)
            {
                code.Member($"""
                    internal static {Names.Services}.LexerDefinition Definition =>
                        throw new global::System.InvalidOperationException({Escape.Literal($"The spec of {lexer.Class.Name} has errors; the build lists them.")});
                    """);
                return;
            }

            WriteDefinition(code, lexer);
            WriteChecksum(code, lexer, lexer.Tables);
            if (lexer.HasUtf8Literals && lexer.Tables.Sum(section => section.Bytes.Length) > MaxListedBytes)
            {
                WriteBase64(code, lexer.Tables);
            }
            else
            {
                WriteBytes(code, lexer.Tables);
            }
        }
    }

    private static void WriteOwnKinds(CodeWriter code, KindType kinds)
    {
        if (kinds.Members is { } members)
        {
            code.Member($"internal static readonly {Names.Services}.OwnKinds<{kinds.Name}> Kinds = new(\n    {string.Join(",\n    ", members)});");
        }
    }

    private static void WriteDefinition(CodeWriter code, LexerModel lexer)
    {
        string methods = string.Join(",", lexer.Grammar.Callbacks.Select(name => CallbackLambda(lexer, name)));
        string arguments = methods.Length == 0 ? "Bytes" : $"\n    Bytes,\n    {Names.Services}.TokenCallbacks.Create<{lexer.Kinds.Name}, Mode>({methods})";
        string converters = string.Join(", ", lexer.Grammar.ListConverters().Select(name => MethodReference(lexer.Class, name)));
        string loaded = converters.Length == 0 ? $"new({arguments})" : $"new {Names.Services}.LexerDefinition({arguments}).WithConverters({converters})";
        code.Member($"internal static readonly {Names.Services}.LexerDefinition Definition = {(lexer.Kinds.IsGenerated ? loaded : $"Kinds.ApplyTo({loaded})")};");
    }

    /// <summary>A 64-bit FNV-1a hash of all that the static fields are made from.</summary>
    private static void WriteChecksum(CodeWriter code, LexerModel lexer, IReadOnlyList<TableSection> tables)
    {
        const ulong Basis = 0xCBF29CE484222325, Prime = 0x100000001B3;
        byte[] names = Encoding.UTF8.GetBytes(string.Join(" ", lexer.Grammar.Callbacks.Concat(lexer.Grammar.ListConverters()).Concat(lexer.Kinds.Members ?? Enumerable.Empty<string>())));
        ulong hash = Basis;
        foreach (byte[] bytes in tables.Select(section => section.Bytes).Append(names))
        {
            foreach (byte each in bytes)
            {
                hash = unchecked((hash ^ each) * Prime);
            }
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
        name is "Bytes" or "Definition" or "Kinds" or "TablesChecksum" or "PickHandler" or "Equals" or "ToString" or "GetType" or "GetHashCode" or "ReferenceEquals" or "MemberwiseClone" or "Finalize"
            ? $"{owner.Reference}.{name}"
            : Escape.Identifier(name);

    // A UTF-8 literal, because all the ordinary strings of an assembly together may take only 16 MB.
    private static void WriteBase64(CodeWriter code, IReadOnlyList<TableSection> tables)
    {
        string text = Convert.ToBase64String(TableWriter.Join(tables));
        code.Member(string.Join("\n", tables.Select(section => $"// {Escape.Comment(section.Title)}: {Escape.Number(section.Bytes.Length)} bytes")));
        code.Write("private static byte[] Bytes => global::System.Convert.FromBase64String(global::System.Text.Encoding.ASCII.GetString(\"\"\"");
        for (int start = 0; start < text.Length; start += Base64PerLine)
        {
            code.Write("    " + text.Substring(start, Math.Min(Base64PerLine, text.Length - start)));
        }

        code.Write("    \"\"\"u8.ToArray()));");
    }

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

using Lexsmith.Compiler;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Writers;
using Lexsmith.Dynamic.Compiling;

namespace Lexsmith.Playground;

/// <summary>What a new console project needs to print the tokens of a spec: its files, and a program with a stand-in for all the C# that it names.</summary>
internal sealed class Starter(SpecCompilation compilation)
{
    private const string Global = "global::";

    // The framework's parsable types that C# has no keyword for. Reflection cannot tell, since the page has only the types that it uses.
    private static readonly string[] OtherValueTypes =
    [
        "BigInteger", "Complex", "DateOnly", "DateTime", "DateTimeOffset", "Guid", "Half",
        "Int128", "IPAddress", "IPNetwork", "TimeOnly", "TimeSpan", "UInt128",
    ];

    public string ClassName => Lexer.Name ?? StandaloneCode.ClassNameOf(GrammarName ?? "") ?? "MyLexer";

    /// <summary>A spec that names none would get its project's, which the program could not know.</summary>
    public string Namespace => Lexer.Namespace ?? "Demo";

    private CompiledLexer Lexer => compilation.Lexer;

    private string? GrammarName => compilation.Root.Document.Antlr?.Name?.Text;

    /// <summary>The spec's files, by name. A grammar generates nothing until a spec imports it, and its file has the grammar's name.</summary>
    public Dictionary<string, string> ListFiles()
    {
        var (text, grammarFile) = (compilation.Root.Text, GrammarName + AntlrReader.Extension);
        var header = (Lexer.Name is null || GrammarName is not null ? $"lexer {ClassName}\n" : "")
            + (Lexer.Namespace is null ? $"namespace {Namespace}\n" : "");
        return GrammarName is null
            ? new() { [$"{ClassName}.tokens"] = header + text }
            : new() { [grammarFile] = text, [$"{ClassName}.tokens"] = $"{header}import {SpecPrinter.Literal(grammarFile)}\n" };
    }

    public string WriteProgram()
    {
        var loop = $$"""
            foreach (var token in {{Escape.QualifiedName(Namespace)}}.{{Escape.TypeName(ClassName)}}.Tokenize(File.ReadAllText("input.txt")))
            {
                Console.WriteLine($"{token.Location} {token.Kind} {token.Text}");
            }
            """;
        var namespaces = ListStandIns().GroupBy(each => each.Namespace, each => each.Code)
            .Select(types => types.Key.Length == 0 ? Paragraphs(types) : Block($"namespace {Escape.QualifiedName(types.Key)}", Paragraphs(types))).ToList();
        string[] standIns = namespaces.Count == 0 ? [] : ["// Stand-ins for what the spec names. Put your own here.\n" + Paragraphs(namespaces)];
        return Paragraphs([loop, .. standIns]) + "\n";
    }

    private static string Paragraphs(IEnumerable<string> paragraphs) => string.Join("\n\n", paragraphs);

    private static string Block(string head, string body) =>
        $"{head}\n{{\n{string.Join('\n', body.Split('\n').Select(line => line.Length == 0 ? "" : "    " + line))}\n}}";

    private static bool IsOfFramework(string type) => type.Replace(Global, "") is var name
        && (name.StartsWith("System.", StringComparison.Ordinal) || Names.BuiltInTypes.ContainsKey(name)
            || Names.BuiltInTypes.Values.Concat(OtherValueTypes).Contains(name));

    private static string WriteValueType(string name) => Block($"public readonly record struct {name}(string Text) : ISpanParsable<{name}>", Paragraphs(
        from text in (string[])["string", "ReadOnlySpan<char>"]
        select $"public static {name} Parse({text} text, IFormatProvider? provider) => new(text.ToString());\n\n" + Block(
            $"public static bool TryParse({text}{(text == "string" ? "?" : "")} text, IFormatProvider? provider, out {name} value)",
            "value = new($\"{text}\");\nreturn true;")));

    private IEnumerable<(string Namespace, string Code)> ListStandIns()
    {
        var kinds = "TokenKind";
        if (Lexer.KindType is { Text: var kindType })
        {
            var (space, name) = Place(kindType);
            kinds = Global + (space.Length == 0 ? "" : Escape.QualifiedName(space) + ".") + name;
            yield return (space, Block($"public enum {name}", string.Join('\n', Lexer.Grammar.Kinds.Select(kind => Escape.Identifier(kind.Name) + ","))));
        }

        var valueTypes = Lexer.Grammar.Rules.Select(rule => rule.ValueType).OfType<string>();
        foreach (var (space, name) in valueTypes.Where(type => !IsOfFramework(type)).Select(Place).Distinct())
        {
            yield return (space, WriteValueType(name));
        }

        string[] methods =
        [
            .. Lexer.Grammar.Callbacks.Select(name =>
                $"private static partial void {Escape.Identifier(name)}(ref Lexsmith.TokenMatch<{kinds}, Mode> match) {{ }}"),
            .. Lexer.Grammar.ListConverters().Select(name => $"private static string {Escape.Identifier(name)}(string value) => value;"),
        ];
        if (methods.Length > 0)
        {
            yield return (Namespace, Block($"partial class {Escape.TypeName(ClassName)}", Paragraphs(methods)));
        }
    }

    /// <summary>Where to declare a type, so that the build finds it by the name that the spec has for it.</summary>
    private (string Namespace, string Name) Place(string written)
    {
        var parts = written.Replace(Global, "").Replace("@", "").Split('.');
        var isQualified = parts.Length > 1 || written.StartsWith(Global, StringComparison.Ordinal);
        return (isQualified ? string.Join('.', parts[..^1]) : Namespace, Escape.TypeName(parts[^1]));
    }
}

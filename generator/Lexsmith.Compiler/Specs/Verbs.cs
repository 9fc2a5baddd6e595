using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>What a statement looks like.</summary>
/// <param name="Name">Its first word.</param>
/// <param name="Example">A whole statement, for messages.</param>
/// <param name="Naming">Whether it takes <c>Name =</c>.</param>
/// <param name="Arguments">Its arguments in order.</param>
internal sealed record Verb(string Name, string Example, Naming Naming, params Slot[] Arguments)
{
    /// <summary>Whether it makes tokens, and so takes the options of any rule.</summary>
    public bool IsRule { get; init; }

    /// <summary>The kind of its tokens when it has no name.</summary>
    public string? DefaultKind { get; init; }
}

internal enum Naming
{
    None,
    Optional,
    Required,

    /// <summary>A name follows the verb, and perhaps <c>: Parent</c>.</summary>
    Declared,
}

/// <summary>The statements of the language.</summary>
internal static class Verbs
{
    public static IReadOnlyList<Verb> All { get; } =
    [
        new("lexer", "lexer CalcLexer", Naming.None, Slot.Bare("a class name")),
        new("namespace", "namespace Demo.Parsing", Naming.None, Slot.Bare("a name")),
        Rule("whitespace", "Whitespace", @"whitespace [ \t\r\n]", Slot.Set("a set")),
        Rule("word", "Word", "word [a-zA-Z_] [a-zA-Z0-9_]", Slot.Set("a set"), Slot.Set("a set").Optional()),
        Rule("ordinary", "Ordinary", "ordinary [(),;]", Slot.Set("a set").Optional()),
        Rule("newline", "NewLine", "newline"),
        Rule("number", "Number", "number -> exponent, hex"),
        Rule("quote", "String", "quote \"'\"", Slot.Literal("an opener in quotes"), Slot.Literal("a close in quotes").Optional()),
        Rule("comment", "Comment", "comment \"/*\" \"*/\"", Slot.Literal("an opener in quotes"), Slot.Literal("a close in quotes").Optional()),
        NamedRule("fence", "fence Long = \"[{}[\" \"]{}]\" /=*/", Slot.Literal("an opener in quotes"), Slot.Literal("a close in quotes"), Slot.Pattern("a pattern for {}")),
        NamedRule("until", "until Body = \"</script>\"", Slot.Literal("a literal in quotes")),
        Rule("keywords", null, "keywords if else \"#include\"", Slot.Text("a keyword").Repeated()),
        Rule("symbols", null, "symbols + == \"->\" \"#\"", Slot.Text("a symbol").Repeated()),
        NamedRule("token", "token Color = /#[0-9a-f]{6}/", Slot.Match("a \"literal\", [set] or /pattern/")),
        new("fragment", "fragment Digit = [0-9]", Naming.Required, Slot.Pattern("a [set] or /pattern/")),
        new("mode", "mode Tag : Main", Naming.Declared),
        new("indent", "indent", Naming.None),
        new("category", "category Operator : Symbol = Plus Minus", Naming.Declared, Slot.Bare("a kind's name").Optional().Repeated()),
        new("import", "import \"common.tokens\"", Naming.None, Slot.Text("a path in quotes or a ready-made spec")),
        new("remove", "remove Comment GotoKeyword", Naming.None, Slot.Bare("a kind's name").Repeated()),
    ];

    private static readonly Dictionary<string, Verb> ByName = All.ToDictionary(verb => verb.Name);

    /// <summary>The words that other tools, or a guess, have for a statement.</summary>
    private static readonly Dictionary<string, string> Synonyms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["grammar"] = "lexer",
        ["class"] = "lexer",
        ["package"] = "namespace",
        ["skip"] = "whitespace",
        ["ignore"] = "whitespace",
        ["identifier"] = "word",
        ["string"] = "quote",
        ["operator"] = "symbols",
        ["operators"] = "symbols",
        ["punctuation"] = "symbols",
        ["rule"] = "token",
        ["regex"] = "token",
        ["pattern"] = "token",
        ["state"] = "mode",
        ["include"] = "import",
        ["using"] = "import",
    };

    public static Verb? Find(string name) => ByName.TryGetValue(name, out var verb) ? verb : null;

    /// <summary>The verb that an unknown word was probably meant to be.</summary>
    public static Verb? Guess(string word) =>
        (Synonyms.TryGetValue(word, out var meant) ? meant : NearName.Find(word, All.Select(verb => verb.Name))) is { } name ? Find(name) : null;

    /// <summary>Whether any run of non-blank characters is an argument of the statement.</summary>
    public static bool TakesList(string verb) => verb is "keywords" or "symbols";

    private static Verb Rule(string name, string? kind, string example, params Slot[] arguments) =>
        new(name, example, Naming.Optional, arguments) { IsRule = true, DefaultKind = kind };

    private static Verb NamedRule(string name, string example, params Slot[] arguments) => new(name, example, Naming.Required, arguments) { IsRule = true };
}

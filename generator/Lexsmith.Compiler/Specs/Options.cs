using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>What an option looks like, and where it may stand.</summary>
/// <param name="Name">Its word.</param>
/// <param name="Example">The option with its arguments, for messages.</param>
/// <param name="Verbs">The statements that take it; null for any rule.</param>
/// <param name="Arguments">Its arguments in order.</param>
internal sealed record Option(string Name, string Example, string[]? Verbs, params Slot[] Arguments)
{
    public bool AppliesTo(Verb verb) => Verbs?.Contains(verb.Name) ?? verb.IsRule;
}

/// <summary>The options of the language.</summary>
internal static class Options
{
    public static IReadOnlyList<Option> All { get; } =
    [
        Flag("internal", ["lexer"]),
        new("unclosed", "unclosed \"missing end tag\"", ["mode"], Slot.Literal("a message in quotes")),
        Flag("integer", ["number"]),
        Flag("exponent", ["number"]),
        Flag("hex", ["number"]),
        Flag("signed", ["number"]),
        new("escape", "escape \"\\\\\"", ["quote"], Slot.Literal("a character in quotes")),
        Flag("doubled", ["quote"]),
        Flag("multiline", ["quote"]),
        new("extra", "extra 2", ["quote"], Slot.Bare("a number")),
        Flag("nested", ["comment"]),
        new("closebefore", @"closebefore [\r\n]", ["fence"], Slot.Set("a set")),
        new("prefix", "prefix /[rb]?/", ["quote", "fence"], Slot.Match("a pattern")),
        new("suffix", "suffix /(u8)?/", ["quote", "fence"], Slot.Match("a pattern")),
        Flag("ignorecase", ["keywords", "token", "until"]),
        Flag("trivia"),
        Flag("keep"),
        new("before", "before [(]", null, Slot.Set("a set")),
        new("notbefore", "notbefore [a-z]", null, Slot.Set("a set")),
        new("linestart", "linestart blanks", null, Slot.Bare("'blanks'").Optional()),
        Flag("shortest"),
        new("push", "push Tag", null, Slot.Bare("a mode's name")),
        Flag("pop"),
        new("goto", "goto Main", null, Slot.Bare("a mode's name")),
        new("error", "error \"tabs are not allowed\"", null, Slot.Literal("a message in quotes")),
        new("is", "is Keyword", null, Slot.Bare("a category's name")),
        new("as", "as int", null, Slot.Bare("a type")),
        Flag("raw"),
        Flag("lowercase"),
        Flag("intern"),
        Flag("collapse"),
        new("trimstart", "trimstart \"<\"", null, Slot.Literal("a text in quotes")),
        new("trimend", "trimend \">\"", null, Slot.Literal("a text in quotes")),
        new("call", "call OnSlash", null, Slot.Bare("a method's name")),
    ];

    private static readonly Dictionary<string, Option> ByName = All.ToDictionary(option => option.Name);

    /// <summary>The words that other tools, or a guess, have for an option.</summary>
    private static readonly Dictionary<string, string> Synonyms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["skip"] = "trivia",
        ["ignore"] = "trivia",
        ["hidden"] = "trivia",
        ["channel"] = "trivia",
        ["nocase"] = "ignorecase",
        ["caseless"] = "ignorecase",
        ["caseinsensitive"] = "ignorecase",
        ["lazy"] = "shortest",
        ["pushmode"] = "push",
        ["popmode"] = "pop",
        ["mode"] = "goto",
        ["begin"] = "goto",
        ["category"] = "is",
        ["callback"] = "call",
    };

    public static Option? Find(string name) => ByName.TryGetValue(name, out var option) ? option : null;

    /// <summary>The option of <paramref name="verb"/> that an unknown word was probably meant to be.</summary>
    public static string? Guess(string word, Verb verb)
    {
        var names = All.Where(option => option.AppliesTo(verb)).Select(option => option.Name).ToList();
        return Synonyms.TryGetValue(word.Split('(')[0], out var meant) && names.Contains(meant) ? meant : NearName.Find(word, names);
    }

    private static Option Flag(string name, string[]? verbs = null) => new(name, name, verbs);
}

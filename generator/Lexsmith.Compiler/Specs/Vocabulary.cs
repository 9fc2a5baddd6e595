using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>All the statements and options of the language.</summary>
internal static class Vocabulary
{
    public static IReadOnlyList<Verb> AllVerbs { get; } = [.. Verbs.All, .. ValueFamily.AllVerbs, .. AntlrFamily.AllVerbs];

    public static IReadOnlyList<Option> AllOptions { get; } = [.. Options.All, .. MatchingOptions.All, .. ValueFamily.AllOptions, .. AntlrFamily.AllOptions];

    private static readonly Dictionary<string, Verb> VerbsByName = AllVerbs.ToDictionary(verb => verb.Name);
    private static readonly ILookup<string, Option> OptionsByName = AllOptions.ToLookup(option => option.Name);

    public static Verb? FindVerb(string name) => VerbsByName.TryGetValue(name, out var verb) ? verb : null;

    /// <summary>Options of different statements may share a name; the one that fits <paramref name="verb"/> comes first.</summary>
    public static Option? FindOption(string name, Verb? verb = null) =>
        OptionsByName[name].FirstOrDefault(option => verb is not null && option.AppliesTo(verb)) ?? OptionsByName[name].FirstOrDefault();

    public static IEnumerable<Option> OptionsOf(Verb verb) => AllOptions.Where(option => option.AppliesTo(verb));

    /// <summary>The verb that an unknown word was probably meant to be.</summary>
    public static Verb? GuessVerb(string word) =>
        AllVerbs.FirstOrDefault(verb => verb.Synonyms.Contains(word, StringComparer.OrdinalIgnoreCase))
        ?? (NearName.Find(word, VerbsByName.Keys) is { } name ? VerbsByName[name] : null);

    /// <summary>The name of the option of <paramref name="verb"/> that an unknown word was probably meant to be.</summary>
    public static string? GuessOption(string word, Verb verb) =>
        OptionsOf(verb).FirstOrDefault(option => option.Synonyms.Contains(word.Split('(')[0], StringComparer.OrdinalIgnoreCase))?.Name
        ?? NearName.Find(word, OptionsOf(verb).Select(option => option.Name));
}

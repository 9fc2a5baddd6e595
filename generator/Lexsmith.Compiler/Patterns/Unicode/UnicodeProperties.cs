using System.Collections.Concurrent;

namespace Lexsmith.Compiler.Patterns.Unicode;

/// <summary>
/// The sets that Unicode names and .NET does not: binary properties, scripts, all blocks, and the categories' long names.
/// As UAX #44 advises, case, blanks, hyphens and underscores in a name do not count.
/// </summary>
internal static class UnicodeProperties
{
    public const string CategoryPrefix = "General_Category=";

    private const string ScriptPrefix = "Script=";
    private const string ExtensionsPrefix = "Script_Extensions=";
    private const string BlockPrefix = "Block=";

    // Only the sets that a spec uses are parsed.
    private static readonly ILookup<string, string[]> Lines = UnicodeData.Read("properties").ToLookup(words => words[0]);
    private static readonly ConcurrentDictionary<string, CodePointSet> Loaded = new();

    /// <summary>The sets that UTS #18 defines through others. The last five are what POSIX's classes mean in Unicode.</summary>
    private static readonly Dictionary<string, Func<CodePointSet>> Derived = new()
    {
        ["Any"] = () => CodePointSet.All,
        ["ASCII"] = () => CodePointSet.Range(0, 0x7F),
        ["Assigned"] = () => Category("Cn").Complement(),
        [CategoryPrefix + "LC"] = () => CodePointSet.UnionOf([Category("Lu"), Category("Ll"), Category("Lt")]),
        [ScriptPrefix + "Unknown"] = () => CodePointSet.UnionOf([Category("Cn"), Category("Co"), Category("Cs")]),
        ["Alnum"] = () => Load("Alphabetic").Union(Category("Nd")),
        ["Blank"] = () => Category("Zs").Union(CodePointSet.Of('\t')),
        ["Graph"] = () => CodePointSet.UnionOf([Load("White_Space"), Category("Cc"), Category("Cs"), Category("Cn")]).Complement(),
        ["Print"] = () => Load("Graph").Union(Category("Zs")),
        ["XDigit"] = () => Load("Hex_Digit").Union(Category("Nd")),
    };

    private static readonly ILookup<string, string> Aliases =
        UnicodeData.Read("aliases").SelectMany(words => words.Skip(1), (words, alias) => (Name: words[0], Alias: alias)).ToLookup(each => each.Name, each => each.Alias);

    private static readonly Dictionary<string, string> NamesBySpelling = ListSpellings();

    /// <summary>The usual name of each set.</summary>
    public static IEnumerable<string> Names => Lines.Select(lines => lines.Key).Concat(Derived.Keys)
        .Concat(NamedSets.CategoryNames.Select(name => CategoryPrefix + name))
        .Concat(Lines.Where(lines => Has(lines.Key, ScriptPrefix)).Select(lines => ExtensionsPrefix + ValueOf(lines.Key)))
        .Distinct();

    /// <summary>The usual name for any spelling of it, such as <c>Script=Han</c> for <c>sc=hani</c>; null if it names no set.</summary>
    public static string? Resolve(string spelling) => NamesBySpelling.TryGetValue(Loosen(spelling), out var name) ? name : null;

    /// <summary>The set of one of <see cref="Names"/>.</summary>
    public static CodePointSet Load(string name) => Loaded.GetOrAdd(name, static key =>
        Lines.Contains(key) ? UnicodeData.ParseSet(Lines[key])
        : Derived.TryGetValue(key, out var derive) ? derive()
        : Has(key, CategoryPrefix) ? Category(ValueOf(key))
        : Load(ScriptPrefix + ValueOf(key)));

    private static Dictionary<string, string> ListSpellings()
    {
        var spellings = new Dictionary<string, string>();
        foreach (var name in Names)
        {
            foreach (var spelling in SpellingsOf(name).Select(Loosen).Where(each => !spellings.ContainsKey(each)))
            {
                spellings[spelling] = name;
            }
        }

        return spellings;
    }

    private static IEnumerable<string> SpellingsOf(string name)
    {
        if (name.Split('=') is not [var property, var value])
        {
            return Aliases[name].Prepend(name);
        }

        var values = Aliases[Has(name, ExtensionsPrefix) ? ScriptPrefix + value : name].Prepend(value);
        var prefixes = Aliases[property].Prepend(property).Select(each => each + "=");

        // A category or script may stand alone, and a block after "In".
        prefixes = Has(name, CategoryPrefix) || Has(name, ScriptPrefix) ? prefixes.Append("") : Has(name, BlockPrefix) ? prefixes.Append("In") : prefixes;
        return prefixes.SelectMany(prefix => values.Select(each => prefix + each));
    }

    private static string Loosen(string spelling) => string.Concat(spelling.Where(unit => unit is not (' ' or '-' or '_'))).ToUpperInvariant();

    private static bool Has(string name, string prefix) => name.StartsWith(prefix, StringComparison.Ordinal);

    private static string ValueOf(string name) => name.Substring(name.IndexOf('=') + 1);

    private static CodePointSet Category(string name) => NamedSets.Find(name, ignoreCase: false)!;
}

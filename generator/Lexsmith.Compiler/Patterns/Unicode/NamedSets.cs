using System.Collections.Concurrent;

namespace Lexsmith.Compiler.Patterns.Unicode;

/// <summary>The sets of <c>\p{...}</c>, <c>\w</c>, <c>\d</c> and <c>\s</c>, over all code points. A name that .NET has means what it means there.</summary>
internal static class NamedSets
{
    private static readonly Lazy<Dictionary<string, CodePointSet>> Categories = new(ReadCategories);
    private static readonly Lazy<Dictionary<string, CodePointSet>> Blocks = new(() => UnicodeData.ReadSets("blocks"));
    private static readonly ConcurrentDictionary<char, CodePointSet> Shorthands = new();

    public static IEnumerable<string> CategoryNames => Categories.Value.Keys;

    /// <summary>The categories and blocks that .NET has.</summary>
    public static IEnumerable<string> FrameworkNames => CategoryNames.Concat(Blocks.Value.Keys);

    /// <summary>One name for each set, to offer to a spec's author.</summary>
    public static IEnumerable<string> Names => FrameworkNames.Concat(UnicodeProperties.Names.Where(name => CategoryOf(name) is null));

    /// <summary>The set of a category, block, script or property, or null if there is none of that name.</summary>
    public static CodePointSet? Find(string name, bool ignoreCase)
    {
        if (ignoreCase && name is "Lu" or "Ll" or "Lt")
        {
            return UnionOf("Lu", "Ll", "Lt");
        }

        if (Categories.Value.TryGetValue(name, out var set))
        {
            return set;
        }

        if (!Blocks.Value.TryGetValue(name, out set) && UnicodeProperties.Resolve(name) is { } property)
        {
            if (CategoryOf(property) is { } category)
            {
                return Find(category, ignoreCase);
            }

            set = UnicodeProperties.Load(property);
        }

        return set is not null && ignoreCase ? CaseFolding.Close(set) : set;
    }

    /// <summary>The set of <c>\d</c>, <c>\s</c> or <c>\w</c>; a capital gives its complement.</summary>
    public static CodePointSet Shorthand(char letter) => Shorthands.GetOrAdd(letter, static key => key switch
    {
        'd' => UnionOf("Nd"),
        'w' => UnionOf("L", "Mn", "Nd", "Pc"),
        's' => UnionOf("Z").Union(CodePointSet.Of("\t\n\v\f\r\u0085")),
        _ => Shorthand(char.ToLowerInvariant(key)).Complement(),
    });

    /// <summary>Whether <c>\w</c> matches it. ASCII is answered without loading the tables.</summary>
    public static bool IsWordCharacter(int codePoint) =>
        codePoint < 0x80 ? char.IsLetterOrDigit((char)codePoint) || codePoint == '_' : Shorthand('w').Contains(codePoint);

    /// <summary>.NET's name for a property that is one of its categories.</summary>
    private static string? CategoryOf(string property) =>
        property.Split('=') is [var name, var value] && name + "=" == UnicodeProperties.CategoryPrefix && Categories.Value.ContainsKey(value) ? value : null;

    private static CodePointSet UnionOf(params string[] names) => CodePointSet.UnionOf(names.Select(name => Categories.Value[name]));

    private static Dictionary<string, CodePointSet> ReadCategories()
    {
        var categories = UnicodeData.ReadSets("categories");
        foreach (var group in categories.GroupBy(each => each.Key.Substring(0, 1), each => each.Value).ToList())
        {
            categories[group.Key] = CodePointSet.UnionOf(group);
        }

        return categories;
    }
}

using System.Collections.Concurrent;

namespace Lexsmith.Compiler.Patterns.Unicode;

/// <summary>The sets of <c>\p{...}</c>, <c>\w</c>, <c>\d</c> and <c>\s</c>, as .NET defines them but over all code points.</summary>
internal static class NamedSets
{
    private static readonly Lazy<Dictionary<string, CodePointSet>> Categories = new(ReadCategories);
    private static readonly Lazy<Dictionary<string, CodePointSet>> Blocks = new(() => UnicodeData.ReadSets("blocks"));
    private static readonly ConcurrentDictionary<char, CodePointSet> Shorthands = new();

    public static IEnumerable<string> Names => Categories.Value.Keys.Concat(Blocks.Value.Keys);

    /// <summary>The set of a category or block, or null if there is none of that name.</summary>
    public static CodePointSet? Find(string name, bool ignoreCase)
    {
        if (ignoreCase && name is "Lu" or "Ll" or "Lt")
        {
            return UnionOf("Lu", "Ll", "Lt");
        }

        return Categories.Value.TryGetValue(name, out var category) ? category
            : Blocks.Value.TryGetValue(name, out var block) ? (ignoreCase ? CaseFolding.Close(block) : block)
            : null;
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

using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>A set as the grammar has it. ANTLR ignores case range by range, so the ranges stay apart until then.</summary>
internal sealed class WrittenSet
{
    public List<(int First, int Last)> Ranges { get; } = [];

    public List<(string Name, bool IsNegated)> Properties { get; } = [];

    public bool IsNegated { get; init; }

    /// <summary>The set of <c>\p{name}</c>, or null. Three names are ANTLR's own.</summary>
    public static CodePointSet? FindProperty(string name) => name.ToUpperInvariant() switch
    {
        "EMOJIPRESENTATION=EMOJIDEFAULT" => FindProperty("Emoji")!.Intersect(FindProperty("Emoji_Presentation")!),
        "EMOJIPRESENTATION=TEXTDEFAULT" => FindProperty("Emoji")!.Except(FindProperty("Emoji_Presentation")!),
        "EMOJIPRESENTATION=TEXT" => FindProperty("Emoji")!.Complement(),
        _ => NamedSets.Find(name, ignoreCase: false),
    };

    /// <summary>An unknown property adds nothing. Case never changes a property.</summary>
    public CodePointSet Resolve(bool ignoreCase)
    {
        var members = CodePointSet.Of(ignoreCase ? Ranges.SelectMany(CaseMapping.InBothCases) : Ranges);
        foreach (var (name, isNegated) in Properties)
        {
            members = FindProperty(name) is { } set ? members.Union(isNegated ? set.Complement() : set) : members;
        }

        return IsNegated ? members.Complement() : members;
    }
}

namespace Lexsmith.Compiler.Patterns.Unicode;

/// <summary>Unicode's simple case folding, as groups of code points that fold to the same one.</summary>
internal static class CaseFolding
{
    private static readonly int[] Members;
    private static readonly CodePointSet[] Groups;

#pragma warning disable CA1810 // The two arrays are sorted together.
    static CaseFolding()
#pragma warning restore CA1810
    {
        var (members, groups) = (new List<int>(), new List<CodePointSet>());
        foreach (var group in UnicodeData.Read("folding").SelectMany(words => words))
        {
            var codePoints = Array.ConvertAll(group.Split('='), UnicodeData.ParseHex);
            members.AddRange(codePoints);
            groups.AddRange(Enumerable.Repeat(CodePointSet.Of(codePoints.Select(each => (each, each))), codePoints.Length));
        }

        (Members, Groups) = ([.. members], [.. groups]);
        Array.Sort(Members, Groups);
    }

    /// <summary>The code point in all its cases.</summary>
    public static CodePointSet Close(int codePoint) => Array.BinarySearch(Members, codePoint) is >= 0 and var index ? Groups[index] : CodePointSet.Of(codePoint);

    /// <summary>The set with all the cases of its members.</summary>
    public static CodePointSet Close(CodePointSet set)
    {
        var ranges = set.Ranges.ToList();
        foreach (var (first, last) in set.Ranges)
        {
            var found = Array.BinarySearch(Members, first);
            for (var index = found < 0 ? ~found : found; index < Members.Length && Members[index] <= last; index++)
            {
                ranges.AddRange(Groups[index].Ranges.Where(range => range.First < first || range.Last > last));
            }
        }

        return CodePointSet.Of(ranges);
    }

    /// <summary>A text that is the same for all texts which differ only in case.</summary>
    public static string Key(string text) => CodePoints.ToText(CodePoints.Of(text).Select(each => Close(each).Ranges[0].First));
}

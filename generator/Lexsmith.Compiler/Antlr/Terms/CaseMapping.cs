using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>
/// ANTLR's <c>caseInsensitive</c>. It is not case folding: it takes the simple lower and upper case of a range's two ends,
/// so <c>k</c> does not match the Kelvin sign, and a range whose ends are no letters stays as it is.
/// </summary>
internal static class CaseMapping
{
    public static IEnumerable<(int First, int Last)> InBothCases((int First, int Last) range)
    {
        var (first, last) = (CasesOf(range.First), CasesOf(range.Last));
        var isMixed = first.Lower == range.First != (last.Lower == range.Last);
        var stays = (first.Lower == first.Upper && last.Lower == last.Upper) || isMixed || last.Lower - first.Lower != last.Upper - first.Upper;
        return stays ? [range] : first.Lower > last.Lower ? [] : [(first.Lower, last.Lower), (first.Upper, last.Upper)];
    }

    /// <summary>Worked out from the groups of case folding, since the host's own mappings differ from one .NET to the next.</summary>
    public static (int Lower, int Upper) CasesOf(int codePoint)
    {
        if (codePoint < 0x80)
        {
            return (char.ToLowerInvariant((char)codePoint), char.ToUpperInvariant((char)codePoint));
        }

        // The Turkish i's are in no group, and the capital sharp s is not the upper case of the small one.
        if (codePoint is 0x130 or 0x131 or 0xDF)
        {
            return (codePoint == 0x130 ? 'i' : codePoint, codePoint == 0x131 ? 'I' : codePoint);
        }

        var group = CaseFolding.Close(codePoint).Ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1)).ToList();
        var capitals = group.FindAll(Category("Lu").Contains) is [_, ..] and var upperCase ? upperCase : group.FindAll(Category("Lt").Contains);
        var smalls = group.FindAll(Category("Ll").Contains);
        if (capitals.Count == 0 || smalls.Count == 0)
        {
            // Circled letters and Roman numerals have their capitals first.
            return smalls.Count == 0 ? (group[group.Count - 1], group[0]) : (codePoint, codePoint);
        }

        // Where a letter has variant forms, the usual pair is the first capital and the small letter 32 after it, or else the nearest.
        var small = smalls.Contains(capitals[0] + 32) ? capitals[0] + 32 : smalls.OrderBy(each => Math.Abs(each - capitals[0])).First();
        var isCapital = capitals.Contains(codePoint);
        return (isCapital || Category("Lt").Contains(codePoint) ? small : codePoint, isCapital ? codePoint : capitals[0]);
    }

    private static CodePointSet Category(string name) => NamedSets.Find(name, ignoreCase: false)!;
}

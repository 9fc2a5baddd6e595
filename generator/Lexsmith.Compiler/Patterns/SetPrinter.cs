using System.Globalization;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Patterns;

/// <summary>Writes a set as a short character class, for people to read.</summary>
internal static class SetPrinter
{
    private const int MaxRangesShown = 12;

    private static readonly string[] CategoriesTried = ["L", "M", "N", "P", "S", "Z", "Lu", "Ll", "Lt", "Lm", "Lo", "Mn", "Mc", "Nd", "Nl", "Pc", "Sc", "Zs", "Cf"];

    public static string Print(CodePointSet set)
    {
        var (members, others) = (set.Except(CodePointSet.Surrogates), set.Union(CodePointSet.Surrogates).Complement());
        if (others.IsEmpty)
        {
            return @"[\s\S]";
        }

        var (plain, negated) = (Members(members), Members(others));
        return members.Contains(CodePointSet.LastCodePoint) && negated.Length <= plain.Length + 1 ? $"[^{negated}]" : $"[{plain}]";
    }

    private static string Members(CodePointSet set)
    {
        var (names, rest) = ("", set);
        foreach (var name in set.Ranges.Count > MaxRangesShown ? CategoriesTried : [])
        {
            var category = NamedSets.Find(name, ignoreCase: false)!;
            if (category.Except(set).IsEmpty && !category.Intersect(rest).IsEmpty)
            {
                (names, rest) = ($@"{names}\p{{{name}}}", rest.Except(category));
            }
        }

        return names + string.Concat(rest.Ranges.Take(MaxRangesShown).Select(Range)) + (rest.Ranges.Count > MaxRangesShown ? "…" : "");
    }

    private static string Range((int First, int Last) range) =>
        Member(range.First) + (range.Last - range.First > 1 ? "-" : "") + (range.Last > range.First ? Member(range.Last) : "");

    private static string Member(int codePoint) => codePoint switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        '\\' or '[' or ']' or '^' or '-' => "\\" + (char)codePoint,
        >= ' ' and <= '~' => CodePoints.ToText(codePoint),
        <= char.MaxValue => @"\u" + codePoint.ToString("X4", CultureInfo.InvariantCulture),
        _ => @"\U" + codePoint.ToString("X8", CultureInfo.InvariantCulture),
    };
}

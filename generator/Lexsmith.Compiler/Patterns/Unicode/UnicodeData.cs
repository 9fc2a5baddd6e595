using System.Globalization;

namespace Lexsmith.Compiler.Patterns.Unicode;

/// <summary>
/// Reads the Unicode tables that ship inside the compiler. The host's own differ from one .NET to the next,
/// and a spec must give the same lexer in each.
/// </summary>
internal static class UnicodeData
{
    /// <summary>The words of each line of a table, without its comments.</summary>
    public static IEnumerable<string[]> Read(string table)
    {
        using var reader = new StreamReader(typeof(UnicodeData).Assembly.GetManifestResourceStream("unicode/" + table));
        while (reader.ReadLine() is { } line)
        {
            if (line is [not '#', ..])
            {
                yield return line.Split(' ');
            }
        }
    }

    /// <summary>Reads a table whose lines are a name and then ranges, such as <c>41-5A</c> or <c>AA</c>.</summary>
    public static Dictionary<string, CodePointSet> ReadSets(string table) => Read(table)
        .GroupBy(words => words[0])
        .ToDictionary(lines => lines.Key, ParseSet);

    /// <summary>The set that such lines list.</summary>
    public static CodePointSet ParseSet(IEnumerable<string[]> lines) => CodePointSet.Of(lines.SelectMany(words => words.Skip(1)).Select(ParseRange));

    public static int ParseHex(string digits) => int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    private static (int First, int Last) ParseRange(string range) =>
        range.Split('-') is var ends ? (ParseHex(ends[0]), ParseHex(ends[ends.Length - 1])) : default;
}

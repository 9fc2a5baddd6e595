using System.Globalization;
using System.Text;

namespace Lexsmith.Text;

/// <summary>Puts input into a message, on one short line and with nothing that a terminal would obey.</summary>
internal static class Quoting
{
    private const int MaxLength = 40;

    /// <summary>A token as it prints: <c>Word 'x'</c>.</summary>
    public static string Describe(string kind, ReadOnlySpan<char> text) => text.IsEmpty ? kind : $"{kind} {Quote(text)}";

    public static string Quote(ReadOnlySpan<char> text)
    {
        var quoted = new StringBuilder("'");
        int index = 0;
        for (; index < text.Length && index < MaxLength; index++)
        {
            if (index + 1 < text.Length && char.IsSurrogatePair(text[index], text[index + 1]))
            {
                quoted.Append(text[index]).Append(text[++index]);
            }
            else
            {
                quoted.Append(Show(text[index]));
            }
        }

        return quoted.Append(index < text.Length ? "...'" : "'").ToString();
    }

    private static string Show(char character) => character switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ when IsInvisible(character) => @"\u" + ((int)character).ToString("X4", CultureInfo.InvariantCulture),
        _ => character.ToString(),
    };

    private static bool IsInvisible(char character) => char.GetUnicodeCategory(character)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}

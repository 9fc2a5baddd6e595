using System.Globalization;
using System.Text;

namespace Lexsmith.Compiler.Diagnostics;

/// <summary>Puts a user's text into a message: on one line, of bounded length, and with nothing invisible.</summary>
internal static class Excerpt
{
    private const int MaxLength = 80;
    private const int MaxListed = 20;

    /// <summary>The text in single quotes.</summary>
    public static string Of(string text) => $"'{Plain(text)}'";

    /// <summary>The text without quotes.</summary>
    public static string Plain(string text) => text.Length <= MaxLength ? Visible(text) : Visible(text.Substring(0, MaxLength)) + "...";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>The names as a list in a sentence: <c>a, b and c</c>.</summary>
    public static string List(IEnumerable<string> names, string conjunction = "and")
    {
        var shown = names.Take(MaxListed + 1).ToList();
        return shown.Count < 2
            ? string.Concat(shown)
            : $"{string.Join(", ", shown.Take(shown.Count - 1))} {conjunction} {(shown.Count > MaxListed ? "more" : shown[shown.Count - 1])}";
    }

    /// <summary>The whole text, with an escape for each character that would not show or would break the line.</summary>
    public static string Visible(string text)
    {
        var visible = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var unit = text[index];
            _ = unit switch
            {
                '\n' => visible.Append(@"\n"),
                '\r' => visible.Append(@"\r"),
                '\t' => visible.Append(@"\t"),
                _ when char.IsSurrogatePair(text, index) => visible.Append(unit).Append(text[++index]),
                _ when IsInvisible(unit) => visible.Append(@"\u").Append(((int)unit).ToString("X4", CultureInfo.InvariantCulture)),
                _ => visible.Append(unit),
            };
        }

        return visible.ToString();
    }

    private static bool IsInvisible(char unit) => unit is < ' ' or > '~'
        && (char.IsControl(unit) || char.IsWhiteSpace(unit) || char.IsSurrogate(unit) || unit >= '\uFFFE' || char.GetUnicodeCategory(unit) == UnicodeCategory.Format);
}

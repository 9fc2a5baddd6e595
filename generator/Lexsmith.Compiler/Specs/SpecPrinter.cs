using System.Text;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Writes parts of a spec in the syntax of a <c>.tokens</c> file, each on one line.</summary>
internal static class SpecPrinter
{
    public static string Print(Part part) => part.Kind switch
    {
        PartKind.Literal => Literal(part.Text),
        PartKind.Pattern => $"/{Excerpt.Visible(EscapeSlashes(part.Text))}/",
        _ => Excerpt.Visible(part.Text),
    };

    /// <summary>The text in whichever quotes need fewer escapes.</summary>
    public static string Literal(string text)
    {
        var quote = text.Contains("\"") && !text.Contains("'") ? "'" : "\"";
        return quote + Excerpt.Visible(text.Replace("\\", @"\\").Replace(quote, "\\" + quote)) + quote;
    }

    /// <summary>A keyword or symbol, bare if it can be.</summary>
    public static string ListItem(string text) =>
        text is "" or "->" || text[0] is '#' or '"' or '\'' || text.Contains(" ") || Excerpt.Visible(text) != text ? Literal(text) : text;

    /// <summary>A pattern from an attribute has its slashes bare.</summary>
    private static string EscapeSlashes(string pattern)
    {
        var escaped = new StringBuilder(pattern.Length);
        var isEscaped = false;
        foreach (var unit in pattern)
        {
            escaped.Append(unit == '/' && !isEscaped ? "\\" : "").Append(unit);
            isEscaped = unit == '\\' && !isEscaped;
        }

        return escaped.ToString();
    }
}

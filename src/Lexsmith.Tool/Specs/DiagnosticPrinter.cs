using Lexsmith.Dynamic;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Specs;

/// <summary>Prints a diagnostic in MSBuild's format and, on a terminal, its source line with carets.</summary>
internal static class DiagnosticPrinter
{
    private const int Margin = 60;

    /// <param name="output">Where it goes.</param>
    /// <param name="diagnostic">The diagnostic.</param>
    /// <param name="text">The text of its file; null if it is about the file as a whole.</param>
    public static void Print(Output output, DynamicDiagnostic diagnostic, string? text)
    {
        var (name, position, line, column) = diagnostic.Location;
        var (severity, style) = diagnostic.IsError ? ("error", Style.Red) : ("warning", Style.Yellow);

        output.Paint($"{VisibleText.Of(name)}({line},{column}): ", Style.Bold);
        output.Paint($"{severity} {diagnostic.Id}", style);
        output.WriteLine($": {VisibleText.Of(diagnostic.Message)}");
        if (output.IsTerminal && text is not null)
        {
            var before = text.AsSpan((int)(position - column + 1)..(int)position);
            var rest = text.AsSpan((int)position);
            rest = rest[..(rest.IndexOfAny('\r', '\n') is >= 0 and var end ? end : rest.Length)];
            var length = Math.Min(diagnostic.Length, rest.Length);
            PrintExcerpt(output, $"{line,5} | ", Shown(before, keepsEnd: true), Shown(rest[..length]), Shown(rest[length..]), style);
        }
    }

    private static string Shown(ReadOnlySpan<char> text, bool keepsEnd = false) =>
        VisibleText.Of((text.Length <= Margin ? text.ToString() : keepsEnd ? $"...{text[^Margin..]}" : $"{text[..Margin]}...").Replace('\t', ' '));

    private static void PrintExcerpt(Output output, string gutter, string before, string marked, string after, Style style)
    {
        output.Paint(gutter, Style.Grey);
        output.WriteLine(before + marked + after);
        output.Paint("| ".PadLeft(gutter.Length), Style.Grey);
        output.Pad(WidthOf(before));
        output.Paint(new string('^', Math.Max(1, WidthOf(marked))), style);
        output.WriteLine();
        output.WriteLine();
    }

    // Some characters take two cells of a terminal.
    private static int WidthOf(string text) => System.Text.Ascii.IsValid(text) ? text.Length : new Spectre.Console.Rendering.Segment(text).CellCount();
}

using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Specs;

/// <summary>Prints a diagnostic in MSBuild's format and, on a terminal, its source line with carets.</summary>
internal static class DiagnosticPrinter
{
    private const int Margin = 60;

    public static void Print(Output output, SpecFile file, SpecDiagnostic diagnostic)
    {
        var (text, span) = (file.Text, file.Map.Locate(diagnostic.Place));
        var lineStart = text.AsSpan(0, span.Start).LastIndexOfAny('\r', '\n') + 1;
        var before = text.AsSpan(0, lineStart);
        var line = 1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
        var (severity, style) = diagnostic.Problem.IsError ? ("error", Style.Red) : ("warning", Style.Yellow);

        output.Paint($"{VisibleText.Of(file.Name)}({line},{span.Start - lineStart + 1}): ", Style.Bold);
        output.Paint($"{severity} {diagnostic.Problem.Id}", style);
        output.WriteLine($": {VisibleText.Of(diagnostic.Message)}");
        if (output.IsTerminal && diagnostic.Place.Statement >= 0)
        {
            var rest = text.AsSpan(span.Start);
            rest = rest[..(rest.IndexOfAny('\r', '\n') is >= 0 and var end ? end : rest.Length)];
            var length = Math.Min(span.Length, rest.Length);
            PrintExcerpt(output, $"{line,5} | ", Shown(text.AsSpan(lineStart..span.Start), keepsEnd: true), Shown(rest[..length]), Shown(rest[length..]), style);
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

using System.Text;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Recognises a file that its host decoded as UTF-8 though it is not.</summary>
internal static class SpecEncoding
{
    public const string Utf16Message = "This file looks like UTF-16 without a byte order mark, and part of it was lost in reading. Save it as UTF-8.";

    private const string Latin1Message =
        @"A byte here is not valid UTF-8, so the file was probably saved as Latin-1 or Windows-1252. Save it as UTF-8. (To match U+FFFD itself, write \uFFFD.)";

    /// <summary>Whether the text has the NUL beside each ASCII character that UTF-16 gives it.</summary>
    public static bool LooksLikeUtf16(string text) => text.Length >= 4
        && (text[0] == '\0' ? text[1] != '\0' && text[2] == '\0' : text[1] == '\0')
        && text.Count(static unit => unit == '\0') * 8 > text.Length;

    /// <summary>The text that was saved, if each character still stands for one byte.</summary>
    public static string? RecoverUtf16(string text) => text.Length % 2 == 0 && text.All(static unit => unit <= 0xFF)
        ? (text[0] == '\0' ? Encoding.BigEndianUnicode : Encoding.Unicode).GetString([.. text.Select(static unit => (byte)unit)])
        : null;

    /// <summary>Points at the first replacement character from <paramref name="start"/> on, if the line has one before <paramref name="end"/>.</summary>
    public static SpecDiagnostic? FindUndecodable(Line line, int start, int end, Problem problem)
    {
        var position = line.Text.IndexOf('\uFFFD', start, end - start);
        return position < 0 ? null : problem.At(line.Mark(new(position, 1)), Latin1Message);
    }
}

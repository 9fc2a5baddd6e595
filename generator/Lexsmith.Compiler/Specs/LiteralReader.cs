using System.Globalization;
using System.Text;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Reads a quoted literal and decodes its escapes.</summary>
internal static class LiteralReader
{
    private const string EscapeLetters = "\\\"'nrt0fv";
    private const string EscapedUnits = "\\\"'\n\r\t\0\f\v";

    public static void Read(Line line)
    {
        var start = line.Position;
        var close = FindClose(line, start);
        if (close < 0)
        {
            ReportUnterminated(line);
            return;
        }

        var text = new StringBuilder();
        var offsets = new List<int>();
        var mistakes = new List<(int Offset, int Length, string Message)>();
        for (var position = start + 1; position < close;)
        {
            var (decoded, length, mistake) = line[position] == '\\' ? Decode(line, position, close) : (line[position].ToString(), 1, null);
            if (mistake is not null)
            {
                mistakes.Add((text.Length, decoded.Length, mistake));
            }

            text.Append(decoded);
            offsets.AddRange(Enumerable.Repeat(position, decoded.Length));
            position += length;
        }

        offsets.Add(close);
        var place = line.Take(new Part(PartKind.Literal, text.ToString()), new(SourceSpan.Between(start, close + 1), start + 1, offsets));
        foreach (var (offset, length, message) in mistakes)
        {
            line.Diagnostics.Add(SpecProblems.InvalidEscape.At(place.Slice(offset, length), message, new Fix(place.Slice(offset, length), "\\" + text.ToString(offset, length))));
        }
    }

    /// <summary>Whether a literal starts here, and ends where an argument may.</summary>
    public static bool IsWhole(Line line, int start) => FindClose(line, start) is >= 0 and var close && ArgumentReader.MayEndAt(line, close + 1);

    private static int FindClose(Line line, int start)
    {
        for (var position = start + 1; position < line.End; position += line[position] == '\\' ? 2 : 1)
        {
            if (line[position] == line[start])
            {
                return position;
            }
        }

        return -1;
    }

    private static void ReportUnterminated(Line line)
    {
        var quote = line.Current;
        var typographic = line.Find(line.Position, Typography.IsQuote);
        if (typographic < line.End)
        {
            line.Position = typographic;
            line.Abandon(typographic + 1, SpecProblems.Typographic, Typography.QuoteMessage(line.Current), quote.ToString());
            return;
        }

        var end = line.TrimmedEnd();
        var written = line.Slice(line.Position, end);
        var (advice, instead) = written.LastIndexOf("\\" + quote, StringComparison.Ordinal) is >= 0 and var backslash
            ? ($"A backslash escapes the quote after it; write a backslash itself as {quote}\\\\{quote}.", written.Insert(backslash, "\\"))
            : ($"Add {quote} at its end, on the same line.", ArgumentReader.Closed(line, quote.ToString()));
        line.Abandon(end, SpecProblems.Unterminated, $"This literal is not closed. {advice}", instead);
    }

    private static (string Decoded, int Length, string? Mistake) Decode(Line line, int position, int close)
    {
        var letter = line[position + 1];
        if (EscapeLetters.IndexOf(letter) is >= 0 and var index)
        {
            return (EscapedUnits[index].ToString(), 2, null);
        }

        if (letter is not ('u' or 'U'))
        {
            var unknown = line.Slice(position, position + (char.IsSurrogatePair(line.Text, position + 1) ? 3 : 2));
            var advice = letter switch
            {
                'd' or 'w' or 's' or 'p' or 'D' or 'W' or 'S' or 'P' => @"A class belongs in a [set] or /pattern/; for a backslash write \\.",
                'x' or 'a' or 'b' or 'e' => @"Write a character by its code as \uXXXX, and a backslash as \\.",
                _ => @"Write a backslash as \\. The other escapes are \"" \' \n \r \t \0 \f \v \uXXXX and \UXXXXXXXX.",
            };
            return (unknown, unknown.Length, $"{Excerpt.Of(unknown)} is no escape in a literal. {advice}");
        }

        var digits = letter == 'u' ? 4 : 8;
        var end = position + 2;
        while (end < Math.Min(close, position + 2 + digits) && Uri.IsHexDigit(line[end]))
        {
            end++;
        }

        var written = line.Slice(position, end);
        if (written.Length < 2 + digits)
        {
            return (written, written.Length, $@"'\{letter}' needs {digits} hexadecimal digits, as in \{letter}{"E9".PadLeft(digits, '0')}.");
        }

        return uint.Parse(written.Substring(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture) switch
        {
            <= 0xFFFF and var unit => (((char)unit).ToString(), written.Length, null),
            <= 0x10FFFF and var codePoint => (char.ConvertFromUtf32((int)codePoint), written.Length, null),
            _ => (written, written.Length, $@"'{written}' is past the last code point, \U0010FFFF."),
        };
    }
}

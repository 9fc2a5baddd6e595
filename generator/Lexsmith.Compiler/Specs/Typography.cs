using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Recognises what a word processor or a web page makes of quotes and arrows.</summary>
internal static class Typography
{
    public static bool IsQuote(char unit) => unit is (>= '\u2018' and <= '\u201F') or '«' or '»';

    public static string QuoteMessage(char quote) => $"{quote} (U+{(int)quote:X4}) is a typographic quote. Write literals in straight quotes, \"...\" or '...'.";

    /// <summary>Rejects a literal in typographic quotes, or a typographic arrow, if one is at the cursor.</summary>
    /// <param name="line">The line.</param>
    /// <param name="inList">Whether a lone arrow could be meant as a symbol.</param>
    public static bool TryReject(Line line, bool inList)
    {
        if (IsQuote(line.Current))
        {
            var close = line.Find(line.Position + 1, IsQuote);
            var end = line.Find(close < line.End ? close : line.Position, static unit => Line.IsBlank(unit) || unit == ',');
            var straight = close < line.End ? SpecPrinter.Literal(line.Slice(line.Position + 1, close)) : null;
            line.Reject(end, SpecProblems.Typographic, QuoteMessage(line.Current), straight);
            return true;
        }

        var length = line.Current switch
        {
            '→' or '⟶' when !inList => 1,
            (>= '\u2010' and <= '\u2015') or '\u2212' when line[line.Position + 1] == '>' => 2,
            _ => 0,
        };
        if (length > 0)
        {
            var end = line.Position + length;
            line.Abandon(end, SpecProblems.Typographic, $"'{line.Slice(line.Position, end)}' is a typographic arrow. Write '->' before options.", "->");
        }

        return length > 0;
    }
}

using System.Globalization;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Patterns;

/// <summary>Reads <c>*</c>, <c>+</c>, <c>?</c> and counts in braces.</summary>
internal static class QuantifierParser
{
    /// <summary>Null, with the cursor where it was, if no quantifier is there. As in .NET, a brace that starts no count is a character.</summary>
    public static (int Min, int? Max)? TryRead(PatternText text) =>
        text.TryTake("*") ? (0, null)
        : text.TryTake("+") ? (1, null)
        : text.TryTake("?") ? (0, 1)
        : text.Current == '{' ? TryReadCounts(text)
        : null;

    private static (int Min, int? Max)? TryReadCounts(PatternText text)
    {
        var start = text.Position++;
        var least = ReadCount(text);
        var most = text.TryTake(",") ? ReadCount(text) : least;
        if (least is not { } min || !text.TryTake("}"))
        {
            text.Position = start;
            return null;
        }

        if (most < min)
        {
            text.Report(PatternProblems.InvalidQuantifier, start, $"The counts of {Excerpt.Of(text.From(start))} run backwards. Write the smaller first.");
        }

        return (min, most < min ? min : most);
    }

    private static int? ReadCount(PatternText text) => text.TakeWhile(static unit => unit is >= '0' and <= '9') switch
    {
        "" => null,
        var digits => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : int.MaxValue,
    };
}

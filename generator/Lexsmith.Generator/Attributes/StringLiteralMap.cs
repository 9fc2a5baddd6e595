using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Generator.Attributes;

/// <summary>Finds where a stretch of a string's value was written in its C# literal.</summary>
internal static class StringLiteralMap
{
    /// <summary>Null if the token is no string, or a raw string whose value has several lines.</summary>
    public static TextSpan? Find(SyntaxToken literal, int offset, int length)
    {
        int first = Math.Min(offset, literal.ValueText.Length);
        int last = Math.Min(offset + length, literal.ValueText.Length);
        return OffsetOf(literal, first) is { } start && OffsetOf(literal, last) is { } end
            ? TextSpan.FromBounds(literal.SpanStart + start, literal.SpanStart + end)
            : null;
    }

    private static int? OffsetOf(SyntaxToken literal, int valueOffset) => literal.Kind() switch
    {
        SyntaxKind.StringLiteralToken when literal.IsVerbatimStringLiteral() =>
            "@\"".Length + valueOffset + literal.ValueText.Take(valueOffset).Count(each => each == '"'),
        SyntaxKind.StringLiteralToken => OffsetPastEscapes(literal.Text, valueOffset),
        SyntaxKind.SingleLineRawStringLiteralToken => literal.Text.TakeWhile(each => each == '"').Count() + valueOffset,
        SyntaxKind.MultiLineRawStringLiteralToken when literal.ValueText.IndexOf('\n') < 0 => OffsetInOnlyLine(literal, valueOffset),
        _ => null,
    };

    private static int OffsetInOnlyLine(SyntaxToken literal, int valueOffset) =>
        literal.Text.Substring(0, literal.Text.LastIndexOf('\n') + 1).TrimEnd('\r', '\n').Length - literal.ValueText.Length + valueOffset;

    private static int OffsetPastEscapes(string written, int valueOffset)
    {
        int position = 1;
        for (int decoded = 0; decoded < valueOffset && position < written.Length - 1; decoded++)
        {
            if (written[position] != '\\')
            {
                position++;
                continue;
            }

            char escape = written[position + 1];
            int mostDigits = escape switch { 'U' => 8, 'u' or 'x' => 4, _ => 0 };
            position += 2;
            if (escape == 'U' && string.CompareOrdinal(written, position, "0000", 0, 4) != 0)
            {
                // Above U+FFFF the value has two units.
                decoded++;
            }

            for (int digits = 0; digits < mostDigits && position < written.Length && Uri.IsHexDigit(written[position]); digits++)
            {
                position++;
            }
        }

        return position;
    }
}

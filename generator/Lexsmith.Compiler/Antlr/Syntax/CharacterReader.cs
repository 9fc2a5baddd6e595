using System.Globalization;
using System.Text;
using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Syntax;

/// <summary>Decodes the literals and sets of one rule, which it is given with their quotes or brackets.</summary>
internal sealed class CharacterReader
{
    private const string Letters = @"nrtbf\";
    private const string Meanings = "\n\r\t\b\f\\";

    /// <summary>The first mistake that it met.</summary>
    public string? Mistake { get; private set; }

    public void Reject(string message) => Mistake ??= message;

    public Term ReadLiteral(string literal) => Term.Concat(Decode(literal).Select(each => new Term.Written(new() { Ranges = { (each, each) } })));

    public void ReadRange(string first, string last, WrittenSet set)
    {
        if ((Decode(first), Decode(last)) is ([var from], [var to]))
        {
            AddRange(from, to, set);
        }
        else
        {
            Reject("A literal in a range, or after '~', must be one character.");
        }
    }

    public void ReadSet(string text, WrittenSet set)
    {
        var end = text.Length - 1;
        for (var position = 1; position < end;)
        {
            if (text[position] == '\\' && text[position + 1] is 'p' or 'P' && text[position + 2] == '{' && text.IndexOf('}', position) is > 0 and var close)
            {
                set.Properties.Add((text.Substring(position + 3, close - position - 3), IsNegated: text[position + 1] == 'P'));
                position = close + 1;
                continue;
            }

            var first = ReadCodePoint(text, ref position, "]-");
            var isRange = position < end - 1 && text[position] == '-';
            position += isRange ? 1 : 0;
            AddRange(first, isRange ? ReadCodePoint(text, ref position, "]-") : first, set);
        }

        if (end == 1)
        {
            Reject(@"A set cannot be empty. Write a bracket inside it as \].");
        }
    }

    private int[] Decode(string literal)
    {
        // Through a string, so that the escapes of a surrogate pair become one code point.
        var decoded = new StringBuilder();
        for (var position = 1; position < literal.Length - 1;)
        {
            decoded.Append(CodePoints.ToText(ReadCodePoint(literal, ref position, "'")));
        }

        if (decoded.Length == 0)
        {
            Reject("A literal cannot be empty. Leave it out, or make what it stands beside optional with '?'.");
        }

        return CodePoints.Of(decoded.ToString());
    }

    private void AddRange(int first, int last, WrittenSet set)
    {
        if (first > last)
        {
            Reject($"The range from {Excerpt.Of(CodePoints.ToText(first))} to {Excerpt.Of(CodePoints.ToText(last))} is empty. Swap its ends.");
        }

        set.Ranges.Add((first, Math.Max(first, last)));
    }

    private int ReadCodePoint(string text, ref int position, string selfEscapes)
    {
        var (start, codePoint) = (position, CodePoints.At(text, position));
        position += codePoint == '\\' ? 2 : CodePoints.LengthOf(codePoint);
        var meaning = codePoint != '\\' ? codePoint : text[start + 1] switch
        {
            'u' => ReadHex(text, ref position),
            var letter when Letters.IndexOf(letter) is >= 0 and var index => Meanings[index],
            var mark => selfEscapes.Contains(mark) ? mark : -1,
        };
        if (codePoint == '\uFFFD')
        {
            Reject(@"This rule has bytes that are not UTF-8, so its characters are lost. Save the grammar as UTF-8; for the replacement character itself, write \uFFFD.");
        }

        if (meaning < 0)
        {
            Reject($@"{Excerpt.Of(text.Substring(start, position - start))} is no escape of ANTLR's. Leave the backslash out, or write \\, \uXXXX or \u{{X}}.");
        }

        return Math.Max(meaning, 0);
    }

    /// <summary>Reads <c>00E9</c> or <c>{E9}</c>; -1 for anything else.</summary>
    private static int ReadHex(string text, ref int position)
    {
        var hasBraces = text[position] == '{';
        var (start, end) = hasBraces ? (position + 1, text.IndexOf('}', position)) : (position, position + 4);
        if (end < 0 || end >= text.Length || !uint.TryParse(text.Substring(start, end - start), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value))
        {
            return -1;
        }

        position = hasBraces ? end + 1 : end;
        return value <= CodePointSet.LastCodePoint ? (int)value : -1;
    }
}

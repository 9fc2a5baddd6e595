using System.Buffers;
using System.Globalization;
using System.Text;

namespace Lexsmith.Inspecting;

/// <summary>Spells out the characters that show nothing or that act on a terminal: controls, direction marks and the like.</summary>
internal static class VisibleText
{
    /// <summary>The text as one line, with an escape such as <c>\n</c> or <c>\u001B</c> for each hidden character.</summary>
    public static string Of(ReadOnlySpan<char> text)
    {
        var visible = new StringBuilder();
        while (FindHidden(text) is ( >= 0 and var start, var length))
        {
            visible.Append(text[..start]).Append(Escape(text.Slice(start, length)));
            text = text[(start + length)..];
        }

        return visible.Append(text).ToString();
    }

    /// <summary>As <see cref="Of"/>, and with a dot for each space at either end.</summary>
    public static string OfToken(ReadOnlySpan<char> text)
    {
        var rest = text.TrimStart(' ');
        var middle = rest.TrimEnd(' ');
        return new string('·', text.Length - rest.Length) + Of(middle) + new string('·', rest.Length - middle.Length);
    }

    /// <summary>The first hidden character's place, with a start of -1 if there is none.</summary>
    public static (int Start, int Length) FindHidden(ReadOnlySpan<char> text)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] is >= ' ' and <= '~')
            {
                continue;
            }

            var status = Rune.DecodeFromUtf16(text[index..], out var rune, out var length);
            var joinsNeighbours = rune.Value is 0x200C or 0x200D && index > 0 && !char.IsAscii(text[index - 1]);
            if (status != OperationStatus.Done || (IsHidden(rune) && !joinsNeighbours))
            {
                return (index, length);
            }

            index += length - 1;
        }

        return (-1, 0);
    }

    /// <summary>The C# escape for one code point or lone surrogate.</summary>
    public static string Escape(ReadOnlySpan<char> character) => character switch
    {
        ['\n'] => @"\n",
        ['\r'] => @"\r",
        ['\t'] => @"\t",
        [var high, var low] => $@"\U{char.ConvertToUtf32(high, low):X8}",
        _ => $@"\u{(int)character[0]:X4}",
    };

    private static bool IsHidden(Rune rune) => rune.Value is 0xFFFE or 0xFFFF
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
            or UnicodeCategory.SpaceSeparator or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}

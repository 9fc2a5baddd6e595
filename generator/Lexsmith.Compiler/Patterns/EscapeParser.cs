using System.Globalization;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Patterns;

/// <summary>Reads the escapes that mean the same inside and outside a set. The cursor is at the backslash.</summary>
internal static class EscapeParser
{
    private const string Letters = "abtrvfne";
    private const string Meanings = "\a\b\t\r\v\f\n\e";

    // Stands in after a mistake, so that reading can go on.
    private const int Placeholder = '?';

    /// <summary>Reads <c>\d</c>, <c>\p{L}</c> and their like; null if the escape is another.</summary>
    public static CodePointSet? TryReadClass(PatternText text, bool ignoreCase)
    {
        var (start, letter) = (text.Position, text.Peek(1));
        if (text.Current != '\\' || char.ToLowerInvariant(letter) is not ('d' or 's' or 'w' or 'p') || letter > 'z')
        {
            return null;
        }

        text.Position += 2;
        return letter is 'p' or 'P' ? ReadProperty(text, start, ignoreCase, isNegated: letter == 'P') : NamedSets.Shorthand(letter);
    }

    public static int ReadCodePoint(PatternText text)
    {
        var start = text.Position++;
        if (text.AtEnd)
        {
            return Reject(text, start, @"The pattern ends in a backslash. To match one, write \\.");
        }

        if (text.Current is >= '0' and <= '7')
        {
            return Convert.ToInt32(text.TakeWhile(static unit => unit is >= '0' and <= '7', limit: 3), 8) & 0xFF;
        }

        var letter = text.TakeCodePoint();
        return letter switch
        {
            'x' => ReadHex(text, start, 2),
            'u' => JoinSurrogates(text, ReadHex(text, start, 4)),
            'U' => ReadHex(text, start, 8),
            'c' when text.Current is (>= '@' and <= '_') or (>= 'a' and <= 'z') => text.TakeCodePoint() & 0x1F,
            < 0x80 when Letters.IndexOf((char)letter) is >= 0 and var index => Meanings[index],
            _ when NamedSets.IsWordCharacter(letter) =>
                Reject(text, start, $@"{Excerpt.Of(text.From(start))} is no escape. Leave the backslash out, or write \\ to match a backslash."),
            _ => letter,
        };
    }

    private static CodePointSet ReadProperty(PatternText text, int start, bool ignoreCase, bool isNegated)
    {
        var isOpened = text.TryTake("{");
        var name = isOpened ? text.TakeWhile(static unit => char.IsLetterOrDigit(unit) || unit is '-' or '_' or '=' or ' ') : "";
        if (!isOpened || !text.TryTake("}"))
        {
            text.Report(PatternProblems.UnknownProperty, start, @"Write a category, script or property in braces, as in \p{L}, \p{Script=Greek} or \p{XID_Start}.");
        }
        else if (NamedSets.Find(name, ignoreCase) is { } set)
        {
            return isNegated ? set.Complement() : set;
        }
        else
        {
            var near = NearName.Find(name, NamedSets.Names) ?? NearName.Find("Script=" + name, NamedSets.Names) ?? NearName.Find("Is" + name, NamedSets.Names);
            var hint = near is null ? "Write a name such as Lu, Script=Han, XID_Start, Emoji or IsGreek." : $"Did you mean '{near}'?";
            text.Report(PatternProblems.UnknownProperty, text.Position - name.Length - 1, name.Length, $"{Excerpt.Of(name)} is no Unicode category, script, block or property. {hint}");
        }

        return CodePointSet.Of(Placeholder);
    }

    private static int ReadHex(PatternText text, int start, int count)
    {
        var escape = text.From(start);
        var digits = text.TakeWhile(Uri.IsHexDigit, count);
        if (digits.Length < count)
        {
            return Reject(text, start, $@"'{escape}' needs {count} hexadecimal digits, as in {escape}{"E9".PadLeft(count, '0')}.");
        }

        var value = uint.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        return value <= CodePointSet.LastCodePoint ? (int)value : Reject(text, start, $@"'{text.From(start)}' is past the last code point, \U0010FFFF.");
    }

    /// <summary>Reads <c>\uD83D\uDE00</c> as the one code point that it matches in .NET.</summary>
    private static int JoinSurrogates(PatternText text, int high)
    {
        var start = text.Position;
        if (char.IsHighSurrogate((char)high) && text.TryTake(@"\u") && text.TakeWhile(Uri.IsHexDigit, 4) is { Length: 4 } digits
            && (char)UnicodeData.ParseHex(digits) is var low && char.IsLowSurrogate(low))
        {
            return char.ConvertToUtf32((char)high, low);
        }

        text.Position = start;
        return high;
    }

    private static int Reject(PatternText text, int start, string message)
    {
        text.Report(PatternProblems.InvalidEscape, start, message);
        return Placeholder;
    }
}

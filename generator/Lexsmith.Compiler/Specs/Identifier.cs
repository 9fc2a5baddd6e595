using System.Globalization;

namespace Lexsmith.Compiler.Specs;

/// <summary>The syntax of the C# names that a spec holds. Keywords pass: the writers put an <c>@</c> before them.</summary>
internal static class Identifier
{
    /// <summary>Keeps every generated name within the 1,023 bytes that metadata allows.</summary>
    public const int MaxLength = 200;

    public static bool IsValid(string name) => name.Length is > 0 and <= MaxLength && IsStart(name[0]) && name.All(IsPart);

    public static bool IsQualified(string name) => name.Length <= MaxLength && name.Split('.').All(IsValid);

    /// <summary>Whether the text is a type's name, perhaps qualified or with type arguments, and nothing else.</summary>
    public static bool IsType(string text)
    {
        var position = 0;
        return text.Length <= 2 * MaxLength && SkipType(text, ref position) && position == text.Length;
    }

    private static bool IsStart(char unit) => char.IsLetter(unit) || unit == '_';

    // C# also takes formatting characters, but ignores them, so two different names could be one.
    private static bool IsPart(char unit) => char.IsLetterOrDigit(unit)
        || char.GetUnicodeCategory(unit) is UnicodeCategory.ConnectorPunctuation or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool SkipType(string text, ref int position)
    {
        Skip(text, ref position, "global::");
        do
        {
            Skip(text, ref position, "@");
            if (position == text.Length || !IsStart(text[position]))
            {
                return false;
            }

            position += text.Skip(position).TakeWhile(IsPart).Count();
            if (Skip(text, ref position, "<") && !SkipTypeArguments(text, ref position))
            {
                return false;
            }
        }
        while (Skip(text, ref position, "."));
        return true;
    }

    private static bool SkipTypeArguments(string text, ref int position)
    {
        do
        {
            Skip(text, ref position, " ");
            if (!SkipType(text, ref position))
            {
                return false;
            }
        }
        while (Skip(text, ref position, ","));
        return Skip(text, ref position, ">");
    }

    private static bool Skip(string text, ref int position, string expected)
    {
        var isThere = string.CompareOrdinal(text, position, expected, 0, expected.Length) == 0;
        position += isThere ? expected.Length : 0;
        return isThere;
    }
}

namespace Lexsmith.Compiler.Specs;

/// <summary>Finds where sets and fragments stand in the text of a pattern, without reading what they mean.</summary>
internal static class PatternOutline
{
    /// <summary>The offset after the character class that starts at <paramref name="start"/>, or -1. Only a subtraction nests.</summary>
    public static int SetEnd(string text, int start, int limit)
    {
        int FirstMember(int bracket) => bracket + (bracket + 1 < limit && text[bracket + 1] == '^' ? 2 : 1);

        var depth = 1;
        var first = FirstMember(start);
        for (var position = first; position < limit; position++)
        {
            if (text[position] == '\\')
            {
                position++;
            }
            else if (position > first && text[position] == '-' && position + 1 < limit && text[position + 1] == '[')
            {
                depth++;
                first = FirstMember(position + 1);
                position = first - 1;
            }
            else if (position > first && text[position] == ']' && --depth == 0)
            {
                return position + 1;
            }
        }

        return -1;
    }

    /// <summary>Whether the text is one character class and nothing else.</summary>
    public static bool IsSet(string text) => text is ['[', ..] && SetEnd(text, 0, text.Length) == text.Length;

    /// <summary>The offsets of the characters that are neither escaped nor in a set or a <c>\p{...}</c>.</summary>
    public static IEnumerable<int> OutsideSets(string pattern)
    {
        for (var position = 0; position >= 0 && position < pattern.Length;)
        {
            if (pattern[position] == '[')
            {
                position = SetEnd(pattern, position, pattern.Length);
            }
            else if (pattern[position] == '\\')
            {
                position += EscapeLength(pattern, position);
            }
            else
            {
                yield return position++;
            }
        }
    }

    /// <summary>The name in the <c>{Name}</c> that starts at <paramref name="start"/>, or null.</summary>
    public static string? FragmentAt(string text, int start)
    {
        var close = text[start] == '{' ? text.IndexOf('}', start, Math.Min(Identifier.MaxLength + 2, text.Length - start)) : -1;
        return close > 0 && text.Substring(start + 1, close - start - 1) is var name && Identifier.IsValid(name) ? name : null;
    }

    /// <summary>The brace of <c>\p{</c> counts as part of the escape, so that it is not taken for a fragment's.</summary>
    private static int EscapeLength(string pattern, int start) => start + 2 < pattern.Length && pattern[start + 1] is 'p' or 'P' && pattern[start + 2] == '{' ? 3 : 2;
}

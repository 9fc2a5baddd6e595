using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Checks;

/// <summary>Picks the characters of example inputs, so that they are easy to read.</summary>
internal static class Examples
{
    private static readonly (int First, int Last)[] Preferred =
        [('a', 'z'), ('A', 'Z'), ('0', '9'), ('!', '~'), (' ', ' '), ('\n', '\n'), (0xC0, 0xD7FF), (0, 0xD7FF), (0xE000, CodePointSet.LastCodePoint)];

    /// <summary>The most readable member, or -1 if input can hold none.</summary>
    public static int Choose(CodePointSet set)
    {
        foreach (var (first, last) in Preferred)
        {
            foreach (var range in set.Ranges)
            {
                if (range.Last >= first && range.First <= last)
                {
                    return Math.Max(first, range.First);
                }
            }
        }

        return -1;
    }

    /// <summary>Sorts the more readable characters first.</summary>
    public static (int Group, int CodePoint) Order(int codePoint) => (Array.FindIndex(Preferred, range => codePoint >= range.First && codePoint <= range.Last), codePoint);
}

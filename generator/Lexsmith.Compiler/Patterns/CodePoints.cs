namespace Lexsmith.Compiler.Patterns;

/// <summary>Converts between text and code points. A lone surrogate stands for itself.</summary>
internal static class CodePoints
{
    public static int At(string text, int index) => char.IsSurrogatePair(text, index) ? char.ConvertToUtf32(text, index) : text[index];

    public static int LengthOf(int codePoint) => codePoint > char.MaxValue ? 2 : 1;

    public static int[] Of(string text)
    {
        var codePoints = new List<int>(text.Length);
        for (var index = 0; index < text.Length; index += LengthOf(codePoints[codePoints.Count - 1]))
        {
            codePoints.Add(At(text, index));
        }

        return [.. codePoints];
    }

    public static string ToText(int codePoint) => codePoint > char.MaxValue ? char.ConvertFromUtf32(codePoint) : ((char)codePoint).ToString();

    public static string ToText(IEnumerable<int> codePoints) => string.Concat(codePoints.Select(ToText));
}

using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>What one pattern of an <c>escapes</c> statement stands for.</summary>
internal sealed class Escape(ref TableReader reader)
{
    public const int LastCodePoint = 0x10FFFF;

    public EscapeMeaning Meaning { get; } = (EscapeMeaning)reader.Number();

    /// <summary>The replacement or the error's message; for a code, the text before its digits that is not to be read as digits.</summary>
    public string Text { get; } = reader.Text();

    private int Radix { get; } = reader.Number();

    /// <summary>The number that the digits in a match spell. One that is past <see cref="LastCodePoint"/> stays so.</summary>
    public int CodeOf(ReadOnlySpan<char> match)
    {
        var code = 0;
        foreach (var unit in match.StartsWith(Text.AsSpan()) ? match[Text.Length..] : match)
        {
            if (Digits.ValueOf(unit) is var digit && digit < Radix && code <= LastCodePoint)
            {
                code = (code * Radix) + digit;
            }
        }

        return code;
    }
}

using System.Runtime.CompilerServices;

namespace Lexsmith.Text;

/// <summary>Makes strings of the text of tokens.</summary>
internal static class Strings
{
    // Threads that race here make equal strings.
    private static readonly string?[] OneAsciiCharacter = new string?[128];

    /// <summary>A text as a string, which is shared if it is one ASCII character, as many tokens are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string Of(ReadOnlySpan<char> text) => text is [<= '\u007F' and var only] ? OneAsciiCharacter[only] ??= text.ToString() : text.ToString();
}

using System.Runtime.CompilerServices;
using Antlr4.Runtime;

namespace Lexsmith.Antlr;

/// <summary>
/// Reads and seeks a character stream in bulk. Through the interface, either takes as long as to match the characters.
/// Only ANTLR's own classes get the short ways, since one that derives from them may change case in <c>LA</c> or count in <c>Consume</c>.
/// </summary>
internal static class Streams
{
    /// <summary>Fills a span with the next characters, as <c>LA</c> gives them, but with a stand-in for surrogates and characters past U+FFFF.</summary>
    public static void ReadAhead(this ICharStream input, Span<char> units, char standIn)
    {
#if NET
        if (HasPlainUnits(input))
        {
            UnitsOf((AntlrInputStream)input).AsSpan(input.Index, units.Length).CopyTo(units);
            var rest = units;
            while (rest.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and var found)
            {
                rest[found] = standIn;
                rest = rest[(found + 1)..];
            }

            return;
        }
#endif
        for (var offset = 0; offset < units.Length; offset++)
        {
            var character = input.LA(offset + 1);
            units[offset] = (uint)character is < 0xD800 or (>= 0xE000 and <= char.MaxValue) ? (char)character : standIn;
        }
    }

    /// <summary>Does what <c>Seek</c> does, for an index within the stream.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MoveTo(this ICharStream input, int index)
    {
#if NET
        if (HasPlainUnits(input) || input.GetType() == typeof(CodePointCharStream))
        {
            IndexOf((BaseInputCharStream)input) = index;
            return;
        }
#endif
        input.Seek(index);
    }

#if NET
    private static bool HasPlainUnits(ICharStream input) => input.GetType() == typeof(AntlrInputStream) || input.GetType() == typeof(AntlrFileStream);

    // Both fields are protected, and so part of ANTLR's API.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "p")]
    private static extern ref int IndexOf(BaseInputCharStream input);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "data")]
    private static extern ref char[] UnitsOf(AntlrInputStream input);
#endif
}

#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lexsmith.Classic;

/// <summary>Finds the commonest token, a short ASCII word after at most one space, without the mispredicted branch at its end.</summary>
internal sealed class ShortWords
{
    /// <summary>The characters that <see cref="Find"/> looks at.</summary>
    public const int Window = 1 + Longest;

    private const int Longest = 16;
    private const int None = -1;

    // For each low half of a character, a bit for each high half.
    private Vector128<byte> _parts;
    private Vector128<byte> _starters;
    private int _space = None;

    public void Set(int character, CharacterRoles roles)
    {
        if (IsPlain(character))
        {
            var bit = Vector128<byte>.Zero.WithElement(character % 16, (byte)(1 << (character / 16)));
            _parts = (roles & (CharacterRoles.Word | CharacterRoles.Number)) != 0 ? _parts | bit : _parts & ~bit;
            _starters = (roles & (CharacterRoles.Whitespace | CharacterRoles.Number | CharacterRoles.Word)) == CharacterRoles.Word ? _starters | bit : _starters & ~bit;
            _space = character != ' ' ? _space : (roles & CharacterRoles.Whitespace) != 0 ? ' ' : None;
        }
    }

    /// <summary>Gives the length of such a word, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ReadOnlySpan<char> window, out int start)
    {
        start = window[0] == _space ? 1 : 0;
        if (!Ssse3.IsSupported)
        {
            return 0;
        }

        // Packing makes 0 or a negative byte of whatever is not ASCII, and neither has a bit.
        var units = MemoryMarshal.Cast<char, short>(window.Slice(start, Longest));
        var bytes = Sse2.PackUnsignedSaturate(Vector128.Create(units), Vector128.Create(units[8..]));
        var rows = Ssse3.Shuffle(Vector128.Create(0x8040_2010_0804_0201, 0).AsByte(), bytes >>> 4);
        var length = BitOperations.TrailingZeroCount(Outsiders(_parts, bytes, rows) | (1u << (Longest - 1)));
        return (Outsiders(_starters, bytes, rows) & 1) == 0 && length < Longest - 1 && IsPlain(units[length]) ? length : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Outsiders(Vector128<byte> set, Vector128<byte> bytes, Vector128<byte> rows) =>
        Vector128.Equals(Ssse3.Shuffle(set, bytes) & rows, Vector128<byte>.Zero).ExtractMostSignificantBits();

    private static bool IsPlain(int character) => character is > 0 and < 0x80;
}
#endif

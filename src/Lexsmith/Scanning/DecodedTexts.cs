using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.Unicode;
#endif
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// Room for the text of a match in UTF-8, decoded. Each use in one callback gets a place of its own, since the callback may still hold an earlier one.
/// </summary>
internal struct DecodedTexts
{
    private const int Capacity = 1024;

    private char[]? _room;
    private int _used;

    public void Clear() => _used = 0;

    /// <summary>The first units of a text, as characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Add<TUnit>(ReadOnlySpan<TUnit> text, int length)
        where TUnit : unmanaged => typeof(TUnit) == typeof(char) ? Units.OnlyChars(text)[..length] : Add(Units.OnlyBytes(text), length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> Add(ReadOnlySpan<byte> text, int length)
    {
#if NET
        // Most matches are short and ASCII. One vector then widens them, with no branch on their length.
        const int Width = 32;
        if (Vector256.IsHardwareAccelerated && _used == 0 && _room is { } room && length <= Width && text.Length >= Width
            && Vector256.Create(text) is var bytes && bytes.ExtractMostSignificantBits() == 0)
        {
            var units = MemoryMarshal.Cast<char, ushort>(room.AsSpan(0, Width));
            Vector256.WidenLower(bytes).CopyTo(units);
            Vector256.WidenUpper(bytes).CopyTo(units[(Width / 2)..]);
            return room.AsSpan(0, _used = length);
        }
#endif

        return Decode(text[..length]);
    }

    private ReadOnlySpan<char> Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > Capacity - _used)
        {
            return Units.AsChars(bytes);
        }

        var room = (_room ??= new char[Capacity]).AsSpan(_used);
#if NET
        Utf8.ToUtf16(bytes, room, out _, out var length);
#else
        var chars = Units.AsChars(bytes);
        var length = chars.Length;
        chars.CopyTo(room);
#endif
        _used += length;
        return room[..length];
    }
}

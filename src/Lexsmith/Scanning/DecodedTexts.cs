using System.Runtime.CompilerServices;
#if NET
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
        where TUnit : unmanaged => typeof(TUnit) == typeof(char) ? Units.OnlyChars(text)[..length] : Decode(Units.OnlyBytes(text)[..length]);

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

using Lexsmith.Buffers;

namespace Lexsmith.Kernels;

/// <summary>Gives words their codes: that of a keyword, or else one for all other words. Every word must be ASCII, without U+0000.</summary>
internal sealed class KeywordTable(KeywordHash<byte> forBytes, KeywordHash<char> forChars)
{
    public const int MaxLength = 16;

    /// <summary>An entry's number is a byte, and entry 0 is for the other words.</summary>
    public const int MaxCount = byte.MaxValue;

    /// <returns>Null if no hash that it tried tells all the keywords apart.</returns>
    public static KeywordTable? Create(Dictionary<string, ushort> keywords, ushort otherCode) =>
        KeywordHash<byte>.Create(keywords, otherCode) is { } bytes && KeywordHash<char>.Create(keywords, otherCode) is { } chars ? new(bytes, chars) : null;

    /// <summary>Sets the codes of the tokens with these indexes, which rise.</summary>
    public void LookUp<TUnit>(ReadOnlySpan<TUnit> text, TokenRun run, ReadOnlySpan<ushort> indexes)
        where TUnit : unmanaged => For<TUnit>().LookUp(text, run, indexes);

    public KeywordHash<TUnit> For<TUnit>()
        where TUnit : unmanaged => (KeywordHash<TUnit>)(typeof(TUnit) == typeof(byte) ? forBytes : (object)forChars);
}

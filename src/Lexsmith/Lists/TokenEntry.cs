#if NET
using System.Numerics;
#endif
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Buffers;

namespace Lexsmith.Lists;

/// <summary>
/// What is stored of a token, in four bytes: its range in the text of its chunk, and the code of its outcome. The smaller a list is,
/// the less the garbage collector has to copy. The few tokens that do not fit are <em>wide</em>, and their entry is only an index.
/// <code>
/// 31        25 24           11 10         0
/// |  length   |     start     |    code    |     below FirstWide
/// |         FirstWide + index              |     from there on
/// </code>
/// </summary>
internal readonly struct TokenEntry(uint bits)
{
    public const int StartShift = 11;
    public const int LengthShift = 25;

    public const int CodeLimit = 1 << StartShift;
    public const int StartLimit = 1 << (LengthShift - StartShift);

    /// <summary>Short of what seven bits hold, which leaves a quarter of all numbers for indexes.</summary>
    public const int LengthLimit = 96;

    public const uint FirstWide = (uint)LengthLimit << LengthShift;

    public bool IsWide => bits >= FirstWide;

    public int WideIndex => (int)(bits - FirstWide);

    public ushort Code => (ushort)(bits % CodeLimit);

    public int Start => (int)((bits >> StartShift) % StartLimit);

    public int Length => (int)(bits >> LengthShift);

    /// <summary>The entry of a token, or a wide one if it does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TokenEntry Of(int start, int end, int code) => new(
        start < StartLimit && end - start < LengthLimit && code < CodeLimit
            ? (uint)(((end - start) << LengthShift) | (start << StartShift) | code)
            : FirstWide);

    public static TokenEntry Wide(int index) => new(checked(FirstWide + (uint)index));

    /// <summary>Does what <see cref="Of"/> does for as many of a buffer's tokens as fill whole vectors, and gives their number.</summary>
    public static int PackVectors(TokenBuffer tokens, int origin, TokenEntry[] entries)
    {
        var index = 0;
#if NET
        for (; Vector.IsHardwareAccelerated && !OperatingSystem.IsBrowser() && index + Vector<ushort>.Count <= entries.Length; index += Vector<int>.Count)
        {
            var (from, codes) = (new Vector<int>(tokens.Starts, index), Vector.AsVectorInt32(Vector.WidenLower(new Vector<ushort>(tokens.Codes, index))));
            var (starts, lengths) = (from - new Vector<int>(origin), new Vector<int>(tokens.Ends, index) - from);
            var fits = Vector.LessThan(starts, new(StartLimit)) & Vector.LessThan(lengths, new(LengthLimit)) & Vector.LessThan(codes, new(CodeLimit));
            Vector.ConditionalSelect(fits, (lengths << LengthShift) | (starts << StartShift) | codes, new(unchecked((int)FirstWide)))
                .CopyTo(MemoryMarshal.Cast<TokenEntry, int>(entries.AsSpan(index)));
        }
#endif
        return index;
    }

    /// <summary>The index of the last entry that <see cref="Of"/> has left wide, or -1.</summary>
    public static int LastWide(ReadOnlySpan<TokenEntry> entries) => MemoryMarshal.Cast<TokenEntry, uint>(entries).LastIndexOf(FirstWide);
}

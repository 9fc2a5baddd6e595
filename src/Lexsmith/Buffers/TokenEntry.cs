using System.Runtime.CompilerServices;

namespace Lexsmith.Buffers;

/// <summary>
/// What is stored of a token, in four bytes: its range in the text of its block, and the code of its outcome. The smaller a list is,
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(int start, int end, int code) => start < StartLimit && end - start < LengthLimit && code < CodeLimit;

    /// <summary>The entry of a token that <see cref="Fits"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TokenEntry Of(int start, int end, int code) => new((uint)(((end - start) << LengthShift) | (start << StartShift) | code));

    public static TokenEntry Wide(int index) => new(checked(FirstWide + (uint)index));
}

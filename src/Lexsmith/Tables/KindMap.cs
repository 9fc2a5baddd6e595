using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Lexsmith.Tables;

/// <summary>
/// Translates between the numbers that the tables give kinds and the members of a user's own enum, which may have any values and any size.
/// A lexer with a generated <c>TokenKind</c> has no map, because the values of that enum are the numbers. For generated code only.
/// </summary>
/// <param name="members">An array of the enum, with a member for each kind in the order of the kinds' numbers.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KindMap(Array members)
{
    /// <summary>The number of a member that stands for no kind of the lexer.</summary>
    internal const int Spare = -1;

    // Values below this one are looked up in an array, and others by a search.
    private const int DenseLength = 1 << 14;

    // Less Spare, so that 0 stands for a spare member. Made on first use; threads that race make equal ones.
    private int[]? _denseNumbers;

    /// <summary>The number of a member's kind, or -1 if it stands for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find<TKind>(TKind kind)
        where TKind : struct, Enum => (_denseNumbers ??= Index<TKind>()) is var numbers && (ulong)Widen(kind) < (ulong)numbers.Length
            ? numbers[Widen(kind)] + Spare
            : Array.LastIndexOf(Members<TKind>(), kind);

    /// <summary>The number of a member's kind.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It stands for none.</exception>
    public int GetNumber<TKind>(TKind kind)
        where TKind : struct, Enum => Find(kind) is not Spare and var number ? number : throw Undeclared(kind);

    /// <summary>The number of a member, or <see cref="Spare"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int ToNumber<TKind>(KindMap? map, TKind kind)
        where TKind : struct, Enum => map is null ? (int)Widen(kind) : map.Find(kind);

    /// <summary>The member that stands for a kind of the lexer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TKind ToKind<TKind>(KindMap? map, int number)
        where TKind : struct, Enum => map is null ? Narrow<TKind>(number) : map.Members<TKind>()[number];

    /// <summary>The member with the low bits of a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TKind Narrow<TKind>(long value)
        where TKind : struct, Enum => Unsafe.SizeOf<TKind>() switch
        {
            sizeof(byte) => As<byte, TKind>((byte)value),
            sizeof(ushort) => As<ushort, TKind>((ushort)value),
            sizeof(int) => As<int, TKind>((int)value),
            _ => As<long, TKind>(value),
        };

    // Only equality matters, so it does no harm that the enum's own type may differ in sign.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Widen<TKind>(TKind kind)
        where TKind : struct, Enum => Unsafe.SizeOf<TKind>() switch
        {
            sizeof(byte) => As<TKind, byte>(kind),
            sizeof(ushort) => As<TKind, ushort>(kind),
            sizeof(int) => As<TKind, int>(kind),
            _ => As<TKind, long>(kind),
        };

    // Safe because every caller has just seen that the two types have one size.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TTo As<TFrom, TTo>(TFrom value) => Unsafe.As<TFrom, TTo>(ref value);

    private static ArgumentOutOfRangeException Undeclared(Enum kind) =>
        new(nameof(kind), kind, $"'{kind}' is no kind of this lexer. To let a token have it, add the line 'token {kind}' to the spec.");

    private TKind[] Members<TKind>() => (TKind[])members;

    private int[] Index<TKind>()
        where TKind : struct, Enum
    {
        var numbers = Array.Empty<int>();
        for (var number = 0; number < members.Length; number++)
        {
            if (Widen(Members<TKind>()[number]) is >= 0 and < DenseLength and var value)
            {
                Array.Resize(ref numbers, value < numbers.Length ? numbers.Length : 2 * ((int)value + 1));
                numbers[value] = number - Spare;
            }
        }

        return numbers;
    }
}

using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Lexsmith.Tables;

/// <summary>
/// Translates between the numbers that the tables give kinds and the members of a user's own enum, which may have any values and any size.
/// A lexer with a generated <c>TokenKind</c> has no map, because the values of that enum are the numbers. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class KindMap
{
    /// <summary>The number of a member that stands for no kind of the lexer.</summary>
    internal const int Spare = -1;

    // Values from 0 up to this one are looked up in an array, and others by a search.
    private const int MaxDenseValue = 1 << 14;

    private readonly long[] _values;

    // Less Spare, so that 0 stands for a spare member.
    private readonly int[] _denseNumbers;

    private protected KindMap(long[] values)
    {
        _values = values;
        var denseLength = 0;
        foreach (var value in values)
        {
            denseLength = value is >= 0 and <= MaxDenseValue ? Math.Max(denseLength, (int)value + 1) : denseLength;
        }

        _denseNumbers = new int[denseLength];
        for (var number = 0; number < values.Length; number++)
        {
            if ((ulong)values[number] < (ulong)denseLength)
            {
                _denseNumbers[values[number]] = number - Spare;
            }
        }
    }

    /// <summary>The number of a member, or <see cref="Spare"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int ToNumber<TKind>(KindMap? map, TKind kind)
        where TKind : struct, Enum => map is null ? (int)Widen(kind) : map.NumberOf(Widen(kind));

    /// <summary>The number of a member that a token is to be given.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The member is a spare one.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int ToDeclaredNumber<TKind>(KindMap? map, TKind kind)
        where TKind : struct, Enum => ToNumber(map, kind) is var number && (number != Spare || map is null) ? number : throw Undeclared(kind);

    /// <summary>The member that stands for a kind of the lexer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TKind ToKind<TKind>(KindMap? map, int number)
        where TKind : struct, Enum => Narrow<TKind>(map is null ? number : map._values[number]);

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
    private protected static long Widen<TKind>(TKind kind)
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NumberOf(long value) => (ulong)value < (ulong)_denseNumbers.Length ? _denseNumbers[value] + Spare : Array.LastIndexOf(_values, value);
}

using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Tables;

namespace Lexsmith.CompilerServices;

/// <summary>The members of a user's enum that stand for a lexer's kinds. For generated code only.</summary>
/// <typeparam name="TKind">The user's enum.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OwnKinds<TKind> : KindMap
    where TKind : struct, Enum
{
    private readonly TKind[] _members;

    /// <summary>Takes a member for each kind, in the order of the kinds' numbers.</summary>
    public OwnKinds(params TKind[] members)
        : base(ValuesOf(members)) => _members = members;

    /// <summary>The member for the kind with this number.</summary>
    public TKind this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _members[number];
    }

    /// <summary>The number of a member's kind, or -1 if it stands for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(TKind kind) => ToNumber(this, kind);

    /// <summary>The number of a member's kind.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It stands for none.</exception>
    public int GetNumber(TKind kind) => ToDeclaredNumber(this, kind);

    private static long[] ValuesOf(TKind[] members)
    {
        var values = new long[members.Length];
        for (var number = 0; number < values.Length; number++)
        {
            values[number] = Widen(members[number]);
        }

        return values;
    }
}

/// <summary>Finds members of a user's enum for code that was written without a view of it. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OwnKinds
{
    /// <summary>
    /// The member with this name or, if there is none, a value that is no member. Each <paramref name="index"/>, from 0, gives another such value.
    /// </summary>
    /// <exception cref="InvalidOperationException">The enum has neither the member nor a value to spare.</exception>
    public static TKind MemberOrUnused<TKind>(string name, int index)
        where TKind : struct, Enum
    {
        if (Enum.TryParse(name, out TKind member))
        {
            return member;
        }

        var lowest = Unsafe.SizeOf<TKind>() < sizeof(int) ? -(1L << (8 * Unsafe.SizeOf<TKind>())) : int.MinValue;
        for (var value = -1L; value >= lowest; value--)
        {
            var candidate = KindMap.Narrow<TKind>(value);
#pragma warning disable CA2263 // The generic overload is missing from netstandard2.0.
            if (!Enum.IsDefined(typeof(TKind), candidate) && index-- == 0)
#pragma warning restore CA2263
            {
                return candidate;
            }
        }

        throw new InvalidOperationException($"'{typeof(TKind).Name}' has no member '{name}', and no unused value to stand for that kind. Add the member.");
    }
}

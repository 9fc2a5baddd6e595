using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Tables;

namespace Lexsmith.CompilerServices;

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

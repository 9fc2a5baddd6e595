using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexsmith.Text;

/// <summary>Spares arrays the work that the framework lets a library leave out.</summary>
internal static class Arrays
{
    /// <summary>The longest array that every framework allows.</summary>
    public const int MaxLength = 0x7FEFFFFF;

    /// <summary>Reaches an item without a bounds check, for a caller that knows the index to be inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(T[] items, nint index)
    {
        Debug.Assert(index >= 0 && index < items.Length);
#if NET
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), index);
#else
        return ref items[index];
#endif
    }

    /// <summary>The first of some words, from which a caller reads others that it knows to be there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref char Start(string words) =>
#if NET
        ref Unsafe.AsRef(in words.GetPinnableReference());
#else
        ref MemoryMarshal.GetReference(words.AsSpan());
#endif

    /// <summary>An array that is about to be overwritten, and so need not be cleared.</summary>
    public static T[] Uninitialized<T>(int length)
        where T : unmanaged
    {
#if NET
        return GC.AllocateUninitializedArray<T>(length);
#else
        return new T[length];
#endif
    }
}

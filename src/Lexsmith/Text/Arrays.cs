namespace Lexsmith.Text;

/// <summary>Allocates arrays that are about to be overwritten, without clearing them first where the framework allows it.</summary>
internal static class Arrays
{
    /// <summary>The longest array that every framework allows.</summary>
    public const int MaxLength = 0x7FEFFFFF;

    public static T[] Uninitialized<T>(int length)
        where T : unmanaged
    {
#if NET
        return GC.AllocateUninitializedArray<T>(length);
#else
        return new T[length];
#endif
    }

    public static T[] CopyOf<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        T[] copy = Uninitialized<T>(items.Length);
        items.CopyTo(copy);
        return copy;
    }
}

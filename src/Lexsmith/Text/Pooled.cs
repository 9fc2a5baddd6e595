namespace Lexsmith.Text;

/// <summary>An object of which each thread keeps a few spare ones. One that is never given back is left to the garbage collector.</summary>
internal abstract class Pooled<T>
    where T : Pooled<T>
{
    private const int MaxSpare = 8;

    [ThreadStatic]
    private static T? t_spare;

    private T? _next;
    private int _depth;

    protected static T? TakeSpare()
    {
        ref var spare = ref t_spare;
        var taken = spare;
        if (taken is not null)
        {
            (spare, taken._next) = (taken._next, null);
        }

        return taken;
    }

    /// <summary>Call it at most once for each use, and do not use the object afterwards.</summary>
    protected static void Spare(T item)
    {
        ref var spare = ref t_spare;
        item._depth = (spare?._depth ?? 0) + 1;
        if (item._depth <= MaxSpare)
        {
            (item._next, spare) = (spare, item);
        }
    }
}

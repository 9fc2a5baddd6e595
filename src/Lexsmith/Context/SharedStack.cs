namespace Lexsmith.Context;

/// <summary>
/// The top of a stack that never changes, so that a scanner's state is saved by copying a reference. Null is the empty stack.
/// A stack remembers what has been pushed on it before, so the usual nestings are allocated once in a process, by any thread.
/// </summary>
internal sealed class SharedStack : IEquatable<SharedStack>
{
    // These bound the memory that is kept for good, and the search among what has been pushed on one stack.
    private const int MostRemembered = 1 << 15;
    private const int LargestRemembered = 256 * ItemSize;
    private const int MostAboveOne = 48;

    private const int ItemSize = 16;

    private static SharedStack? s_firstAtBottom;
    private static int s_remembered;

    private readonly int _hash;
    private readonly SharedStack? _nextBeside;
    private SharedStack? _firstAbove;

    private SharedStack(SharedStack? below, long item, string text, SharedStack? nextBeside)
    {
        (Below, Item, Text, _nextBeside) = (below, item, text, nextBeside);
        (Depth, Size) = ((below?.Depth ?? 0) + 1, (below?.Size ?? 0) + ItemSize + text.Length);
        _hash = ((below?._hash ?? 0) * 31) + item.GetHashCode() + text.Length;
    }

    public SharedStack? Below { get; }

    public long Item { get; }

    /// <summary>Text from the input that belongs to the item.</summary>
    public string Text { get; }

    public int Depth { get; }

    /// <summary>A measure of the whole stack's memory: the length of its texts, and 16 for each item.</summary>
    public long Size { get; }

    public static SharedStack Push(SharedStack? below, long item, ReadOnlySpan<char> text = default)
    {
        ref var first = ref below is null ? ref s_firstAtBottom : ref below._firstAbove;
        var (known, count) = (first, 0);
        for (var each = known; each is not null; each = each._nextBeside, count++)
        {
            if (each.Item == item && each.Text.Length == text.Length && (text.IsEmpty || text.SequenceEqual(each.Text.AsSpan())))
            {
                return each;
            }
        }

        var isRemembered = count < MostAboveOne && (below?.Size ?? 0) + text.Length < LargestRemembered && s_remembered < MostRemembered;
        var pushed = new SharedStack(below, item, text.ToString(), isRemembered ? known : null);
        (first, s_remembered) = isRemembered ? (pushed, s_remembered + 1) : (known, s_remembered);
        return pushed;
    }

    public bool Equals(SharedStack? other)
    {
        var left = this;
        while (left != other && left?._hash == other?._hash && left!.Item == other!.Item && left.Text == other.Text)
        {
            (left, other) = (left.Below, other.Below);
        }

        return left == other;
    }

    public override bool Equals(object? obj) => Equals(obj as SharedStack);

    public override int GetHashCode() => _hash;
}

namespace Lexsmith.Context;

/// <summary>
/// What <c>remember</c> has kept.
/// Each depth of the mode stack at which that was done has a text for every name, with the first name's on top.
/// </summary>
internal record struct RememberedTexts
{
    /// <summary>The most <see cref="SharedStack.Size"/> that it may have.</summary>
    public const int MaxSize = 1 << 24;

    // An item is the depth.
    private SharedStack? _texts;

    public readonly long Size => _texts?.Size ?? 0;

    /// <summary>A name that nothing has set has the empty text.</summary>
    public readonly string this[int name]
    {
        get
        {
            var entry = _texts;
            for (; name > 0 && entry is not null; name--)
            {
                entry = entry.Below;
            }

            return entry?.Text ?? "";
        }
    }

    /// <summary>Like equality, but quick, and false for some that are equal.</summary>
    public readonly bool IsSameAs(RememberedTexts other) => _texts == other._texts;

    public void Add(int depth, ReadOnlySpan<char> text) => _texts = SharedStack.Push(_texts, depth, text);

    /// <summary>Drops what was remembered with this many modes on the stack, or more.</summary>
    public void ForgetFrom(int depth)
    {
        while (_texts?.Item >= depth)
        {
            _texts = _texts.Below;
        }
    }
}

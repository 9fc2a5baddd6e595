using Lexsmith.Text;

namespace Lexsmith;

/// <summary>What a named group matched in a token from <c>Scan</c>. A group that took no part in the match gives the default value, which is empty.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
public readonly ref struct SpanPart<TUnit>
    where TUnit : unmanaged
{
    internal SpanPart(int start, ReadOnlySpan<TUnit> text)
    {
        (Success, Start) = (true, start);
        Text = text;
    }

    /// <summary>Whether the group took part in the match, even with no text.</summary>
    public bool Success { get; }

    /// <summary>Where it starts in the input, in units.</summary>
    public int Start { get; }

    /// <summary>Its length in units.</summary>
    public int Length => Text.Length;

    /// <summary>Its text, as written.</summary>
    public ReadOnlySpan<TUnit> Text { get; }

    /// <summary>Gives its text as a string.</summary>
    public override string ToString() => Units.AsChars(Text).ToString();
}

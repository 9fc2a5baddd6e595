using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>
/// Finds a sequence of code points in text that is given one code point at a time. The input decides how long the sequence is,
/// so the search is Knuth, Morris and Pratt's, which stays linear.
/// </summary>
internal sealed class TextFinder : IEquatable<TextFinder>
{
    private int[] _sought = new int[16];

    // For each length of a partial match, the longest shorter one that it ends with.
    private int[] _fallbacks = new int[17];

    public int Length { get; private set; }

    public int First => _sought[0];

    public void Clear() => Length = 0;

    /// <summary>Lengthens what is sought.</summary>
    public void Append<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        for (var position = 0; position < text.Length; Length++)
        {
            if (Length == _sought.Length)
            {
                Array.Resize(ref _sought, Length * 2);
                Array.Resize(ref _fallbacks, _sought.Length + 1);
            }

            var next = Units.Decode(text, position);
            (_sought[Length], position) = (next.Value, position + next.Length);
            _fallbacks[Length + 1] = Length == 0 ? 0 : Advance(_fallbacks[Length], next.Value);
        }
    }

    public bool Equals(TextFinder? other) =>
        other == this || (other is not null && _sought.AsSpan(0, Length).SequenceEqual(other._sought.AsSpan(0, other.Length)));

    public override bool Equals(object? obj) => Equals(obj as TextFinder);

    public override int GetHashCode() => Length;

    /// <summary>Given how much of the sequence a text ends with, tells how much it does with one more code point.</summary>
    public int Advance(int matched, int codePoint)
    {
        while (matched > 0 && (matched == Length || _sought[matched] != codePoint))
        {
            matched = _fallbacks[matched];
        }

        return matched < Length && _sought[matched] == codePoint ? matched + 1 : 0;
    }
}

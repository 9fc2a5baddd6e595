using Lexsmith.Text;

namespace Lexsmith.Tables;

/// <summary>What may come after a match that the automaton does not decide.</summary>
internal sealed class Followers
{
    private const int LastCodePoint = 0x10FFFF;

    // Each range's first code point, then the one after its last.
    private readonly int[] _bounds;

    public Followers(ref TableReader reader)
    {
        _bounds = new int[reader.Number() * 2];
        for (var index = 0; index < _bounds.Length; index += 2)
        {
            _bounds[index] = reader.Number();
            _bounds[index + 1] = reader.Number() + 1;
        }

        AllowsEnd = reader.Flag();
    }

    public bool AllowsEnd { get; }

    public bool AllowsAnything => AllowsEnd && _bounds is [0, > LastCodePoint];

    /// <summary>Whether it allows what comes at a position, where the text's end is that of the input.</summary>
    public bool Allows<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged => AllowsAnything || (position == text.Length ? AllowsEnd : Allows(Units.Decode(text, position).Value));

    public bool Allows(int codePoint)
    {
        var found = Array.BinarySearch(_bounds, codePoint);
        return (found >= 0 ? found + 1 : ~found) % 2 == 1;
    }
}

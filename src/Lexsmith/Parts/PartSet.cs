using System.Runtime.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Parts;

/// <summary>A set of code points in a <see cref="PartProgram"/>.</summary>
internal sealed class PartSet
{
    // The code points at which membership changes. None before the first is a member.
    private readonly int[] _bounds;
    private readonly bool[] _ascii = new bool[CharacterClasses.AsciiCount];

    public PartSet(ref TableReader reader)
    {
        _bounds = new int[reader.Number()];
        for (int index = 0, bound = 0; index < _bounds.Length; index++)
        {
            _bounds[index] = bound += reader.Number();
        }

        for (var codePoint = 0; codePoint < _ascii.Length; codePoint++)
        {
            _ascii[codePoint] = Search(codePoint);
        }
    }

    /// <summary>The length of the code point at a position if it is a member; otherwise, or at the end of the text, 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LengthAt<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged =>
        position == text.Length ? 0
        : Units.At(text, position) is < CharacterClasses.AsciiCount and var unit ? (_ascii[unit] ? 1 : 0)
        : LengthPastAscii(text, position);

    private int LengthPastAscii<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged => Units.Decode(text, position) is var next && Search(next.Value) ? next.Length : 0;

    private bool Search(int codePoint)
    {
        var found = Array.BinarySearch(_bounds, codePoint);
        var boundsPassed = found < 0 ? ~found : found + 1;
        return boundsPassed % 2 == 1;
    }
}

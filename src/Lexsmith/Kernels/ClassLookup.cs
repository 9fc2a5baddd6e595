using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>A lexer's classes, which must fit bytes, in the forms that the kernels load.</summary>
internal sealed class ClassLookup
{
    private const int RowLength = 16;

    public ClassLookup(CharacterClasses classes)
    {
        Classes = classes;
        for (var unit = 0; unit < Ascii.Length; unit++)
        {
            Ascii[unit] = (byte)classes.Of(unit);
            AsciiRowChanges[unit] = (byte)(Ascii[unit] ^ (unit / RowLength % 2 == 0 ? 0 : Ascii[unit - RowLength]));
        }
    }

    public CharacterClasses Classes { get; }

    /// <summary>
    /// Whether a kernel may give every unit past ASCII the class of a whole code point, without checking sequences. That is right where all those
    /// code points share a class that is idle after itself.
    /// </summary>
    public bool MayIgnoreSequences { get; init; }

    public byte[] Ascii { get; } = new byte[CharacterClasses.AsciiCount];

    /// <summary><see cref="Ascii"/> with every second row of sixteen XORed with the row before it.</summary>
    public byte[] AsciiRowChanges { get; } = new byte[CharacterClasses.AsciiCount];
}

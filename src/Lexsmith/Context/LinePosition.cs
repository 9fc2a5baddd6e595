using System.Runtime.InteropServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Context;

/// <summary>What a lexer needs to know of the line so far. What it does not need keeps its first value, so that states compare equal more often.</summary>
/// <param name="Place">For <c>linestart</c> and <c>inputstart</c>.</param>
/// <param name="Length">For callbacks: the line's length so far, in UTF-16 units.</param>
/// <param name="Indent">For blocks: the width of the line's leading blanks.</param>
internal readonly record struct LinePosition(LinePlace Place, int Length = 0, int Indent = 0)
{
    private const int TabWidth = 8;

    public static LinePosition AtInputStart(LexerTables tables) => new(tables.UsesInputStart ? LinePlace.InputStart : LinePlace.Start);

    /// <summary>Adds the width of a text's leading spaces and tabs to a width, and gives their number.</summary>
    public static int MeasureBlanks<TUnit>(ReadOnlySpan<TUnit> text, ref int width)
        where TUnit : unmanaged
    {
        var count = 0;
        for (; count < text.Length && Units.At(text, count) is (' ' or '\t') and var blank; count++)
        {
            width = (int)Math.Min(int.MaxValue, (long)width + (blank == ' ' ? 1 : TabWidth - (width % TabWidth)));
        }

        return count;
    }

    /// <summary>The position after a text that starts here and is not empty.</summary>
    public LinePosition After<TUnit>(ReadOnlySpan<TUnit> text, LexerTables tables)
        where TUnit : unmanaged
    {
        var place = tables.UsesLineStart || tables.UsesBlocks ? PlaceAfter(text) : LinePlace.Start;
        if (!tables.UsesCallbacks && !tables.UsesBlocks)
        {
            return new(place);
        }

        var lineStart = 1 + (typeof(TUnit) == typeof(byte)
            ? MemoryMarshal.Cast<TUnit, byte>(text).LastIndexOfAny((byte)'\r', (byte)'\n')
            : MemoryMarshal.Cast<TUnit, char>(text).LastIndexOfAny('\r', '\n'));
        var (before, length, indent) = lineStart == 0 ? this : new(LinePlace.Start);
        if (tables.UsesBlocks && before != LinePlace.Anywhere)
        {
            MeasureBlanks(text[lineStart..], ref indent);
        }

        return new(place, tables.UsesCallbacks ? (int)Math.Min(int.MaxValue - 1, (long)length + Utf16Length(text[lineStart..])) : 0, indent);
    }

    private static int Utf16Length<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged =>
#if NET
        typeof(TUnit) == typeof(byte) ? System.Text.Encoding.UTF8.GetCharCount(MemoryMarshal.Cast<TUnit, byte>(text)) : text.Length;
#else
        Units.AsChars(text).Length;
#endif

    private LinePlace PlaceAfter<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var blanksStart = text.Length;
        while (blanksStart > 0 && Units.At(text, blanksStart - 1) is ' ' or '\t')
        {
            blanksStart--;
        }

        var beforeBlanks = blanksStart == 0 ? Place : Units.At(text, blanksStart - 1) is '\r' or '\n' ? LinePlace.Start : LinePlace.Anywhere;
        return blanksStart < text.Length && beforeBlanks >= LinePlace.Start ? LinePlace.AfterBlanks : beforeBlanks;
    }
}

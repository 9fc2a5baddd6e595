using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Context;

/// <summary>What callbacks and blocks need to know of the line so far.</summary>
internal record struct LineWidths
{
    private const int TabWidth = 8;

    /// <summary>For a callback's column: the line's length, in UTF-16 units.</summary>
    public int Length;

    // The complement of the width once something other than a blank has come.
    private int _indent;

    /// <summary>For blocks: the width of the line's leading blanks.</summary>
    public readonly int Indent => _indent < 0 ? ~_indent : _indent;

    /// <summary>The width after a space or a tab.</summary>
    public static int After(int width, int blank) => (int)Math.Min(int.MaxValue, (long)width + (blank == ' ' ? 1 : TabWidth - (width % TabWidth)));

    /// <summary>Adds the width of a text's leading spaces and tabs to a width, and tells whether the text has nothing else.</summary>
    public static bool MeasureBlanks<TUnit>(ReadOnlySpan<TUnit> text, ref int width)
        where TUnit : unmanaged
    {
        var count = 0;
        for (; count < text.Length && Units.At(text, count) is (' ' or '\t') and var blank; count++)
        {
            width = After(width, blank);
        }

        return count == text.Length;
    }

    public void Pass<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        if (!tables.Uses(LexerTraits.Callbacks | LexerTraits.Blocks))
        {
            return;
        }

        var line = text[Units.LastLineStart(text)..];
        this = line.Length < text.Length ? default : this;
        if (tables.Uses(LexerTraits.Blocks) && _indent >= 0 && !MeasureBlanks(line, ref _indent))
        {
            _indent = ~_indent;
        }

        Length = tables.Uses(LexerTraits.Callbacks) ? (int)Math.Min(int.MaxValue - 1, (long)Length + Units.CountChars(line)) : 0;
    }
}

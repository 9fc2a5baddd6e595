using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Context;

/// <summary>What callbacks and blocks need to know of the line so far.</summary>
internal record struct LineWidths
{
    private const int TabWidth = 8;

    /// <summary>For a callback's column: the line's length, in UTF-16 units.</summary>
    public int Length;

    // The width of the leading blanks and indicators, and the complement of the last indicator's column, or 0.
    private int _lead;
    private int _indicatorComplement;
    private Stage _stage;

    private enum Stage : byte
    {
        InLead,

        /// <summary>After a <c>-</c>, <c>?</c> or <c>:</c>, which is an indicator if a blank follows.</summary>
        AtIndicator,
        InText,
        AtColon,
        PastKey,
    }

    /// <summary>The column that a block's lines must pass, as in YAML: that of the line's key, or else of its last indicator, or else of its text.</summary>
    public readonly int Indent => _stage == Stage.PastKey || _indicatorComplement == 0 ? _lead : ~_indicatorComplement;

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
        for (var index = tables.Uses(LexerTraits.Blocks) ? 0 : line.Length; index < line.Length && _stage != Stage.PastKey; index++)
        {
            Pass(Units.At(line, index));
        }

        Length = tables.Uses(LexerTraits.Callbacks) ? (int)Math.Min(int.MaxValue - 1, (long)Length + Units.CountChars(line)) : 0;
    }

    private void Pass(int unit) => (_stage, _lead, _indicatorComplement) = (_stage, unit) switch
    {
        (Stage.InLead, ' ' or '\t') => (Stage.InLead, After(_lead, unit), _indicatorComplement),
        (Stage.InLead, '-' or '?' or ':') => (Stage.AtIndicator, _lead, _indicatorComplement),
        (Stage.AtIndicator, ' ' or '\t') => (Stage.InLead, After(After(_lead, ' '), unit), ~_lead),
        (Stage.AtColon, ' ' or '\t') => (Stage.PastKey, _lead, _indicatorComplement),
        _ => (unit == ':' ? Stage.AtColon : Stage.InText, _lead, _indicatorComplement),
    };
}

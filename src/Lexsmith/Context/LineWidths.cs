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

    // The column of the key or indicator above, which a "|" or ">" belongs to if its own line has none.
    private int _owner;

    private enum Stage : byte
    {
        InLead,

        /// <summary>After a <c>-</c>, <c>?</c> or <c>:</c>, which is an indicator if a blank follows.</summary>
        AtIndicator,

        /// <summary>In a tag or an anchor.</summary>
        InProperty,
        PastProperty,
        InText,
        AtColon,

        // From here on, the rest of the line changes nothing.
        PastKey,
        InComment,
        InBlockHeader,
    }

    /// <summary>The column that a block's lines must pass, as in YAML: that of the key or indicator that it belongs to, or else of its line's text.</summary>
    public readonly int Indent => _stage == Stage.PastKey ? _lead
        : _indicatorComplement != 0 ? ~_indicatorComplement
        : _stage == Stage.InBlockHeader ? Math.Min(_owner, _lead) : _lead;

    private readonly int OwnerOfNextLine => _stage switch
    {
        Stage.AtIndicator or Stage.AtColon or Stage.PastKey => _lead,
        Stage.InText or Stage.InBlockHeader => int.MaxValue,
        _ => _indicatorComplement != 0 ? ~_indicatorComplement : _owner,
    };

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
        for (var index = 0; tables.Uses(LexerTraits.IndentedBlocks) && index < text.Length;)
        {
            Pass(Units.At(text, index++));
            index = _stage >= Stage.PastKey ? Units.Find(text, index, '\r', '\n') : index;
        }

        if (tables.Uses(LexerTraits.Callbacks))
        {
            var start = Units.LastLineStart(text);
            Length = (int)Math.Min(int.MaxValue - 1, (start > 0 ? 0L : Length) + Units.CountChars(text[start..]));
        }
    }

    private void Pass(int unit)
    {
        _owner = unit is '\r' or '\n' ? OwnerOfNextLine : _owner;
        (_stage, _lead, _indicatorComplement) = (_stage, unit) switch
        {
            (_, '\r' or '\n') => (Stage.InLead, 0, 0),
            (Stage.InLead, ' ' or '\t') => (Stage.InLead, After(_lead, unit), _indicatorComplement),
            (Stage.AtIndicator, ' ' or '\t') => (Stage.InLead, After(After(_lead, ' '), unit), ~_lead),
            _ => (StageAfter(unit), _lead, _indicatorComplement),
        };
    }

    private readonly Stage StageAfter(int unit) => (_stage, unit) switch
    {
        ( >= Stage.PastKey, _) => _stage,
        (Stage.InLead, '-' or '?' or ':') => Stage.AtIndicator,
        (Stage.InLead or Stage.PastProperty, '#') => Stage.InComment,
        (Stage.InLead or Stage.PastProperty, '|' or '>') => Stage.InBlockHeader,
        (Stage.InProperty or Stage.PastProperty, ' ' or '\t') => Stage.PastProperty,
        (Stage.InLead or Stage.PastProperty, '!' or '&') or (Stage.InProperty, _) => Stage.InProperty,

        // The "---" that starts a document owns what follows, as a key does.
        (Stage.AtColon, ' ' or '\t') or (Stage.AtIndicator, '-') => Stage.PastKey,
        _ => unit == ':' ? Stage.AtColon : Stage.InText,
    };
}

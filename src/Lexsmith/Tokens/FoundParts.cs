using System.ComponentModel;
using Lexsmith.Matching;
using Lexsmith.Parts;
using Lexsmith.Tables;

namespace Lexsmith.Tokens;

/// <summary>Where the named groups of a token's rule lie in its text. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct FoundParts
{
    private readonly PartProgram? _program;

    // A start and an end for each of the program's parts; -1 for one that the match does not have.
    private readonly int[] _bounds;

    private FoundParts(PartProgram program, int[] bounds) => (_program, _bounds) = (program, bounds);

    /// <summary>Finds the parts of a token.</summary>
    public static FoundParts In(StoredToken token) => In(token.Definition?.Tables, token.Outcome.Rule, token.TextSpan);

    /// <inheritdoc cref="In(StoredToken)"/>
    public static FoundParts In<TUnit>(SpanToken<TUnit> token)
        where TUnit : unmanaged => In(token.Definition?.Tables, token.Definition?.Tables.Outcomes[token.Outcome].Rule, token.Text);

    /// <summary>Gives a part, by its number in the lexer, of the token that these were found in.</summary>
    public TokenPart Get(StoredToken token, int part) => BoundsOf(part) is ( >= 0 and var start, var end) ? new(token, start, end - start) : default;

    /// <inheritdoc cref="Get(StoredToken, int)"/>
    public SpanPart<TUnit> Get<TUnit>(SpanToken<TUnit> token, int part)
        where TUnit : unmanaged => BoundsOf(part) is ( >= 0 and var start, var end) ? new(token.Start + start, token.Text[start..end]) : default;

    internal static FoundParts In<TUnit>(LexerTables? tables, Rule? rule, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        if (tables is null || rule is null || PartTable.Of(tables) is not { } table || table.ProgramOf(rule) is not { } program)
        {
            return default;
        }

        var bounds = new int[2 * program.Parts.Length];
        bounds.AsSpan().Fill(-1);
        var fit = !table.JoinsMatches ? PartFit.AtStart : rule.Extent is null ? PartFit.Last : PartFit.First;
        var (start, end) = PartSearch.Find(program, program.Offer, text, 0, fit, bounds);
        if (program.Suffix >= 0 && end >= 0 && FindCloseEnd(tables.Dfa, rule.Extent, text[start..], end - start) is >= 0 and var closeEnd)
        {
            PartSearch.Find(program, program.Suffix, text, start + closeEnd, PartFit.AtStart, bounds);
        }

        return new(program, bounds);
    }

    /// <summary>A part's offsets in the token's text, or -1.</summary>
    internal (int Start, int End) BoundsOf(int part) =>
        _program is not null && Array.IndexOf(_program.Parts, part) is >= 0 and var index ? (_bounds[2 * index], _bounds[(2 * index) + 1]) : (-1, -1);

    /// <summary>Where the suffix of a quote or fence starts, or -1 if a callback has cut off its close.</summary>
    private static int FindCloseEnd<TUnit>(Dfa dfa, Extent? extent, ReadOnlySpan<TUnit> text, int openerEnd)
        where TUnit : unmanaged
    {
        return extent is Extent.Fence fence ? FenceSearch.FindClose(dfa, fence, text, openerEnd).End
            : DfaWalk.Run(dfa, ((Extent.Quote)extent!).BodyToClose, text, openerEnd) is { Accept: Dfa.Matched } walk ? walk.End
            : -1;
    }
}

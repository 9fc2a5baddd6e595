using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;

namespace Lexsmith.Scanning.Lines;

/// <summary>Takes an <see cref="Indenter"/> through a line of <see cref="LineWalk"/>, in which no token but the last ends a line.</summary>
internal sealed class LineIndenter
{
    private readonly Indenter _indenter = new();

    // The empty tokens that change the level.
    private readonly TokenRun _changes = new(capacity: 4);

    /// <summary>The index of the token before which the level may change.</summary>
    public int Opener { get; private set; }

    /// <summary>
    /// Whether no token but the last can end a line, which the text has to tell, since the walk may have left out trivia.
    /// The last must not start with blanks: they may count as indentation, and a shared stand-in would have others.
    /// </summary>
    public static bool Suits(OutcomeTable outcomes, ReadOnlySpan<char> text, in ShortTokens tokens, int count)
    {
        // A string that began on an earlier line holds the line end of its stand-in.
        var first = count > 0 && tokens.StartAt(0) == 0 && !outcomes.EndsLine(tokens.CodeAt(0)) ? tokens.EndAt(0) : 0;
        return text[first..tokens.StartAt(count)].IndexOfAny('\r', '\n') < 0 && text[tokens.StartAt(count)] is not (' ' or '\t' or '\f');
    }

    /// <summary>Gives the state for the next line, which is from before the last token if that is open, and what that token is now.</summary>
    public (ScanState State, Outcome Last) Pass(OutcomeTable outcomes, ScanState state, ReadOnlySpan<char> text, in ShortTokens tokens, int count, Outcome last, bool isLastOpen)
    {
        PassEnded(outcomes, state, text, tokens, count);
        var beforeOpen = isLastOpen ? SaveInto(state) : null;
        last = PassLast(outcomes, text[tokens.StartAt(count)..], last);
        return (beforeOpen ?? SaveInto(state), last);
    }

    /// <summary>The number of tokens that change the level, unless they lie before a position, and so belong to an earlier line.</summary>
    public int CountChangesFrom(int lineStart) => _changes.End >= lineStart ? _changes.Count : 0;

    public void CopyChanges<TKind>(LexerTables tables, int lineStart, bool areOpen, Span<LineToken<TKind>> pieces)
        where TKind : struct, Enum
    {
        for (var (index, position) = (0, _changes.End - lineStart); index < _changes.Count; index++)
        {
            pieces[index] = new(tables, tables.Outcomes[_changes.Codes[index]], position, position) { IsOpen = areOpen };
        }
    }

    private void PassEnded(OutcomeTable outcomes, ScanState state, ReadOnlySpan<char> text, in ShortTokens tokens, int count)
    {
        var opener = 0;
        while (opener < count && !outcomes.OpensLine[tokens.CodeAt(opener)])
        {
            opener++;
        }

        Opener = opener;
        _indenter.Restore(state);
        _changes.Restart(tokens.StartAt(opener));
        _indenter.Measure(text, opener < count ? tokens.EndAt(opener) : tokens.StartAt(count));
        if (opener < count)
        {
            _indenter.OpenLine(outcomes, _changes);
        }
    }

    private Outcome PassLast(OutcomeTable outcomes, ReadOnlySpan<char> token, Outcome outcome)
    {
        if (outcomes.EndsLine(outcome.Code))
        {
            return outcomes[_indenter.EndLine(outcomes, outcome.Code)];
        }

        _indenter.Measure(token, token.Length);
        if (outcomes.OpensLine[outcome.Code])
        {
            _indenter.OpenLine(outcomes, _changes);
        }

        return outcome;
    }

    /// <summary>A state with the indentation so far, or the same object if it has that.</summary>
    private ScanState SaveInto(ScanState state)
    {
        var (indenter, levels) = (_indenter, _indenter.Levels.Save());
        return state.Line == indenter.Line && state.Width == indenter.Width && state.IsClosing == indenter.IsClosing && state.Levels == levels ? state
            : state with { Line = indenter.Line, Width = indenter.Width, IsClosing = indenter.IsClosing, Levels = levels };
    }
}

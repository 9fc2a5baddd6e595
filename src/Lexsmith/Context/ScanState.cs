using System.Runtime.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Context;

/// <summary>
/// All that the text before a match means for the tokens after it. From equal states, equal text gives equal tokens.
/// The default value stands before the input, and what a lexer does not use keeps its default.
/// </summary>
internal record struct ScanState
{
    public const int DefaultMaxModeDepth = 1 << 20;

    /// <summary>The modes that <c>push</c> has left.</summary>
    public SharedStack? ModesBelow;

    public object? CallbackState;
    public RememberedTexts Remembered;
    public Indentation Indentation;
    public BlockQueue Blocks;
    public LineWidths Widths;
    public ushort Mode;

    /// <summary>The kind of the last token that is not trivia, as <see cref="LexerTables.PreviousKinds"/> has it; <c>EndOfInput</c> if there is none.</summary>
    public ushort PreviousKind;

    public LinePlace Place;
    public ScanStage Stage;

    /// <summary>The state of the automaton in which the next match starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int StartIn(LexerTables tables) =>
        tables.Starts[(((Mode * tables.KindGroupCount) + tables.KindGroups[PreviousKind]) * LexerTables.PlaceCount) + (int)Place];

    /// <summary>Leaves <see cref="ScanStage.AtStart"/>, and gives the length of the byte order mark that the input starts with, if it counts as one.</summary>
    /// <returns>-1, with nothing changed, if that takes more input.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Begin<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var markLength = text.IsEmpty ? (isFinal ? 0 : -1)
            : Units.At(text, 0) < DfaLayout.AsciiCount ? 0
            : Units.Decode(text, 0, isFinal) is var first && first.Length == 0 ? -1
            : first.Value == Units.ByteOrderMark && !tables.Uses(LexerTraits.KeepsByteOrderMark) ? first.Length : 0;
        if (markLength >= 0)
        {
            Stage = ScanStage.Running;
            Place = (tables.Traits & LexerTraits.InputStart) != 0 ? LinePlace.InputStart : LinePlace.Start;
        }

        return markLength;
    }

    /// <summary>Takes note of a token's kind, for <c>after</c> and for callbacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PassKind(LexerTables tables, int code)
    {
        // Trivia comes and goes unpredictably, so a mask chooses: it is all ones if the kind is 0.
        int kind = tables.PreviousKinds[code];
        PreviousKind = (ushort)(kind | (PreviousKind & ((kind - 1) >> 31)));
    }

    /// <summary>Takes note of where in its line a stretch of text ends, for <c>linestart</c> and <c>inputstart</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PassText<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text, int start, int end)
        where TUnit : unmanaged
    {
        if (!tables.Uses(LexerTraits.LineStart))
        {
            Place = end > start ? LinePlace.Start : Place;
            return;
        }

        var blanks = end;
        while (blanks > start && Units.At(text, blanks - 1) is ' ' or '\t')
        {
            blanks--;
        }

        var beforeBlanks = blanks == start ? Place : Units.At(text, blanks - 1) is '\r' or '\n' ? LinePlace.Start : LinePlace.Anywhere;
        Place = blanks < end && beforeBlanks >= LinePlace.Start ? LinePlace.AfterBlanks : beforeBlanks;
    }

    /// <summary>Takes note of text that a parser has read without making tokens of it. The modes and the last kind stay.</summary>
    public void PassRawText<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        text = Stage == ScanStage.AtStart ? text[Begin(tables, text, isFinal: true)..] : text;
        PassText(tables, text, 0, text.Length);
        Widths.Pass(tables, text);
        if (tables.Uses(LexerTraits.Indent))
        {
            Indentation.PassRawText(text);
        }
    }

    /// <returns>False, with nothing changed, if a push would pass the limit.</returns>
    public bool TryChangeModes(ReadOnlySpan<ModeChange> changes, int maxDepth)
    {
        var (mode, below, lowest) = ((int)Mode, ModesBelow, int.MaxValue - 1);
        foreach (var change in changes)
        {
            if (change.Action == ModeAction.Pop)
            {
                (mode, below) = below is null ? (mode, null) : ((int)below.Item, below.Below);
                lowest = Math.Min(lowest, below?.Depth ?? 0);
                continue;
            }

            if (change.Action == ModeAction.Push && (below = SharedStack.Push(below, mode)).Depth > maxDepth)
            {
                return false;
            }

            mode = change.Target;
        }

        (Mode, ModesBelow) = ((ushort)mode, below);
        Remembered.ForgetFrom(lowest + 1);
        return true;
    }

    /// <summary>The code of the error for input that ends here, from the innermost mode that has one; or 0.</summary>
    public readonly ushort UnclosedCode(LexerTables tables)
    {
        var code = tables.Modes[Mode].UnclosedCode;
        for (var below = ModesBelow; code == 0 && below is not null; below = below.Below)
        {
            code = tables.Modes[(int)below.Item].UnclosedCode;
        }

        return code;
    }
}

internal enum ScanStage : byte
{
    /// <summary>A byte order mark may follow.</summary>
    AtStart,
    Running,

    /// <summary>The input has ended, and the token of an <c>atend</c> rule has been given or is not due.</summary>
    PastAtEnd,

    /// <summary>Besides that, the error of an unclosed mode has been given.</summary>
    PastUnclosed,

    /// <summary>All the tokens that end the input have been given.</summary>
    Finished,
}

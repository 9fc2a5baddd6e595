using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Context;

/// <summary>
/// All that the text before a token boundary means for the tokens after it. What a spec does not use keeps its first value.
/// <see cref="LinePosition"/> and <see cref="PreviousKind"/> are brought up to date by <see cref="CatchUp"/>, only where they are needed.
/// </summary>
internal sealed class ScanContext
{
    public ScanStage Stage { get; set; }

    public ModeStack Modes { get; } = new();

    public Indenter Indenter { get; } = new();

    public BlockQueue Blocks { get; } = new();

    public LinePosition LinePosition { get; set; }

    /// <summary>The kind of the last token that a rule made and that is not trivia, as <see cref="LexerTables.PreviousKinds"/> has it; <c>EndOfInput</c> if there is none.</summary>
    public int PreviousKind { get; private set; }

    /// <summary>What callbacks have stored.</summary>
    public object? CallbackState { get; set; }

    /// <summary>The length of the matches with <c>more</c> that wait for the rest of their token. No state is saved among them, so this is not.</summary>
    public int JoinedLength { get; private set; }

    /// <summary>The length of the line before those matches.</summary>
    public int LineLengthBeforeJoin { get; private set; }

    /// <summary>How many tokens of the current run have been taken into account.</summary>
    public int TokensPassed { get; set; }

    public ScanState Save() => new(Stage, Modes.Current, Modes.Below.Save(), LinePosition, PreviousKind, Indenter.Line, Indenter.Width, Indenter.Levels.Save(), Indenter.IsClosing)
    {
        Blocks = Blocks.Items.Save(),
        BlockHead = Blocks.Head,
        IsBlockDue = Blocks.IsDue,
        CallbackState = CallbackState,
    };

    public void Reset()
    {
        (Stage, LinePosition, PreviousKind, CallbackState, JoinedLength) = (ScanStage.AtStart, new(LinePlace.Start), KindInfo.EndOfInput, null, 0);
        (Modes.Current, Modes.MaxDepth) = (Mode.Main, ModeStack.DefaultMaxDepth);
        (Indenter.Line, Indenter.Width, Indenter.IsClosing) = (Indenter.Progress.InBlanks, 0, false);
        Modes.Below.Clear();
        Indenter.Levels.Clear();
        Blocks.Clear();
    }

    public void Restore(ScanState state)
    {
        (Stage, Modes.Current, LinePosition, PreviousKind) = (state.Stage, state.Mode, state.LinePosition, state.PreviousKind);
        (Blocks.Head, Blocks.IsDue, CallbackState, JoinedLength) = (state.BlockHead, state.IsBlockDue, state.CallbackState, 0);
        Modes.Below.Restore(state.ModesBelow);
        Indenter.Restore(state);
        Blocks.Items.Restore(state.Blocks);
    }

    /// <summary>Leaves <see cref="ScanStage.AtStart"/>.</summary>
    public void Begin(LexerTables tables) => (Stage, LinePosition) = (ScanStage.Running, LinePosition.AtInputStart(tables));

    /// <summary>Takes the first <paramref name="count"/> tokens of the run into account.</summary>
    public void CatchUp<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text, TokenRun run, int count)
        where TUnit : unmanaged
    {
        if (count == TokensPassed)
        {
            return;
        }

        if (tables.TracksPreviousKind)
        {
            FindPreviousKind(tables, run, count);
        }

        var firstJoined = count;
        while (tables.UsesCallbacks && firstJoined > TokensPassed && tables.Outcomes.More.Contains(run.Codes[firstJoined - 1]))
        {
            firstJoined--;
        }

        if (firstJoined > TokensPassed)
        {
            (LinePosition, JoinedLength) = (LinePosition.After(text[run.Bounds[TokensPassed]..run.Bounds[firstJoined]], tables), 0);
        }

        if (firstJoined < count)
        {
            var joined = text[run.Bounds[firstJoined]..run.Bounds[count]];
            LineLengthBeforeJoin = JoinedLength == 0 ? LinePosition.Length : LineLengthBeforeJoin;
            (LinePosition, JoinedLength) = (LinePosition.After(joined, tables), JoinedLength + joined.Length);
        }

        TokensPassed = count;
    }

    private void FindPreviousKind(LexerTables tables, TokenRun run, int count)
    {
        var (outcomes, last) = (tables.Outcomes, KindInfo.EndOfInput);
        for (var index = count - 1; index >= TokensPassed; index--)
        {
            var code = run.Codes[index];
            if (!outcomes.Kept.Contains(code))
            {
                continue;
            }

            // Until there has been another token, a line end is that of a blank line, which the indenter will make trivia.
            last = last == KindInfo.EndOfInput ? tables.PreviousKinds[code] : last;
            if (PreviousKind != KindInfo.EndOfInput || !outcomes.EndsLine(code))
            {
                PreviousKind = last;
                return;
            }
        }
    }
}

internal enum ScanStage
{
    /// <summary>A byte order mark may follow.</summary>
    AtStart,
    Running,

    /// <summary>The input has ended, and the token of an <c>atend</c> rule has been given or is not due.</summary>
    PastAtEnd,

    /// <summary>Besides that, the error of an unclosed mode has been given.</summary>
    PastUnclosed,

    /// <summary>All the tokens that end the input have been made.</summary>
    Finished,
}

using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Context;

/// <summary>All that the text before a token boundary means for the tokens after it. What a spec does not use keeps its first value.</summary>
internal sealed class ScanContext
{
    public ScanStage Stage { get; set; }

    public ModeStack Modes { get; } = new();

    public Indenter Indenter { get; } = new();

    public LinePlace Place { get; private set; }

    /// <summary>For callbacks: the kind of the last token that is not trivia.</summary>
    public int PreviousKind { get; set; }

    public void Reset()
    {
        (Stage, Place, PreviousKind) = (ScanStage.AtStart, LinePlace.Start, KindInfo.EndOfInput);
        (Modes.Current, Modes.MaxDepth) = (Mode.Main, ModeStack.DefaultMaxDepth);
        (Indenter.Line, Indenter.Width, Indenter.IsClosing) = (Indenter.Progress.InBlanks, 0, false);
        Modes.Below.Clear();
        Indenter.Levels.Clear();
    }

    public ScanState Save() =>
        new(Stage, Modes.Current, Modes.Below.Save(), Place, PreviousKind, Indenter.Line, Indenter.Width, Indenter.Levels.Save(), Indenter.IsClosing);

    public void Restore(ScanState state)
    {
        (Stage, Modes.Current, Place, PreviousKind) = (state.Stage, state.Mode, state.Place, state.PreviousKind);
        (Indenter.Line, Indenter.Width, Indenter.IsClosing) = (state.Line, state.Width, state.IsClosing);
        Modes.Below.Restore(state.ModesBelow);
        Indenter.Levels.Restore(state.Levels);
    }

    /// <summary>Moves <see cref="Place"/> to the end of this text.</summary>
    public void PassOver<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var blanksStart = text.Length;
        while (blanksStart > 0 && Units.At(text, blanksStart - 1) is ' ' or '\t')
        {
            blanksStart--;
        }

        var beforeBlanks = blanksStart == 0 ? Place : Units.At(text, blanksStart - 1) is '\r' or '\n' ? LinePlace.Start : LinePlace.Anywhere;
        Place = blanksStart < text.Length && beforeBlanks == LinePlace.Start ? LinePlace.AfterBlanks : beforeBlanks;
    }
}

internal enum ScanStage
{
    /// <summary>A byte order mark may follow.</summary>
    AtStart,
    Running,

    /// <summary>The tokens that end the input have been made.</summary>
    Finished,
}

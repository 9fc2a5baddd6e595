using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Context;

/// <summary>A saved <see cref="ScanContext"/>. From equal states, equal text gives equal tokens.</summary>
internal sealed record ScanState(
    ScanStage Stage,
    int Mode,
    SharedStack.Snapshot? ModesBelow,
    LinePlace Place,
    int PreviousKind,
    Indenter.Progress Line,
    int Width,
    SharedStack.Snapshot? Levels,
    bool IsClosing = false)
{
    public static ScanState Initial { get; } = new(ScanStage.AtStart, Tables.Mode.Main, null, LinePlace.Start, KindInfo.EndOfInput, Indenter.Progress.InBlanks, 0, null);

    public bool Equals(ScanState? other) =>
        other is not null
        && Stage == other.Stage
        && Mode == other.Mode
        && Place == other.Place
        && PreviousKind == other.PreviousKind
        && Line == other.Line
        && Width == other.Width
        && IsClosing == other.IsClosing
        && SharedStack.Snapshot.AreEqual(ModesBelow, other.ModesBelow)
        && SharedStack.Snapshot.AreEqual(Levels, other.Levels);

    public override int GetHashCode() => (Mode, PreviousKind, Width, ModesBelow?.Depth, Levels?.Depth).GetHashCode();
}

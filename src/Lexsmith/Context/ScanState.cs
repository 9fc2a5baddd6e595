using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Context;

/// <summary>A saved <see cref="ScanContext"/>. From equal states, equal text gives equal tokens.</summary>
internal sealed record ScanState(
    ScanStage Stage,
    int Mode,
    SharedStack.Snapshot? ModesBelow,
    LinePosition LinePosition,
    int PreviousKind,
    Indenter.Progress Line,
    int Width,
    SharedStack.Snapshot? Levels,
    bool IsClosing = false)
{
    public static ScanState Initial { get; } = new(ScanStage.AtStart, Tables.Mode.Main, null, new(LinePlace.Start), KindInfo.EndOfInput, Indenter.Progress.InBlanks, 0, null);

    public SharedStack.Snapshot? Blocks { get; init; }

    public int BlockHead { get; init; }

    public bool IsBlockDue { get; init; }

    public object? CallbackState { get; init; }

    public bool Equals(ScanState? other) =>
        ReferenceEquals(this, other) || (other is not null
        && Stage == other.Stage
        && Mode == other.Mode
        && LinePosition == other.LinePosition
        && PreviousKind == other.PreviousKind
        && Line == other.Line
        && Width == other.Width
        && IsClosing == other.IsClosing
        && BlockHead == other.BlockHead
        && IsBlockDue == other.IsBlockDue
        && SharedStack.Snapshot.AreEqual(ModesBelow, other.ModesBelow)
        && SharedStack.Snapshot.AreEqual(Levels, other.Levels)
        && SharedStack.Snapshot.AreEqual(Blocks, other.Blocks)
        && Equals(CallbackState, other.CallbackState));

    public override int GetHashCode() => (Mode, PreviousKind, Width, ModesBelow?.Depth, Levels?.Depth).GetHashCode();
}

using Lexsmith.Tables;

namespace Lexsmith.Lanes;

/// <summary>
/// Numbers the states in which the lanes can start a token: one for each view of the mode stack, group of the last token's kind, and place in a line.
/// </summary>
internal sealed class LaneStarts(LexerTables tables)
{
    private readonly int _groupCount = tables.KindGroupCount;

    public ModeViews Views { get; } = new(tables);

    /// <summary>The lanes never run at the start of input, so that place has no number.</summary>
    public int PlaceCount { get; } = tables.Uses(LexerTraits.LineStart) ? (int)LinePlace.InputStart : 1;

    public int Count => Views.Count * _groupCount * PlaceCount;

    public int Of(int view, int kindGroup, LinePlace place) => (((view * _groupCount) + kindGroup) * PlaceCount) + (PlaceCount == 1 ? 0 : (int)place);

    public (int View, int KindGroup, LinePlace Place) Describe(int start) =>
        (start / PlaceCount / _groupCount, start / PlaceCount % _groupCount, (LinePlace)(start % PlaceCount));
}

using Lexsmith.Kernels;

namespace Lexsmith.Matching.Lanes;

/// <summary>A <see cref="StepFormat"/> as numbers, for code that takes single steps in a table of any format. A row and a column add up to the index of an entry.</summary>
internal readonly struct EntryLayout
{
    private readonly int _rowShift;
    private readonly int _rowMask;
    private readonly int _highEventWeight;
    private readonly int _stateScale = 1;
    private readonly int _columnScale = 1;
    private readonly int _firstColumn;

    public EntryLayout(StepFormat format, LaneRows rows)
    {
        (_rowShift, _rowMask) = format switch
        {
            StepFormat.Narrow => (10, -1),
            StepFormat.Pair => (15, -2),
            _ => (2, (int)(WideStep.StateOf(uint.MaxValue) / sizeof(uint))),
        };
        _highEventWeight = format == StepFormat.Wide ? EventStretch.CodesPerByte : 0;
        if (format == StepFormat.Pair)
        {
            // The second class of the pair is one that changes nothing.
            (_stateScale, _columnScale, _firstColumn) = (PairStep.StateScale, rows.Width, rows.Classes.Trailing);
        }
    }

    public int RowOfState(uint state) => (int)(state * (uint)_stateScale / sizeof(uint));

    public uint StateOfRow(int row) => (uint)(row * sizeof(uint) / _stateScale);

    public int ColumnOf(int unitClass) => (unitClass * _columnScale) + _firstColumn;

    public int RowAfter(uint entry) => (int)(entry >> _rowShift) & _rowMask;

    /// <summary>The event of an entry that is no handover.</summary>
    public ushort EventOf(uint entry) => (ushort)((byte)entry + (WideStep.HighEventOf(entry) * _highEventWeight));
}

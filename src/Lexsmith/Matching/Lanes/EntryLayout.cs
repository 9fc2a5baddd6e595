using Lexsmith.Kernels;

namespace Lexsmith.Matching.Lanes;

/// <summary>A <see cref="StepFormat"/> as numbers, for code that takes single steps in a table of any format. A row and a column add up to the index of an entry.</summary>
internal readonly struct EntryLayout
{
    // An entry has 4 bytes, and a state of the pair format counts 8.
    private const int EntryShift = 2;
    private const int PairStateShift = 3;

    private readonly int _rowShift;
    private readonly int _rowMask;
    private readonly int _stateShift;
    private readonly int _highEventWeight;
    private readonly int _columnScale = 1;
    private readonly int _firstColumn;

    public EntryLayout(StepFormat format, LaneRows rows)
    {
        // The bits of an entry that hold the next state, and the lowest bit of that number.
        var (stateBits, lowest) = format switch { StepFormat.Narrow => (0xFFFF_FF00, 8), StepFormat.Pair => (0xFFFF_0000, 16), _ => (0x00FF_FF00u, 0) };
        if (format == StepFormat.Pair)
        {
            // The second class of the pair is one that changes nothing.
            (_stateShift, _columnScale, _firstColumn) = (PairStateShift, rows.Width, rows.Classes.Trailing);
        }

        _rowShift = lowest - _stateShift + EntryShift;
        _rowMask = (int)(stateBits >> _rowShift);
        _highEventWeight = format == StepFormat.Wide ? EventStretch.CodesPerByte : 0;
    }

    public int RowOfState(uint state) => (int)(state << _stateShift >> EntryShift);

    public uint StateOfRow(int row) => (uint)row << EntryShift >> _stateShift;

    public int ColumnOf(int unitClass) => (unitClass * _columnScale) + _firstColumn;

    public int RowAfter(uint entry) => (int)(entry >> _rowShift) & _rowMask;

    /// <summary>The event of an entry that is no handover.</summary>
    public ushort EventOf(uint entry) => (ushort)((byte)entry + (WideStep.HighEventOf(entry) * _highEventWeight));
}

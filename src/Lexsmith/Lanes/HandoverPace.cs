namespace Lexsmith.Lanes;

/// <summary>
/// Keeps the lanes from costing more than they save. They earn credit for each unit that they scan, and pay for each handover and for what they walked in vain;
/// when it runs out, the scanner takes a stretch, twice as long each time. A stretch goes on into the lexer's later inputs, so short ones learn too.
/// </summary>
internal sealed class HandoverPace
{
    // In units of input: the scanner scans about this many in the time that a handover takes.
    private const int HandoverCost = 128;

    // A run that is only cut leaves the scanner nothing to read again.
    private const int CutCost = 48;
    private const int LaneUnitsPerCredit = 4;
    private const int MaxCredit = 8 * HandoverCost;
    private const int FirstStretch = 1024;
    private const int LongestStretch = 1 << 22;
    private const int FewTokens = 32;
    private const int UsualTokenLength = 4;

    private LaneTable? _table;
    private long _resumedAt;
    private int _credit;
    private int _stretch;
    private bool _hasHandedOver;

    // What is left of the stretch beyond the texts that it has been applied to.
    private int _owed;

    public void Restart(LaneTable table, long position)
    {
        if (_table != table)
        {
            (_table, _stretch, _owed) = (table, 0, 0);
        }

        (_resumedAt, _credit, _hasHandedOver) = (position, _stretch > 0 ? _credit : MaxCredit, _stretch > 0);
    }

    /// <summary>How far the scanner is to go on alone, in a text that has this many units left.</summary>
    public int TakeStretch(int available)
    {
        (var stretch, _owed) = (_owed, Math.Max(0, _owed - available));
        _resumedAt += stretch;
        return stretch;
    }

    /// <summary>
    /// Takes note of where the scanner stopped. A long token of its own, which it may have found by a vector search, earns the lanes nothing.
    /// </summary>
    public void ScannerReached(long position)
    {
        if (position > _resumedAt)
        {
            (_credit, _resumedAt) = ((int)Math.Max(-MaxCredit, _credit - ((position - _resumedAt) / LaneUnitsPerCredit)), position);
        }
    }

    /// <summary>How many tokens are worth collecting at once, given that those past a wrongly foreseen <c>pop</c> are thrown away.</summary>
    public int TokenLimit(long position) =>
        _hasHandedOver ? (int)Math.Min(int.MaxValue, FewTokens + (Math.Max(0, position - _resumedAt) / UsualTokenLength)) : int.MaxValue;

    /// <summary>Takes note that the lanes' matches have reached one position, and that the scanner must match up to another.</summary>
    public void HandOver(long reached, long position)
    {
        _credit = (int)Math.Min(MaxCredit, _credit + Math.Max(0, reached - _resumedAt) - (position == reached ? CutCost : HandoverCost));
        (_resumedAt, _hasHandedOver) = (position, true);
        if (_credit < 0)
        {
            (_owed, _credit) = (_stretch = Doubled(_stretch), 2 * HandoverCost);
        }
        else if (_credit == MaxCredit)
        {
            _stretch = 0;
        }
    }

    private static int Doubled(int stretch) => Math.Min(LongestStretch, Math.Max(FirstStretch, stretch * 2));
}

namespace Lexsmith.Lanes;

/// <summary>
/// Keeps the lanes from costing more than they save. They earn credit for each unit that they scan, and pay for each handover and for what they walked in vain;
/// when it runs out, the scanner takes a stretch, twice as long each time.
/// </summary>
internal sealed class HandoverPace
{
    // In units of input: the scanner scans about this many in the time that a handover takes.
    private const int HandoverCost = 64;

    // A run that is only cut leaves the scanner nothing to read again.
    private const int CutCost = HandoverCost / 2;
    private const int LaneUnitsPerCredit = 4;
    private const int MaxCredit = 32 * HandoverCost;
    private const int FirstStretch = 1024;
    private const int LongestStretch = 1 << 22;
    private const int FewTokens = 32;
    private const int UsualTokenLength = 4;

    private long _resumedAt;
    private int _credit;
    private int _stretch;
    private bool _hasHandedOver;

    public void Reset(long position) => (_resumedAt, _credit, _stretch, _hasHandedOver) = (position, MaxCredit, 0, false);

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

    public int StretchAfterHandover(long position, bool isCut)
    {
        var credit = Math.Min(MaxCredit, _credit + Math.Max(0, position - _resumedAt) - (isCut ? CutCost : HandoverCost));
        var stretch = 0;
        if (credit < 0)
        {
            stretch = _stretch = Doubled(_stretch);
            credit = 2 * HandoverCost;
        }
        else if (credit == MaxCredit)
        {
            _stretch = 0;
        }

        (_credit, _resumedAt, _hasHandedOver) = ((int)credit, position + stretch, true);
        return stretch;
    }

    private static int Doubled(int stretch) => Math.Min(LongestStretch, Math.Max(FirstStretch, stretch * 2));
}

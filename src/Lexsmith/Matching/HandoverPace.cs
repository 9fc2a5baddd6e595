using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Matching;

/// <summary>
/// Keeps the lanes from costing more than they save. They earn credit for each unit that they scan, and pay for each handover and for what they walked in vain;
/// when it runs out, the plain walker takes a stretch, twice as long each time.
/// </summary>
internal sealed class HandoverPace
{
    // In units of input: the plain walker scans about this many in the time that a handover takes.
    private const int HandoverCost = 64;

    // A run that is only cut leaves the plain walker nothing to read again.
    private const int CutCost = HandoverCost / 2;
    private const int LaneUnitsPerCredit = 4;
    private const int MaxCredit = 32 * HandoverCost;
    private const int FirstStretch = 1024;
    private const int LongestStretch = 1 << 22;
    private const int FewTokens = 32;
    private const int UsualTokenLength = 4;

    // The plain walker searches for the literal of `until` by vectors, and beats the lanes once there are this many units of such text to a token.
    private const int LongUntilText = 192;

    private long _resumedAt;
    private int _credit;
    private int _stretch;
    private int _untilStretch;
    private bool _hasHandedOver;

    public void Reset(long position) => (_resumedAt, _credit, _stretch, _untilStretch, _hasHandedOver) = (position, MaxCredit, 0, 0, false);

    /// <summary>Takes note of where the plain walker stopped. A long token of its own, which it may have found by a vector search, earns the lanes nothing.</summary>
    public void PlainWalkerReached(long position)
    {
        if (position > _resumedAt)
        {
            (_credit, _resumedAt) = ((int)Math.Max(-MaxCredit, _credit - ((position - _resumedAt) / LaneUnitsPerCredit)), position);
        }
    }

    /// <summary>How many tokens are worth collecting at once, given that those past a wrongly foreseen <c>pop</c> are thrown away.</summary>
    public int TokenLimit(long position) => _hasHandedOver ? (int)Math.Min(int.MaxValue, FewTokens + (Math.Max(0, position - _resumedAt) / UsualTokenLength)) : int.MaxValue;

    public int PlainStretchAfterHandover(long position, bool isCut)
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

    /// <summary>Looks at the tokens that the lanes have just added to a run, without a handover.</summary>
    public int PlainStretchAfterTokens(OutcomeTable outcomes, TokenRun run, int first)
    {
        if (run.Count == first)
        {
            return 0;
        }

        var (enough, untilText) = ((long)LongUntilText * (run.Count - first), 0);
        for (var index = first; index < run.Count && run.End - run.Bounds[first] >= enough; index++)
        {
            untilText += outcomes[run.Codes[index]].Rule?.Extent is Extent.Until ? run.Bounds[index + 1] - run.Bounds[index] : 0;
        }

        _untilStretch = untilText >= enough ? Doubled(_untilStretch) : run.Count - first < FewTokens ? _untilStretch : 0;
        return untilText >= enough ? _untilStretch : 0;
    }

    private static int Doubled(int stretch) => Math.Min(LongestStretch, Math.Max(FirstStretch, stretch * 2));
}

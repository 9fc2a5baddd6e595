using Lexsmith.Context;
using Lexsmith.Kernels;

namespace Lexsmith.Matching.Lanes;

/// <summary>What one call of <see cref="LaneScanner.Match"/> works with.</summary>
internal readonly struct LaneRequest(LaneTable table, KernelSet kernels, ScanContext context, bool isFinal, int stopAt, int tokenLimit, long origin)
{
    public LaneTable Table { get; } = table;

    public KernelSet Kernels { get; } = kernels;

    public ScanContext Context { get; } = context;

    public bool IsFinal { get; } = isFinal;

    public int StopAt { get; } = stopAt;

    /// <summary>About how many tokens to add.</summary>
    public int TokenLimit { get; } = tokenLimit;

    /// <summary>The offset in the whole input of the text's first unit.</summary>
    public long Origin { get; } = origin;

    /// <summary>A scan that wants no more units than this starts in the <see cref="LoneLane"/>.</summary>
    public int LongestAlone { get; init; }
}

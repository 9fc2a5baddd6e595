namespace Lexsmith.Reading;

/// <summary>A point from which a run of tokens follows: the end of another run, or where a mode change or raw read has left the reader.</summary>
internal sealed class Junction(ScanPoint point, int stride)
{
    /// <summary>The stride of a reader that nothing has interrupted for a while.</summary>
    public const int LongestStride = 1 << 20;

    public ScanPoint Point { get; } = point;

    /// <summary>The point, moved past any trivia that has been scanned and left out since.</summary>
    public ScanPoint Resume { get; set; } = point;

    /// <summary>How far to scan ahead. It starts at 1 after an interruption and grows, so that the work thrown away at the next is in proportion to the work used.</summary>
    public int Stride { get; set; } = stride;

    /// <summary>The run that follows, once it has been scanned.</summary>
    public RunLink? Next { get; set; }

    /// <summary>Whether a raw read led here, so that there is no token to push back.</summary>
    public bool IsAfterRawRead { get; init; }

    /// <summary>The chunk of a token list that begins here, or -1.</summary>
    public int ListChunk { get; init; } = -1;

    public int NextStride => Math.Min(Math.Max(Stride * 2, 16), LongestStride);
}

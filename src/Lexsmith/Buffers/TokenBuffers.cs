namespace Lexsmith.Buffers;

/// <summary>Room for one batch of tokens, in one piece, so that one register reaches all of it.</summary>
internal unsafe struct TokenBuffers
{
    /// <summary>The most tokens to put here at once; the rest is for the kernels to overrun.</summary>
    public const int Capacity = TokenRun.BatchSize + TokenRun.Slack;

    public const int Room = Capacity + TokenRun.Slack;

    public fixed int Starts[Room];
    public fixed int Ends[Room];
    public fixed ushort Codes[Room];
}

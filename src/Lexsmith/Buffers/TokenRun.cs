namespace Lexsmith.Buffers;

/// <summary>Adjacent matches that the lanes have found, trivia included. Match <c>i</c> lies between <c>Bounds[i]</c> and <c>Bounds[i + 1]</c>.</summary>
internal sealed class TokenRun(int capacity)
{
    /// <summary>
    /// The room after the last token that kernels may read and overwrite: a vector of 64 events gives up to 64 tokens,
    /// and a kernel may go one vector of 16 bounds further. Selecting goes at most 33 past the last token.
    /// </summary>
    public const int Slack = 64 + 16;

    public int[] Bounds { get; } = new int[capacity + Slack + 1];

    public ushort[] Codes { get; } = new ushort[capacity + Slack];

    public int Count { get; set; }

    public int End => Bounds[Count];

    public void Restart(int position) => (Count, Bounds[0]) = (0, position);
}

using System.Runtime.CompilerServices;

namespace Lexsmith.Buffers;

/// <summary>A run of adjacent tokens, trivia included. Token <c>i</c> lies between <c>Bounds[i]</c> and <c>Bounds[i + 1]</c>.</summary>
internal sealed class TokenRun(int capacity)
{
    /// <summary>About how many tokens a scanner gives at once.</summary>
    public const int BatchSize = 2048;

    /// <summary>
    /// The room after the last token that kernels may read and overwrite: a vector of 64 events gives up to 64 tokens,
    /// and a kernel may go one vector of 16 bounds further. Selecting goes at most 33 past the last token.
    /// </summary>
    public const int Slack = 64 + 16;

    public int[] Bounds { get; private set; } = new int[capacity + Slack + 1];

    public ushort[] Codes { get; private set; } = new ushort[capacity + Slack];

    public int Count { get; set; }

    public int End => Bounds[Count];

    /// <summary>The last of the messages that callbacks gave its errors.</summary>
    public TokenMessage? Messages { get; set; }

    public void Restart(int position) => (Count, Bounds[0], Messages) = (0, position, null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ushort code, int end)
    {
        Reserve(1);
        Codes[Count] = code;
        Bounds[++Count] = end;
    }

    public void AddEmpty(ushort code) => Add(code, End);

    public void AddRange(TokenRun source, int first, int count)
    {
        Reserve(count);
        source.Codes.AsSpan(first, count).CopyTo(Codes.AsSpan(Count));
        source.Bounds.AsSpan(first + 1, count).CopyTo(Bounds.AsSpan(Count + 1));
        Count += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int count)
    {
        if (Count + count + Slack > Codes.Length)
        {
            Grow((Count + count) * 2);
        }
    }

    private void Grow(int newCapacity)
    {
        var (bounds, codes) = (Bounds, Codes);
        Array.Resize(ref bounds, newCapacity + Slack + 1);
        Array.Resize(ref codes, newCapacity + Slack);
        (Bounds, Codes) = (bounds, codes);
    }
}

using System.Runtime.CompilerServices;
using Lexsmith.Tables;

namespace Lexsmith.Buffers;

/// <summary>Where a scanner puts the tokens that its caller wants. Their bounds are indexes in the scanned text.</summary>
internal abstract class TokenBuffer
{
    /// <summary>About how many tokens are scanned at once.</summary>
    public const int BatchSize = 2048;

    private const int FirstCapacity = (BatchSize / 4) + 4;

    public int[] Starts = new int[FirstCapacity];
    public int[] Ends = new int[FirstCapacity];
    public ushort[] Codes = new ushort[FirstCapacity];
    public int Count;
    public CodeRange Wanted;

    /// <summary>The last of the messages that callbacks gave its errors.</summary>
    public TokenMessage? Messages;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ushort code, int start, int end)
    {
        Reserve(1);
        Starts[Count] = start;
        Ends[Count] = end;
        Codes[Count] = code;
        Count += Wanted.Contains(code) ? 1 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int room)
    {
        if (room > Codes.Length - Count)
        {
            Grow(Math.Max(Count + room, 2 * Codes.Length));
        }
    }

    /// <summary>Drops some tokens at the front.</summary>
    public void Drop(int count)
    {
        Count -= count;
        Starts.AsSpan(count, Count).CopyTo(Starts);
        Ends.AsSpan(count, Count).CopyTo(Ends);
        Codes.AsSpan(count, Count).CopyTo(Codes);
    }

    /// <summary>Is told when it may have come to hold much memory, or an object of the user's.</summary>
    public abstract void Review();

    private void Grow(int capacity)
    {
        var (starts, ends, codes) = (Starts, Ends, Codes);
        (Starts, Ends, Codes) = (new int[capacity], new int[capacity], new ushort[capacity]);
        Array.Copy(starts, Starts, Count);
        Array.Copy(ends, Ends, Count);
        Array.Copy(codes, Codes, Count);
        Review();
    }
}

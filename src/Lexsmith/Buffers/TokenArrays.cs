using System.Buffers;

namespace Lexsmith.Buffers;

/// <summary>Room for any number of tokens, laid out as <see cref="TokenBuffers"/> is, so that tokens are copied from there in bulk.</summary>
internal readonly struct TokenArrays
{
    public readonly int[] Starts;
    public readonly int[] Ends;
    public readonly ushort[] Codes;

    public TokenArrays(int capacity) => (Starts, Ends, Codes) = (new int[capacity], new int[capacity], new ushort[capacity]);

    private TokenArrays(int[] starts, int[] ends, ushort[] codes) => (Starts, Ends, Codes) = (starts, ends, codes);

    public int Capacity => Math.Min(Starts.Length, Math.Min(Ends.Length, Codes.Length));

    public static TokenArrays Rent(int capacity) => new(ArrayPool<int>.Shared.Rent(capacity), ArrayPool<int>.Shared.Rent(capacity), ArrayPool<ushort>.Shared.Rent(capacity));

    /// <summary>Only for arrays from <see cref="Rent"/>.</summary>
    public void Return()
    {
        ArrayPool<int>.Shared.Return(Starts);
        ArrayPool<int>.Shared.Return(Ends);
        ArrayPool<ushort>.Shared.Return(Codes);
    }

    /// <summary>Copies some tokens to the front of other arrays, or of these.</summary>
    public void CopyTo(int first, int count, TokenArrays target)
    {
        Starts.AsSpan(first, count).CopyTo(target.Starts);
        Ends.AsSpan(first, count).CopyTo(target.Ends);
        Codes.AsSpan(first, count).CopyTo(target.Codes);
    }
}

using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith.Lists;

/// <summary>Gathers the batches of a scan into the arrays of one chunk. It is pooled, so that an edit allocates only its result.</summary>
internal sealed class TokenCollector : Pooled<TokenCollector>
{
    private int[] _starts = [];
    private int[] _ends = [];
    private ushort[] _codes = [];

    public int Count { get; private set; }

    public static TokenCollector Rent() => TakeSpare() ?? new TokenCollector();

    public void Return() => Spare(this);

    public void Add(Scanner scanner, int count)
    {
        if (Count + count > _codes.Length)
        {
            Array.Resize(ref _starts, 2 * (Count + count));
            Array.Resize(ref _ends, _starts.Length);
            Array.Resize(ref _codes, _starts.Length);
        }

        scanner.Starts.AsSpan(0, count).CopyTo(_starts.AsSpan(Count));
        scanner.Ends.AsSpan(0, count).CopyTo(_ends.AsSpan(Count));
        scanner.Codes.AsSpan(0, count).CopyTo(_codes.AsSpan(Count));
        Count += count;
    }

    public TokenArrays Take()
    {
        (var tokens, Count) = (TokenArrays.CopyOf(_starts, _ends, _codes, Count), 0);
        return tokens;
    }
}

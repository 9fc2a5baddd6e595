using Lexsmith.Tables;

namespace Lexsmith.Scanning.Lines;

/// <summary>
/// The ways in which a lexer's lines have ended. Nearly all end in one of a few: in white space, in a line end, inside a comment.
/// It may be used from many threads at once; those that race may lose an ending, which is then learned again.
/// </summary>
internal sealed class LineEndings
{
    private const int BucketBits = 7;
    private const int MaxInBucket = 8;

    private readonly LineEnding[][] _buckets = [.. Enumerable.Repeat<LineEnding[]>([], 1 << BucketBits)];

    /// <summary>Any stand-in with the same states would go on alike, but one that starts and ends as the token does is what the scanner would choose.</summary>
    public static bool IsShortFor(string? standIn, ReadOnlySpan<char> token) =>
        standIn is not [.., var lineEnd] || (token[^1] == lineEnd && (standIn.Length == 1 || token.StartsWith(standIn.AsSpan(0, standIn.Length - 1))));

    /// <summary>The ending of a last token that leads the short walk from one state to another, if that is known.</summary>
    public LineEnding? Find(int from, int to, ReadOnlySpan<char> token)
    {
        foreach (var ending in _buckets[BucketOf(from, to)])
        {
            if (ending.To == to && ending.From == from && IsShortFor(ending.Next?.StandIn, token))
            {
                return ending;
            }
        }

        return null;
    }

    public bool HasRoomFor(int from, int to) => _buckets[BucketOf(from, to)].Length < MaxInBucket;

    public LineEnding Add(LineEnding ending)
    {
        var bucket = BucketOf(ending.From, ending.To);
        _buckets[bucket] = [.. _buckets[bucket], ending];
        return ending;
    }

    // Fibonacci hashing, since states are multiples of a row's size.
    private static uint BucketOf(int from, int to) => (((uint)from * 31) + (uint)to) * 0x9E37_79B1 >> (32 - BucketBits);
}

/// <summary>What <see cref="LineScanner{TKind}"/> makes of a line's last token.</summary>
/// <param name="From">The short walk's state before the token.</param>
/// <param name="To">Its state at the end of the line.</param>
/// <param name="Outcome">What the token is, or most likely will be; null if that depends on more than the states.</param>
/// <param name="Next">The start of the next line. Of its state, only the modes hold for every line that ends so.</param>
internal sealed record LineEnding(int From, int To, Outcome? Outcome = null, LineStart? Next = null);

using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith.Reading;

/// <summary>Stores a reader's tokens. As with its text, arrays are only appended to, and full ones are left to the tokens that point into them.</summary>
internal sealed class TokenPages
{
    // Short of the large object heap, and so long that the allocator clears little of it.
    private const int PageLength = 16 * 1024;

    public TokenArrays Page { get; private set; } = new([], [], []);

    /// <summary>The number of tokens in the page.</summary>
    public int Count { get; private set; }

    /// <summary>Adds the tokens of a run that a scanner's caller wants, and gives their number.</summary>
    public int Add(Scanner scanner, TokenRun run)
    {
        var room = run.Count + TokenRun.Slack;
        if (Page.Count - Count < room)
        {
            var length = Math.Max(room + TokenRun.Slack, Math.Min(Page.Count * 4, PageLength));
            (Page, Count) = (new(Arrays.Uninitialized<int>(length), Arrays.Uninitialized<int>(length), Arrays.Uninitialized<ushort>(length)), 0);
        }

        var added = scanner.Kernels.Select(run.Bounds, run.Codes, run.Count, scanner.Wanted, Page.Starts.AsSpan(Count), Page.Ends.AsSpan(Count), Page.Codes.AsSpan(Count));
        Count += added;
        return added;
    }
}

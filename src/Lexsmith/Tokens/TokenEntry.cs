using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Kernels;
using Lexsmith.Tables;

namespace Lexsmith.Tokens;

/// <summary>What is stored of a token, in ten bytes: its range in the text of its block, and the code of its outcome.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly struct TokenEntry(int start, int end, ushort code)
{
    public readonly int Start = start;
    public readonly int End = end;
    public readonly ushort Code = code;

    /// <summary>Copies the wanted tokens of a run, and gives their number.</summary>
    /// <param name="run">The tokens, trivia included.</param>
    /// <param name="wanted">The codes to keep.</param>
    /// <param name="origin">The index in the scanned text that becomes index 0.</param>
    /// <param name="entries">Room for them.</param>
    [SkipLocalsInit]
    public static int Copy(TokenRun run, CodeRange wanted, int origin, Span<TokenEntry> entries)
    {
        // A run is seldom longer than this, and so seldom taken in parts.
        const int LongestPart = TokenRun.BatchSize + TokenRun.Slack;
        Span<ushort> indexes = stackalloc ushort[LongestPart + TokenRun.Slack];
        var count = 0;
        for (var first = 0; first < run.Count; first += LongestPart)
        {
            var codes = run.Codes.AsSpan(first, Math.Min(LongestPart, run.Count - first));
            var found = KernelSet.Best.Find(codes, 0, wanted, indexes);
            Gather(indexes[..found], run.Bounds.AsSpan(first), codes, origin, entries[count..]);
            count += found;
        }

        return count;
    }

    /// <summary>Gives an outcome of its own to each error of a run that has a callback's message.</summary>
    /// <param name="run">The tokens that have just been copied.</param>
    /// <param name="definition">Their lexer.</param>
    /// <param name="origin">As it was for <see cref="Copy"/>.</param>
    /// <param name="entries">The entries so far, which end with the run's.</param>
    /// <param name="outcomes">A place for each entry.</param>
    public static void CopyMessages(TokenRun run, LexerDefinition definition, int origin, ReadOnlySpan<TokenEntry> entries, Span<Outcome?> outcomes)
    {
        var (failed, message) = (definition.Tables.Outcomes.Failed, run.Messages);
        for (var index = entries.Length - 1; index >= 0 && message is not null && entries[index].Start + origin >= run.Bounds[0]; index--)
        {
            var end = entries[index].End + origin;
            while (message?.End > end)
            {
                message = message.Previous;
            }

            if (message?.End == end && entries[index].Code == failed)
            {
                outcomes[index] = new Outcome(KindInfo.Error) { ErrorMessage = message.Text, Code = failed };
            }
        }
    }

    private static void Gather(ReadOnlySpan<ushort> indexes, ReadOnlySpan<int> bounds, ReadOnlySpan<ushort> codes, int origin, Span<TokenEntry> entries)
    {
        // Spans of equal lengths let one bounds check serve them all.
        var starts = bounds[..codes.Length];
        var ends = bounds.Slice(1, codes.Length);
        entries = entries[..indexes.Length];
        for (var each = 0; each < indexes.Length; each++)
        {
            int index = indexes[each];
            entries[each] = new TokenEntry(starts[index] - origin, ends[index] - origin, codes[index]);
        }
    }
}

using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>Gathers the wanted tokens of a scanner's runs, until they are stored for good.</summary>
internal sealed class TokenCollector(Scanner scanner)
{
    private readonly List<WideToken> _wide = [];
    private TokenEntry[] _entries = new TokenEntry[2 * TokenRun.BatchSize];

    public int Count { get; private set; }

    /// <param name="run">The tokens, trivia included.</param>
    /// <param name="origin">The index in the scanned text that becomes index 0.</param>
    public void Add(TokenRun run, int origin)
    {
        if (Count + run.Count + TokenRun.Slack > _entries.Length)
        {
            Array.Resize(ref _entries, 2 * (Count + run.Count + TokenRun.Slack));
        }

        var added = _entries.AsSpan(Count);
        added = added[..scanner.Matcher.Kernels.Store(run, scanner.Wanted, origin, added)];
        for (var rest = added; IndexOfWide(rest) is >= 0 and var found; rest = rest[(found + 1)..])
        {
            var index = rest[found].WideIndex;
            rest[found] = Widen(new WideToken(run.Bounds[index] - origin, run.Bounds[index + 1] - origin, run.Codes[index]));
        }

        if (run.Messages is not null)
        {
            AddMessages(run.Messages, origin, added);
        }

        Count += added.Length;
    }

    /// <summary>Gives the tokens so far, and starts afresh.</summary>
    public TokenEntries Take()
    {
        var taken = new TokenEntries(Arrays.CopyOf<TokenEntry>(_entries.AsSpan(0, Count)), _wide.Count == 0 ? null : [.. _wide]);
        Clear();
        return taken;
    }

    public void Clear()
    {
        Count = 0;
        _wide.Clear();
    }

    private static int IndexOfWide(ReadOnlySpan<TokenEntry> entries)
    {
        var numbers = MemoryMarshal.Cast<TokenEntry, uint>(entries);
#if NET
        return numbers.IndexOfAnyInRange(TokenEntry.FirstWide, uint.MaxValue);
#else
        for (var index = 0; index < numbers.Length; index++)
        {
            if (numbers[index] >= TokenEntry.FirstWide)
            {
                return index;
            }
        }

        return -1;
#endif
    }

    private TokenEntry Widen(WideToken token)
    {
        _wide.Add(token);
        return TokenEntry.Wide(_wide.Count - 1);
    }

    /// <summary>Gives an outcome of its own to each error that has a callback's message. The messages come last first.</summary>
    private void AddMessages(TokenMessage? message, int origin, Span<TokenEntry> entries)
    {
        var failed = scanner.Definition.Tables.Outcomes.Failed;
        for (var index = entries.Length - 1; index >= 0 && message is not null; index--)
        {
            var token = entries[index] is var entry && entry.IsWide ? _wide[entry.WideIndex] : new WideToken(entry.Start, entry.Start + entry.Length, entry.Code);
            while (message?.End > token.End + origin)
            {
                message = message.Previous;
            }

            if (message?.End == token.End + origin && token.Code == failed)
            {
                entries[index] = Widen(token with { OwnOutcome = new Outcome(KindInfo.Error) { ErrorMessage = message.Text, Code = failed } });
            }
        }
    }
}

using Lexsmith.Kernels;
using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// The quotes of two or three ASCII characters, such as <c>"""</c>, that both open and close a string of many lines. A lane that starts inside such a string
/// and guesses that it is outside takes the close for an opener, and every later opener for a close. These quotes seldom stand anywhere else, so counting them tells well which lanes start inside.
/// </summary>
internal sealed class LongQuotes
{
    // Each is one more pass over every block.
    private const int MaxCount = 3;

    private readonly LaneTable _table;
    private readonly byte _lineEnd;

    // As classes.
    private readonly byte[][] _quotes;

    public LongQuotes(LaneTable table, Rule[] rules)
    {
        var classes = table.Lookup.Classes;
        (_table, _lineEnd) = (table, (byte)classes.Of('\n'));
        var quotes = new List<byte[]>();
        foreach (var rule in rules)
        {
            if (rule.Extent is not Extent.Quote { Close: { Length: 2 or 3 } close } || close.Any(each => each >= CharacterClasses.AsciiCount))
            {
                continue;
            }

            byte[] quote = [.. close.Select(each => (byte)classes.Of(each))];
            if (quotes.Count < MaxCount && !quotes.Exists(known => known.AsSpan().SequenceEqual(quote)) && IsInside(Open(0, quote), quote))
            {
                quotes.Add(quote);
            }
        }

        _quotes = [.. quotes];
    }

    public bool IsEmpty => _quotes.Length == 0;

    /// <summary>Gives each lane after the first a state for its warm-up: the usual one, or one inside a string.</summary>
    public void Guess(KernelSet kernels, LaneBlock block, int laneLength, uint usual)
    {
        var segments = laneLength / LaneWalk.Segment;
        for (var lane = 1; lane < LaneWalk.LaneCount; lane++)
        {
            block.EntryStates[lane * segments] = usual;
        }

        foreach (var quote in _quotes)
        {
            var isInside = IsInside(block.EntryStates[0], quote);
            for (int lane = 1, counted = 0; lane < LaneWalk.LaneCount; lane++)
            {
                var warmUp = (lane * laneLength) - LaneWalk.Segment;
                isInside ^= kernels.OccursOddly(block.Classes[counted..(warmUp + quote.Length - 1)], quote);
                counted = warmUp;
                ref var entry = ref block.EntryStates[lane * segments];
                entry = isInside && entry == usual ? Open(usual, quote) : entry;
            }
        }
    }

    /// <summary>The state after a quote and a line end. The line end settles that no longer opener is meant.</summary>
    private uint Open(uint state, byte[] quote) => _table.Next(Walk(state, quote, out _), _lineEnd, out _);

    /// <summary>Whether a state's token would go on over a line end, and end with the quote.</summary>
    private bool IsInside(uint state, byte[] quote)
    {
        state = Walk(_table.Next(state, _lineEnd, out var atLineEnd), quote, out var endsEarly);
        _table.Next(state, _lineEnd, out var afterQuote);
        return atLineEnd == LaneAutomaton.NoEvent && !endsEarly && afterQuote != LaneAutomaton.NoEvent;
    }

    private uint Walk(uint state, byte[] classes, out bool endsToken)
    {
        endsToken = false;
        foreach (var each in classes)
        {
            state = _table.Next(state, each, out var laneEvent);
            endsToken |= laneEvent != LaneAutomaton.NoEvent;
        }

        return state;
    }
}

using Lexsmith.Kernels;
using Lexsmith.Tables;

namespace Lexsmith.Lanes;

/// <summary>
/// The quotes of up to three ASCII characters that both open and close a string of many lines.
/// A lane that starts inside such a string and guesses that it is outside
/// takes the close for an opener, and every later opener for a close. Counting a quote tells which lanes start inside, if it stands nowhere else.
/// That mostly holds for a <i>long</i> one, such as <c>"""</c>.
/// For a <i>short</i> one, of one character, it depends on the text, so <see cref="StateGuesser"/> decides.
/// </summary>
internal sealed class CountedQuotes
{
    // Each is one more pass over every tile.
    private const int MaxLongQuotes = 3;

    private readonly LaneTable _table;
    private readonly byte _lineEnd;

    // As classes.
    private readonly List<byte[]> _long = [];
    private readonly List<byte[]> _short = [];

    public CountedQuotes(LaneTable table, Rule[] rules)
    {
        var classes = table.Lookup.Classes;
        (_table, _lineEnd) = (table, (byte)classes.Of('\n'));
        foreach (var rule in rules)
        {
            if (rule.Extent is not Extent.Quote { Close: { Length: >= 1 and <= 3 } close } || close.Any(each => each >= CharacterClasses.AsciiCount))
            {
                continue;
            }

            byte[] quote = [.. close.Select(each => (byte)classes.Of(each))];
            var quotes = quote.Length == 1 ? _short : _long;
            if ((quote.Length == 1 || _long.Count < MaxLongQuotes) && !quotes.Exists(known => known.AsSpan().SequenceEqual(quote))
                && IsInside(Open(0, quote), quote))
            {
                quotes.Add(quote);
            }
        }
    }

    public bool HasLong => _long.Count > 0;

    /// <summary>The short quote whose string a state is inside, if any.</summary>
    public byte[]? ShortAround(uint state)
    {
        foreach (var quote in _short)
        {
            if (IsInside(state, quote))
            {
                return quote;
            }
        }

        return null;
    }

    /// <summary>Gives each lane after the first a state for its warm-up: the usual one, or one inside a string of a long quote or of this short one.</summary>
    public void Guess(KernelSet kernels, LaneTile tile, int laneLength, uint usual, byte[]? shortQuote)
    {
        for (var lane = 1; lane < LaneWalk.LaneCount; lane++)
        {
            tile.EntryStates[lane * laneLength / LaneWalk.Segment] = usual;
        }

        foreach (var quote in _long)
        {
            Count(kernels, tile, laneLength, usual, quote);
        }

        if (shortQuote is not null)
        {
            Count(kernels, tile, laneLength, usual, shortQuote);
        }
    }

    private void Count(KernelSet kernels, LaneTile tile, int laneLength, uint usual, byte[] quote)
    {
        var isInside = IsInside(tile.EntryStates[0], quote);
        for (int lane = 1, counted = 0; lane < LaneWalk.LaneCount; lane++)
        {
            var warmUp = (lane * laneLength) - LaneWalk.Segment;
            isInside ^= kernels.OccursOddly(tile.Classes[counted..(warmUp + quote.Length - 1)], quote);
            counted = warmUp;
            ref var entry = ref tile.EntryStates[lane * laneLength / LaneWalk.Segment];
            entry = isInside && entry == usual ? Open(usual, quote) : entry;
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

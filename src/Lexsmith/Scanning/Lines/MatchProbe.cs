using Lexsmith.Context;
using Lexsmith.Matching.Plain;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning.Lines;

/// <summary>Describes the match that a text begins in a context, and finds a short text with the same description. Every text ends with a line end.</summary>
internal sealed class MatchProbe(LexerTables tables, ScanContext context)
{
    // How much of a text, past its opener or leading blanks, is tried as the start of a shorter one.
    private const int MaxHead = 32;

    private static readonly char[] LineEnds = ['\r', '\n'];

    private Dfa Dfa => tables.Dfa;

    private Mode Mode => tables.Modes[context.Modes.Current];

    private int KindGroup => tables.KindGroupOf(context.PreviousKind);

    /// <summary>Whether every text has the description here that it has in another state.</summary>
    public bool MatchesAlike(ScanState other) => !other.IsBlockDue && !context.Blocks.IsDue
        && other.Mode == context.Modes.Current && other.LinePosition.Place == context.LinePosition.Place && tables.KindGroupOf(other.PreviousKind) == KindGroup;

    /// <summary>The shortest text found that has this description: as little of the start as will do, and then the end.</summary>
    public string Shorten(string text, OpenMatch match)
    {
        // A line's leading blanks count for indent, even inside a token, and for a block that runs while lines are indented.
        var keepsBlanks = tables.UsesIndent || match.Rule is null;
        var least = Math.Max(match.OpenerLength, keepsBlanks ? text.Length - text.AsSpan().TrimStart(" \t\f".AsSpan()).Length + 1 : 0);
        var lineEnd = text[^1..];
        string[] tails = match is { Rule.Extent: Extent.NestedComment, Progress: > 0 }
            ? [string.Concat(Enumerable.Repeat(lineEnd + text[..match.OpenerLength], match.Progress - 1)) + lineEnd, lineEnd]
            : [match.Rest.Length > 0 ? match.Rest : lineEnd, text.Substring(Math.Max(0, text.Length - 2))];
        for (var head = least; head <= least + MaxHead && head < text.Length; head++)
        {
            foreach (var tail in tails)
            {
                if (text[..head] + tail is var candidate && (candidate == text || Describe(candidate) == match))
                {
                    return candidate;
                }
            }
        }

        // The text starts with the last stand-in, which mostly ends at one of its first line ends.
        for (int end = -1, tries = 0; tries < MaxHead && (end = text.IndexOfAny(LineEnds, end + 1)) >= 0 && end < text.Length - 1; tries++)
        {
            if (end >= least && text[..end] + tails[0] is var candidate && Describe(candidate) == match)
            {
                return candidate;
            }
        }

        return text;
    }

    public OpenMatch Describe(string text)
    {
        var match = context.Blocks.IsDue ? DescribeBlock(text) : DescribeOffers(text);
        return match.Rule is { } rule && NeedsItsText(rule) ? OpenMatch.Whole(rule) : match;
    }

    private bool NeedsItsText(Rule rule) => rule.Callback >= 0 || rule.BlockBody is not null || (rule.IsMore && tables.UsesCallbacks);

    private OpenMatch DescribeBlock(string text)
    {
        var (rule, search) = (tables.Rules[context.Blocks.BodyRule], new BlockSearch());
        var block = (Extent.Block)rule.Extent!;
        search.Start(context.Blocks);
        return search.Run(Dfa, block, text.AsSpan(), isFinal: false) ? OpenMatch.Whole(null)
            : block.Close is not null ? new(rule, 0, Rest: text[^1..])
            : new(null, Math.Sign(search.Length), Rest: text[search.Length..]) { CanBeShortened = !NeedsItsText(rule) };
    }

    private OpenMatch DescribeOffers(string text)
    {
        var offer = AutomatonPath.Walk(Dfa, Mode.StartAt(context.LinePosition.Place, KindGroup), text, 0);
        if (offer.IsAtBranch)
        {
            return OpenMatch.Whole(null);
        }

        var until = DescribeUntils(text, offer.AcceptEnd);
        if (offer.IsWaiting)
        {
            var pattern = DescribePattern(offer, text);
            return until is null ? pattern : OpenMatch.Whole(until.Rule ?? pattern.Rule);
        }

        var rule = tables.Rules[offer.Accept - Dfa.FirstRule];
        return until ?? DescribeBody(rule, text, offer.AcceptEnd) with { OpenerLength = offer.AcceptEnd };
    }

    /// <summary>A pattern that only the end of input can keep from matching is taken to match, as a quote is taken to be closed.</summary>
    private OpenMatch DescribePattern(AutomatonPath offer, string text)
    {
        var ahead = AutomatonPath.Explore(Dfa, offer.State);
        var rules = ahead.Accepts.ConvertAll(accept => tables.Rules[accept - Dfa.FirstRule]);
        var needsText = ahead.HasBranch || rules.Exists(each => NeedsItsText(each) || each.Extent is Extent.Fence);

        // If an opener is the best offer so far, its body goes on beside the pattern, and takes over where that fails.
        var best = tables.Rules[Math.Max(0, offer.Accept - Dfa.FirstRule)];
        if (DescribeBody(best, text, offer.AcceptEnd) is { Rule: not null } body)
        {
            return body with { OfferState = offer.State, OpenerLength = offer.AcceptEnd, CanBeShortened = body.CanBeShortened && !needsText };
        }

        var rule = !ahead.MayFail || best.Kind == KindInfo.Error ? rules.Find(each => each.Kind != KindInfo.Error || each.IsMore) : null;

        // What accepts as it stands needs no guess, unless it is only the start of a token.
        var isComplete = Dfa.Accepts[offer.State] is >= Dfa.FirstRule and < Dfa.FirstBranch && rules[0] is { Extent: null, IsMore: false, ErrorMessage: null };
        return new(isComplete ? rules[0] : rule, 0) { OfferState = offer.State, CanBeShortened = !ahead.MayFail && !needsText };
    }

    /// <summary>Null if no <c>until</c> rule waits for its literal, nor has a longer offer.</summary>
    private OpenMatch? DescribeUntils(string text, int offerLength)
    {
        var (place, longest, shortestWaiting, states) = (context.LinePosition.Place, offerLength, int.MaxValue, "");
        Rule? waiting = null;
        foreach (var rule in Mode.UntilRules)
        {
            var until = (Extent.Until)rule.Extent!;
            if (place < until.Anchor || rule.Conditions?.Hold(place, KindGroup) == false)
            {
                continue;
            }

            var search = AutomatonPath.Walk(Dfa, until.Search, text, 0, stopsAtAccept: true);
            if (search.Accept != Dfa.NoAccept)
            {
                (longest, states) = (Math.Max(longest, Units.Back(text.AsSpan(), search.AcceptEnd, until.LiteralLength)), states + ',');
                continue;
            }

            if (!until.Followers.AllowsAnything || rule.Conditions?.Lookaheads.Length > 0 || NeedsItsText(rule))
            {
                return OpenMatch.Whole(null);
            }

            // The literal can only have begun if the search has left its first state.
            shortestWaiting = Math.Min(shortestWaiting, search.State == until.Search ? text.Length : Units.Back(text.AsSpan(), text.Length, until.LiteralLength));
            (waiting, states) = (waiting ?? rule, FormattableString.Invariant($"{states}{search.State},"));
        }

        // Once every search that waits is sure to be longer than all other offers, those no longer matter.
        return waiting is not null && shortestWaiting > longest ? new(waiting, 0, states)
            : waiting is not null || longest > offerLength ? OpenMatch.Whole(null)
            : null;
    }

    private OpenMatch DescribeBody(Rule rule, string text, int start)
    {
        switch (rule.Extent)
        {
            case Extent.Regular regular:
                var body = AutomatonPath.Walk(Dfa, regular.Body, text, start);
                return !body.IsWaiting ? OpenMatch.Whole(null) : body.Accept == Dfa.Matched && body.AcceptEnd < text.Length ? OpenMatch.Whole(rule) : new(rule, body.State);
            case Extent.NestedComment comment:
                var nested = new NestedCommentSearch(start);
                return nested.Run(comment, text.AsSpan(), isFinal: false) ? OpenMatch.Whole(null) : new(rule, nested.Depth, Rest: text[nested.Position..]);
            case Extent.Fence fence:
                return DescribeFence(rule, fence, text, start);
            default:
                return OpenMatch.Whole(null);
        }
    }

    private OpenMatch DescribeFence(Rule rule, Extent.Fence fence, string text, int start)
    {
        var search = new FenceSearch();
        search.Start(Dfa, fence, text.AsSpan(0, start));
        if (search.Run(fence, text.AsSpan(), isFinal: false))
        {
            return OpenMatch.Whole(rule);
        }

        // A close that has begun ends, as the text does, in a line end. So it is no longer than the close up to its last one.
        var marker = FenceMarker.Find(Dfa, fence, text.AsSpan(0, start)).ToString();
        var close = string.Join(marker, fence.CloseParts.Select(part => string.Concat(part.Select(char.ConvertFromUtf32))));
        return new(rule, 0, text[..start], text.Substring(Math.Max(start, text.Length - close.LastIndexOfAny(LineEnds) - 1)));
    }
}

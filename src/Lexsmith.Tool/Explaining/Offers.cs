using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Tool.Explaining;

/// <summary>What one rule makes of a position.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Length">The code points that it matches.</param>
/// <param name="Obstacle">Why that does not count, if it does not.</param>
internal sealed record Offer(Rule Rule, int Length, string? Obstacle);

/// <summary>Runs each rule of a mode by itself on a text.</summary>
internal sealed class Offers(Grammar grammar, int[] text)
{
    private readonly Dictionary<(int Rule, bool IsBare), RuleMatcher> _matchers = [];

    /// <summary>The rules that match at a position: the winner first, and those that do not count last.</summary>
    public List<Offer> At(int mode, int start)
    {
        var offers = grammar.Modes[mode].Rules.Select(number => OfferOf(number, start)).Where(offer => offer.Length > 0).ToList();
        var hasOpener = offers.Exists(offer => offer is { Rule.Rank: RuleRank.Opener, Obstacle: null });
        return
        [
            .. offers
                .Select(offer => hasOpener && offer.Rule.Rank >= RuleRank.Number ? offer with { Obstacle = offer.Obstacle ?? "an opener matched, so this offers nothing" } : offer)
                .OrderBy(offer => (offer.Obstacle is not null, -offer.Length, offer.Rule.Rank, offer.Rule.Precedence)),
        ];
    }

    private Offer OfferOf(int number, int start)
    {
        var rule = grammar.Rules[number];
        var (length, unrestricted) = rule.Extent is Extent.Until
            ? UntilLengths(number, start)
            : (MatcherOf(number, isBare: false).Offer(text, start), MatcherOf(number, isBare: true).Offer(text, start));
        return length == 0 ? new(rule, unrestricted, "the next character rules it out")
            : new(rule, length, PlaceOf(start) < rule.Anchor ? "not at the start of a line" : null);
    }

    private (int Length, int Unrestricted) UntilLengths(int number, int start)
    {
        var end = start;
        while (end < text.Length && MatcherOf(number, isBare: true).Offer(text, end) == 0)
        {
            end++;
        }

        return (grammar.Rules[number].Lookahead?.Allows(end < text.Length ? text[end] : -1) == false ? 0 : end - start, end - start);
    }

    private RuleMatcher MatcherOf(int number, bool isBare) => _matchers.TryGetValue((number, isBare), out var matcher)
        ? matcher
        : _matchers[(number, isBare)] = new RuleMatcher(isBare ? grammar.Rules[number] with { Lookahead = null } : grammar.Rules[number]);

    private LinePlace PlaceOf(int start)
    {
        var before = text.AsSpan(0, start).TrimEnd([' ', '\t']);
        return before is not ([] or ['\uFEFF'] or [.., '\r' or '\n']) ? LinePlace.Anywhere : before.Length == start ? LinePlace.Start : LinePlace.AfterBlanks;
    }
}

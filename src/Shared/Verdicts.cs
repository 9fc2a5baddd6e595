using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Inspecting;

/// <summary>Puts into words why each offer at a position won or lost.</summary>
internal static class Verdicts
{
    /// <param name="grammar">The lexer's rules.</param>
    /// <param name="all">The offers, the winner first.</param>
    /// <param name="isUnterminated">Whether the winner found no close.</param>
    public static List<Verdict> Of(Grammar grammar, List<Offer> all, bool isUnterminated)
    {
        var (winner, offers) = (all[0], all.FindAll(offer => offer.Rule.Rank != RuleRank.Unmatched));
        return offers.ConvertAll(offer =>
        {
            var wins = ReferenceEquals(offer, winner);
            var reason = wins ? "wins: " + WhyWon(offers) + Consequences(grammar, offer.Rule, isUnterminated) : WhyLost(offer, winner);
            return new Verdict(offer.Rule, offer.Text, wins, offer.Remark is null ? reason : $"{reason} ({offer.Remark})");
        });
    }

    private static string WhyWon(List<Offer> offers) =>
        offers is not [_, { Obstacle: null } second, ..] ? "the only offer" : second.Length < offers[0].Length ? "the longest offer" : "the first of the longest";

    private static string Consequences(Grammar grammar, Rule rule, bool isUnterminated)
    {
        if (isUnterminated)
        {
            return ", but is never closed";
        }

        var extent = rule.Block is not null ? ", and opens a block after this line"
            : rule.Extent is null || rule.IsBeside ? ""
            : rule.Extent is Extent.LineComment ? ", and runs to the end of the line"
            : ", and runs to its close";
        var changes = rule.Changes.Select(change => change.Action switch
        {
            ModeAction.Push => $"; pushes {grammar.Modes[change.Target].Name}",
            ModeAction.GoTo => $"; goes to {grammar.Modes[change.Target].Name}",
            _ => "; pops the mode",
        });
        return extent + string.Concat(changes) + (rule.IsMore ? "; joins the next match" : "");
    }

    private static string WhyLost(Offer offer, Offer winner) => offer.Obstacle
        ?? (offer.Length < winner.Length ? "shorter"
            : offer.Rule.Rank != winner.Rule.Rank ? $"as long, but {RankName(winner.Rule)} ranks before {RankName(offer.Rule)}"
            : offer.Rule.HomeMode != winner.Rule.HomeMode ? "as long, but inherited"
            : "as long, but written later");

    private static string RankName(Rule rule) => rule.Rank switch
    {
        RuleRank.Opener => "an opener",
        RuleRank.Literal => "a literal",
        RuleRank.Pattern => "a pattern",
        _ => $"'{rule.Verb}'",
    };
}

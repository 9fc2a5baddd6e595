using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// The steps of the lanes in a token to which <c>until</c> rules apply. They search for each literal while they follow the other offers,
/// and remember the best offer so far until a search is sure to beat it. The token is decided when the last search ends.
/// </summary>
/// <remarks>
/// The end of the text is known only at a literal's last character, so its event comes late, by the length of the <see cref="Ending.Lead"/>.
/// <code>
/// until Text = "{{"       a b { c { { d
/// event of Text                     ^
/// end of Text                     ^
/// </code>
/// </remarks>
internal sealed class LaneUntil
{
    // The states can double with each search.
    private const int MaxSearches = 4;
    private const char NotSearching = char.MaxValue;

    private readonly LexerTables _tables;
    private readonly Mode _mode;
    private readonly UntilLiteral[] _literals;

    private LaneUntil(LexerTables tables, Mode mode, UntilLiteral[] literals) => (_tables, _mode, _literals) = (tables, mode, literals);

    public enum Result
    {
        GoesOn,

        /// <summary>No <c>until</c> rule can win, and the other offers go on.</summary>
        Loses,

        /// <summary>The <see cref="Progress.Best"/> offer is that of an <c>until</c> rule, and has won.</summary>
        Wins,
        HandsOver,
    }

    public bool MayBeTrivia => Array.Exists(_mode.UntilRules, TriviaStates.MayBeTrivia);

    /// <returns>Null if the plain walker must match all of the mode's tokens.</returns>
    public static LaneUntil? Of(LexerTables tables, Mode mode)
    {
        var literals = mode.UntilRules.Select(rule => UntilLiteral.Of(tables.Dfa, rule)).OfType<UntilLiteral>().ToArray();
        var areFew = Enumerable.Range(0, tables.KindGroupCount).All(group => literals.Count(literal => literal.AppliesAt(LinePlace.Start, group)) <= MaxSearches);
        return literals.Length == mode.UntilRules.Length && areFew ? new LaneUntil(tables, mode, literals) : null;
    }

    /// <summary>The progress of a token that is about to start, or null if no rule applies there.</summary>
    public Progress? StartAt(LinePlace place, int kindGroup)
    {
        var matched = Array.ConvertAll(_literals, literal => literal.AppliesAt(place, kindGroup) ? '\0' : NotSearching);
        return Array.IndexOf(matched, '\0') < 0 ? null : new(_mode.StartAt(place, kindGroup), new string(matched), Offered.Empty);
    }

    /// <summary>Takes a class, which may be that of the end of input.</summary>
    public Result Step(Progress from, int next, out Progress to)
    {
        var (dfa, isEnd, matched) = (_tables.Dfa, next == _tables.Dfa.Classes.End, from.Matched.ToCharArray());
        var accept = dfa.AcceptBefore(from.Offer, next);
        var best = accept is >= Dfa.FirstRule and < Dfa.FirstBranch ? OfferOf(_tables.Rules[accept - Dfa.FirstRule], 0) : from.Best;
        best = isEnd || best == Offered.Beaten ? best : best with { Behind = best.Behind + 1 };

        // The shortest offer that a search which goes on can still make.
        var promised = Offered.Beaten;
        for (var index = 0; index < matched.Length; index++)
        {
            if (matched[index] != NotSearching)
            {
                var literal = _literals[index];
                var offer = OfferOf(literal.Rule, isEnd ? 0 : literal.Advance(matched[index], next));
                var isFound = isEnd || offer.Behind == literal.Characters.Count;
                matched[index] = isFound ? NotSearching : (char)offer.Behind;
                (best, promised) = isFound ? (best.Or(offer), promised) : (best, promised.Or(offer));
            }
        }

        to = new(isEnd ? Dfa.Dead : dfa.Next(from.Offer, next), new string(matched), best.Or(promised) == best ? best : Offered.Beaten);
        var isUntil = best.Rank >= 0 && best != Offered.Beaten && RuleOf(best).Extent is Extent.Until;
        return accept >= Dfa.FirstBranch ? Result.HandsOver
            : promised != Offered.Beaten ? Result.GoesOn
            : isUntil ? (to.Offer == Dfa.Dead ? Result.Wins : Result.HandsOver)
            : to.Offer == Dfa.Dead ? Result.HandsOver : Result.Loses;
    }

    /// <summary>Describes the token of a step whose result is <see cref="Result.Wins"/>.</summary>
    public Ending EndingAt(Progress from, int next)
    {
        Step(from, next, out var to);
        var (rule, overshoot) = (RuleOf(to.Best), Math.Max(0, to.Best.Behind - 1));

        // Each search that was left has just found its literal, and none found it after the winner's end.
        var literal = _literals[from.Matched.TakeWhile(matched => matched == NotSearching).Count()].Characters;
        var lead = literal.GetRange(literal.Count - 1 - overshoot, overshoot);
        var needsReview = rule is { Conditions.Lookaheads.Length: > 0 } or { Extent: Extent.Until { Followers.AllowsAnything: false } }
            || !lead.TrueForAll(classes => classes.TrueForAll(each => _tables.Dfa.Classes.TryAddAsciiMembers(each, [])));
        return new(rule, lead, needsReview);
    }

    private Offered OfferOf(Rule rule, int behind) => new(behind, Array.IndexOf(_mode.ListedRules, rule));

    private Rule RuleOf(Offered offer) => _mode.ListedRules[offer.Rank];

    /// <summary>How far a token has come whose rule is not known yet.</summary>
    /// <param name="Offer">The state of the other rules' offers.</param>
    /// <param name="Matched">For each rule, how much of its literal the token ends with. A string, so that it compares by value.</param>
    /// <param name="Best">The best offer that has been made.</param>
    public readonly record struct Progress(int Offer, string Matched, Offered Best);

    /// <summary>An offer, by how many code points ago it ended, and by its rule's place among those that could tie with it.</summary>
    public readonly record struct Offered(int Behind, int Rank)
    {
        /// <summary>What a token starts with. A literal that is found there ties with it, and so makes no offer.</summary>
        public static Offered Empty => new(0, -1);

        /// <summary>Stands for any offer that can no longer win, which keeps the states few.</summary>
        public static Offered Beaten => new(int.MaxValue, 0);

        public Offered Or(Offered other) => other.Behind < Behind || (other.Behind == Behind && other.Rank < Rank) ? other : this;
    }

    /// <summary>The end of a token that an <c>until</c> rule has won.</summary>
    /// <param name="Rule">That rule.</param>
    /// <param name="Lead">The classes that may stand for each character between the token's end and the one at which that is known.</param>
    /// <param name="NeedsReview">Whether <see cref="TokenReview"/> must see it: for a lookahead, or to measure a lead that may not be ASCII.</param>
    public sealed record Ending(Rule Rule, List<List<int>> Lead, bool NeedsReview);
}

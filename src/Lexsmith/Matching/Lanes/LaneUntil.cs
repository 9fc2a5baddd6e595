using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// The steps of the lanes in a mode with one plain <c>until</c> rule. They search for its literal while they follow the other offers, and go on in the two usual cases:
/// the literal comes first and is the start of another rule's match, or text comes first and no other rule could be as long.
/// </summary>
/// <remarks>
/// The end of the text is known only at the literal's last character, so its event comes late, by the <see cref="Overshoot"/>.
/// <code>
/// until Text = "{{"       a b { c { { d
/// event of Text                     ^
/// end of Text                     ^
/// </code>
/// </remarks>
internal sealed class LaneUntil
{
    private readonly LexerTables _tables;
    private readonly Mode _mode;

    // The search's state after each start of the literal, from the empty one to all of it.
    private readonly List<int> _searchStates;

    private LaneUntil(LexerTables tables, Mode mode, List<int> searchStates, int offerAfterLiteral) =>
        (_tables, _mode, _searchStates, OfferAfterLiteral) = (tables, mode, searchStates, offerAfterLiteral);

    public enum Result
    {
        GoesOn,

        /// <summary>The token began with the literal, so the rule makes no offer.</summary>
        StartsWithLiteral,

        /// <summary>The rule has won, and the next token has begun with the literal.</summary>
        Ends,
        HandsOver,
    }

    public Rule Rule => _mode.UntilRules[0];

    /// <summary>The state of the offers in a token that has come as far as the literal.</summary>
    public int OfferAfterLiteral { get; }

    public int Overshoot => _searchStates.Count - 2;

    public Progress Start => new(_mode.StartAt(LinePlace.Anywhere), Matched: 0, Length: 0, IsFromStart: true, HasRival: false);

    /// <returns>Null if the plain walker must match all of this mode's tokens.</returns>
    public static LaneUntil? Of(LexerTables tables, Mode mode)
    {
        if (tables.MatchesByContext
            || mode.UntilRules is not [{ HasEffects: false, IsMore: false, Conditions: null, Extent: Extent.Until { Followers.AllowsAnything: true } until }])
        {
            return null;
        }

        var (dfa, states, offer) = (tables.Dfa, new List<int> { until.Search }, mode.StartAt(LinePlace.Anywhere));
        while (states.Count <= until.LiteralLength)
        {
            // Any other character takes the search back to an earlier state. Only ASCII has the same length in both encodings.
            if (Enumerable.Range(0, dfa.Classes.Count).Where(each => !states.Contains(dfa.Next(states[^1], each))).ToList() is not [var next]
                || !dfa.Classes.TryAddAsciiMembers(next, []) || HasBodyOrBranch(tables, dfa.AcceptBefore(offer, next)))
            {
                return null;
            }

            states.Add(dfa.Next(states[^1], next));
            offer = dfa.Next(offer, next);
        }

        return offer == Dfa.Dead ? null : new LaneUntil(tables, mode, states, offer);
    }

    /// <summary>Takes a class, which may be that of the end of input.</summary>
    public Result Step(Progress from, int next, out Progress to)
    {
        var (dfa, isEnd) = (_tables.Dfa, next == _tables.Dfa.Classes.End);
        var accept = dfa.AcceptBefore(from.Offer, next);
        var matched = isEnd ? 0 : _searchStates.IndexOf(dfa.Next(_searchStates[from.Matched], next));
        to = new(
            isEnd ? Dfa.Dead : dfa.Next(from.Offer, next),
            matched,
            Math.Min(from.Length + 1, 2),
            from.IsFromStart && matched == from.Matched + 1,
            from.HasRival || (accept != Dfa.NoAccept && !(from.Length == 1 && LosesTie(accept))));

        var isFound = matched == _searchStates.Count - 1;
        return to.IsFromStart ? (isFound ? Result.StartsWithLiteral : Result.GoesOn)
            : to.HasRival || (isFound && to.Offer != Dfa.Dead) ? Result.HandsOver
            : isFound || isEnd ? Result.Ends
            : Result.GoesOn;
    }

    private static bool HasBodyOrBranch(LexerTables tables, int accept) =>
        accept >= Dfa.FirstBranch || (accept >= Dfa.FirstRule && tables.Rules[accept - Dfa.FirstRule].Extent is not null);

    private bool LosesTie(int accept) =>
        accept < Dfa.FirstBranch && Array.IndexOf(_mode.ListedRules, Rule) < Array.IndexOf(_mode.ListedRules, _tables.Rules[accept - Dfa.FirstRule]);

    /// <summary>How far a token has come whose rule is not known yet.</summary>
    /// <param name="Offer">The state of the other rules' offers.</param>
    /// <param name="Matched">How much of the literal it ends with.</param>
    /// <param name="Length">Its length in code points, or 2 if that is more.</param>
    /// <param name="IsFromStart">Whether all of it is the start of the literal.</param>
    /// <param name="HasRival">Whether another rule has made an offer that the text might not beat.</param>
    public readonly record struct Progress(int Offer, int Matched, int Length, bool IsFromStart, bool HasRival);
}

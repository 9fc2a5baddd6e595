using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// The steps of the lanes in a token to which one <c>until</c> rule applies. They search for its literal while they follow the other offers, and go on in the two usual cases:
/// the literal comes first and is the start of another rule's match, or text comes first and no other rule could be as long.
/// </summary>
/// <remarks>
/// The end of the text is known only at the literal's last character, so its event comes late, by the length of the <see cref="Lead"/>.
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

    private LaneUntil(LexerTables tables, Mode mode, Rule rule, List<int> searchStates, List<List<int>> lead)
    {
        (_tables, _mode, Rule, _searchStates, Lead) = (tables, mode, rule, searchStates, lead);
        NeedsReview = rule is { Conditions.Lookaheads.Length: > 0 } or { Extent: Extent.Until { Followers.AllowsAnything: false } }
            || !lead.TrueForAll(classes => classes.TrueForAll(each => tables.Dfa.Classes.TryAddAsciiMembers(each, [])));
    }

    public enum Result
    {
        GoesOn,

        /// <summary>The token began with the literal, so the rule makes no offer.</summary>
        StartsWithLiteral,

        /// <summary>The rule has won, and the next token has begun with the literal.</summary>
        Ends,
        HandsOver,
    }

    public Rule Rule { get; }

    /// <summary>The classes that may stand for each character of the literal but its last.</summary>
    public List<List<int>> Lead { get; }

    /// <summary>Whether <see cref="TokenReview"/> must see its tokens: for a lookahead, or to measure a <see cref="Lead"/> that may not be ASCII.</summary>
    public bool NeedsReview { get; }

    /// <returns>One for each of the mode's <c>until</c> rules, or null if the plain walker must match all of its tokens.</returns>
    public static LaneUntil[]? Of(LexerTables tables, Mode mode)
    {
        var untils = mode.UntilRules.Select(rule => Of(tables, mode, rule)).OfType<LaneUntil>().ToArray();
        var haveRivals = Enumerable.Range(0, tables.KindGroupCount).Any(group => untils.Count(until => until.StartAt(LinePlace.Start, group) is not null) > 1);
        return untils.Length < mode.UntilRules.Length || haveRivals ? null : untils;
    }

    /// <summary>The progress of a token that is about to start, or null if the rule does not apply there.</summary>
    public Progress? StartAt(LinePlace place, int kindGroup) => place < ((Extent.Until)Rule.Extent!).Anchor || Rule.Conditions?.Hold(place, kindGroup) == false ? null
        : new(this, _mode.StartAt(place, kindGroup), Matched: 0, Length: 0, IsFromStart: true, HasRival: false);

    /// <summary>Takes a class, which may be that of the end of input.</summary>
    public Result Step(Progress from, int next, out Progress to)
    {
        var (dfa, isEnd) = (_tables.Dfa, next == _tables.Dfa.Classes.End);
        var accept = dfa.AcceptBefore(from.Offer, next);
        var matched = isEnd ? 0 : _searchStates.IndexOf(dfa.Next(_searchStates[from.Matched], next));
        to = new(
            this,
            isEnd ? Dfa.Dead : dfa.Next(from.Offer, next),
            matched,
            Math.Min(from.Length + 1, 2),
            from.IsFromStart && matched == from.Matched + 1,
            from.HasRival || (accept != Dfa.NoAccept && !(from.Length == 1 && LosesTie(accept))));

        var isFound = matched == _searchStates.Count - 1;
        return HasBodyOrBranch(accept) ? Result.HandsOver
            : to.IsFromStart ? (!isFound ? Result.GoesOn : to.Offer == Dfa.Dead ? Result.HandsOver : Result.StartsWithLiteral)
            : to.HasRival || (isFound && to.Offer != Dfa.Dead) ? Result.HandsOver
            : isFound || isEnd ? Result.Ends
            : Result.GoesOn;
    }

    private static LaneUntil? Of(LexerTables tables, Mode mode, Rule rule)
    {
        var until = (Extent.Until)rule.Extent!;
        var (dfa, states, literal) = (tables.Dfa, new List<int> { until.Search }, new List<List<int>>());
        while (states.Count <= until.LiteralLength)
        {
            // Any other character takes the search back to an earlier state.
            var classes = Enumerable.Range(0, dfa.Classes.Count).Where(each => !states.Contains(dfa.Next(states[^1], each))).ToList();
            if (classes.Select(each => dfa.Next(states[^1], each)).Distinct().ToList() is not [var next])
            {
                return null;
            }

            literal.Add(classes);
            states.Add(next);
        }

        return new LaneUntil(tables, mode, rule, states, literal.GetRange(0, literal.Count - 1));
    }

    private bool HasBodyOrBranch(int accept) => accept >= Dfa.FirstBranch || (accept >= Dfa.FirstRule && _tables.Rules[accept - Dfa.FirstRule].Extent is not null);

    private bool LosesTie(int accept) =>
        accept < Dfa.FirstBranch && Array.IndexOf(_mode.ListedRules, Rule) < Array.IndexOf(_mode.ListedRules, _tables.Rules[accept - Dfa.FirstRule]);

    /// <summary>How far a token has come whose rule is not known yet.</summary>
    /// <param name="Until">The rule that may win.</param>
    /// <param name="Offer">The state of the other rules' offers.</param>
    /// <param name="Matched">How much of the literal it ends with.</param>
    /// <param name="Length">Its length in code points, or 2 if that is more.</param>
    /// <param name="IsFromStart">Whether all of it is the start of the literal.</param>
    /// <param name="HasRival">Whether another rule has made an offer that the text might not beat.</param>
    public readonly record struct Progress(LaneUntil Until, int Offer, int Matched, int Length, bool IsFromStart, bool HasRival);
}

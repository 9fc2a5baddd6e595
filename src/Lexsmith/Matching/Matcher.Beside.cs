using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

// The offers that are made beside the automaton. Here null, or false from a Try method, means that more input is needed.
internal sealed partial class Matcher
{
    private UntilSearches? _untils;
    private RecallSearch? _recalls;

    /// <summary>The first position at which the stop of a waiting <c>until</c> rule may start.</summary>
    public int SearchedUpTo(Extent.Until until) => (int)(_untils!.For(until).Position - Origin);

    /// <summary>Whether a pattern matches some text that is not empty at a position.</summary>
    public bool? IsAt<TUnit>(Probe probe, RememberedTexts remembered, ReadOnlySpan<TUnit> text, int matchStart, int position, bool isFinal)
        where TUnit : unmanaged => probe.Dfa is null ? IsAhead(probe.Entry, text, matchStart, position, isFinal)
        : (_recalls ??= new(this)).EndOf(probe, null, isShortest: true, remembered, text, position, isFinal) is { } end ? end > position
        : null;

    /// <summary>Whether a rule's lookahead holds at a position.</summary>
    public bool? MayEndAt<TUnit>(Conditions conditions, ReadOnlySpan<TUnit> text, int matchStart, int end, bool isFinal)
        where TUnit : unmanaged
    {
        if (!isFinal && !conditions.Followers.AllowsAnything && (end == text.Length || Units.Decode(text, end, isFinal).Length == 0))
        {
            return null;
        }

        var holds = !conditions.Followers.Allows(text, end) ? false : conditions.Before < 0 ? true : IsAhead(conditions.Before, text, matchStart, end, isFinal);
        return holds == true && conditions.NotBefore >= 0 ? !IsAhead(conditions.NotBefore, text, matchStart, end, isFinal) : holds;
    }

    /// <summary>Lets each such rule of the mode outbid the best offer so far, or cut it.</summary>
    private bool TryUntils<TUnit>(ref Match match, in ScanState state, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var mode = Tables.Modes[state.Mode];
        for (; match.Count < mode.UntilRules.Length; match.Count++)
        {
            var rule = Tables.Rules[mode.UntilRules[match.Count]];
            if ((match.Rule == rule.Index || rule.Conditions!.Hold(state.Place, Tables.KindGroups[state.PreviousKind]))
                && !(rule.Extent is Extent.Recall { Cuts: true }
                    ? TryCut(ref match, rule, state, text, isFinal) : TryBid(ref match, rule, state, text, isFinal)))
            {
                return false;
            }
        }

        return StartBody(ref match, text);
    }

    private bool TryBid<TUnit>(ref Match match, Rule rule, in ScanState state, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var until = rule.Extent as Extent.Until;
        var found = until is null ? Recall(rule, state, text, match.Start, isFinal)
            : (_untils ??= new UntilSearches()).For(until).Find(this, state.Remembered, text, match.Start, isFinal);
        if (found is not { } end)
        {
            return false;
        }

        var ranking = Tables.Modes[state.Mode].Ranking;
        bool? wins = end > match.End || (end == match.End && ranking.IndexOf((char)rule.Index) < ranking.IndexOf((char)match.Rule));
        if (wins == true && until is not null)
        {
            wins = until.OwnStop is not null && end < text.Length ? IsAt(until.OwnStop, state.Remembered, text, match.Start, end, isFinal)
                : MayEndAt(rule.Conditions!, text, match.Start, end, isFinal);
        }

        (match.Rule, match.End) = wins == true ? (rule.Index, end) : (match.Rule, match.End);
        return wins is not null;
    }

    /// <summary>A rule with <c>cuts</c> wins where it matches, and the automaton's offers end before that, but for one with <c>remember</c>.</summary>
    private bool TryCut<TUnit>(ref Match match, Rule rule, in ScanState state, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var limit = Tables.Rules[match.Rule].Remembers.Length > 0 ? match.Start + 1 : match.End;
        for (var position = match.Start; position < limit; position += Units.Decode(text, position).Length)
        {
            if (Recall(rule, state, text, position, isFinal) is not { } end)
            {
                return false;
            }

            if (end > position && position == match.Start)
            {
                (match.Rule, match.End, match.Count) = (rule.Index, end, Tables.Modes[state.Mode].UntilRules.Length);
                break;
            }

            if (end > position)
            {
                return TryOffersBefore(ref match, state.StartIn(Tables), text, position, isFinal);
            }
        }

        return true;
    }

    /// <summary>Finds the automaton's best offer again, as though the input ended at a limit. A lookahead that starts earlier reads on.</summary>
    private bool TryOffersBefore<TUnit>(ref Match match, int state, ReadOnlySpan<TUnit> text, int limit, bool isFinal)
        where TUnit : unmanaged
    {
        var (dfa, best) = (Tables.Dfa, (match.Rule, match.End));
        for (var position = match.Start; state != Dfa.Dead;)
        {
            var next = position < limit ? Units.Decode(text, position) : default;
            var nextClass = next.Length == 0 ? dfa.EndClass : dfa.ClassOf(next.Value);
            var accept = dfa.AcceptBefore(state, nextClass);
            if (accept < Dfa.FirstBranch)
            {
                best = accept == Dfa.NoAccept ? best : (accept - Dfa.FirstRule, position);
                (state, position) = (dfa.Next(state, nextClass), position + next.Length);
            }
            else if ((state = TakeBranch(accept, text, match.Start, position, isFinal) ?? -1) < 0)
            {
                return false;
            }
        }

        (match.Rule, match.End) = best;
        return true;
    }

    private int? Recall<TUnit>(Rule rule, in ScanState state, ReadOnlySpan<TUnit> text, int position, bool isFinal)
        where TUnit : unmanaged
    {
        var recall = (Extent.Recall)rule.Extent!;
        return (_recalls ??= new(this)).EndOf(recall.Offer, rule.Conditions, recall.IsShortest, state.Remembered, text, position, isFinal);
    }
}

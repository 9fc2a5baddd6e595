using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

// The offers that are made beside the automaton. Here null, or false from a Try method, means that more input is needed.
internal sealed partial class Matcher
{
    private UntilSearches? _untils;
    private RecallSearch? _recalls;

    /// <summary>Whether the mode has a rule with <c>cuts</c>, which must be tried at each step of the offers.</summary>
    public bool MayBeCut(in ScanState state) =>
        Tables.Uses(LexerTraits.Until) && Tables.Modes[state.Mode].UntilRules is [var first, ..] && Tables.Rules[first].Extent is Extent.Recall { Cuts: true };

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

    /// <summary>Lets each such rule of the mode outbid the best offer so far.</summary>
    private bool TryUntils<TUnit>(ref Match match, in ScanState state, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var mode = Tables.Modes[state.Mode];
        for (; match.Count < mode.UntilRules.Length; match.Count++)
        {
            var rule = Tables.Rules[mode.UntilRules[match.Count]];
            if (rule.Extent is not Extent.Recall { Cuts: true } && (match.Rule == rule.Index || Applies(rule, state))
                && !TryBid(ref match, rule, state, text, isFinal))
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

    /// <summary>
    /// Changes a step of the offers for the rules with <c>cuts</c>. One that matches at the start wins. Where one first matches later, the best offer
    /// at an end of input is put aside, and stands for every longer offer but that of a rule with <c>remember</c>.
    /// </summary>
    private bool TryCut<TUnit>(ref Match match, ref int accept, ref int target, in ScanState state, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        if (match.CutAccept != Dfa.NoAccept && match.Position > match.Start)
        {
            if (accept != Dfa.NoAccept && Tables.Rules[accept - Dfa.FirstRule].Remembers.Length == 0)
            {
                (match.Accept, match.AcceptState, match.End, accept) = (match.CutAccept, Dfa.Dead, match.CutEnd, Dfa.NoAccept);
                target = Outlook.From(Tables, target).MayRemember ? target : Dfa.Dead;
            }

            return true;
        }

        match.CutAccept = Dfa.NoAccept;
        foreach (var index in target == Dfa.Dead ? "" : Tables.Modes[state.Mode].UntilRules)
        {
            var rule = Tables.Rules[index];
            if ((rule.Extent is Extent.Recall { Cuts: true } && Applies(rule, state) ? Recall(rule, state, text, match.Position, isFinal) : 0) is not { } end)
            {
                return false;
            }

            if (end > match.Position && match.Position == match.Start)
            {
                (match.Accept, match.End, target) = (Dfa.FirstRule + index, end, Dfa.Dead);
                break;
            }

            if (end > match.Position)
            {
                var atEnd = Tables.Dfa.AcceptBefore(match.State, Tables.Dfa.EndClass);
                (match.CutAccept, match.CutEnd) = atEnd == Dfa.NoAccept ? (match.Accept, match.End) : (atEnd, match.Position);
                break;
            }
        }

        return true;
    }

    private bool Applies(Rule rule, in ScanState state) => rule.Conditions!.Hold(state.Place, Tables.KindGroups[state.PreviousKind]);

    private int? Recall<TUnit>(Rule rule, in ScanState state, ReadOnlySpan<TUnit> text, int position, bool isFinal)
        where TUnit : unmanaged
    {
        var recall = (Extent.Recall)rule.Extent!;
        return (_recalls ??= new(this)).EndOf(recall.Offer, rule.Conditions, recall.IsShortest, state.Remembered, text, position, isFinal);
    }
}

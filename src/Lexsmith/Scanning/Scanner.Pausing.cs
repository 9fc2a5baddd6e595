using Lexsmith.Context;
using Lexsmith.Matching;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>A scanner that has stopped inside a token, as a value. Equal ones go on alike over equal text.</summary>
/// <param name="State">The state at the match.</param>
/// <param name="Match">The match in progress.</param>
/// <param name="FrontStart">Where the token's front starts, if it has one; -1 if that is before the text.</param>
/// <param name="PlaceBeforeFront">For a callback that gives some of the front back.</param>
internal readonly record struct PausedScan(ScanState State, Match Match, int? FrontStart, LinePlace PlaceBeforeFront);

// Stopping inside a token for long, with as little of its text as will do. The text that is dropped becomes the token's front.
internal sealed partial class Scanner
{
    public void Resume(in PausedScan scan)
    {
        Restore(scan.State, 0);
        (Match, _frontStart, _beforeFront.Place) = (scan.Match, scan.FrontStart ?? NoFront, scan.PlaceBeforeFront);
    }

    /// <summary>Describes a scanner that waits for more input after a text, which ends with a line end. The scanner can go on with the same text.</summary>
    /// <param name="text">The text so far.</param>
    /// <param name="dropped">How many units at its front the paused scan does without.</param>
    public PausedScan Pause(ReadOnlySpan<char> text, out int dropped)
    {
        var (state, match, start) = (State, Match.Step == MatchStep.None ? new Match { Start = Match.Start } : Match, Math.Max(0, Position));
        var needed = FirstNeeded(ref match, text);
        dropped = _frontStart >= 0 && Tables.Uses(LexerTraits.Callbacks) ? start : needed;
        if (dropped > start)
        {
            state.PassText(Tables, text, Math.Min(match.Start, dropped), dropped);
            state.Widths.Pass(Tables, text[start..dropped]);
            state.Indentation.Measure(Tables.Uses(LexerTraits.Indent) ? text[start..dropped] : default);
        }

        if (match.Step is MatchStep.Fence or MatchStep.Block)
        {
            Matcher.GiveAwayClose();
        }

        // What the step does not use is left out, so that more states are equal.
        var (isWalking, hasClose) = (match.Step is MatchStep.Offers or MatchStep.Body, match.Step is MatchStep.Fence or MatchStep.Block);
        (match.State, match.Accept, match.AcceptState) = (isWalking ? match.State : 0, isWalking ? match.Accept
            : 0, isWalking && match.End < match.Position && match.End >= dropped ? match.AcceptState : 0);
        (match.Rule, match.Count) = (match.Step == MatchStep.Offers ? 0 : match.Rule, isWalking || match.Step >= MatchStep.Matched ? 0 : match.Count);
        (match.Close, match.LineStart) = (hasClose ? match.Close : null, match.Step == MatchStep.Block ? match.LineStart : 0);
        match.Shift(dropped);
        int? frontStart = dropped > Position ? -1 : HasFront ? 0 : null;
        return new(state, match, frontStart, frontStart == 0 ? _beforeFront.Place : default);
    }

    /// <summary>The first position that a waiting match may read again or end at. Only the end of input can prove that wrong.</summary>
    private int FirstNeeded(ref Match match, ReadOnlySpan<char> text)
    {
        if (match.Step is MatchStep.Offers or MatchStep.Body && Tables.Dfa.Accept(match.State) is > Dfa.NoAccept and var accept)
        {
            (match.Accept, match.AcceptState, match.End) = (accept, match.State, match.Position);
        }

        if (match.Step != MatchStep.Offers)
        {
            return match.Step is MatchStep.None or >= MatchStep.Matched ? match.Start
                : match.Step == MatchStep.Untils ? FirstNeededByUntil(ref match, text)
                : Outlook.NeedsTextOf(Tables, Tables.Rules[match.Rule]) ? match.Start
                : match.End;
        }

        var outlook = Outlook.From(Tables, match.State);
        var best = match.End > match.Start || Position < 0 ? Tables.Rules[Math.Max(0, match.Accept - Dfa.FirstRule)] : Tables.Rules[0];
        var bestNeedsText = Outlook.NeedsTextOf(Tables, best) || best.Extent is Extent.Fence;
        if (outlook.NeedsText || (outlook.MayFail && bestNeedsText) || Tables.Modes[State.Mode].UntilRules.Length > 0)
        {
            return match.Start;
        }

        // A pattern that only the end of input can keep from matching is taken to match. If that does happen, its text is an error.
        match.Accept = outlook.MayFail || match.End == match.Position ? match.Accept : Dfa.FirstRule;
        return outlook.MayFail ? match.End : match.Position;
    }

    /// <summary>Once the last <c>until</c> rule is sure to beat all other offers, it needs only what may be the start of its stop.</summary>
    private int FirstNeededByUntil(ref Match match, ReadOnlySpan<char> text)
    {
        var (rules, rule) = (Tables.Modes[State.Mode].UntilRules, Tables.Rules[Tables.Modes[State.Mode].UntilRules[match.Count]]);
        if (match.Count + 1 < rules.Length || rule.Extent is not Extent.Until { OwnStop: null } until
            || rule.Conditions!.LooksAhead || Outlook.NeedsTextOf(Tables, rule))
        {
            return match.Start;
        }

        // One character stays, so that the text is not empty if a stop does follow.
        var needed = Matcher.SearchedUpTo(until) is var searched && searched > match.Start ? Units.Back(text, searched, 1) : -1;
        if (needed < match.End)
        {
            return match.Start;
        }

        match.Rule = rule.Index;
        return needed;
    }
}

using Lexsmith.Context;
using Lexsmith.Matching;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>A scanner that has stopped inside a token, as a value. Equal ones go on alike over equal text.</summary>
internal record struct PausedScan
{
    /// <summary>The state at the match.</summary>
    public ScanState State;

    public Match Match;

    /// <inheritdoc cref="Matcher.Close"/>
    public TextFinder? Close;

    /// <summary>Where the token's front starts, if it has one; -1 if that is before the text.</summary>
    public int FrontStart;

    /// <summary>For a callback that gives some of the front back.</summary>
    public LinePlace PlaceBeforeFront;

    public readonly bool Equals(in PausedScan other) =>
        FrontStart == other.FrontStart && PlaceBeforeFront == other.PlaceBeforeFront && Match == other.Match && State == other.State
        && Equals(Close, other.Close);
}

// Stopping inside a token for long, with as little of its text as will do. The text that is dropped becomes the token's front.
internal sealed partial class Scanner
{
    public void Resume(in PausedScan scan)
    {
        Restore(scan.State, 0);
        Match = scan.Match;
        Matcher.Close = scan.Close;
        _frontStart = scan.FrontStart;
        _beforeFront.Place = scan.PlaceBeforeFront;
    }

    /// <summary>Describes a scanner that waits for more input after a text, which ends with a line end. The scanner can go on with the same text.</summary>
    /// <returns>How many units at the text's front the paused scan does without.</returns>
    public int Pause(ReadOnlySpan<char> text, out PausedScan scan)
    {
        scan = default;
        ref var match = ref scan.Match;
        scan.State = State;
        match = Match.Step == MatchStep.None ? new Match { Start = Match.Start } : Match;
        var (start, needed) = (Math.Max(0, Position), FirstNeeded(ref match, text));
        var dropped = _frontStart >= 0 && Tables.Uses(LexerTraits.Callbacks) ? start : needed;
        if (dropped > start && Tables.Uses(LexerTraits.ChangedByPlainTokens | WatchingTraits))
        {
            scan.State.PassText(Tables, text, Math.Min(match.Start, dropped), dropped);
            scan.State.Widths.Pass(Tables, text[start..dropped]);
            scan.State.Indentation.Measure(Tables.Uses(LexerTraits.Indent) ? text[start..dropped] : default);
        }

        // What the step does not use is left out, so that more states are equal.
        var isWalking = match.Step is MatchStep.Offers or MatchStep.Body;
        match.State = isWalking ? match.State : 0;
        match.Accept = isWalking ? match.Accept : 0;
        match.AcceptState = isWalking && match.End < match.Position && match.End >= dropped ? match.AcceptState : 0;
        match.Rule = match.Step == MatchStep.Offers ? 0 : match.Rule;
        match.Count = isWalking || match.Step >= MatchStep.Matched ? 0 : match.Count;
        match.LineStart = match.Step == MatchStep.Block ? match.LineStart : 0;
        scan.Close = match.Step is MatchStep.Fence or MatchStep.Block ? Matcher.GiveAwayClose() : null;
        match.Shift(dropped);
        scan.FrontStart = dropped > Position ? -1 : HasFront ? 0 : NoFront;
        scan.PlaceBeforeFront = scan.FrontStart == 0 ? _beforeFront.Place : default;
        return dropped;
    }

    /// <summary>The first position that a waiting match may read again or end at. Only the end of input can prove that wrong.</summary>
    private int FirstNeeded(ref Match match, ReadOnlySpan<char> text)
    {
        if (match.Step is MatchStep.Offers or MatchStep.Body && !IsInOffersToCut && Tables.Dfa.Accept(match.State) is > Dfa.NoAccept and var accept)
        {
            match.Accept = accept;
            match.AcceptState = match.State;
            match.End = match.Position;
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

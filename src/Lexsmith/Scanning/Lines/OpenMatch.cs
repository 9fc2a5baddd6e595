using Lexsmith.Tables;

namespace Lexsmith.Scanning.Lines;

/// <summary>How far a match that waits for more input has come. Two texts with equal descriptions go on alike, if they can be shortened at all.</summary>
/// <param name="Rule">The rule that the match will most likely have; null if its text is best taken as though the input ended there.</param>
/// <param name="Progress">The state of a body's automaton, a comment's depth, or whatever else the search for the end has to remember.</param>
/// <param name="Key">What else the end depends on: a fence's opener, or the states of the searches for <c>until</c>.</param>
/// <param name="Rest">The end of the text, as far as it is still undecided.</param>
internal sealed record OpenMatch(Rule? Rule, int Progress, string Key = "", string Rest = "")
{
    /// <summary>False if the text itself may yet matter: to a callback, or because the match may fail and its text be cut anew.</summary>
    public bool CanBeShortened { get; init; } = true;

    /// <summary>The automaton's state, while a longer offer is possible.</summary>
    public int OfferState { get; init; }

    /// <summary>The length of the opener, which a shorter text has to keep.</summary>
    public int OpenerLength { get; init; }

    /// <summary>Whether any text with this state in the automaton goes on alike. Where a pattern runs beside a body, the state does not tell which has the better offer so far.</summary>
    public bool DependsOnStateAlone => CanBeShortened && Rule is not null && (OfferState == Dfa.Dead || OpenerLength == 0);

    public static OpenMatch Whole(Rule? rule) => new(rule, 0) { CanBeShortened = false };
}

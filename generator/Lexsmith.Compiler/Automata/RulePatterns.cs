using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>Adds the patterns of rules to an <see cref="Nfa"/>.</summary>
internal sealed class RulePatterns(Nfa nfa)
{
    // The rules of one statement share its lookahead, and so one test.
    private readonly Dictionary<(Pattern, bool), LookaheadTest> _tests = [];

    public RuleNodes Add(Rule rule, int number)
    {
        var (before, notBefore) = (TestOf(rule, rule.Before, mustMatch: true), TestOf(rule, rule.NotBefore, mustMatch: false));
        var offer = Goal.OfOffer(rule, number, [.. new[] { before, notBefore }.OfType<LookaheadTest>()]);
        RuleNodes nodes = rule.Extent switch
        {
            Extent.Recall => new(Before: before?.Node ?? RuleNodes.None, NotBefore: notBefore?.Node ?? RuleNodes.None),
            Extent.Until until => new(
                Search: AddStop(rule, rule.Offer),
                Skip: Add(rule, Pattern.ZeroOrMore(rule.Offer.Starters().Complement())),
                OwnStop: AddStop(rule, until.OwnStop),
                Before: before?.Node ?? RuleNodes.None,
                NotBefore: notBefore?.Node ?? RuleNodes.None),
            Extent.Fence fence => new(nfa.Add(rule.Offer, offer), Lead: Add(rule, fence.Lead), ReversedMarker: Add(rule, fence.Marker, backwards: true)),
            _ => new(nfa.Add(rule.Offer, offer), Search: rule.BodyPattern is { } body ? PatternBody.AddTo(nfa, rule, body) : RuleNodes.None),
        };
        return nodes with { Suffix = Add(rule, rule.Suffix), CloseLead = Add(rule, rule.Block?.Close?.Lead), CloseTail = Add(rule, rule.Block?.Close?.Tail) };
    }

    private int Add(Rule rule, Pattern? pattern, bool backwards = false) => pattern is null ? RuleNodes.None : nfa.Add(pattern, new Goal(Accept.Matched, rule), backwards);

    private int AddStop(Rule rule, Pattern? stop) => stop is { HasReferences: false } ? AddFirstMatch(rule, stop) : RuleNodes.None;

    private int AddFirstMatch(Rule rule, Pattern pattern) => nfa.Add(pattern, new Goal(Accept.Matched, rule) { IsShortest = true });

    private LookaheadTest? TestOf(Rule rule, Pattern? pattern, bool mustMatch) => pattern is null ? null
        : _tests.TryGetValue((pattern, mustMatch), out var known) ? known
        : _tests[(pattern, mustMatch)] = LookaheadTest.Of(nfa, AddFirstMatch(rule, pattern), mustMatch);
}

/// <summary>The first NFA node of each of a rule's patterns; see <see cref="RuleStates"/>.</summary>
internal sealed record RuleNodes(
    int Offer = RuleNodes.None,
    int Search = RuleNodes.None,
    int Lead = RuleNodes.None,
    int ReversedMarker = RuleNodes.None,
    int Suffix = RuleNodes.None,
    int Before = RuleNodes.None,
    int NotBefore = RuleNodes.None,
    int CloseLead = RuleNodes.None,
    int CloseTail = RuleNodes.None,
    int Skip = RuleNodes.None,
    int OwnStop = RuleNodes.None)
{
    public const int None = -1;
}

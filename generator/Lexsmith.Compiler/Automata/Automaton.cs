using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>
/// The minimal DFA of a whole grammar, over classes of code points, with one entry state for each job.
/// State 0 is dead, and every state that cannot reach an accept is state 0.
/// </summary>
/// <param name="ClassRanges">
/// Sorted from code point 0; each runs up to the next. With <c>linestart</c> in the grammar, <c>[\r\n]</c> and <c>[ \t]</c> are unions of classes.
/// </param>
/// <param name="ClassCount">The number of classes.</param>
/// <param name="Transitions">For each state, the next state by class.</param>
/// <param name="Accepts">
/// For each state, what the text read so far is (see <see cref="Accept"/>): one value, or, where that depends on the next code point,
/// a value for each class and a last one for the end of input.
/// </param>
/// <param name="ModeStarts">For each mode, the entries of its offers; see <see cref="StartOf"/>. <c>until</c> rules take no part in them.</param>
/// <param name="RuleStates">For each rule, its own entries.</param>
/// <param name="Branches">What the accepts from <see cref="Accept.FirstBranch"/> on stand for.</param>
/// <param name="KindGroups">What the entries need to know of the last token.</param>
internal sealed record Automaton(
    IReadOnlyList<(int First, int Class)> ClassRanges,
    int ClassCount,
    IReadOnlyList<int[]> Transitions,
    IReadOnlyList<int[]> Accepts,
    IReadOnlyList<int[]> ModeStarts,
    IReadOnlyList<RuleStates> RuleStates,
    IReadOnlyList<Branch> Branches,
    KindGroups KindGroups)
{
    public const int Dead = 0;
    public const int PlaceCount = (int)LinePlace.InputStart + 1;

    /// <summary>The automata of the patterns that it cannot match itself.</summary>
    public IReadOnlyDictionary<Pattern, RecallAutomaton> Recalls { get; init; } = new Dictionary<Pattern, RecallAutomaton>();

    /// <summary>The entry of a mode's offers, at a place in a line and after a token of a group.</summary>
    public int StartOf(int mode, LinePlace place, int kindGroup) => ModeStarts[mode][(kindGroup * PlaceCount) + (int)place];

    /// <summary>What a state accepts before a class; <see cref="ClassCount"/> stands for the end of input.</summary>
    public int AcceptBefore(int state, int nextClass) => Accepts[state] is [var only] ? only : Accepts[state][nextClass];

    /// <summary>The code points of each class.</summary>
    public CodePointSet[] ClassSets()
    {
        var ranges = ClassRanges.Select((range, index) =>
            (range.Class, Range: (range.First, index + 1 < ClassRanges.Count ? ClassRanges[index + 1].First - 1 : CodePointSet.LastCodePoint)));
        return [.. ranges.GroupBy(each => each.Class, each => each.Range).OrderBy(group => group.Key).Select(CodePointSet.Of)];
    }
}

/// <summary>A rule's own entries into the <see cref="Automaton"/>; 0 where it needs none. Each is run for its longest accept.</summary>
/// <param name="Body">
/// For a quote, line comment or block comment: from after the opener. It accepts <see cref="Accept.Matched"/> at the close and
/// <see cref="Accept.Unterminated"/> everywhere before it, the empty text included; a line comment is matched everywhere.
/// For <c>until</c>: its stops, matched at their first end only.
/// </param>
/// <param name="Opener">For a quote or fence: its offer alone, with <c>shortest</c> and lookahead, so that a value can leave it out.</param>
/// <param name="Lead">For a fence: its lead.</param>
/// <param name="ReversedMarker">For a fence: its marker, read backwards.</param>
/// <param name="Suffix">For a quote or fence: its <c>suffix</c>.</param>
/// <param name="BodyWithSuffix">For a quote with a <c>suffix</c>: its body and then that.</param>
/// <param name="Before">For <c>until</c>: the pattern of its <c>before</c>.</param>
/// <param name="NotBefore">For <c>until</c>: the pattern of its <c>notbefore</c>.</param>
/// <param name="CloseLead">For the opener of a block: its close, up to the marker.</param>
/// <param name="CloseTail">For the opener of a block: its close, after the marker.</param>
/// <param name="Skip">For <c>until</c>: any number of the characters with which no stop starts.</param>
/// <param name="OwnStop">For an <c>until</c> that shares its stops: its own.</param>
internal readonly record struct RuleStates(
    int Body, int Opener, int Lead, int ReversedMarker, int Suffix, int BodyWithSuffix = 0, int Before = 0, int NotBefore = 0,
    int CloseLead = 0, int CloseTail = 0, int Skip = 0, int OwnStop = 0)
{
    public RuleStates Map(Func<int, int> map) => new(
        map(Body), map(Opener), map(Lead), map(ReversedMarker), map(Suffix), map(BodyWithSuffix), map(Before), map(NotBefore),
        map(CloseLead), map(CloseTail), map(Skip), map(OwnStop));
}

/// <summary>The values of <see cref="Automaton.Accepts"/>.</summary>
internal static class Accept
{
    public const int None = 0;
    public const int Matched = 1;
    public const int Unterminated = 2;

    /// <summary>Plus a rule's index: that rule makes the best offer of this length.</summary>
    public const int FirstRule = 3;

    /// <summary>Plus the index of a <see cref="Branch"/>, which must be taken first.</summary>
    public const int FirstBranch = 1 << 16;
}

using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>
/// Takes a <see cref="Match"/> through its steps, by the letter of the language: the best offer, then its body. It knows nothing of what a token does.
/// What it remembers of the text only saves work, and holds in every state of the scanner.
/// </summary>
internal sealed partial class Matcher
{
    // Where walks went without finding anything.
    private WalkMemo? _failures;
    private LookaheadSearch? _lookaheads;
    private BlockSearch? _blocks;

    // One that no paused scan refers to, and that may so be changed.
    private TextFinder? _spareClose;

    // These are fields, since a new process waits for the JIT to compile each accessor.
    public LexerTables Tables = null!;

    /// <summary>The position in the input of the text's first unit.</summary>
    public long Origin;

    /// <summary>The farthest position in the input at which a code point has had a say in a match.</summary>
    public long LookedAt;

    /// <summary>The position in the input from which no walk is known to fail.</summary>
    public long FailuresEnd;

    /// <summary>How many units have been read, counting each time. Tests watch it to prove a scan linear.</summary>
    public long Steps;

    /// <summary>The close of the match's fence, or the marker of its block.</summary>
    public TextFinder? Close;

    /// <summary>Whether it may know something of the input.</summary>
    public bool HasSearched;

    /// <summary>Forgets all that it knows of the input.</summary>
    public void Forget()
    {
        (HasSearched, FailuresEnd) = (false, 0);
        _failures?.Clear();
        _lookaheads?.Reset();
        _untils?.Reset();
        _recalls?.Reset();
    }

    /// <summary>Makes the match the body of the oldest waiting block.</summary>
    public void StartBlock(ref Match match, ref BlockQueue blocks)
    {
        (match.Rule, match.Count, var marker) = blocks.Oldest();
        (match.Step, match.Position, match.End, match.LineStart) = (MatchStep.Block, match.Start, match.Start, match.Start);
        (Close = _spareClose ??= new TextFinder()).Clear();
        Close.Append(marker.AsSpan());
    }

    /// <summary>Gives <see cref="Close"/> to a paused scan, and never changes it again.</summary>
    public TextFinder? GiveAwayClose()
    {
        _spareClose = null;
        return Close;
    }

    /// <summary>Takes a match one step on: past a character, to the end of a walk, or through a search.</summary>
    /// <returns>False if it needs more input.</returns>
    public bool Step<TUnit>(ref Match match, in ScanState state, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        HasSearched = true;
        if (match.Step > MatchStep.Body)
        {
            return Search(ref match, state, text, isFinal);
        }

        var (dfa, next) = (Tables.Dfa, match.Position < text.Length ? Units.Decode(text, match.Position, isFinal) : default);
        if (next.Length == 0 && !isFinal && !dfa.LeadsNowhere(match.State))
        {
            return false;
        }

        var (reached, nextClass) = (match.State, next.Length == 0 ? dfa.EndClass : dfa.ClassOf(next.Value));
        var accept = dfa.AcceptBefore(reached, nextClass);
        for (; accept >= Dfa.FirstBranch; accept = dfa.AcceptBefore(reached, nextClass))
        {
            if ((reached = TakeBranch(accept, text, match.Start, match.Position, isFinal) ?? -1) < 0)
            {
                return false;
            }
        }

        var target = dfa.Next(reached, nextClass);
        if (match.Step == MatchStep.Offers && MayBeCut(state) && !TryCut(ref match, ref accept, ref target, state, text, isFinal))
        {
            return false;
        }

        if (accept != Dfa.NoAccept)
        {
            match.Accept = accept;
            match.AcceptState = reached;
            match.End = match.Position;
        }

        if ((match.State = target) == Dfa.Dead)
        {
            return EndWalk(ref match, text);
        }

        match.Position += next.Length;
        Steps += next.Length;
        return Origin + match.Position >= FailuresEnd || !_failures!.Contains(match.State, Origin + match.Position, next.Length) || EndWalk(ref match, text);
    }

    /// <summary>The state that a branch leads to at a position; null if that needs more input.</summary>
    public int? TakeBranch<TUnit>(int accept, ReadOnlySpan<TUnit> text, int matchStart, int position, bool isFinal)
        where TUnit : unmanaged =>
        Tables.Dfa.BranchOf(accept) is var branch && IsAhead(branch.Lookahead, text, matchStart, position, isFinal) is { } isAhead
            ? branch.After(isAhead)
            : null;

    private bool EndWalk<TUnit>(ref Match match, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        LookedAt = Math.Max(LookedAt, Origin + match.Position);
        if (match.Position - match.End > WalkMemo.Spacing && match.AcceptState != Dfa.Dead && match.Accept != Dfa.NoAccept)
        {
            (_failures ??= new WalkMemo()).Record(Tables.Dfa, match.AcceptState, text, match.Start, match.End, match.Position, this);
            FailuresEnd = _failures.End;
        }

        if (match.Step == MatchStep.Body)
        {
            match.Step = match.Accept == Dfa.Matched || Tables.Rules[match.Rule].Extent is Extent.Fence ? MatchStep.Matched : MatchStep.Unterminated;
            return true;
        }

        match.Step = MatchStep.Untils;
        match.Rule = match.Accept - Dfa.FirstRule;
        match.Count = match.CutAccept = match.CutEnd = 0;
        match.Position = match.End;
        return (Tables.Uses(LexerTraits.Until) && Tables.Rules[match.Rule].Extent is not Extent.Recall) || StartBody(ref match, text);
    }

    private bool? IsAhead<TUnit>(int pattern, ReadOnlySpan<TUnit> text, int matchStart, int position, bool isFinal)
        where TUnit : unmanaged => (_lookaheads ??= new LookaheadSearch()).Matches(this, pattern, text, matchStart, position, isFinal);

    private bool StartBody<TUnit>(ref Match match, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        (match.Step, match.Position) = (MatchStep.Matched, match.End);
        switch (Tables.Rules[match.Rule].Extent)
        {
            case null:
                break;
            case Extent.Regular regular:
                match.Walk(MatchStep.Body, regular.Body, match.End);
                break;
            case Extent.NestedComment:
                (match.Step, match.Count) = (MatchStep.NestedComment, 1);
                break;
            case Extent.Fence fence:
                FenceSearch.Start(ref match, Tables.Dfa, fence, text, Close = _spareClose ??= new TextFinder());
                break;
        }

        return true;
    }

    /// <summary>Goes on with a step that is no walk of the automaton.</summary>
    private bool Search<TUnit>(ref Match match, in ScanState state, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var before = match.Position;
        var (isDone, lookedAt) = match.Step == MatchStep.Untils ? (TryUntils(ref match, state, text, isFinal), 0) : Tables.Rules[match.Rule].Extent switch
        {
            Extent.NestedComment comment => (NestedCommentSearch.Run(ref match, comment, text, isFinal), comment.Close.Length * Units.MaxLength<TUnit>()),
            Extent.Fence fence => (FenceSearch.Run(ref match, fence, Close!, text, isFinal), 0),
            var block => ((_blocks ??= new BlockSearch()).Run(ref match, Tables.Dfa, (Extent.Block)block!, Close!, text, isFinal), 0),
        };
        (Steps, LookedAt) = (Steps + Math.Max(0, match.Position - before), Math.Max(LookedAt, Origin + match.Position + lookedAt));
        return isDone;
    }
}

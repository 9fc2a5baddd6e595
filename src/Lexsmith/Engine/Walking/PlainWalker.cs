using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tables;

namespace Lexsmith.Engine.Walking;

/// <summary>
/// Matches one token at a time, by the letter of the language: the best offer, then its body. It decides whatever the lanes cannot,
/// and is the twin that they are tested against. A token that needs more input is resumed where it stopped.
/// </summary>
internal sealed class PlainWalker(LexerDefinition definition)
{
    private readonly Dfa _dfa = definition.Dfa;
    private readonly FailureMemo _failures = new();
    private Dictionary<Rule, UntilSearch>? _untilSearches;
    private FenceSearch? _fenceSearch;
    private NestedCommentSearch _nestedSearch;
    private DfaWalk _walk;
    private Step _step;

    private enum Step
    {
        None,
        Offers,
        Untils,
        Body,
    }

    /// <summary>Whether a token has been begun and waits for more input.</summary>
    public bool IsWaiting => _step != Step.None;

    /// <summary>The rule that won.</summary>
    public Rule Rule { get; private set; } = definition.Rules[0];

    public int Length { get; private set; }

    /// <summary>False for an opener without its close.</summary>
    public bool IsTerminated { get; private set; }

    /// <summary>The position, from the token's start, of the last code point that had a say in it.</summary>
    public int LookedAt { get; private set; }

    /// <summary>Forgets all that it knows of the input.</summary>
    public void Reset()
    {
        _step = Step.None;
        _failures.Clear();
        if (_untilSearches is not null)
        {
            foreach (var search in _untilSearches.Values)
            {
                search.Clear();
            }
        }
    }

    /// <summary>Matches the token at the start of the text, which is not empty.</summary>
    /// <param name="text">The input from the token's start.</param>
    /// <param name="origin">The token's offset in the whole input.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="mode">The current mode.</param>
    /// <param name="place">Where in its line the token starts.</param>
    /// <returns>False if the token needs more input.</returns>
    public bool TryMatch<TUnit>(ReadOnlySpan<TUnit> text, long origin, bool isFinal, Mode mode, LinePlace place)
        where TUnit : unmanaged
    {
        if (_step == Step.None)
        {
            (_walk, _step) = (new DfaWalk(mode.StartAt(place), 0), Step.Offers);
        }

        if (_step == Step.Offers)
        {
            _failures.Origin = origin;
            if (!_walk.Run(_dfa, text, isFinal, _failures))
            {
                return false;
            }

            (Rule, Length, LookedAt) = (definition.Rules[_walk.Accept - Dfa.FirstRule], _walk.AcceptEnd, _walk.Position);
            (IsTerminated, _step) = (true, Step.Untils);
        }

        if (_step == Step.Untils)
        {
            if (mode.UntilRules.Length > 0 && !TryUntils(text, origin, isFinal, mode, place))
            {
                return false;
            }

            if (Rule.Extent is null or Extent.Until)
            {
                _step = Step.None;
                return true;
            }

            StartBody(text[..Length]);
        }

        return TryFinishBody(text, isFinal);
    }

    private bool TryUntils<TUnit>(ReadOnlySpan<TUnit> text, long origin, bool isFinal, Mode mode, LinePlace place)
        where TUnit : unmanaged
    {
        foreach (var rule in mode.UntilRules)
        {
            var until = (Extent.Until)rule.Extent!;
            if (place < until.Anchor)
            {
                continue;
            }

            if (!(_untilSearches ??= []).TryGetValue(rule, out var search))
            {
                _untilSearches[rule] = search = new UntilSearch(_dfa, until);
            }

            if (!search.TryOffer(text, origin, isFinal, out var length))
            {
                return false;
            }

            LookedAt = Math.Max(LookedAt, (int)(search.Position - origin));
            if (length > Length || (length == Length && Array.IndexOf(mode.ListedRules, rule) < Array.IndexOf(mode.ListedRules, Rule)))
            {
                (Rule, Length) = (rule, length);
            }
        }

        return true;
    }

    private void StartBody<TUnit>(ReadOnlySpan<TUnit> opener)
        where TUnit : unmanaged
    {
        _step = Step.Body;
        switch (Rule.Extent)
        {
            case Extent.Regular regular:
                _walk = new DfaWalk(regular.Body, opener.Length);
                break;
            case Extent.NestedComment:
                _nestedSearch = new NestedCommentSearch(opener.Length);
                break;
            case Extent.Fence fence:
                (_fenceSearch ??= new FenceSearch()).Start(_dfa, fence, opener);
                break;
        }
    }

    private bool TryFinishBody<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged => Rule.Extent switch
        {
            Extent.NestedComment comment =>
                _nestedSearch.Run(comment, text, isFinal)
                && Finish(_nestedSearch.Position, _nestedSearch.IsClosed, _nestedSearch.Position + (comment.Close.Length * Units.MaxLength<TUnit>())),
            Extent.Fence fence =>
                _fenceSearch!.Run(fence, text, isFinal) && Finish(_fenceSearch.Position, _fenceSearch.IsClosed, _fenceSearch.Position),
            _ =>
                _walk.Run(_dfa, text, isFinal) && Finish(_walk.AcceptEnd, _walk.Accept == Dfa.Matched, _walk.Position),
        };

    private bool Finish(int length, bool isTerminated, int lookedAt)
    {
        (Length, IsTerminated, LookedAt, _step) = (length, isTerminated, Math.Max(LookedAt, lookedAt), Step.None);
        return true;
    }
}

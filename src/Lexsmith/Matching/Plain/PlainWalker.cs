using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>
/// Matches one token at a time, by the letter of the language: the best offer, then its body. It decides whatever the lanes cannot,
/// and is the twin that they are tested against. A token that needs more input is resumed where it stopped.
/// </summary>
internal sealed class PlainWalker
{
    private readonly FailureMemo _failures = new();
    private readonly List<UntilSearch> _untilSearches = [];
    private int _untilSearchCount;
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
        Suffix,
    }

    /// <summary>Whether a token has been begun and waits for more input.</summary>
    public bool IsWaiting => _step != Step.None;

    /// <summary>The rule that won the last match.</summary>
    public Rule Rule { get; private set; } = null!;

    public int Length { get; private set; }

    /// <summary>False for an opener without its close.</summary>
    public bool IsTerminated { get; private set; }

    /// <summary>The position, from the token's start, of the last code point that had a say in it.</summary>
    public int LookedAt { get; private set; }

    /// <summary>Forgets all that it knows of the input.</summary>
    public void Reset()
    {
        (_step, _untilSearchCount) = (Step.None, 0);
        _failures.Clear();
    }

    /// <summary>Matches the token at the start of the text, which is not empty.</summary>
    /// <param name="tables">The lexer.</param>
    /// <param name="text">The input from the token's start.</param>
    /// <param name="origin">The token's offset in the whole input.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="mode">The current mode.</param>
    /// <param name="place">Where in its line the token starts.</param>
    /// <returns>False if the token needs more input.</returns>
    public bool TryMatch<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text, long origin, bool isFinal, Mode mode, LinePlace place)
        where TUnit : unmanaged
    {
        var dfa = tables.Dfa;
        if (_step == Step.None)
        {
            (_walk, _step) = (new DfaWalk(mode.StartAt(place), 0), Step.Offers);
        }

        if (_step == Step.Offers)
        {
            _failures.Origin = origin;
            if (!_walk.Run(dfa, text, isFinal, _failures))
            {
                return false;
            }

            (Rule, Length, LookedAt) = (tables.Rules[_walk.Accept - Dfa.FirstRule], _walk.AcceptEnd, _walk.Position);
            (IsTerminated, _step) = (true, Step.Untils);
        }

        if (_step == Step.Untils)
        {
            if (mode.UntilRules.Length > 0 && !TryUntils(dfa, text, origin, isFinal, mode, place))
            {
                return false;
            }

            if (Rule.Extent is null or Extent.Until)
            {
                _step = Step.None;
                return true;
            }

            StartBody(dfa, text[..Length]);
        }

        return TryFinishBody(dfa, text, isFinal);
    }

    private bool TryUntils<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, long origin, bool isFinal, Mode mode, LinePlace place)
        where TUnit : unmanaged
    {
        foreach (var rule in mode.UntilRules)
        {
            var until = (Extent.Until)rule.Extent!;
            if (place < until.Anchor)
            {
                continue;
            }

            var search = SearchFor(until);
            if (!search.TryOffer(dfa, text, origin, isFinal, out var length))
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

    /// <summary>The rule's search in this scan. Those of earlier scans are used again, so that a warm scan allocates nothing.</summary>
    private UntilSearch SearchFor(Extent.Until until)
    {
        for (var index = 0; index < _untilSearchCount; index++)
        {
            if (_untilSearches[index].Until == until)
            {
                return _untilSearches[index];
            }
        }

        if (_untilSearchCount == _untilSearches.Count)
        {
            _untilSearches.Add(new UntilSearch(until));
        }

        var search = _untilSearches[_untilSearchCount++];
        search.Restart(until);
        return search;
    }

    private void StartBody<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> opener)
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
                (_fenceSearch ??= new FenceSearch()).Start(dfa, fence, opener);
                break;
        }
    }

    private bool TryFinishBody<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged => Rule.Extent switch
        {
            Extent.NestedComment comment =>
                _nestedSearch.Run(comment, text, isFinal)
                && Finish(_nestedSearch.Position, _nestedSearch.IsClosed, _nestedSearch.Position + (comment.Close.Length * Units.MaxLength<TUnit>())),
            Extent.Fence fence => TryFinishFence(dfa, fence, text, isFinal),
            _ => _walk.Run(dfa, text, isFinal, _failures) && Finish(_walk.AcceptEnd, _walk.Accept == Dfa.Matched, _walk.Position),
        };

    private bool TryFinishFence<TUnit>(Dfa dfa, Extent.Fence fence, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var search = _fenceSearch!;
        if (_step == Step.Body)
        {
            if (!search.Run(fence, text, isFinal))
            {
                return false;
            }

            (_walk, _step) = (new DfaWalk(search.IsClosed ? fence.Suffix : Dfa.Dead, search.Position), Step.Suffix);
        }

        return _walk.Run(dfa, text, isFinal, _failures) && Finish(_walk.AcceptEnd, search.IsClosed, _walk.Position);
    }

    private bool Finish(int length, bool isTerminated, int lookedAt)
    {
        (Length, IsTerminated, LookedAt, _step) = (length, isTerminated, Math.Max(LookedAt, lookedAt), Step.None);
        return true;
    }
}

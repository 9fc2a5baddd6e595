using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>
/// Matches one token at a time, by the letter of the language: the best offer, then its body. It decides whatever the lanes cannot,
/// and is the twin that they are tested against. A token that needs more input is resumed where it stopped.
/// </summary>
internal sealed class PlainWalker
{
    private readonly WalkMemo _failures = new();
    private readonly List<UntilSearch> _untilSearches = [];
    private int _untilSearchCount;
    private LookaheadSearch? _lookaheads;
    private FenceSearch? _fenceSearch;
    private BlockSearch? _blockSearch;
    private NestedCommentSearch _nestedSearch;
    private DfaWalk _walk;
    private Step _step;
    private long _steps;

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

    public LookaheadSearch Lookaheads => _lookaheads ??= new LookaheadSearch();

    /// <summary>How many units it has read in all, counting each time.</summary>
    public long Steps => _steps + (_lookaheads?.Steps ?? 0) + _untilSearches.Sum(search => search.Steps);

    /// <summary>Forgets all that it knows of the input.</summary>
    public void Reset()
    {
        (_step, _untilSearchCount) = (Step.None, 0);
        _failures.Clear();
        _lookaheads?.Reset();
    }

    /// <summary>Makes the next token the body of a queue's oldest block.</summary>
    public void StartBlock(LexerTables tables, BlockQueue blocks)
    {
        (Rule, LookedAt, _step) = (tables.Rules[blocks.BodyRule], 0, Step.Body);
        (_blockSearch ??= new BlockSearch()).Start(blocks);
    }

    /// <summary>Matches the token at the start of the text, which is not empty.</summary>
    /// <param name="tables">The lexer.</param>
    /// <param name="text">The input from the token's start.</param>
    /// <param name="origin">The token's offset in the whole input.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="mode">The current mode.</param>
    /// <param name="place">Where in its line the token starts.</param>
    /// <param name="kindGroup">The group of the last token's kind.</param>
    /// <returns>False if the token needs more input.</returns>
    public bool TryMatch<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text, long origin, bool isFinal, Mode mode, LinePlace place, int kindGroup = 0)
        where TUnit : unmanaged
    {
        var dfa = tables.Dfa;
        var lookaheads = dfa.Branches is null ? null : Lookaheads;
        if (_step == Step.None)
        {
            (_walk, _step) = (new DfaWalk(mode.StartAt(place, kindGroup), 0), Step.Offers);
            lookaheads?.BeginToken(origin);
        }

        if (_step == Step.Offers)
        {
            _failures.Origin = origin;
            if (!TryWalk(dfa, text, isFinal, lookaheads))
            {
                return false;
            }

            (Rule, Length, LookedAt) = (tables.Rules[_walk.Accept - Dfa.FirstRule], _walk.AcceptEnd, Math.Max(_walk.Position, lookaheads?.LookedAt ?? 0));
            (IsTerminated, _step) = (true, Step.Untils);
        }

        if (_step == Step.Untils)
        {
            if (mode.UntilRules.Length > 0 && !TryUntils(tables, text, origin, isFinal, mode, place, kindGroup))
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

    private bool TryWalk<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, bool isFinal, LookaheadSearch? lookaheads = null)
        where TUnit : unmanaged => Count(_walk.Position, _walk.Run(dfa, text, isFinal, _failures, lookaheads), _walk.Position);

    /// <summary>Passes on the result of a search, and counts the units between its positions before and after.</summary>
    private bool Count(int before, bool result, int after)
    {
        _steps += after - before;
        return result;
    }

    private bool TryUntils<TUnit>(LexerTables tables, ReadOnlySpan<TUnit> text, long origin, bool isFinal, Mode mode, LinePlace place, int kindGroup)
        where TUnit : unmanaged
    {
        foreach (var rule in mode.UntilRules)
        {
            var until = (Extent.Until)rule.Extent!;
            if (place < until.Anchor || rule.Conditions?.Hold(place, kindGroup) == false)
            {
                continue;
            }

            var search = SearchFor(until);
            if (!search.TryOffer(tables.Dfa, text, origin, isFinal, out var length))
            {
                return false;
            }

            LookedAt = Math.Max(LookedAt, (int)(search.Position - origin));
            var wins = length > Length || (length == Length && Array.IndexOf(mode.ListedRules, rule) < Array.IndexOf(mode.ListedRules, Rule));
            for (var index = 0; wins && index < rule.Conditions?.Lookaheads.Length; index++)
            {
                if (Lookaheads.Passes(tables.Dfa, rule.Conditions.Lookaheads[index], text, length, isFinal) is not { } passes)
                {
                    return false;
                }

                (wins, LookedAt) = (passes, Math.Max(LookedAt, Lookaheads.LookedAt));
            }

            (Rule, Length) = wins ? (rule, length) : (Rule, Length);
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
                Count(_nestedSearch.Position, _nestedSearch.Run(comment, text, isFinal), _nestedSearch.Position)
                && Finish(_nestedSearch.Position, _nestedSearch.IsClosed, _nestedSearch.Position + (comment.Close.Length * Units.MaxLength<TUnit>())),
            Extent.Fence fence => TryFinishFence(dfa, fence, text, isFinal),
            Extent.Block block =>
                Count(_blockSearch!.Position, _blockSearch.Run(dfa, block, text, isFinal), _blockSearch.Position)
                && Finish(_blockSearch.Length, _blockSearch.IsClosed, _blockSearch.Position),
            _ => TryWalk(dfa, text, isFinal) && Finish(_walk.AcceptEnd, _walk.Accept == Dfa.Matched, _walk.Position),
        };

    private bool TryFinishFence<TUnit>(Dfa dfa, Extent.Fence fence, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var search = _fenceSearch!;
        if (_step == Step.Body)
        {
            if (!Count(search.Position, search.Run(fence, text, isFinal), search.Position))
            {
                return false;
            }

            (_walk, _step) = (new DfaWalk(search.IsClosed ? fence.Suffix : Dfa.Dead, search.Position), Step.Suffix);
        }

        return TryWalk(dfa, text, isFinal) && Finish(_walk.AcceptEnd, search.IsClosed, _walk.Position);
    }

    private bool Finish(int length, bool isTerminated, int lookedAt)
    {
        (Length, IsTerminated, LookedAt, _step) = (length, isTerminated, Math.Max(LookedAt, lookedAt), Step.None);
        return true;
    }
}

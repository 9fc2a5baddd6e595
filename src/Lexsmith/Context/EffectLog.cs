using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Context;

/// <summary>
/// Takes note of the <see cref="HiddenEffect"/>s of a reader's scan: what callbacks change, the blocks that open, and the mode changes of matches
/// that may not be stored as they are. Positions are those of the scan's text.
/// </summary>
internal sealed class EffectLog(OutcomeTable outcomes, ScanContext context)
{
    private readonly CodeRange _hiddenCodes = HiddenCodesOf(outcomes);
    private readonly List<HiddenEffect> _effects = [];

    /// <summary>How many matches of the current run have been looked at.</summary>
    public int MatchesPassed { get; set; }

    public static bool IsNeeded(LexerTables tables) => tables.UsesCallbacks || tables.UsesBlocks || HiddenCodesOf(tables.Outcomes).Count > 0;

    /// <summary>Looks at the first <paramref name="count"/> matches of the run.</summary>
    public void CatchUp(TokenRun run, int count)
    {
        while (_hiddenCodes.Count > 0 && _hiddenCodes.IndexIn(run.Codes.AsSpan(MatchesPassed, count - MatchesPassed)) is >= 0 and var found)
        {
            MatchesPassed += found + 1;
            if (outcomes[run.Codes[MatchesPassed - 1]].Rule is { Changes.Length: > 0 } rule)
            {
                _effects.Add(new(run.Bounds[MatchesPassed], rule.Changes, context.CallbackState));
            }
        }

        MatchesPassed = count;
    }

    /// <summary>Adds what a callback did with the match that has this index in the run, or is about to. The context does not have its state yet.</summary>
    public void AddCallback(TokenRun run, int index, HiddenEffect effect)
    {
        CatchUp(run, index);
        _effects.Add(effect);
        MatchesPassed++;
    }

    /// <summary>Adds that the run's last match has opened a block.</summary>
    public void AddBlock(TokenRun run)
    {
        CatchUp(run, run.Count);
        _effects.Add(new(run.End, Changes: null, context.CallbackState));
    }

    /// <summary>The effects up to a position, counted from an origin. Later ones belong to a token that has not ended.</summary>
    public HiddenEffect[] ToArray(int origin, int end)
    {
        var effects = CountUpTo(end) is > 0 and var count ? new HiddenEffect[count] : [];
        for (var index = 0; index < effects.Length; index++)
        {
            effects[index] = _effects[index] with { End = _effects[index].End - origin };
        }

        return effects;
    }

    /// <summary>Forgets the effects up to a position, and takes note that later texts lack some units at the front.</summary>
    public void Advance(int position, int shift)
    {
        _effects.RemoveRange(0, CountUpTo(position));
        for (var index = 0; index < _effects.Count && shift > 0; index++)
        {
            _effects[index] = _effects[index] with { End = _effects[index].End - shift };
        }
    }

    public void Clear() => _effects.Clear();

    // Trivia is left out, `more` is joined, and the end of a blank line becomes trivia.
    private static CodeRange HiddenCodesOf(OutcomeTable outcomes) =>
        new(outcomes.LineEnds.First + outcomes.LineEnds.Count > outcomes.FirstModeChange ? outcomes.FirstModeChange : outcomes.Kept.First + outcomes.Kept.Count, outcomes.Count);

    private int CountUpTo(int position)
    {
        var count = 0;
        while (count < _effects.Count && _effects[count].End <= position)
        {
            count++;
        }

        return count;
    }
}

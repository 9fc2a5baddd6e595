using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>
/// Follows the scanner's state through a batch by its stored tokens, their text and its <see cref="HiddenEffect"/>s. That is far cheaper than a <see cref="Replay"/>,
/// which is left with what these do not tell: a change of level, the blanks before a line's first token, and blocks.
/// </summary>
internal sealed class StateTracker(LexerTables tables)
{
    private readonly bool _tokensChangeState = tables.TracksPreviousKind || tables.Outcomes.FirstModeChange < tables.Outcomes.Count;
    private ModeStack? _modes;

    /// <summary>The state after text that has no token but trivia without effects, and that is not at the start of an indented line.</summary>
    public ScanState AfterText(ScanState state, TextPage page, long start, long end)
    {
        if (end <= start || !tables.TracksContext)
        {
            return state;
        }

        var (first, length) = ((int)(start - page.Offset), (int)(end - start));
        var position = page.IsUtf8 ? state.LinePosition.After(page.Bytes.Slice(first, length), tables) : state.LinePosition.After(page.Chars.Slice(first, length), tables);
        return position == state.LinePosition ? state : state with { LinePosition = position };
    }

    /// <summary>The state at a later place in a batch, or null if that takes a scan.</summary>
    public ScanState? Follow(TokenBatch batch, BatchPoint from, int index, long position)
    {
        var block = batch.Block!;
        var (start, end) = ((int)(from.Position - block.Offset), (int)(position - block.Offset));
        var hidden = batch.EffectsBetween(start, end);
        var state = tables.UsesIndent ? FollowLines(from.State, block.Entries, from.Index, index, end) : from.State;
        if (state is null || (tables.UsesBlocks && (state.Blocks is not null || OpensBlock(hidden))))
        {
            return null;
        }

        state = _tokensChangeState ? FollowTokens(state, block.Entries, from.Index, index, hidden) : state;
        return AfterText(state, block.Page, from.Position, position);
    }

    /// <summary>The mode after each token of a batch.</summary>
    public int[] FindModes(TokenBatch batch)
    {
        var (found, modes, tokens) = (new int[batch.Last - batch.First + 1], ModesOf(batch.Start.State), batch.Block!.Entries);
        var hidden = batch.EffectsBetween((int)(batch.Start.Position - batch.Block.Offset), int.MaxValue);
        for (var (index, firstChange) = (batch.First, tables.Outcomes.FirstModeChange); index <= batch.Last; index++)
        {
            if (tokens.CodeAt(index) >= firstChange || (!hidden.IsEmpty && hidden[0].End <= tokens.EndAt(index)))
            {
                ChangeModes(modes, tokens, index, ref hidden);
            }

            found[index - batch.First] = modes.Current;
        }

        return found;
    }

    private static bool OpensBlock(ReadOnlySpan<HiddenEffect> effects)
    {
        foreach (var effect in effects)
        {
            if (effect.Changes is null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The state with the indenter's progress after some tokens, if that is within a line or just after its end, and no level has changed.</summary>
    private ScanState? FollowLines(ScanState state, in TokenEntries tokens, int first, int end, int position)
    {
        var (outcomes, hasToken) = (tables.Outcomes, state.Line == Indenter.Progress.HasToken);
        for (var index = first; index < end; index++)
        {
            if (tokens.LengthAt(index) == 0)
            {
                return null;
            }

            hasToken = tokens.CodeAt(index) is var code && (outcomes.OpensLine[code] || (hasToken && outcomes.BlankLineCodes[code] == 0));
        }

        // A line end that is trivia may not be stored, and one before any other token does not count as the last kind.
        var isAtLineEnd = end > first && outcomes.EndsLine(tokens.CodeAt(end - 1)) && tokens.EndAt(end - 1) == position;
        var areLineEndsKept = outcomes.Kept.Contains(outcomes.LineEnds.First) && outcomes.Kept.Contains(outcomes.LineEnds.First + outcomes.LineEnds.Count - 1);
        var line = hasToken ? Indenter.Progress.HasToken : Indenter.Progress.InBlanks;
        return !areLineEndsKept || !(hasToken || (isAtLineEnd && !(tables.TracksPreviousKind && state.PreviousKind == KindInfo.EndOfInput))) ? null
            : state is { Width: 0, IsClosing: false } && state.Line == line ? state
            : state with { Line = line, Width = 0, IsClosing = false };
    }

    private ScanState FollowTokens(ScanState state, in TokenEntries tokens, int first, int end, ReadOnlySpan<HiddenEffect> hidden)
    {
        var (outcomes, lastKept, modes) = (tables.Outcomes, -1, hidden.IsEmpty ? null : ModesOf(state));
        var callbackState = hidden.IsEmpty ? state.CallbackState : hidden[^1].CallbackState;
        for (var index = first; index < end; index++)
        {
            var code = tokens.CodeAt(index);
            lastKept = outcomes.Kept.Contains(code) ? code : lastKept;
            if (code >= outcomes.FirstModeChange || !hidden.IsEmpty)
            {
                ChangeModes(modes ??= ModesOf(state), tokens, index, ref hidden);
            }
        }

        foreach (var effect in hidden)
        {
            modes!.TryApply(effect.Changes);
        }

        var kind = lastKept >= 0 && tables.TracksPreviousKind ? tables.PreviousKinds[lastKept] : state.PreviousKind;
        return modes is not null ? state with { PreviousKind = kind, Mode = modes.Current, ModesBelow = modes.Below.Save(), CallbackState = callbackState }
            : kind != state.PreviousKind ? state with { PreviousKind = kind }
            : state;
    }

    /// <summary>Makes the changes up to the end of a token, and takes those that were hidden off their list.</summary>
    private void ChangeModes(ModeStack modes, in TokenEntries tokens, int index, ref ReadOnlySpan<HiddenEffect> hidden)
    {
        // The change of an empty token at the end of input applies to nothing.
        var (code, end, isDone) = (tokens.CodeAt(index), tokens.EndAt(index), tokens.LengthAt(index) == 0);
        for (; !hidden.IsEmpty && hidden[0].End <= end; hidden = hidden[1..])
        {
            modes.TryApply(hidden[0].Changes);
            isDone |= hidden[0].End == end && hidden[0].Changes is not null;
        }

        if (!isDone && code >= tables.Outcomes.FirstModeChange)
        {
            modes.TryApply(tables.Outcomes[code].Rule!.Changes);
        }
    }

    private ModeStack ModesOf(ScanState state)
    {
        var modes = _modes ??= new ModeStack { MaxDepth = int.MaxValue };
        modes.Current = state.Mode;
        modes.Below.Restore(state.ModesBelow);
        return modes;
    }
}

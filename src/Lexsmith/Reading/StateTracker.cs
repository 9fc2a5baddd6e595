using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Reading;

/// <summary>
/// Works out the scanner's state in the middle of a batch from its stored tokens and their text, where those tell all of it.
/// That is far cheaper than a <see cref="Replay"/>. Asked in order, it looks at each token once.
/// </summary>
internal sealed class StateTracker(LexerTables tables)
{
    private readonly bool _tokensChangeState = tables.KindGroupCount > 1 || tables.Outcomes.FirstModeChange < tables.Outcomes.Count;
    private ModeStack? _modes;

    /// <summary>Whether a lexer's state is no more than its modes, the last kind and the place in the line, and no match is hidden inside a token.</summary>
    public static bool Suits(LexerTables tables) => tables is { UsesCallbacks: false, UsesIndent: false, UsesBlocks: false, UsesMore: false };

    /// <summary>The state of such a lexer after text that has no token but trivia which changes no mode.</summary>
    public static ScanState After(LexerTables tables, ScanState state, TextMemory text)
    {
        var position = text.Length == 0 ? state.LinePosition : text.IsUtf8 ? state.LinePosition.After(text.Bytes, tables) : state.LinePosition.After(text.Chars, tables);
        return position == state.LinePosition ? state : state with { LinePosition = position };
    }

    /// <summary>The state at the start of a token, or null if that takes a scan.</summary>
    public ScanState? Before(ReaderPlace place) => place.Token is { Length: > 0 } token ? Find(place.Batch, place.Index, token.Start) : null;

    /// <summary>The state at its end.</summary>
    public ScanState? After(ReaderPlace place) => place.Token is { Length: > 0 } token ? Find(place.Batch, place.Index + 1, token.End) : null;

    /// <summary>The mode after each token of a batch that <see cref="TokenBatch.ShowsItsStates"/>, and that does not end the input.</summary>
    public int[] FindModes(TokenBatch batch)
    {
        var (found, modes, outcomes, tokens) = (new int[batch.Last - batch.First + 1], ModesOf(batch.Start.State), tables.Outcomes, batch.Block!.Entries);
        for (var index = 0; index < found.Length; index++)
        {
            if (tokens.CodeAt(batch.First + index) is var code && code >= outcomes.FirstModeChange)
            {
                modes.TryApply(outcomes[code].Rule!.Changes);
            }

            found[index] = modes.Current;
        }

        return found;
    }

    private ScanState? Find(TokenBatch batch, int index, long position)
    {
        if (!batch.ShowsItsStates)
        {
            return null;
        }

        var (from, first) = batch.Tracked is { Point.State: not null } known && known.Point.Position <= position ? known : (StartOf(batch), batch.First);
        var block = batch.Block!;
        var state = _tokensChangeState ? After(from.State, block.Entries, first, index) : from.State;
        if (tables.MatchesByContext && position > from.Position)
        {
            state = After(tables, state, block.Text[(int)(from.Position - block.Offset)..(int)(position - block.Offset)]);
        }

        batch.Tracked = (new ScanPoint(state, position), index);
        return state;
    }

    private ScanPoint StartOf(TokenBatch batch) => batch.Start.State is { Stage: ScanStage.AtStart } initial
        ? batch.Start with { State = initial with { Stage = ScanStage.Running, LinePosition = LinePosition.AtInputStart(tables) } }
        : batch.Start;

    private ScanState After(ScanState state, in TokenEntries tokens, int first, int end)
    {
        var (outcomes, lastKept, modes) = (tables.Outcomes, -1, default(ModeStack));
        for (var index = first; index < end; index++)
        {
            var code = tokens.CodeAt(index);
            lastKept = outcomes.Kept.Contains(code) ? code : lastKept;
            if (code >= outcomes.FirstModeChange)
            {
                (modes ??= ModesOf(state)).TryApply(outcomes[code].Rule!.Changes);
            }
        }

        var kind = lastKept >= 0 && tables.KindGroupCount > 1 ? outcomes.Kinds[lastKept] : state.PreviousKind;
        return modes is not null ? state with { PreviousKind = kind, Mode = modes.Current, ModesBelow = modes.Below.Save() }
            : kind != state.PreviousKind ? state with { PreviousKind = kind }
            : state;
    }

    private ModeStack ModesOf(ScanState state)
    {
        var modes = _modes ??= new ModeStack { MaxDepth = int.MaxValue };
        modes.Current = state.Mode;
        modes.Below.Restore(state.ModesBelow);
        return modes;
    }
}

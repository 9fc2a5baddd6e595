using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Kernels;
using Lexsmith.Matching;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>
/// Finds the scanner's state after a token in the middle of a batch, by scanning up to it again, where a <see cref="StateTracker"/> cannot tell it.
/// Few parsers ask, so this is cheaper than keeping a state for every token. Asked in order, it scans each token once.
/// </summary>
internal sealed class Replay(ScanSettings settings)
{
    private readonly PageScanner _scanner = new(settings);
    private TokenBatch? _batch;
    private ScanPoint _reached;

    // For FindModes.
    private (TokenRun Matches, ModeStack Modes, CodeFinder Finder)? _room;

    public ScanPoint PointAt(ReaderPlace place, TextPage page, bool isFinal)
    {
        var (batch, position) = (place.Batch, place.Token.End);
        _reached = ScanTo(_batch == batch && _reached.Position <= position ? _reached : batch.Start, position, page, isFinal);
        _batch = batch;
        if (place.Token.Length > 0)
        {
            return _reached;
        }

        // Indent and Dedent are made along with the token after them, so those that have been taken must be carried out by hand.
        if (place.Index < batch.Last && new StoredToken(batch.Block, place.Index + 1).Length > 0)
        {
            var levels = ScanTo(_reached, position + 1, page, isFinal).State.Levels;
            return _reached with { State = _reached.State with { Levels = levels, Line = Indenter.Progress.HasToken, Width = 0 } };
        }

        var state = _reached.State;
        for (var index = place.Index; index >= batch.First && new StoredToken(batch.Block, index) is { Length: 0 } taken && taken.Start == position; index--)
        {
            state = taken.Outcome.Code == settings.Definition.Tables.Outcomes.Dedent ? state with { Levels = state.Levels?.Below, IsClosing = true } : state;
        }

        return _reached with { State = state };
    }

    /// <summary>
    /// The mode after each token of a batch, from one more scan of it. Every match is seen before trivia is dropped or <c>more</c> joins it to another,
    /// so its rule tells what it does to the modes. The lexer must have no callbacks, which can do otherwise.
    /// </summary>
    public int[] FindModes(TokenBatch batch, TextPage page, bool isFinal)
    {
        var (matches, stack, finder) = _room ??= (new TokenRun(TokenRun.BatchSize), new ModeStack { MaxDepth = int.MaxValue }, new CodeFinder());
        var (outcomes, matcher) = (settings.Definition.Tables.Outcomes, Start(batch.Start, page).Matcher);
        (stack.Current, var shift) = (batch.Start.State.Mode, (int)(batch.Block!.Offset - page.Offset));
        stack.Below.Restore(batch.Start.State.ModesBelow);

        var tokens = batch.Block.Entries;
        var (modes, known, end) = (new int[batch.Last - batch.First + 1], 0, tokens.EndAt(batch.Last) + shift);
        while (matcher.Position < end && (page.Text.IsUtf8 ? TryMatch(matcher, page.Text.Bytes, isFinal, end, matches) : TryMatch(matcher, page.Text.Chars, isFinal, end, matches)))
        {
            foreach (var index in finder.Find(matcher.Kernels, matches, 0, new CodeRange(outcomes.FirstModeChange, ushort.MaxValue)))
            {
                for (var changesAt = matches.Bounds[index + 1] - shift; tokens.EndAt(batch.First + known) < changesAt; known++)
                {
                    modes[known] = stack.Current;
                }

                stack.TryApply(outcomes[matches.Codes[index]].Rule?.Changes);
            }
        }

        modes.AsSpan(known).Fill(stack.Current);
        return modes;
    }

    public void Release() => _scanner.Release();

    private static bool TryMatch<TUnit>(Matcher matcher, ReadOnlySpan<TUnit> text, bool isFinal, int end, TokenRun matches)
        where TUnit : unmanaged
    {
        matches.Restart(matcher.Position);
        if (matcher.Context.Stage != ScanStage.AtStart || matcher.TryPassStart(text, isFinal, matches))
        {
            matcher.Match(text, isFinal, end, matches);
        }

        return matches.Count > 0;
    }

    private Scanner Start(ScanPoint start, TextPage page)
    {
        var scanner = _scanner.Start(start, page);
        scanner.MaxModeDepth = int.MaxValue;
        return scanner;
    }

    private ScanPoint ScanTo(ScanPoint start, long position, TextPage page, bool isFinal)
    {
        var scanner = Start(start, page);
        while (scanner.NextRun(page.Text, isFinal, (int)(position - page.Offset)).Count > 0 && scanner.Position < position - page.Offset)
        {
        }

        return _scanner.Stop();
    }
}

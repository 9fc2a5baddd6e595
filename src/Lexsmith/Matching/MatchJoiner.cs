using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;

namespace Lexsmith.Matching;

/// <summary>
/// Carries out <c>more</c>: makes one token of such matches and the match after them. A run never ends inside a token, so one whose end
/// has not arrived is held here, with the state at its start, while the matcher keeps its progress.
/// </summary>
internal sealed class MatchJoiner(Matcher matcher)
{
    private ushort _heldCode;

    /// <summary>How far before the matcher's position the held token starts; 0 if none is held.</summary>
    public int HeldLength { get; private set; }

    public ScanState? StateBeforeHeld { get; private set; }

    public void Forget() => (HeldLength, StateBeforeHeld) = (0, null);

    /// <summary>As <see cref="Matcher.Match"/>, into an empty run, but with whole tokens.</summary>
    public void Match<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt, TokenRun run)
        where TUnit : unmanaged
    {
        // Saving allocates, so it is left out where nothing but a million open modes could stop the matcher inside a token.
        var (context, more, start) = (matcher.Context, matcher.Tables.Outcomes.More, run.End);
        var stateAtStart = StateBeforeHeld ?? (isFinal && context.Modes.MaxDepth >= ModeStack.DefaultMaxDepth ? null : context.Save());
        if (HeldLength > 0)
        {
            run.Add(_heldCode, matcher.Position);
            Forget();
        }
        else
        {
            matcher.Match(text, isFinal, stopAt, run);
            Join(run, 0, more);
        }

        if (TryFinishLast(text, isFinal, run, more))
        {
            return;
        }

        var lastStart = run.Bounds[run.Count - 1];
        if (run.Count > 1 && stateAtStart is not null)
        {
            // The state before the unfinished token is needed, and only matching up to there again can tell it.
            context.Restore(stateAtStart);
            matcher.MoveTo(start);
            run.Restart(start);
            Match(text, isFinal, lastStart, run);
            return;
        }

        (HeldLength, _heldCode, StateBeforeHeld) = (run.End - lastStart, run.Codes[run.Count - 1], stateAtStart ?? context.Save());
        run.Count--;
    }

    /// <summary>From a token on, drops each match with <c>more</c> but a last one. The token after it then starts where it did.</summary>
    private static void Join(TokenRun run, int first, CodeRange more)
    {
        var (codes, bounds, kept) = (run.Codes, run.Bounds, first);
        for (var index = first; index < run.Count; index++)
        {
            var length = more.IndexIn(codes.AsSpan(index, run.Count - 1 - index)) is >= 0 and var found ? found : run.Count - index;
            if (kept < index)
            {
                codes.AsSpan(index, length).CopyTo(codes.AsSpan(kept));
                bounds.AsSpan(index + 1, length).CopyTo(bounds.AsSpan(kept + 1));
            }

            (kept, index) = (kept + length, index + length);
        }

        run.Count = kept;
    }

    /// <returns>False if the run's last token needs more input, or its modes are too deep.</returns>
    private bool TryFinishLast<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, TokenRun run, CodeRange more)
        where TUnit : unmanaged
    {
        for (var last = run.Count - 1; last >= 0 && more.Contains(run.Codes[last]); Join(run, last, more))
        {
            if (!isFinal || matcher.Position < text.Length)
            {
                matcher.Match(text, isFinal, matcher.Position + 1, run);
            }
            else if (!matcher.TryMatchAtEnd(text, run))
            {
                var unclosed = matcher.Context.Modes.UnclosedCode(matcher.Tables.Modes);
                run.AddEmpty(unclosed != 0 ? unclosed : matcher.Tables.Outcomes.Unfinished);
                matcher.Context.Stage = ScanStage.PastUnclosed;
            }

            if (run.Count == last + 1)
            {
                return false;
            }
        }

        return true;
    }
}

using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>A longest-match walk of the automaton, which can stop for more input and go on.</summary>
internal struct DfaWalk(int state, int position)
{
    private int _state = state;
    private int _stateAtAccept = state;

    /// <summary>How far the walk has read.</summary>
    public int Position { readonly get; private set; } = position;

    /// <summary>What it accepted last, or <see cref="Dfa.NoAccept"/>.</summary>
    public int Accept { readonly get; private set; }

    public int AcceptEnd { readonly get; private set; } = position;

    /// <summary>Walks until no longer match is possible.</summary>
    /// <param name="dfa">The automaton.</param>
    /// <param name="text">The input, with the same start in every call.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="failures">Where earlier walks went without finding anything, if that is kept.</param>
    /// <param name="lookaheads">Takes the branches. Without it the text is one token, and a lookahead that runs past its end must have held.</param>
    /// <returns>False if the walk needs more input.</returns>
    public bool Run<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, bool isFinal, WalkMemo? failures = null, LookaheadSearch? lookaheads = null)
        where TUnit : unmanaged
    {
        var classes = dfa.Classes;
        var (state, position) = (_state, Position);
        var knownFailuresEnd = failures?.End ?? 0;
        var (isDone, isOneToken) = (true, lookaheads is null);
        while (true)
        {
            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            if (next.Length == 0 && !isFinal && !dfa.IsLast(state))
            {
                isDone = false;
                break;
            }

            var nextClass = next.Length == 0 ? classes.End : classes.Of(next.Value);
            var accept = dfa.AcceptBefore(state, nextClass);
            if (accept >= Dfa.FirstBranch)
            {
                var branch = dfa.BranchBefore(state, nextClass)!;
                var taken = (lookaheads ??= new LookaheadSearch()).Take(dfa, branch, text, position, isFinal && !isOneToken);
                if (taken is null && !isOneToken)
                {
                    isDone = false;
                    break;
                }

                state = taken ?? branch.IfPassed;
                continue;
            }

            if (accept != Dfa.NoAccept)
            {
                (Accept, AcceptEnd, _stateAtAccept) = (accept, position, state);
            }

            if (next.Length == 0 || (state = dfa.Next(state, nextClass)) == Dfa.Dead)
            {
                break;
            }

            position += next.Length;
            if (position < knownFailuresEnd && failures!.Contains(state, position, next.Length))
            {
                break;
            }
        }

        (_state, Position) = (state, position);
        if (isDone && position - AcceptEnd > WalkMemo.Spacing)
        {
            failures?.Add(dfa, text, _stateAtAccept, AcceptEnd, position, lookaheads);
        }

        return isDone;
    }
}

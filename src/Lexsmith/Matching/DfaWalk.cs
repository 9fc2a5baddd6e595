using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>The longest match of one pattern inside a token that is already cut, for its value or its parts.</summary>
/// <param name="Accept">What the pattern accepted, or <see cref="Dfa.NoAccept"/>.</param>
/// <param name="End">Where that match ends, or -1.</param>
/// <param name="Position">How far the walk has read.</param>
internal readonly record struct DfaWalk(int Accept, int End, int Position)
{
    /// <param name="dfa">The automaton.</param>
    /// <param name="state">The pattern's entry.</param>
    /// <param name="text">The token.</param>
    /// <param name="position">Where the match starts.</param>
    /// <param name="failures">Where earlier walks over this text went without finding anything, if that is kept.</param>
    public static DfaWalk Run<TUnit>(Dfa dfa, int state, ReadOnlySpan<TUnit> text, int position, WalkMemo? failures = null)
        where TUnit : unmanaged
    {
        var (start, best, end, stateAtEnd) = (position, Dfa.NoAccept, position, state);
        while (true)
        {
            var next = position < text.Length ? Units.Decode(text, position) : default;
            var nextClass = next.Length == 0 ? dfa.EndClass : dfa.ClassOf(next.Value);
            var accept = dfa.AcceptBefore(state, nextClass);
            if (accept >= Dfa.FirstBranch)
            {
                // A lookahead that runs past the token's end must have held.
                var branch = dfa.BranchOf(accept);
                var ahead = Run(dfa, branch.Lookahead, text, position);
                state = branch.After(ahead.Accept != Dfa.NoAccept || (ahead.Position == text.Length && branch.MustMatch));
                continue;
            }

            (best, end, stateAtEnd) = accept == Dfa.NoAccept ? (best, end, stateAtEnd) : (accept, position, state);
            if ((state = dfa.Next(state, nextClass)) == Dfa.Dead || failures?.Contains(state, position + next.Length, next.Length) == true)
            {
                failures?.Record(dfa, stateAtEnd, text, start, end, position, matcher: null);
                return new(best, best == Dfa.NoAccept ? -1 : end, position);
            }

            position += next.Length;
        }
    }
}

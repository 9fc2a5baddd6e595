using System.Runtime.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning.Lines;

/// <summary>Where a text leads in the automaton.</summary>
/// <param name="State">The state at the end of the text, or <see cref="Dfa.Dead"/>.</param>
/// <param name="Accept">What was accepted last, with a character after it or in a state that needs none.</param>
/// <param name="AcceptEnd">Where that was.</param>
/// <param name="IsWaiting">Whether more input could change the result.</param>
/// <param name="IsAtBranch">Whether the walk stopped at a lookahead of more than one character.</param>
internal readonly record struct AutomatonPath(int State, int Accept, int AcceptEnd, bool IsWaiting, bool IsAtBranch)
{
    // By state. Line after line ends in the same few states, and exploring one takes longer than scanning a line.
    private static readonly ConditionalWeakTable<Dfa, Prospects?[]> Explored = new();

    public static AutomatonPath Walk(Dfa dfa, int state, string text, int position, bool stopsAtAccept = false)
    {
        var (accept, acceptEnd) = (Dfa.NoAccept, position);
        while (state != Dfa.Dead)
        {
            var next = position < text.Length ? Units.Decode(text.AsSpan(), position) : default;
            var here = next.Length == 0 ? Math.Max(Dfa.NoAccept, dfa.Accepts[state]) : dfa.AcceptBefore(state, dfa.Classes.Of(next.Value));
            if (here >= Dfa.FirstBranch)
            {
                return new(state, accept, acceptEnd, IsWaiting: true, IsAtBranch: true);
            }

            (accept, acceptEnd) = here == Dfa.NoAccept ? (accept, acceptEnd) : (here, position);
            if (next.Length == 0 || (stopsAtAccept && here != Dfa.NoAccept))
            {
                return new(state, accept, acceptEnd, IsWaiting: !dfa.IsLast(state), IsAtBranch: false);
            }

            (state, position) = (dfa.Next(state, dfa.Classes.Of(next.Value)), position + next.Length);
        }

        return new(state, accept, acceptEnd, IsWaiting: false, IsAtBranch: false);
    }

    /// <summary>It may be used from many threads at once; those that race find equal prospects.</summary>
    public static Prospects Explore(Dfa dfa, int start) => Explored.GetValue(dfa, static each => new Prospects?[each.StateCount])[start] ??= Search(dfa, start);

    private static Prospects Search(Dfa dfa, int start)
    {
        var (accepts, mayFail, hasBranch) = (new List<int>(), false, false);
        var seen = new HashSet<(int State, bool HasOffer)> { (start, false) };
        var pending = new Queue<(int State, bool HasOffer)>(seen);
        while (pending.Count > 0)
        {
            var (state, hadOffer) = pending.Dequeue();
            for (var next = 0; next <= dfa.Classes.End; next++)
            {
                var accept = dfa.AcceptBefore(state, next);
                var isOffer = accept is >= Dfa.FirstRule and < Dfa.FirstBranch;
                if (isOffer && !accepts.Contains(accept))
                {
                    accepts.Add(accept);
                }

                hasBranch |= accept >= Dfa.FirstBranch;
                if (next < dfa.Classes.End)
                {
                    (int State, bool HasOffer) target = (dfa.Next(state, next), hadOffer || isOffer);
                    mayFail |= target is (Dfa.Dead, false);
                    if (target.State != Dfa.Dead && seen.Add(target))
                    {
                        pending.Enqueue(target);
                    }
                }
            }
        }

        return new(accepts, mayFail || hasBranch, hasBranch);
    }
}

/// <summary>What a walk from a state can come to. What lies past a branch is not explored, so nothing is promised about a state that leads to one.</summary>
/// <param name="Accepts">The offers, the nearest first.</param>
/// <param name="MayFail">Whether some character can end the walk before it has come to any.</param>
/// <param name="HasBranch">Whether it can come to a branch.</param>
internal sealed record Prospects(List<int> Accepts, bool MayFail, bool HasBranch);

using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>
/// Tries the pattern of a <see cref="Lookahead"/>. It can stop for more input and go on, and it remembers where its walks matched and failed,
/// so that many tokens which look over the same stretch read it once between them. Positions count from <see cref="Origin"/>.
/// </summary>
internal sealed class LookaheadSearch
{
    private readonly WalkMemo _matches = new();
    private readonly WalkMemo _failures = new();

    // The walk that ran out of input, with offsets in the whole input.
    private (int Pattern, long Start, int State, long Position) _waiting;

    /// <summary>The offset in the whole input of the current token.</summary>
    public long Origin { get; private set; }

    /// <summary>The farthest position that has been read for the current token.</summary>
    public int LookedAt { get; private set; }

    public long Steps { get; private set; }

    public void Reset()
    {
        _matches.Clear();
        _failures.Clear();
        _waiting = default;
    }

    /// <summary>Moves on to a token, which may not start before the last one.</summary>
    public void BeginToken(long origin) => (Origin, _matches.Origin, _failures.Origin, LookedAt) = (origin, origin, origin, 0);

    /// <summary>The state that a branch leads to at a position; null if that needs more input.</summary>
    public int? Take<TUnit>(Dfa dfa, Branch branch, ReadOnlySpan<TUnit> text, int position, bool isFinal)
        where TUnit : unmanaged => Passes(dfa, branch.Lookahead, text, position, isFinal) is { } passes ? (passes ? branch.IfPassed : branch.IfFailed) : null;

    /// <summary>Whether a lookahead holds at a position; null if that needs more input.</summary>
    public bool? Passes<TUnit>(Dfa dfa, Lookahead lookahead, ReadOnlySpan<TUnit> text, int start, bool isFinal)
        where TUnit : unmanaged
    {
        var isResumed = _waiting.State != Dfa.Dead && _waiting.Pattern == lookahead.State && _waiting.Start == Origin + start;
        var (state, position) = isResumed ? (_waiting.State, (int)(_waiting.Position - Origin)) : (lookahead.State, start);
        Steps -= position;
        var matches = Walk(dfa, text, isFinal, ref state, ref position);
        (Steps, LookedAt) = (Steps + position, Math.Max(LookedAt, position));
        if (matches is null)
        {
            _waiting = (lookahead.State, Origin + start, state, Origin + position);
            return null;
        }

        _waiting = isResumed ? default : _waiting;
        if (position - start > WalkMemo.Spacing)
        {
            (matches.Value ? _matches : _failures).Add(dfa, text, lookahead.State, start, position, null);
        }

        return matches == lookahead.MustMatch;
    }

    private bool? Walk<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, bool isFinal, ref int state, ref int position)
        where TUnit : unmanaged
    {
        var (matchesEnd, failuresEnd) = (_matches.End, _failures.End);
        while (dfa.Accepts[state] == Dfa.NoAccept)
        {
            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            if (next.Length == 0)
            {
                return isFinal || state == Dfa.Dead ? false : null;
            }

            if ((state = dfa.Next(state, dfa.Classes.Of(next.Value))) == Dfa.Dead)
            {
                return false;
            }

            position += next.Length;
            if (position < failuresEnd && _failures.Contains(state, position, next.Length))
            {
                return false;
            }

            if (position < matchesEnd && _matches.Contains(state, position, next.Length))
            {
                return true;
            }
        }

        return true;
    }
}

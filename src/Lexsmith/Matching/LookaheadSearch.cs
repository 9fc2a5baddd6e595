using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>
/// Tries the pattern of a <c>before</c> or <c>notbefore</c>. It can stop for more input and go on, and it remembers where its walks matched and failed,
/// so that many tokens which look over the same stretch read it once between them.
/// </summary>
internal sealed class LookaheadSearch
{
    private readonly WalkMemo _matches = new();
    private readonly WalkMemo _failures = new();

    // The walk that ran out of input, with positions in the whole input.
    private (int Pattern, long Start, int State, long Position) _waiting;

    public void Reset()
    {
        _matches.Clear();
        _failures.Clear();
        _waiting = default;
    }

    /// <summary>Whether the pattern with this entry state matches at a position; null if that needs more input.</summary>
    public bool? Matches<TUnit>(Matcher matcher, int pattern, ReadOnlySpan<TUnit> text, int matchStart, int start, bool isFinal)
        where TUnit : unmanaged
    {
        var (dfa, origin) = (matcher.Tables.Dfa, matcher.Origin);

        // Most are decided within a few characters, and then there is nothing to remember or to look up.
        for (int next = start, reached = pattern; next < text.Length && next - start < WalkMemo.Spacing && Units.At(text, next) < DfaLayout.AsciiCount; next++)
        {
            if ((reached = dfa.Next(reached, dfa.ClassOf(Units.At(text, next)))) == Dfa.Dead || dfa.Accept(reached) != Dfa.NoAccept)
            {
                matcher.Steps += next - start;
                matcher.LookedAt = Math.Max(matcher.LookedAt, origin + next + 1);
                return reached != Dfa.Dead;
            }
        }

        var isResumed = _waiting.Start == origin + start && _waiting.Pattern == pattern && _waiting.State != Dfa.Dead;
        var (state, from) = isResumed ? (_waiting.State, (int)(_waiting.Position - origin)) : (pattern, start);
        var position = from;
        var matches = position > text.Length ? null : Walk(dfa, text, origin, isFinal, ref state, ref position);
        (matcher.Steps, matcher.LookedAt) = (matcher.Steps + position - from, Math.Max(matcher.LookedAt, origin + position));
        _waiting = matches is null ? (pattern, origin + start, state, origin + position) : isResumed ? default : _waiting;
        if (matches is not null && position - start > WalkMemo.Spacing)
        {
            (matches.Value ? _matches : _failures).Record(dfa, pattern, text, matchStart, start, position, matcher);
        }

        return matches;
    }

    private bool? Walk<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, long origin, bool isFinal, ref int state, ref int position)
        where TUnit : unmanaged
    {
        while (dfa.Accept(state) == Dfa.NoAccept)
        {
            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            if (next.Length == 0)
            {
                return isFinal || state == Dfa.Dead ? false : null;
            }

            if ((state = dfa.Next(state, dfa.ClassOf(next.Value))) == Dfa.Dead)
            {
                return false;
            }

            position += next.Length;
            if (_failures.Contains(state, origin + position, next.Length))
            {
                return false;
            }

            if (_matches.Contains(state, origin + position, next.Length))
            {
                return true;
            }
        }

        return true;
    }
}

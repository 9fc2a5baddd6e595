using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>An entry into the automaton that the <c>escapes</c>, <c>margin</c> and <c>numerals</c> statements share.</summary>
internal readonly struct ValuePattern(Dfa dfa, int state)
{
    public int State => state;

    public bool Takes(int codePoint) => dfa.Next(state, dfa.ClassOf(codePoint)) != Dfa.Dead;

    /// <summary>Whether a match can start with an ASCII character, or with any of <see cref="Starters.Others"/>; or else whether one cannot.</summary>
    public bool MayStart(int unit, bool starts = true)
    {
        for (var each = 0; unit == Starters.Others && each < dfa.Classes.Count; each++)
        {
            if (dfa.Next(state, each) != Dfa.Dead == starts && !dfa.Classes.TryAddAsciiMembers(each, []))
            {
                return true;
            }
        }

        return unit < Starters.Others && Takes(unit) == starts;
    }

    /// <summary>Where its longest match from a position ends, or -1. It may have no lookahead.</summary>
    public int MatchEnd<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var end = -1;
        for (var current = state; current != Dfa.Dead;)
        {
            end = dfa.Accept(current) == Dfa.NoAccept ? end : position;
            var next = position < text.Length ? Units.Decode(text, position) : default;
            (current, position) = (next.Length == 0 ? Dfa.Dead : dfa.Next(current, dfa.ClassOf(next.Value)), position + next.Length);
        }

        return end;
    }
}

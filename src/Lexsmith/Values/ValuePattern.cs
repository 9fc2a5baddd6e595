using Lexsmith.Matching.Plain;
using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>A pattern of a <c>margin</c> or <c>numerals</c> statement: an entry into the automaton that those statements share.</summary>
internal readonly struct ValuePattern(Dfa dfa, int state)
{
    /// <summary>Where its longest match from a position ends, or -1.</summary>
    public int MatchEnd(ReadOnlySpan<char> text, int start)
    {
        var walk = new DfaWalk(state, start);
        walk.Run(dfa, text, isFinal: true);
        return walk.Accept == Dfa.NoAccept ? -1 : walk.AcceptEnd;
    }
}

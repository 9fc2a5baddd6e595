namespace Lexsmith.Tables;

/// <summary>When a rule applies, for those whose matches the automaton does not find: <c>until</c> and <c>atend</c>.</summary>
internal sealed class Conditions(LinePlace anchor, int[] kindGroups, Lookahead[] lookaheads)
{
    public LinePlace Anchor { get; } = anchor;

    public Lookahead[] Lookaheads { get; } = lookaheads;

    /// <summary>Whether the rule applies at a place in a line, after a token of a group.</summary>
    public bool Hold(LinePlace place, int kindGroup) => place >= Anchor && Array.IndexOf(kindGroups, kindGroup) >= 0;
}

/// <summary>A <c>before</c> or <c>notbefore</c> that one character does not decide.</summary>
internal sealed class Lookahead(int state, bool mustMatch)
{
    /// <summary>The state from which its pattern is matched.</summary>
    public int State { get; } = state;

    public bool MustMatch { get; } = mustMatch;
}

/// <summary>A place where a walk must try a lookahead to know its state. It goes on in one of two states, without reading a character.</summary>
internal sealed class Branch(Lookahead lookahead, int ifPassed, int ifFailed)
{
    public Lookahead Lookahead { get; } = lookahead;

    public int IfPassed { get; } = ifPassed;

    public int IfFailed { get; } = ifFailed;
}

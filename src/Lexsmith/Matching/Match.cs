namespace Lexsmith.Matching;

/// <summary>A match in progress. It holds all that is needed to go on when more input has arrived. Its positions are indexes in the scanned text.</summary>
internal record struct Match
{
    public MatchStep Step;
    public int Start;

    /// <summary>How far it has read.</summary>
    public int Position;

    /// <summary>Where it ends, unless a longer match is found.</summary>
    public int End;

    /// <summary>The state of the automaton's walk.</summary>
    public int State;

    /// <summary>What the walk accepted at <see cref="End"/>, and the state that it had there.</summary>
    public int Accept, AcceptState;

    /// <summary>The best offer before a rule with <c>cuts</c>, once the walk has passed one.</summary>
    public int CutAccept, CutEnd;

    /// <summary>The index of the rule that has won the offers.</summary>
    public int Rule;

    /// <summary>What a search counts: the <c>until</c> rules that it has tried, the open comments, or how much of a fence's close it has seen.</summary>
    public int Count;

    /// <summary>In a block, where the line that is being read starts.</summary>
    public int LineStart;

    /// <summary>Starts a walk of the automaton at a position.</summary>
    public void Walk(MatchStep step, int state, int position)
    {
        Step = step;
        State = state;
        Position = End = position;
        Accept = 0;
    }

    /// <summary>Takes note that the text has lost some units at the front. A position among them becomes 0.</summary>
    public void Shift(int count)
    {
        Start = Math.Max(0, Start - count);
        Position = Math.Max(0, Position - count);
        End = Math.Max(0, End - count);
        CutEnd = Math.Max(0, CutEnd - count);
        LineStart = Math.Max(0, LineStart - count);
    }
}

/// <summary>Up to <see cref="Body"/>, the automaton takes the next step.</summary>
internal enum MatchStep
{
    /// <summary>Nothing has been read from <see cref="Match.Start"/> on.</summary>
    None,
    Offers,

    /// <summary>The automaton walks the body of a quote or comment, or the suffix of a fence.</summary>
    Body,
    Untils,
    NestedComment,
    Fence,
    Block,

    /// <summary>The match is complete, but has had no effect yet.</summary>
    Matched,

    /// <summary>The same, for an opener without its close.</summary>
    Unterminated,
}

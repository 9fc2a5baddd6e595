namespace Lexsmith.Tables;

/// <summary>When a rule applies, for those whose matches the automaton does not find: <c>until</c>, <c>atend</c> and <see cref="Extent.Recall"/>.</summary>
internal sealed class Conditions(ref TableReader reader)
{
    private readonly LinePlace _anchor = (LinePlace)reader.Number();
    private readonly string _allowsGroup = reader.Text();

    /// <summary>The state from which the pattern of <c>before</c> is matched, or -1.</summary>
    public int Before { get; } = reader.Optional();

    public int NotBefore { get; } = reader.Optional();

    /// <summary>What a lookahead of one character allows.</summary>
    public Followers Followers { get; } = new(ref reader);

    public bool LooksAhead => Before >= 0 || NotBefore >= 0 || !Followers.AllowsAnything;

    /// <summary>Whether the rule applies at a place in a line, after a token of a group.</summary>
    public bool Hold(LinePlace place, int kindGroup) => place >= _anchor && _allowsGroup[kindGroup] != 0;
}

/// <summary>A place where a walk must try a lookahead of several characters. It goes on in one of two states, without reading a character.</summary>
internal readonly record struct Branch(int Lookahead, bool MustMatch, int IfPassed, int IfFailed)
{
    public int After(bool hasMatched) => hasMatched == MustMatch ? IfPassed : IfFailed;
}

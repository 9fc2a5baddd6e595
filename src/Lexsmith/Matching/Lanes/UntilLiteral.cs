using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>The search for an <c>until</c> rule's literal, in terms of how many of its characters the text ends with.</summary>
internal sealed class UntilLiteral
{
    private readonly Dfa _dfa;

    // The search's state after each start of the literal, from the empty one to all of it.
    private readonly List<int> _states;

    private UntilLiteral(Dfa dfa, Rule rule, List<int> states, List<List<int>> characters) => (_dfa, Rule, _states, Characters) = (dfa, rule, states, characters);

    public Rule Rule { get; }

    /// <summary>The classes that may stand for each of its characters.</summary>
    public List<List<int>> Characters { get; }

    /// <returns>Null if the search is no single chain of states.</returns>
    public static UntilLiteral? Of(Dfa dfa, Rule rule)
    {
        var until = (Extent.Until)rule.Extent!;
        var (states, characters) = (new List<int> { until.Search }, new List<List<int>>());
        while (states.Count <= until.LiteralLength)
        {
            // Any other character takes the search back to an earlier state.
            var classes = Enumerable.Range(0, dfa.Classes.Count).Where(each => !states.Contains(dfa.Next(states[^1], each))).ToList();
            if (classes.Select(each => dfa.Next(states[^1], each)).Distinct().ToList() is not [var next])
            {
                return null;
            }

            characters.Add(classes);
            states.Add(next);
        }

        return new UntilLiteral(dfa, rule, states, characters);
    }

    public bool AppliesAt(LinePlace place, int kindGroup) => place >= ((Extent.Until)Rule.Extent!).Anchor && Rule.Conditions?.Hold(place, kindGroup) != false;

    /// <summary>Given how much of the literal a text ends with, tells how much it does with one more class.</summary>
    public int Advance(int matched, int next) => _states.IndexOf(_dfa.Next(_states[matched], next));
}

using Lexsmith.Tables;

namespace Lexsmith.Lanes;

/// <summary>Tells where a match may still turn out not to count as the last token, so that the lanes must go on remembering the one before it.</summary>
internal static class TriviaStates
{
    /// <summary>For each state, whether it leads to such a rule, or to a branch.</summary>
    public static bool[] Find(LexerTables tables)
    {
        var (dfa, found) = (tables.Dfa, new bool[tables.Dfa.StateCount]);

        // Most transitions lead to a later state, so going backwards settles nearly all in one round.
        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            for (var state = dfa.StateCount - 1; state > Dfa.Dead; state--)
            {
                for (var next = 0; next <= dfa.Classes.End && !found[state]; next++)
                {
                    var accept = dfa.AcceptBefore(state, next);
                    hasChanged |= found[state] = accept >= Dfa.FirstBranch
                        || (accept >= Dfa.FirstRule && tables.Rules[accept - Dfa.FirstRule].MayBeTrivia)
                        || (next < dfa.Classes.End && found[dfa.Next(state, next)]);
                }
            }
        }

        return found;
    }
}

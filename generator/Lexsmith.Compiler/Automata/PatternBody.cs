using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>Builds the states for the text after an opener where the option <c>body</c> gives it as a pattern.</summary>
internal static class PatternBody
{
    /// <summary>A quote or block comment ends at the pattern's first match. A line comment takes the longest, and is complete without any.</summary>
    public static int AddTo(Nfa nfa, Rule rule, Pattern body) => rule.Extent is not Extent.LineComment
        ? nfa.Add(body, new Goal(Accept.Matched, rule) { IsShortest = true })
        : nfa.Add(new Pattern.Repeat(body, 0, 1), new Goal(Accept.Matched, rule));

    /// <summary>Makes a quote unterminated wherever its pattern could go on but has not matched. These states are its own, since their subsets hold its nodes alone.</summary>
    public static void MarkUnterminated(Rule rule, int first, RawDfa dfa)
    {
        var pending = new Stack<int>(rule is { BodyPattern: not null, Extent: not Extent.LineComment } ? [first] : []);
        while (pending.Count > 0)
        {
            if (pending.Pop() is not Automaton.Dead and var state && dfa.Accepts[state] is [Accept.None])
            {
                dfa.Accepts[state] = [Accept.Unterminated];
                Array.ForEach(dfa.Transitions[state], pending.Push);
            }
        }
    }
}

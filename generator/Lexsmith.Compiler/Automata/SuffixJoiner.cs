namespace Lexsmith.Compiler.Automata;

/// <summary>Builds the states of a quote's body followed by its suffix. The two run side by side, since a close may yet turn out to be doubled.</summary>
internal static class SuffixJoiner
{
    /// <summary>Gives the first state, or the dead one if either part is missing.</summary>
    public static int Join(int body, int suffix, RawDfa dfa, Budget budget)
    {
        if (body == Automaton.Dead || suffix == Automaton.Dead)
        {
            return Automaton.Dead;
        }

        var states = new Dictionary<(int Body, int Suffix), int> { [default] = Automaton.Dead };
        var pending = new Queue<(int Body, int Suffix)>();
        var first = StateOf(body, Automaton.Dead);
        while (pending.Count > 0 && !dfa.IsTooLarge && !budget.IsExhausted)
        {
            budget.Spend(4L * dfa.ClassCount);
            var pair = pending.Dequeue();
            var state = states[pair];
            dfa.Accepts[state] = dfa.Accepts[dfa.Accepts[pair.Body] is [Accept.None] ? pair.Suffix : pair.Body];
            for (var next = 0; next < dfa.ClassCount; next++)
            {
                dfa.Transitions[state][next] = StateOf(dfa.Transitions[pair.Body][next], dfa.Transitions[pair.Suffix][next]);
            }
        }

        return first;

        int StateOf(int inBody, int inSuffix)
        {
            var pair = (inBody, dfa.Accepts[inBody][0] switch { Accept.Matched => suffix, Accept.Unterminated => Automaton.Dead, _ => inSuffix });
            if (!states.TryGetValue(pair, out var state))
            {
                states[pair] = state = dfa.AddState();
                pending.Enqueue(pair);
            }

            return state;
        }
    }
}

using static Lexsmith.Lanes.LaneRows;

namespace Lexsmith.Lanes;

/// <summary>
/// Finds the states that exist only to tell keywords from other words. A <i>word state</i> stays as it is on some classes, its <i>letters</i>, and always ends
/// its token with the same code. A state is <i>like</i> it if each letter leads to it or to a state like it, and all else is the same but for that code.
/// </summary>
/// <remarks>
/// With the keyword <c>if</c>, the states after <c>i</c> and <c>if</c> are like the one after <c>x</c>. If <c>i"</c> opens a string, only the second is.
/// </remarks>
internal sealed class KeywordStates
{
    public const int None = -1;

    private readonly LaneRows _rows;

    public KeywordStates(LaneRows rows)
    {
        (_rows, CodeOf, WordOf) = (rows, new int[rows.Count], new int[rows.Count]);
        for (var state = 0; state < rows.Count; state++)
        {
            CodeOf[state] = OnlyEvent(rows[state]);
            WordOf[state] = CodeOf[state] != None && Array.IndexOf(rows[state], Entry(state, LaneAutomaton.NoEvent)) < rows.Classes.End ? state : None;
        }

        // Most transitions lead to a later state, so going backwards settles nearly all in one round.
        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            for (var state = rows.Count - 1; state >= rows.StartCount; state--)
            {
                hasChanged |= WordOf[state] == None && CodeOf[state] != None && (WordOf[state] = FindWord(state)) != None;
            }
        }
    }

    /// <summary>For each state, the code, or other event, with which it ends every token that it does not hand over, or <see cref="None"/>.</summary>
    public int[] CodeOf { get; }

    /// <summary>For each state, the word state that it is or is like, or <see cref="None"/>.</summary>
    public int[] WordOf { get; }

    private static int OnlyEvent(uint[] row)
    {
        var only = None;
        foreach (var entry in row)
        {
            if (EventOf(entry) is not (LaneAutomaton.NoEvent or LaneAutomaton.Handover) and var code && code != only)
            {
                if (only != None)
                {
                    return None;
                }

                only = code;
            }
        }

        return only;
    }

    private int FindWord(int state)
    {
        foreach (var entry in _rows[state])
        {
            if (EventOf(entry) == LaneAutomaton.NoEvent && WordOf[StateOf(entry)] is not None and var word && IsLike(state, word))
            {
                return word;
            }
        }

        return None;
    }

    private bool IsLike(int state, int word)
    {
        for (var next = 0; next <= _rows.Classes.End; next++)
        {
            var (entry, usual) = (_rows[state][next], _rows[word][next]);
            var isAlike = usual == Entry(word, LaneAutomaton.NoEvent) ? EventOf(entry) == LaneAutomaton.NoEvent && WordOf[StateOf(entry)] == word
                : entry == (EventOf(usual) == CodeOf[word] ? Entry(StateOf(usual), CodeOf[state]) : usual);
            if (!isAlike)
            {
                return false;
            }
        }

        return true;
    }
}

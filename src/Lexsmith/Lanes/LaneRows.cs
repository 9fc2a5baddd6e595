using Lexsmith.Tables;

namespace Lexsmith.Lanes;

/// <summary>The transitions of a <see cref="LaneAutomaton"/>: a row for each state, with an entry for each class.</summary>
/// <param name="Rows">In each entry, the next state is in the high half and the event in the low one.</param>
/// <param name="StartCount">The number of states that <see cref="LaneStarts"/> numbers. They come first.</param>
/// <param name="Classes">What the columns stand for.</param>
internal sealed record LaneRows(List<uint[]> Rows, int StartCount, CharacterClasses Classes)
{
    public int Count => Rows.Count;

    /// <summary>The number of classes, with those for the end of input and for trailing units.</summary>
    public int Width => Classes.Trailing + 1;

    public uint[] this[int state] => Rows[state];

    public static uint Entry(int state, int laneEvent) => ((uint)state << 16) | (uint)laneEvent;

    public static int StateOf(uint entry) => (int)(entry >> 16);

    public static int EventOf(uint entry) => (ushort)entry;

    /// <summary>The state that a text of ASCII characters leads to, or -1 if a token ends on the way.</summary>
    public int Walk(int state, string text)
    {
        foreach (var character in text)
        {
            var entry = Rows[state][Classes.Of(character)];
            if (EventOf(entry) != LaneAutomaton.NoEvent)
            {
                return -1;
            }

            state = StateOf(entry);
        }

        return state;
    }

    /// <summary>The same automaton without the states that no start leads to, and with one class for all those that no state tells apart.</summary>
    public LaneRows Compact()
    {
        var (states, numbers) = (Enumerable.Range(0, StartCount).ToList(), new int[Count]);
        int NumberOf(int state)
        {
            if (state >= StartCount && numbers[state] == 0)
            {
                numbers[state] = states.Count;
                states.Add(state);
            }

            return state < StartCount ? state : numbers[state];
        }

        var rows = new List<uint[]>();
        while (rows.Count < states.Count)
        {
            rows.Add(Array.ConvertAll(Rows[states[rows.Count]], entry => Entry(NumberOf(StateOf(entry)), EventOf(entry))));
        }

        var (kept, merged) = (new List<int>(), new ushort[Classes.Count]);
        for (var column = 0; column < merged.Length; column++)
        {
            var twin = kept.FindIndex(other => rows.TrueForAll(row => row[other] == row[column]));
            merged[column] = (ushort)(twin >= 0 ? twin : kept.Count);
            if (twin < 0)
            {
                kept.Add(column);
            }
        }

        int[] columns = [.. kept, Classes.End, Classes.Trailing];
        return new(rows.ConvertAll(row => Array.ConvertAll(columns, column => row[column])), StartCount, Classes.Merge(merged, kept.Count));
    }
}

using Lexsmith.Kernels;
using static Lexsmith.Lanes.LaneRows;

namespace Lexsmith.Lanes;

/// <summary>
/// Takes the keywords out of an automaton, into a table. The <see cref="KeywordStates"/> that are like a word state become one, which ends its token as a
/// <i>candidate</i> to be looked up, and which gives way to the word state at a letter that no keyword has. Most letters then share a class.
/// </summary>
internal sealed class KeywordSplit
{
    private const int None = KeywordStates.None;

    // Rules such as /[a-z]{9}/ have too many spellings to try.
    private const int MaxPrefixes = 1 << 16;

    private readonly LaneRows _rows;
    private readonly KeywordStates _states;
    private readonly int _wordCode;
    private readonly bool[] _leadsToKeyword;

    // Null for a class that a key cannot hold.
    private readonly List<int>?[] _members;
    private readonly Dictionary<string, ushort> _keywords = [];
    private int _prefixes;

    private KeywordSplit(LaneRows rows, KeywordStates states, int wordCode)
    {
        (_rows, _states, _wordCode, _leadsToKeyword, _members) = (rows, states, wordCode, new bool[rows.Count], new List<int>?[rows.Classes.Count]);
        for (var next = 0; next < _members.Length; next++)
        {
            var members = new List<int>();
            _members[next] = rows.Classes.TryAddAsciiMembers(next, members) && !members.Contains(0) ? members : null;
        }

        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            for (var state = rows.Count - 1; state >= 0; state--)
            {
                hasChanged |= !_leadsToKeyword[state]
                    && (_leadsToKeyword[state] = IsMerged(state) || Array.FindIndex(rows[state], 0, _members.Length, LeadsToKeyword) >= 0);
            }
        }
    }

    /// <param name="rows">The automaton.</param>
    /// <param name="candidate">The event after the last that is in use.</param>
    /// <returns>Null if there are no keywords, or if one table cannot hold them or cannot serve every start.</returns>
    public static (LaneRows Rows, KeywordTable Keywords)? Run(LaneRows rows, int candidate)
    {
        var (states, counts) = (new KeywordStates(rows), new int[candidate]);
        for (var state = 0; state < rows.Count; state++)
        {
            if (states.WordOf[state] is not None and var word && word != state)
            {
                counts[states.CodeOf[word]]++;
            }
        }

        // Of several kinds of word, it takes the one that saves most states.
        return counts.Max() is > 0 and var most ? new KeywordSplit(rows, states, Array.IndexOf(counts, most)).Split(candidate) : null;
    }

    private (LaneRows, KeywordTable)? Split(int candidate)
    {
        for (var start = 0; start < _rows.StartCount; start++)
        {
            if (!TryListKeywords(start, prefix: ""))
            {
                return null;
            }
        }

        var merged = Merge(candidate);
        return AgreesAtEveryStart(merged) && KeywordTable.Create(_keywords, (ushort)_wordCode) is { } table ? (merged.Compact(), table) : null;
    }

    private bool IsMerged(int state) => _states.WordOf[state] is not None and var word && word != state && _states.CodeOf[word] == _wordCode;

    private bool LeadsToKeyword(uint entry) => EventOf(entry) == LaneAutomaton.NoEvent && _leadsToKeyword[StateOf(entry)];

    private bool TryListKeywords(int state, string prefix)
    {
        if (IsMerged(state) && _states.CodeOf[state] != _wordCode)
        {
            _keywords[prefix] = (ushort)_states.CodeOf[state];
        }

        var fits = prefix.Length <= KeywordTable.MaxLength && _keywords.Count <= KeywordTable.MaxCount && ++_prefixes <= MaxPrefixes;
        for (var next = 0; fits && next < _members.Length; next++)
        {
            if (_rows[state][next] is var entry && LeadsToKeyword(entry))
            {
                fits = _members[next] is { } members && members.TrueForAll(member => TryListKeywords(StateOf(entry), prefix + (char)member));
            }
        }

        return fits;
    }

    /// <summary>The first state that is like each word state gets the row for them all, and the others are left unreached.</summary>
    private LaneRows Merge(int candidate)
    {
        var (mergedOfWord, isInKeyword) = (new Dictionary<int, int>(), new bool[_rows.Width]);
        for (var state = _rows.Count - 1; state >= 0; state--)
        {
            for (var next = 0; next < _rows.Width && IsMerged(state); next++)
            {
                mergedOfWord[_states.WordOf[state]] = state;
                isInKeyword[next] |= EventOf(_rows[state][next]) == LaneAutomaton.NoEvent && IsMerged(StateOf(_rows[state][next]));
            }
        }

        uint Redirect(uint entry) => IsMerged(StateOf(entry)) ? Entry(mergedOfWord[_states.WordOf[StateOf(entry)]], EventOf(entry)) : entry;
        var rows = _rows.Rows.ConvertAll(row => Array.ConvertAll(row, Redirect));
        foreach (var each in mergedOfWord)
        {
            var (word, row) = (each.Key, rows[each.Value]);
            for (var next = 0; next < row.Length; next++)
            {
                var usual = rows[word][next];
                row[next] = usual == Entry(word, LaneAutomaton.NoEvent) && isInKeyword[next] ? Entry(each.Value, LaneAutomaton.NoEvent)
                    : EventOf(usual) == _wordCode ? Entry(StateOf(usual), candidate)
                    : usual;
            }
        }

        return _rows with { Rows = rows };
    }

    /// <summary>
    /// Whether each keyword has its code wherever it is a candidate. It may be a mere word, or another keyword, in some mode or after some token.
    /// </summary>
    private bool AgreesAtEveryStart(LaneRows merged) => _keywords.All(keyword => Enumerable.Range(0, _rows.StartCount).All(start =>
        merged.Walk(start, keyword.Key) is var state && (state < 0 || !IsMerged(state) || _states.CodeOf[_rows.Walk(start, keyword.Key)] == keyword.Value)));
}

using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>
/// Finds the next occurrence of an <c>until</c> rule's literal. It can stop for more input and go on, and it keeps its answer
/// until the scan has passed it, so no text is searched twice. Its fields are positions in the whole input.
/// </summary>
internal sealed class UntilSearch
{
    private long _from;
    private long _position;
    private long _found;
    private int _state;

    public Extent.Until Until { get; private set; } = null!;

    public bool IsBetweenLiterals => _state == Until.Search;

    public UntilSearch Restart(Extent.Until until)
    {
        (Until, _from, _found) = (until, -1, -1);
        return this;
    }

    /// <summary>Where the text from a start on ends: before the literal, or at the end of input. Null if that needs more input.</summary>
    public int? Find<TUnit>(Matcher matcher, ReadOnlySpan<TUnit> text, int start, bool isFinal)
        where TUnit : unmanaged
    {
        var (dfa, origin) = (matcher.Tables.Dfa, matcher.Origin);
        if (_found < 0 ? _from != origin + start : origin + start < _from || origin + start > _found)
        {
            (_from, _position, _found, _state) = (origin + start, origin + start, -1, Until.Search);
        }

        var (state, position) = (_state, (int)(_position - origin));
        while (_found < 0 && position <= text.Length)
        {
            position = state == Until.Search ? LoopSearch.Pass(dfa, state, text, position) : position;
            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            if (next.Length == 0)
            {
                _found = isFinal ? origin + position : -1;
                break;
            }

            (state, position) = (dfa.Next(state, dfa.ClassOf(next.Value)), position + next.Length);
            _found = dfa.Accept(state) == Dfa.NoAccept ? -1 : origin + Units.Back(text, position, Until.LiteralLength);
        }

        (matcher.Steps, matcher.LookedAt) = (matcher.Steps + origin + position - _position, Math.Max(matcher.LookedAt, origin + position));
        (_state, _position) = (state, origin + position);
        return _found < 0 || position > text.Length ? null : (int)(_found - origin);
    }
}

/// <summary>The searches of one scan. Those of earlier scans are used again, so that a warm scan allocates nothing.</summary>
internal sealed class UntilSearches
{
    private readonly List<UntilSearch> _searches = [];
    private int _count;

    public void Reset() => _count = 0;

    public UntilSearch For(Extent.Until until)
    {
        for (var index = 0; index < _count; index++)
        {
            if (_searches[index].Until == until)
            {
                return _searches[index];
            }
        }

        if (_count == _searches.Count)
        {
            _searches.Add(new UntilSearch());
        }

        return _searches[_count++].Restart(until);
    }
}

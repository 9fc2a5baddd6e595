using Lexsmith.Engine.Tables;

namespace Lexsmith.Engine.Walking;

/// <summary>
/// Finds the next occurrence of an <c>until</c> rule's literal. It can stop for more input and go on, and it keeps its answer
/// until the scan has passed it, so no text is searched twice. Its offsets count from the start of the whole input.
/// </summary>
internal sealed class UntilSearch
{
    private readonly Dfa _dfa;
    private readonly Extent.Until _until;

    // The one or two ASCII characters that start the literal, or -1 if there are others.
    private readonly int _firstStarter;
    private readonly int _secondStarter;

    private int _state;
    private long _position;
    private long _found;

    public UntilSearch(Dfa dfa, Extent.Until until)
    {
        (_dfa, _until) = (dfa, until);
        (_firstStarter, _secondStarter) = FindStarters();
        Clear();
    }

    /// <summary>The offset up to which the search has read.</summary>
    public long Position => _position;

    public void Clear() => (_state, _found) = (Dfa.Dead, -1);

    /// <summary>Finds the length of the rule's offer, which is 0 if it makes none.</summary>
    /// <returns>False if the search needs more input.</returns>
    public bool TryOffer<TUnit>(ReadOnlySpan<TUnit> text, long origin, bool isFinal, out int length)
        where TUnit : unmanaged
    {
        length = 0;
        if (_found < origin && !Search(text, origin, isFinal))
        {
            return false;
        }

        var end = (int)(_found - origin);
        var isAllowed = end == text.Length ? _until.Followers.AllowsEnd : _until.Followers.Allows(Units.Decode(text, end).Value);
        length = isAllowed ? end : 0;
        return true;
    }

    private bool Search<TUnit>(ReadOnlySpan<TUnit> text, long origin, bool isFinal)
        where TUnit : unmanaged
    {
        var (state, position) = _state == Dfa.Dead ? (_until.Search, 0) : (_state, (int)(_position - origin));
        while (_dfa.Accepts[state] == Dfa.NoAccept)
        {
            position = state == _until.Search && _firstStarter >= 0 ? Units.Find(text, position, _firstStarter, _secondStarter) : position;
            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            if (next.Length == 0)
            {
                (_state, _position, _found) = isFinal ? (Dfa.Dead, origin + position, origin + position) : (state, origin + position, -1);
                return isFinal;
            }

            state = _dfa.Next(state, _dfa.Classes.Of(next.Value));
            position += next.Length;
        }

        (_state, _position, _found) = (Dfa.Dead, origin + position, origin + Units.Back(text, position, _until.LiteralLength));
        return true;
    }

    private (int First, int Second) FindStarters()
    {
        var classes = _dfa.Classes;
        var starters = new List<int>();
        for (var each = 0; each < classes.Count; each++)
        {
            if (_dfa.Next(_until.Search, each) != _until.Search && !classes.TryAddAsciiMembers(each, starters))
            {
                return (-1, -1);
            }
        }

        return starters.Count is 1 or 2 ? (starters[0], starters[^1]) : (-1, -1);
    }
}

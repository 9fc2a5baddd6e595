using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>
/// Finds the next occurrence of an <c>until</c> rule's literal. It can stop for more input and go on, and it keeps its answer
/// until the scan has passed it, so no text is searched twice. Its offsets count from the start of the whole input.
/// </summary>
internal sealed class UntilSearch(Extent.Until until)
{
    private int _state = Dfa.Dead;
    private long _found = -1;

    public Extent.Until Until { get; private set; } = until;

    /// <summary>The offset up to which the search has read.</summary>
    public long Position { get; private set; }

    /// <summary>How many units it has read in all.</summary>
    public long Steps { get; private set; }

    public void Restart(Extent.Until until) => (Until, _state, _found) = (until, Dfa.Dead, -1);

    /// <summary>Finds the length of the rule's offer, which is 0 if it makes none.</summary>
    /// <returns>False if the search needs more input.</returns>
    public bool TryOffer<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, long origin, bool isFinal, out int length)
        where TUnit : unmanaged
    {
        length = 0;
        if (_found < origin && !Search(dfa, text, origin, isFinal))
        {
            return false;
        }

        var end = (int)(_found - origin);
        length = Until.Followers.Allows(text, end) ? end : 0;
        return true;
    }

    private bool Search<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, long origin, bool isFinal)
        where TUnit : unmanaged
    {
        var (state, position) = _state == Dfa.Dead ? (Until.Search, 0) : (_state, (int)(Position - origin));
        Steps -= position;
        while (dfa.Accepts[state] == Dfa.NoAccept)
        {
            if (state == Until.Search && Until.Starters.Length > 0)
            {
                position = Units.Find(text, position, Until.Starters[0], Until.Starters[^1]);
            }

            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            if (next.Length == 0)
            {
                (_state, Position, _found) = isFinal ? (Dfa.Dead, origin + position, origin + position) : (state, origin + position, -1);
                Steps += position;
                return isFinal;
            }

            state = dfa.Next(state, dfa.Classes.Of(next.Value));
            position += next.Length;
        }

        (_state, Position, _found) = (Dfa.Dead, origin + position, origin + Units.Back(text, position, Until.LiteralLength));
        Steps += position;
        return true;
    }
}

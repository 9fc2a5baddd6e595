using Lexsmith.Context;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>
/// Finds the next stop of an <c>until</c> rule. It can stop for more input and go on, and it keeps its answer
/// until the scan has passed it, so no text is searched twice. Its fields are positions in the whole input.
/// </summary>
internal sealed class UntilSearch
{
    private long _from;
    private long _lookedAt;
    private bool _isFound;
    private RememberedTexts _remembered;

    public Extent.Until Until { get; private set; } = null!;

    /// <summary>No stop starts between the text's start and here.</summary>
    public long Position { get; private set; }

    public UntilSearch Restart(Extent.Until until)
    {
        (Until, _from, Position, _remembered) = (until, -1, -1, default);
        return this;
    }

    /// <summary>Where the text from a start on ends: before a stop, or at the end of input. Null if that needs more input.</summary>
    public int? Find<TUnit>(Matcher matcher, RememberedTexts remembered, ReadOnlySpan<TUnit> text, int start, bool isFinal)
        where TUnit : unmanaged
    {
        var (dfa, origin, skip) = (matcher.Tables.Dfa, matcher.Origin, Until.Skip);
        if (origin + start < _from || origin + start > Position || (Until.Stop.Dfa is not null && !remembered.IsSameAs(_remembered)))
        {
            (_from, Position, _lookedAt, _isFound, _remembered) = (origin + start, origin + start, 0, false, remembered);
        }

        var position = (int)(Position - origin);
        for (var skips = !dfa.LeadsNowhere(skip); !_isFound && position <= text.Length;)
        {
            position = skips ? LoopSearch.Pass(dfa, skip, text, position) : position;
            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            var isStop = next.Length == 0 ? (isFinal ? true : null)
                : dfa.Next(skip, dfa.ClassOf(next.Value)) != Dfa.Dead ? false
                : matcher.IsAt(Until.Stop, remembered, text, start, position, isFinal);
            _lookedAt = Math.Max(Math.Max(_lookedAt, matcher.LookedAt), origin + position);
            if (isStop is null)
            {
                break;
            }

            (_isFound, position) = (isStop.Value, isStop.Value ? position : position + next.Length);
        }

        (matcher.Steps, matcher.LookedAt) = (matcher.Steps + origin + position - Position, Math.Max(matcher.LookedAt, _lookedAt));
        Position = origin + position;
        return _isFound && (position < text.Length || (position == text.Length && isFinal)) ? position : null;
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

using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>
/// Remembers the (state, position) pairs from which a walk had one result, such as reaching no accept, so that no later walk repeats it
/// and scanning stays linear (Reps, "Maximal-munch tokenization in linear time", 1998).
/// Only the pairs at every <see cref="Spacing"/>th unit are kept; such a position is a mark.
/// </summary>
internal sealed class WalkMemo
{
    public const int Spacing = 1 << SpacingBits;
    private const int SpacingBits = 4;
    private const int MarksKeptBetweenScans = 1 << 17;

    // Most marks have one state, which stands in the array; further ones are in the set.
    private ushort[] _firstStates = [];
    private HashSet<long>? _furtherStates;
    private long _firstMark;
    private int _markCount;
    private int _furtherStatesBeforePruning;

    /// <summary>The offset in the whole input of the current token, from which positions count.</summary>
    public long Origin { get; set; }

    /// <summary>The position from which nothing is known.</summary>
    public int End => _markCount == 0 ? 0 : (int)Math.Max(0, Math.Min(int.MaxValue, ((_firstMark + _markCount) << SpacingBits) - Origin));

    public void Clear()
    {
        if (_firstStates.Length > MarksKeptBetweenScans)
        {
            _firstStates = [];
        }

        Forget();
    }

    /// <summary>Whether a walk that has just taken <paramref name="step"/> units to this state and position is known to have that result.</summary>
    public bool Contains(int state, int position, int step)
    {
        if (!IsMark(position, step, out var mark) || mark < _firstMark)
        {
            return false;
        }

        var first = _firstStates[mark - _firstMark];
        return first == state || (first != Dfa.Dead && _furtherStates is { Count: > 0 } && _furtherStates.Contains(Key(mark, state)));
    }

    /// <summary>Records a walk, by taking it again up to where it ended. It needs the lookaheads if it can meet a branch.</summary>
    public void Add<TUnit>(Dfa dfa, ReadOnlySpan<TUnit> text, int state, int position, int end, LookaheadSearch? lookaheads)
        where TUnit : unmanaged
    {
        Cover(Origin >> SpacingBits, (Origin + end) >> SpacingBits);
        while (position < end)
        {
            var next = Units.Decode(text, position);
            var nextClass = dfa.Classes.Of(next.Value);
            while (lookaheads is not null && dfa.BranchBefore(state, nextClass) is { } branch)
            {
                state = lookaheads.Take(dfa, branch, text, position, isFinal: true)!.Value;
            }

            state = dfa.Next(state, nextClass);
            position += next.Length;
            if (IsMark(position, next.Length, out var mark))
            {
                Add(mark, state);
            }
        }
    }

    // A prime spreads the keys, since a long's hash code would fold mark and state onto each other.
    private static long Key(long mark, int state) => (mark * 65537) + state;

    private bool IsMark(int position, int step, out long mark)
    {
        mark = (Origin + position) >> SpacingBits;
        return ((Origin + position) & (Spacing - 1)) < step;
    }

    private void Add(long mark, int state)
    {
        ref var first = ref _firstStates[mark - _firstMark];
        if (first == Dfa.Dead)
        {
            first = (ushort)state;
        }
        else if (first != state)
        {
            (_furtherStates ??= []).Add(Key(mark, state));
        }
    }

    /// <summary>Makes room for these marks, and lets go of those before them once they are the larger part.</summary>
    private void Cover(long firstMark, long lastMark)
    {
        if (_markCount == 0 || firstMark >= _firstMark + _markCount)
        {
            Forget();
            _firstMark = firstMark;
        }
        else if (firstMark - _firstMark > _markCount / 2)
        {
            var passed = (int)(firstMark - _firstMark);
            Array.Copy(_firstStates, passed, _firstStates, 0, _markCount -= passed);
            _firstMark = firstMark;
            PruneFurtherStates();
        }

        var count = (int)(lastMark + 1 - _firstMark);
        if (count > _firstStates.Length)
        {
            Array.Resize(ref _firstStates, Math.Max(count, _firstStates.Length * 2));
        }

        if (count > _markCount)
        {
            Array.Clear(_firstStates, _markCount, count - _markCount);
            _markCount = count;
        }
    }

    private void PruneFurtherStates()
    {
        if (_furtherStates?.Count > _furtherStatesBeforePruning)
        {
            var firstKey = Key(_firstMark, 0);
            _furtherStates.RemoveWhere(key => key < firstKey);
            _furtherStatesBeforePruning = _furtherStates.Count * 2;
        }
    }

    private void Forget()
    {
        _markCount = 0;
        _furtherStatesBeforePruning = 0;
        if (_furtherStates is { Count: > 0 })
        {
            // Clearing costs as much as the set has ever held, so a large one is dropped instead.
            _furtherStates = null;
        }
    }
}

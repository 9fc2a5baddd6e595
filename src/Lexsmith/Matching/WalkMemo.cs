using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>
/// Remembers the (state, position) pairs from which a walk had one result, such as reaching no accept, so that no later walk repeats it
/// and scanning stays linear (Reps, "Maximal-munch tokenization in linear time", 1998).
/// Only the pairs at every <see cref="Spacing"/>th unit are kept; such a position is a mark. Positions are those of the whole input.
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

    /// <summary>The position from which nothing is known.</summary>
    public long End => (_firstMark + _markCount) << SpacingBits;

    public void Clear()
    {
        if (_firstStates.Length > MarksKeptBetweenScans)
        {
            _firstStates = [];
        }

        Forget();
    }

    /// <summary>Whether a walk that has just taken <paramref name="step"/> units to this state and position is known to have that result.</summary>
    public bool Contains(int state, long position, int step)
    {
        var mark = position >> SpacingBits;
        return (ulong)(mark - _firstMark) < (ulong)_markCount && IsMark(position, step) && _firstStates[mark - _firstMark] is var first
            && (first == state || (first != Dfa.Dead && _furtherStates is { Count: > 0 } && _furtherStates.Contains(Key(mark, state))));
    }

    /// <summary>Records a walk that is long enough to matter, by taking it again.</summary>
    /// <param name="dfa">The automaton.</param>
    /// <param name="state">The state at <paramref name="position"/>.</param>
    /// <param name="text">The text.</param>
    /// <param name="matchStart">Where the current match starts. No later walk is expected before it.</param>
    /// <param name="position">Where the walk is recorded from.</param>
    /// <param name="end">Where it ended.</param>
    /// <param name="matcher">Takes the branches, and places the text in the input; null for a text of its own that leads to none.</param>
    public void Record<TUnit>(Dfa dfa, int state, ReadOnlySpan<TUnit> text, int matchStart, int position, int end, Matcher? matcher)
        where TUnit : unmanaged
    {
        if (end - position <= Spacing)
        {
            return;
        }

        var origin = matcher?.Origin ?? 0;
        for (Cover((origin + matchStart) >> SpacingBits, (origin + end) >> SpacingBits); position < end;)
        {
            var next = Units.Decode(text, position);
            var nextClass = dfa.ClassOf(next.Value);
            while (dfa.AcceptBefore(state, nextClass) is >= Dfa.FirstBranch and var branch)
            {
                state = matcher!.TakeBranch(branch, text, matchStart, position, isFinal: true)!.Value;
            }

            (state, position) = (dfa.Next(state, nextClass), position + next.Length);
            if (IsMark(origin + position, next.Length))
            {
                Add((origin + position) >> SpacingBits, state);
            }
        }
    }

    // A prime spreads the keys, since a long's hash code would fold mark and state onto each other.
    private static long Key(long mark, int state) => (mark * 65537) + state;

    private static bool IsMark(long position, int step) => (position & (Spacing - 1)) < step;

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
        if (firstMark < _firstMark || firstMark >= _firstMark + _markCount)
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

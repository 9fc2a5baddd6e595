using Lexsmith.Text;

namespace Lexsmith.Parts;

/// <summary>
/// Finds where a pattern's groups lie in a text that it matches. It tries the choices in the order of .NET's <c>Regex</c>,
/// and so finds the same groups. But it makes no choice twice at one position, so its time is linear in the text's length.
/// </summary>
internal sealed class PartSearch
{
    [ThreadStatic]
    private static PartSearch? t_search;

    private const int MaxBytesKept = 1 << 18;
    private const int BytesOfFrame = 4 * sizeof(int);

    private readonly TriedPlaces _tried = new();
    private Frame[] _frames = new Frame[32];
    private int _frameCount;

    // The start and end of each part, and then where each group was last opened.
    private int[] _slots = [];

    /// <summary>How many steps its last search took.</summary>
    public long StepCount { get; private set; }

    /// <summary>Does <see cref="Run"/> with a spare search.</summary>
    public static (int Start, int End) Find<TUnit>(PartProgram program, int firstStep, ReadOnlySpan<TUnit> text, int start, PartFit fit, Span<int> bounds)
        where TUnit : unmanaged
    {
        var search = t_search ?? new PartSearch();
        var match = search.Run(program, firstStep, text, start, fit, bounds);
        t_search = search._tried.Size + ((long)search._frames.Length * BytesOfFrame) <= MaxBytesKept ? search : null;
        return match;
    }

    /// <summary>Finds the longest match at <paramref name="start"/>, or a later one if <paramref name="fit"/> allows that.</summary>
    /// <param name="program">The rule's program.</param>
    /// <param name="firstStep">Where the pattern starts in it.</param>
    /// <param name="text">The token's text.</param>
    /// <param name="start">Where to start in the text.</param>
    /// <param name="fit">Where else the match may be.</param>
    /// <param name="bounds">A start and an end for each of the program's parts. Only those that the match has are changed.</param>
    /// <returns>The match, whose end is -1 if there is none.</returns>
    public (int Start, int End) Run<TUnit>(PartProgram program, int firstStep, ReadOnlySpan<TUnit> text, int start, PartFit fit, Span<int> bounds)
        where TUnit : unmanaged
    {
        var slotCount = bounds.Length + program.Groups.Length;
        _slots = _slots.Length < slotCount ? new int[slotCount] : _slots;
        bounds.CopyTo(_slots);
        _tried.Reset(program.Rows, text.Length);
        (_frameCount, StepCount) = (0, 0);

        // What has failed from one start fails from the next too, so the tried places stay.
        var end = Explore(program, firstStep, text, start, -1, bounds);
        while (start < text.Length && (fit == PartFit.Last ? end < text.Length : fit == PartFit.First && end < 0))
        {
            start += Units.Decode(text, start).Length;
            end = Explore(program, firstStep, text, start, end, bounds);
        }

        return (start, end);
    }

    /// <summary>Gives the furthest end of a match, if that is past <paramref name="bestEnd"/>; otherwise that.</summary>
    private int Explore<TUnit>(PartProgram program, int index, ReadOnlySpan<TUnit> text, int position, int bestEnd, Span<int> bounds)
        where TUnit : unmanaged
    {
        // How many of the innermost open turns have taken nothing yet.
        var emptyTurns = 0;
        for (var steps = program.Steps; ; StepCount++)
        {
            ref readonly var step = ref steps[index];
            index = step.Next;
            switch (step.Operation)
            {
                case PartOperation.Take when step.Set!.LengthAt(text, position) is > 0 and var length:
                    (position, emptyTurns) = (position + length, 0);
                    continue;
                case PartOperation.TakeRun when _tried.Add(step.Row, position):
                    position = TakeRun(step, text, position);
                    continue;
                case PartOperation.Fork when _tried.Add(step.Row + emptyTurns, position):
                    Push(new Frame(Undo.Choice, step.Operand, position, emptyTurns));
                    continue;
                case PartOperation.Open:
                    SetSlot(bounds.Length + step.Operand, position);
                    continue;
                case PartOperation.Close:
                    Close(program.Groups[step.Operand], _slots[bounds.Length + step.Operand], position);
                    continue;
                case PartOperation.StartTurn:
                    emptyTurns++;
                    continue;
                case PartOperation.EndTurn:
                    (index, emptyTurns) = emptyTurns > 0 ? (step.Operand, emptyTurns - 1) : (step.Next, 0);
                    continue;
                case PartOperation.Accept when position > bestEnd:
                    bestEnd = position;
                    _slots.AsSpan(0, bounds.Length).CopyTo(bounds);
                    break;
            }

            if (bestEnd == text.Length || !TryGoBack(text, out index, out position, out emptyTurns))
            {
                return bestEnd;
            }
        }
    }

    // A Take comes before each run, so no open turn is empty here. One frame stands for all the places where the run could have ended.
    private int TakeRun<TUnit>(in PartProgram.Step step, ReadOnlySpan<TUnit> text, int start)
        where TUnit : unmanaged
    {
        var (set, row, tried, position) = (step.Set!, step.Row, _tried, start);
        while (set.LengthAt(text, position) is > 0 and var length && tried.Add(row, position + length))
        {
            position += length;
        }

        if (position > start)
        {
            StepCount += position - start;
            Push(new Frame(Undo.Run, step.Next, position, start));
        }

        return position;
    }

    private void Close(int[] parts, int start, int end)
    {
        foreach (var part in parts)
        {
            SetSlot(2 * part, start);
            SetSlot((2 * part) + 1, end);
        }
    }

    private void SetSlot(int slot, int position)
    {
        Push(new Frame(Undo.Slot, slot, _slots[slot], 0));
        _slots[slot] = position;
    }

    /// <summary>Undoes everything since the last choice that has another way, and takes that.</summary>
    private bool TryGoBack<TUnit>(ReadOnlySpan<TUnit> text, out int step, out int position, out int emptyTurns)
        where TUnit : unmanaged
    {
        while (_frameCount > 0)
        {
            var frame = _frames[--_frameCount];
            switch (frame.Undo)
            {
                case Undo.Slot:
                    _slots[frame.Index] = frame.Position;
                    break;
                case Undo.Choice:
                    (step, position, emptyTurns) = (frame.Index, frame.Position, frame.Detail);
                    return true;
                default:
                    (step, position, emptyTurns) = (frame.Index, Units.StartOf(text, frame.Position - 1), 0);
                    if (position > frame.Detail)
                    {
                        Push(new Frame(Undo.Run, step, position, frame.Detail));
                    }

                    return true;
            }
        }

        (step, position, emptyTurns) = (0, 0, 0);
        return false;
    }

    private void Push(Frame frame)
    {
        if (_frameCount == _frames.Length)
        {
            Array.Resize(ref _frames, 2 * _frameCount);
        }

        _frames[_frameCount++] = frame;
    }

    private enum Undo
    {
        /// <summary>Gives the slot <c>Index</c> the value <c>Position</c> again.</summary>
        Slot,

        /// <summary>Goes on with the step <c>Index</c> at <c>Position</c>, with <c>Detail</c> empty turns.</summary>
        Choice,

        /// <summary>Goes on with the step <c>Index</c> one code point before <c>Position</c>, in a run that started at <c>Detail</c>.</summary>
        Run,
    }

    private readonly struct Frame(Undo undo, int index, int position, int detail)
    {
        public Undo Undo { get; } = undo;

        public int Index { get; } = index;

        public int Position { get; } = position;

        public int Detail { get; } = detail;
    }
}

/// <summary>Where a rule's match is in a token, if <c>more</c> may have joined other matches to its front.</summary>
internal enum PartFit
{
    /// <summary>At the start: nothing is joined.</summary>
    AtStart,

    /// <summary>The first match, as for an opener.</summary>
    First,

    /// <summary>The first of the matches that end last.</summary>
    Last,
}

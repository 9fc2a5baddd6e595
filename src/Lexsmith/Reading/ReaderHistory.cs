namespace Lexsmith.Reading;

/// <summary>Decides how much of the past a reader holds on to, for its marks and for pushing back.</summary>
internal sealed class ReaderHistory
{
    public const int MaxPushBack = 16;

    /// <summary>The most text that is held merely in case it is wanted again.</summary>
    public const int MaxSpareText = 1 << 20;

    // A trim takes as many steps as tokens can be pushed back, so it waits for many more than that.
    private const int StepsBetweenTrims = 16 * MaxPushBack;

    // In order of position.
    private readonly LinkedList<ReaderPlace> _marks = new();
    private int _batchesSinceTrim;
    private long _trimmedAt;
    private long _tokensTakenAtTrim;

    public bool HasMarks => _marks.Count > 0;

    /// <summary>The most tokens that had been taken at a push back since the last reset.</summary>
    public long MostTokensTaken { get; set; }

    public static Exception WrongMark(bool isDisposed, string parameter) =>
        isDisposed ? new ObjectDisposedException(nameof(TokenMark)) : new ArgumentException("This mark was made by another reader.", parameter);

    public LinkedListNode<ReaderPlace> Mark(ReaderPlace place)
    {
        var before = _marks.Last;
        while (before is not null && before.Value.Position > place.Position)
        {
            before = before.Previous;
        }

        return before is null ? _marks.AddFirst(place) : _marks.AddAfter(before, place);
    }

    public ReaderPlace Reset(LinkedListNode<ReaderPlace> mark)
    {
        if (mark.List != _marks)
        {
            throw WrongMark(isDisposed: mark.List is null, nameof(mark));
        }

        MostTokensTaken = 0;
        return mark.Value;
    }

    public ReaderPlace PushBack(ReaderPlace place)
    {
        MostTokensTaken = Math.Max(MostTokensTaken, place.TokensTaken);
        if (MostTokensTaken - place.TokensTaken < MaxPushBack && place.Before is { } before)
        {
            return before;
        }

        throw new InvalidOperationException(
            place.Batch.IsAfterRawRead ? "A token cannot be pushed back after a raw read. Use Mark and Reset to go back."
            : place.TokensTaken == 0 ? "There is no token to push back."
            : $"No more tokens can be pushed back: a reader keeps the last {MaxPushBack}, and fewer if they are very long. Use Mark and Reset to go further back.");
    }

    /// <summary>Trims unless it has just done so. Batches may hold one token each, and a trim then costs more than a batch.</summary>
    public void TrimNowAndThen(ReaderPlace current)
    {
        if (++_batchesSinceTrim + Math.Abs(current.TokensTaken - _tokensTakenAtTrim) >= StepsBetweenTrims || current.Position - _trimmedAt > MaxSpareText / MaxPushBack)
        {
            Trim(current);
        }
    }

    /// <summary>Lets go of the batches that can no longer be reached from a mark or from <paramref name="current"/>.</summary>
    /// <returns>The first position that can.</returns>
    public long Trim(ReaderPlace current)
    {
        (_batchesSinceTrim, _trimmedAt, _tokensTakenAtTrim) = (0, current.Position, current.TokensTaken);
        var oldest = _marks.First is { } mark && mark.Value.Position <= current.Position ? mark.Value : current;
        var limit = oldest.Position - MaxSpareText;
        for (var steps = 0; steps < MaxPushBack && oldest.Before is { } before && (steps == 0 || before.Position >= limit); steps++)
        {
            oldest = before;
        }

        // The links forward go too: a dead batch that the collector has promoted would keep all later ones alive through them.
        for (var batch = oldest.Batch; batch.Previous is { } previous; batch = previous.Batch)
        {
            (batch.Previous, previous.Batch.Next) = (null, null);
        }

        return oldest.Position;
    }
}

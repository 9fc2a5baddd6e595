using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Reading;
using Lexsmith.Tokens;

namespace Lexsmith.CompilerServices;

/// <summary>The untyped core of a reader: its place among the tokens. It reads only when no token that is certain is waiting. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class TokenCursor
{
    private static readonly Task<bool> Moved = Task.FromResult(true);

    private readonly ScanOptions _options;

    // Both null while the cursor steps through the one block of a ShortText, which is all that most parsers of a line need.
    private BatchScanner? _batches;
    private TokenBatch? _batch;

    private TokenBlock? _block;
    private int _index = -1;

    // Up to this index, a step only adds one to the index. It is -1 while the reader cannot be used, so that steps need no other check.
    private int _lastReady = -1;

    private bool _isWaiting;
    private bool _isClosed;

    internal TokenCursor(BatchScanner batches) => (_batches, _batch) = (batches, batches.CreateFirst());

    internal TokenCursor(TokenBlock shortText, ScanOptions options) => (_block, _options, _lastReady) = (shortText, options, shortText.Entries.Count - 2);

    internal ScanSettings Settings => _batches?.Settings ?? new ScanSettings(_block!.Definition, _options, _block.SourceName);

    internal LexerDefinition Definition => _block?.Definition ?? _batches!.Settings.Definition;

    internal BatchScanner Batches => _batches ?? LeaveShortText();

    internal StoredToken Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_index < 0 ? null : _block, _index);
    }

    internal long Position => IsAtToken ? Current.End : IsInShortText ? 0 : HasJustSkipped && IsReady ? _batches!.Skips.RawReadEnd ?? Peek(0).Start : Place.Position;

    internal TextLocation Location =>
        IsAtToken ? Current.EndLocation : Position is > 0 and var position ? Batches.Window.Locate(position) : new TextLocation(Settings.SourceName, 0, 1, 1);

    private bool IsReady => !_isClosed && !_isWaiting;

    /// <summary>Whether the cursor stands at the end of <see cref="Current"/>, rather than at the start or at a restart.</summary>
    private bool IsAtToken => IsReady && _index >= (_batch?.First ?? 0) && !HasJustSkipped;

    private bool HasJustSkipped => _batches is { } batches && batches.Skips.HasOneAfter(_index);

    private bool IsInShortText => _batches is null && !_isClosed;

    private ReaderPlace Place
    {
        get
        {
            if (!IsReady)
            {
                throw _isClosed ? new ObjectDisposedException("TokenReader") : new InvalidOperationException("The reader is busy with an asynchronous call. Await it first.");
            }

            if (!Batches.Skips.IsEmpty)
            {
                Place = Batches.Skips.Settle(Batches, new ReaderPlace(_batch!, _index));
            }

            return new ReaderPlace(_batch!, _index);
        }

        set => (_batch, _block, _index, _lastReady) = (value.Batch, value.Batch.Block, value.Index, _isClosed ? -1 : value.Batch.Last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool MoveNext()
    {
        var index = _index;
        if (index < _lastReady)
        {
            _index = index + 1;
            return true;
        }

        return MoveToNextBatch();
    }

    /// <summary>Moves as <see cref="MoveNext"/> does, but throws where a feed has no token yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal StoredToken Take()
    {
        var next = Peek(0);
        MoveNext();
        return next;
    }

    internal Task<bool> MoveNextAsync(CancellationToken cancellationToken)
    {
        if (_index < _lastReady && !cancellationToken.IsCancellationRequested)
        {
            _index++;
            return Moved;
        }

        return MoveToNextBatchAsync(cancellationToken);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal StoredToken Peek(int ahead) => ahead >= 0 && ahead < _lastReady - _index ? new StoredToken(_block, _index + 1 + ahead) : PeekFar(ahead);

    internal async Task<StoredToken> PeekAsync(int ahead, CancellationToken cancellationToken) =>
        (await FindAsync(StepsTo(ahead), cancellationToken).ConfigureAwait(false) ?? throw NeedsFeeding()).Token;

    /// <summary>Adds to the window, which is not complete, for a raw read.</summary>
    internal void ReadMoreText()
    {
        MakeRoom(Place);
        if (!Batches.Window.Read())
        {
            throw NeedsFeeding();
        }
    }

    internal void Close()
    {
        if (!_isClosed)
        {
            (_isClosed, _lastReady) = (true, -1);
            _batches?.Close();
        }
    }

    private static InvalidOperationException NeedsFeeding() =>
        new("This needs input that has not been written to the feed yet. Until the feed is complete, only MoveNext can find out whether there is more.");

    private static long StepsTo(int ahead) =>
        ahead >= 0 ? ahead + 1L : throw new ArgumentOutOfRangeException(nameof(ahead), ahead, "A reader cannot peek backwards.");

    /// <summary>Scans a short text again, into batches, up to the token that the cursor is at.</summary>
    private BatchScanner LeaveShortText()
    {
        _batches = new BatchScanner(Settings, new TextWindow(_block!.Page));
        (Place, _batches.History.MostTokensTaken) = (ScanShortTextTo(_index), _mostTokensTaken);
        return _batches;
    }

    private ReaderPlace ScanShortTextTo(int index)
    {
        var (place, steps) = (new ReaderPlace(_batches!.CreateFirst(), -1), index + 1L);
        TryAdvance(ref place, ref steps);
        return place;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MoveToNextBatch()
    {
        if (IsInShortText)
        {
            _index = _lastReady + 1;
            return false;
        }

        if (HasJustSkipped && IsReady)
        {
            (_index, _lastReady) = (_batches!.Skips.Target, _batch!.Last);
            return true;
        }

        return MoveTo(Find(1));
    }

    private async Task<bool> MoveToNextBatchAsync(CancellationToken cancellationToken) => MoveTo(await FindAsync(1, cancellationToken).ConfigureAwait(false));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private StoredToken PeekFar(int ahead) =>
        IsInShortText && ahead >= 0 ? new StoredToken(_block, _lastReady + 1)
        : ahead >= 0 && HasJustSkipped && IsReady && ahead <= _batch!.Last - _batches!.Skips.Target ? new StoredToken(_block, _batches.Skips.Target + ahead)
        : (Find(StepsTo(ahead)) ?? throw NeedsFeeding()).Token;

    private bool MoveTo(ReaderPlace? found)
    {
        if (found is not { } place)
        {
            return false;
        }

        Place = place;
        Batches.History.TrimNowAndThen(place);
        return !place.Batch.IsEndOfInput;
    }

    /// <summary>The place some tokens further on, or null if pushed input does not reach that far yet.</summary>
    private ReaderPlace? Find(long steps)
    {
        var place = Place;
        while (!TryAdvance(ref place, ref steps))
        {
            MakeRoom(place);
            if (!Batches.Window.Read())
            {
                return null;
            }
        }

        return place;
    }

    private async Task<ReaderPlace?> FindAsync(long steps, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var place = Place;
        while (!TryAdvance(ref place, ref steps))
        {
            cancellationToken.ThrowIfCancellationRequested();
            MakeRoom(place);
            (_isWaiting, _lastReady) = (true, -1);
            try
            {
                if (!await Batches.Window.ReadAsync(cancellationToken).ConfigureAwait(false))
                {
                    return null;
                }
            }
            finally
            {
                _isWaiting = false;
                Place = new ReaderPlace(_batch!, _index);
            }
        }

        return place;
    }

    /// <summary>Goes as far as the text in the window allows.</summary>
    private bool TryAdvance(ref ReaderPlace place, ref long steps)
    {
        while (!place.Batch.IsEndOfInput)
        {
            var taken = (int)Math.Min(steps, place.Batch.Last - place.Index);
            (place, steps) = (place with { Index = place.Index + taken }, steps - taken);
            if (steps == 0)
            {
                break;
            }

            if ((place.Batch.Next ??= Batches.TryScanAfter(place)) is not { } next)
            {
                return false;
            }

            (place, steps) = (new ReaderPlace(next, next.First), steps - 1);
        }

        return true;
    }

    /// <param name="frontier">The place after which more text is wanted.</param>
    private void MakeRoom(ReaderPlace frontier)
    {
        if (Batches.Window.IsFull)
        {
            // Trivia that goes on and on must not pile up while the reader looks for its next token.
            var (current, history, resume) = (Place, Batches.History, frontier.Batch.Resume.Position);
            var isLongGap = !history.HasMarks && frontier == current && resume - current.Position > ReaderHistory.MaxSpareText;
            Batches.Window.TurnPage(isLongGap ? resume : history.Trim(current));
        }
    }
}

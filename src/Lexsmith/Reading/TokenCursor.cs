using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Reading;
using Lexsmith.Tokens;

namespace Lexsmith.CompilerServices;

/// <summary>The untyped core of a reader: its place among the tokens. It reads only when no token that is certain is waiting. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TokenCursor
{
    private static readonly Task<bool> Moved = Task.FromResult(true);

    private readonly ReadingHistory _history = new();
    private RunLink _run;
    private Junction? _detour;
    private int _index = -1;

    // Copied from the run, for the common case. No step is free after a detour.
    private TokenBlock? _block;
    private int _lastFreeIndex = -1;

    private bool _isWaiting;
    private bool _isClosed;

    internal TokenCursor(RunScanner scanner)
    {
        Scanner = scanner;
        var start = scanner.CreateStart();
        _run = new RunLink(block: null, start.Point, start, previous: null);
    }

    internal RunScanner Scanner { get; }

    internal StoredToken Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_block, _index);
    }

    internal ReadingPlace Place
    {
        get
        {
            if (_isClosed || _isWaiting)
            {
                throw _isClosed ? Disposed() : new InvalidOperationException("The reader is busy with an asynchronous call. Await it first.");
            }

            return new ReadingPlace(_run, _index, _detour);
        }

        set
        {
            (_run, _index, _detour, _block) = (value.Run, value.Index, value.Detour, value.Run.Block);
            _lastFreeIndex = _detour is null && !_isClosed ? _run.Last : -1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool MoveNext()
    {
        var index = _index;
        if (index < _lastFreeIndex)
        {
            _index = index + 1;
            return true;
        }

        return MoveToNextRun();
    }

    internal Task<bool> MoveNextAsync(CancellationToken cancellationToken)
    {
        if (_index < _lastFreeIndex && !cancellationToken.IsCancellationRequested)
        {
            _index++;
            return Moved;
        }

        return MoveToNextRunAsync(cancellationToken);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal StoredToken Peek(int ahead) =>
        ahead >= 0 && ahead < _lastFreeIndex - _index ? new StoredToken(_block, _index + 1 + ahead) : PeekFar(ahead);

    internal async Task<StoredToken> PeekAsync(int ahead, CancellationToken cancellationToken) =>
        (await FindAsync(StepsTo(ahead), cancellationToken).ConfigureAwait(false) ?? throw Starved()).Token;

    internal void PushBack() => Place = _history.PushBack(Place);

    internal TokenMark Mark() => new(_history.Mark(Place));

    internal void Reset(TokenMark mark)
    {
        _ = Place;
        Place = _history.Reset((mark ?? throw new ArgumentNullException(nameof(mark))).Node);
    }

    /// <summary>Drops the tokens scanned ahead; the next one is scanned from <paramref name="detour"/>.</summary>
    internal void TakeDetour(Junction detour)
    {
        Place = Place with { Detour = detour };
        _history.Trim(Place);
    }

    /// <summary>Adds to the window, which is not complete, for a raw read.</summary>
    internal void ReadMoreText()
    {
        MakeRoom(Place);
        if (!Scanner.Window.Read())
        {
            throw Starved();
        }
    }

    internal void Close()
    {
        if (!_isClosed)
        {
            (_isClosed, _lastFreeIndex) = (true, -1);
            Scanner.Close();
        }
    }

    internal static ObjectDisposedException Disposed() => new("TokenReader");

    private static InvalidOperationException Starved() =>
        new("This needs input that has not been written to the feed yet. Until the feed is complete, only MoveNext can find out whether there is more.");

    private static long StepsTo(int ahead) =>
        ahead >= 0 ? ahead + 1L : throw new ArgumentOutOfRangeException(nameof(ahead), ahead, "A reader cannot peek backwards.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MoveToNextRun() => MoveTo(Find(1));

    private async Task<bool> MoveToNextRunAsync(CancellationToken cancellationToken) => MoveTo(await FindAsync(1, cancellationToken).ConfigureAwait(false));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private StoredToken PeekFar(int ahead) => (Find(StepsTo(ahead)) ?? throw Starved()).Token;

    private bool MoveTo(ReadingPlace? found)
    {
        if (found is not { } place)
        {
            return false;
        }

        Place = place;
        _history.Trim(place);
        return !place.Run.IsEndOfInput;
    }

    /// <summary>The place some tokens further on, or null if pushed input does not reach that far yet.</summary>
    private ReadingPlace? Find(long steps)
    {
        var place = Place;
        while (!TryAdvance(ref place, ref steps))
        {
            MakeRoom(place);
            if (!Scanner.Window.Read())
            {
                return null;
            }
        }

        return place;
    }

    private async Task<ReadingPlace?> FindAsync(long steps, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var place = Place;
        while (!TryAdvance(ref place, ref steps))
        {
            cancellationToken.ThrowIfCancellationRequested();
            MakeRoom(place);
            (_isWaiting, _lastFreeIndex) = (true, -1);
            try
            {
                if (!await Scanner.Window.ReadAsync(cancellationToken).ConfigureAwait(false))
                {
                    return null;
                }
            }
            finally
            {
                _isWaiting = false;
                Place = new ReadingPlace(_run, _index, _detour);
            }
        }

        return place;
    }

    /// <summary>Goes as far as the text in the window allows.</summary>
    private bool TryAdvance(ref ReadingPlace place, ref long steps)
    {
        while (!place.Run.IsEndOfInput)
        {
            if (place.Detour is null)
            {
                var taken = (int)Math.Min(steps, place.Run.Last - place.Index);
                (place, steps) = (new ReadingPlace(place.Run, place.Index + taken), steps - taken);
            }

            if (steps == 0)
            {
                break;
            }

            var junction = place.Detour ?? place.Run.End;
            if ((junction.Next ??= Scanner.TryScan(junction, place)) is not { } next)
            {
                return false;
            }

            (place, steps) = (new ReadingPlace(next, next.First), steps - 1);
        }

        return true;
    }

    /// <param name="frontier">The place after which more text is wanted.</param>
    private void MakeRoom(ReadingPlace frontier)
    {
        if (Scanner.Window.IsFull)
        {
            // Trivia that goes on and on must not pile up while the reader looks for its next token.
            var current = Place;
            var resume = (frontier.Detour ?? frontier.Run.End).Resume.Position;
            var isLongGap = !_history.HasMarks && frontier == current && resume - current.Position > ReadingHistory.MaxSpareText;
            Scanner.Window.TurnPage(isLongGap ? resume : _history.Trim(current));
        }
    }
}

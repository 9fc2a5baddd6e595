using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Lists;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>
/// A reader without its types: a place among the tokens of a <see cref="TextWindow"/>. It reads only when no token that is certain is waiting.
/// For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ReaderCore
{
    private const int DefaultMaxTokenLength = 1 << 24;

    // The most text that is held merely in case it is wanted again.
    private const int MaxSpareText = 1 << 20;

    // It holds no token. It stands in the place while the reader has no queue or cannot be used, so that a step needs no other check.
    private static readonly TokenQueue NoTokens = new() { First = long.MinValue };
    private static readonly Task<bool> Moved = Task.FromResult(true);

    private readonly ScanOptions _options;
    private ReaderPlace _at;
    private TokenQueue? _queue;

    // The list whose chunks are taken in place of a scan, until the parser steers.
    private ScannedText? _list;
    private bool _isWaiting;
    private bool _isClosed;

    internal ReaderCore(TextWindow window, ScanOptions options, object? callbackState = null, ScannedText? list = null)
    {
        (Window, _options, _list, MaxTokenLength) = (window, options, list, window.IsComplete ? int.MaxValue : DefaultMaxTokenLength);
        _at.Tokens.Origin.State.CallbackState = callbackState;
        _at.Tokens.Queue = _queue = QueuePool.Rent(window.Page.Definition, options, callbackState);
        _at.Tokens.Next = _at.Tokens.Skew = _at.Tokens.Origin.Ticket = _queue.First;
    }

    internal TextWindow Window { get; }

    internal LexerDefinition Definition => Window.Page.Definition;

    internal int MaxTokenLength { get; set; }

    internal int MaxModeDepth { get; set; } = ScanState.DefaultMaxModeDepth;

    internal StoredToken Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _at.Tokens.Taken == _at.PinnedAt ? _at.Pinned : TokenAt(_at.Tokens.Queue, _at.Tokens.Next - 1);
    }

    internal long Position => _at.IsPastEnd ? Window.End : _at.OpenTurn?.Position ?? Current.End;

    /// <summary>Whether the reader has a queue that holds the tokens up to its place.</summary>
    private bool IsReady => _at.Tokens.Queue == _queue && _at.Tokens.IsHeld;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool MoveNext()
    {
        if ((ulong)(_at.Tokens.Next - _at.Tokens.Queue.First) < (uint)_at.Tokens.Queue.Count)
        {
            _at.Tokens.Next++;
            return true;
        }

        return MoveFar(throwsIfStarved: false);
    }

    /// <summary>Moves as <see cref="MoveNext"/> does, but throws where a feed has no token yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal StoredToken Take()
    {
        _ = (ulong)(_at.Tokens.Next - _at.Tokens.Queue.First) < (uint)_at.Tokens.Queue.Count ? ++_at.Tokens.Next != 0 : MoveFar(throwsIfStarved: true);
        return Current;
    }

    internal Task<bool> MoveNextAsync(CancellationToken cancellationToken) =>
        (ulong)(_at.Tokens.Next - _at.Tokens.Queue.First) < (uint)_at.Tokens.Queue.Count && !cancellationToken.IsCancellationRequested && MoveNext()
            ? Moved
            : MoveFarAsync(cancellationToken);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal StoredToken Peek(int ahead) =>
        _at.Tokens.Queue is var queue && _at.Tokens.Next - queue.First is var slot && (ulong)slot < (uint)queue.Count && (uint)ahead < queue.Count - slot
        ? TokenAt(queue, _at.Tokens.Next + ahead)
        : PeekFar(ahead);

    internal async Task<StoredToken> PeekAsync(int ahead, CancellationToken cancellationToken) =>
        await TryReachAsync(Forwards(ahead), cancellationToken).ConfigureAwait(false) ? PeekFar(ahead) : throw NeedsFeeding();

    /// <summary>Adds to the window, which is not complete, and gives all that it holds.</summary>
    internal ReadOnlySpan<char> ReadMoreText()
    {
        MakeRoom();
        return Window.Read() ? Window.Page.Chars : throw NeedsFeeding();
    }

    internal void Close()
    {
        if (!_isClosed)
        {
            // A read that is still waiting may yet use the queue.
            Release(returnsQueue: !_isWaiting);
            _isClosed = true;
            Window.Close();
        }
    }

    private static InvalidOperationException NeedsFeeding() =>
        new("This needs input that has not been written to the feed yet. Until the feed is complete, only MoveNext can find out whether there is more.");

    private static int Forwards(int ahead) =>
        ahead >= 0 ? ahead : throw new ArgumentOutOfRangeException(nameof(ahead), ahead, "A reader cannot peek backwards.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StoredToken TokenAt(TokenQueue queue, long ticket) => (int)(ticket - queue.First) is var slot && queue.Messages is null
        ? Window.Page.TokenAt(queue.Starts[slot], queue.Ends[slot], queue.Codes[slot])
        : TokenWithMessageAt(queue, slot);

    private StoredToken TokenWithMessageAt(TokenQueue queue, int slot) =>
        queue.Codes[slot] == Definition.Tables.Outcomes.Failed && TokenMessage.Find(queue.Messages, Window.Start + queue.Ends[slot]) is { } message
            ? Window.Page.ErrorAt(queue.Starts[slot], queue.Ends[slot], message)
            : Window.Page.TokenAt(queue.Starts[slot], queue.Ends[slot], queue.Codes[slot]);

    private StoredToken EndOfInput() => Window.Page.TokenAt(Window.Page.Length, Window.Page.Length, OutcomeTable.EndOfInput);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MoveFar(bool throwsIfStarved)
    {
        if (_at.IsPastEnd && !_isClosed)
        {
            return false;
        }

        if (!TryReach(0))
        {
            return throwsIfStarved ? throw NeedsFeeding() : false;
        }

        if (_at.Tokens.Next < _queue!.End)
        {
            _at.Tokens.Next++;
            return true;
        }

        // Most parsers are done here, and many never dispose of a reader over a string.
        Release(returnsQueue: true);
        (_at.Pinned, _at.IsPastEnd) = (EndOfInput(), true);
        return false;
    }

    private async Task<bool> MoveFarAsync(CancellationToken cancellationToken) => await TryReachAsync(0, cancellationToken).ConfigureAwait(false) && MoveNext();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private StoredToken PeekFar(int ahead) => Forwards(ahead) >= 0 && _at.IsPastEnd && !_isClosed ? EndOfInput()
        : !TryReach(ahead) ? throw NeedsFeeding()
        : _at.Tokens.Next + ahead < _queue!.End ? TokenAt(_queue, _at.Tokens.Next + ahead)
        : EndOfInput();

    /// <summary>Reads until the queue holds the token some way ahead, or the input has ended.</summary>
    /// <returns>False if pushed input does not reach that far yet.</returns>
    private bool TryReach(int ahead)
    {
        while (!TryScan(ahead))
        {
            MakeRoom();
            if (!Window.Read())
            {
                return false;
            }
        }

        return true;
    }

    private async Task<bool> TryReachAsync(int ahead, CancellationToken cancellationToken)
    {
        for (cancellationToken.ThrowIfCancellationRequested(); !TryScan(ahead); cancellationToken.ThrowIfCancellationRequested())
        {
            MakeRoom();
            (_isWaiting, _at.Tokens.Queue) = (true, NoTokens);
            try
            {
                if (!await Window.ReadAsync(cancellationToken).ConfigureAwait(false))
                {
                    return false;
                }
            }
            finally
            {
                (_isWaiting, _at.Tokens.Queue) = (false, _queue ?? NoTokens);
            }
        }

        return true;
    }

    /// <summary>Scans as far as the text in the window allows, up to the token some way ahead or, at -1, up to the last one taken.</summary>
    /// <returns>False if that needs more text.</returns>
    private bool TryScan(int ahead)
    {
        var (queue, page) = (Hold(), Window.Page);
        var (next, wanted) = (_at.Tokens.Next, _at.Tokens.Next + ahead);
        while (wanted >= queue.End && _list?.TryAddChunk(queue, next) == true)
        {
        }

        return (page.IsUtf8 ? queue.Fill(page.Bytes, Window.IsComplete, next, wanted) : queue.Fill(page.Chars, Window.IsComplete, next, wanted))
            || HasEnded(queue);
    }

    /// <summary>Tells why a scan has stopped short: true at the end of input, false for want of text.</summary>
    private bool HasEnded(TokenQueue queue) =>
        queue.Scanner.Obstacle is { } obstacle ? throw Window.Locate(queue.Frontier).CreateError(obstacle) : queue.Scanner.IsFinished;

    /// <summary>Gives a queue that serves the reader's place, and that may then be changed in any way.</summary>
    private TokenQueue Hold()
    {
        if (_isClosed || _isWaiting)
        {
            throw _isClosed
                ? new ObjectDisposedException("TokenReader")
                : new InvalidOperationException("The reader is busy with an asynchronous call. Await it first.");
        }

        Pin();
        if (_queue is null)
        {
            _queue = QueuePool.Rent(Definition, _options, callbackState: null);
            _queue.Scanner.Matcher.Origin = Window.Start;
        }

        if (!IsReady)
        {
            _at.Tokens.MoveTo(_queue);
        }

        _queue.MaxTokenLength = MaxTokenLength;
        _queue.Scanner.MaxModeDepth = MaxModeDepth;
        return _queue;
    }

    /// <summary>Takes the last token out of the queue, which may be about to drop it.</summary>
    private void Pin()
    {
        if (_at.PinnedAt != _at.Tokens.Taken)
        {
            _at.Pinned = TokenAt(_at.Tokens.Queue, _at.Tokens.Next - 1);
            _at.PinnedAt = _at.Tokens.Taken;
        }
    }

    /// <summary>Makes the place good without its queue: with an origin that is near, but leaves room for pushing back.</summary>
    private void Settle(int tokensBack = ReaderPlace.MaxPushBack + 1)
    {
        Pin();
        if (IsReady && _queue!.FindPoint(_at.Tokens.Next - tokensBack, Position) is >= 0 and var point)
        {
            _at.Tokens.Origin = _queue.Points[point];
        }
    }

    private void Release(bool returnsQueue)
    {
        Settle();
        if (_queue is not null && returnsQueue)
        {
            QueuePool.Return(_queue);
        }

        (_queue, _at.Tokens.Queue) = (null, NoTokens);
    }

    /// <summary>Turns a page that is full, and lets go of the text that can no longer be reached.</summary>
    private void MakeRoom()
    {
        if (!Window.IsFull)
        {
            return;
        }

        var (queue, limit) = (Hold(), Position - MaxSpareText);
        Settle();
        if (_at.Tokens.Origin.Position < limit)
        {
            Settle(tokensBack: 2);
        }

        // Trivia that goes on and on must not pile up while the reader looks for its next token.
        var keepFrom = _at.Tokens.Next == queue.End && queue.Frontier - Position > MaxSpareText ? queue.Frontier : _at.FirstNeeded(limit);
        for (var mark = _marks?.First; mark is not null; mark = mark.Next)
        {
            keepFrom = Math.Min(keepFrom, mark.Value.FirstNeeded(limit: 0));
        }

        queue.Shift(Window.TurnPage(keepFrom));
    }
}

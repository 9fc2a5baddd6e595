using System.Runtime.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Scanning;

namespace Lexsmith.Reading;

// What a parser does besides taking tokens: asking for the scanner's state, setting it, reading raw text, and going back.
public sealed partial class ReaderCore
{
    private LinkedList<ReaderPlace>? _marks;

    // The most tokens that had been taken at a push back since the last reset.
    private long _mostTaken;
    private int _turnCount;

    internal int Mode
    {
        get => Definition.Tables.Modes.Length == 1 && !_isClosed ? Tables.Mode.Main : State.Mode;
        set
        {
            var mode = Definition.Tables.CheckMode(value);
            ref readonly var state = ref State;
            if (state.Stage <= ScanStage.Running && state.Mode != mode)
            {
                StepIn(state, Position, isRawRead: false).State.Mode = mode;
                _at.Tokens.Steer();
            }
        }
    }

    internal object? CallbackState
    {
        get => State.CallbackState;
        set
        {
            if (State.Stage <= ScanStage.Running)
            {
                StepIn(State, Position, isRawRead: false).SetCallbackState(value);
                _at.Tokens.Steer();
            }
        }
    }

    internal RawText Raw => new(Hold(), Position, Window.Page.Chars, Window.Page.Bytes, this);

    internal TextLocation Location
    {
        get
        {
            // Whether a carriage return has ended its line depends on the next character.
            while (Position == Window.End && !Window.IsComplete && Window.Page.Chars is [.., '\r'])
            {
                ReadMoreText();
            }

            return Position >= Window.Start ? Window.Locate(Position) : Current.EndLocation;
        }
    }

    internal ref readonly ScanState State
    {
        get
        {
            if (!IsReady)
            {
                TryScan(-1);
            }

            Pin();
            return ref Window.Page.IsUtf8
                ? ref _at.Tokens.StateAt(Window.Page.Bytes, Window.IsComplete, Position, _at.IsPastEnd)
                : ref _at.Tokens.StateAt(Window.Page.Chars, Window.IsComplete, Position, _at.IsPastEnd);
        }
    }

    /// <summary>Goes on after what a raw read has taken, and passes its result on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T After<T>(T result, scoped in RawText raw)
    {
        if (raw.End is { } end)
        {
            raw.PassTaken(ref StepIn(State, end, isRawRead: true).State);
            _at.Tokens.Steer();
        }

        return result;
    }

    internal bool SkipTrivia()
    {
        var (start, isDone) = (Position, _at.IsPastEnd);
        while (!isDone)
        {
            TryScan(-1);
            var (tokens, page) = (_at.Tokens, Window.Page);
            isDone = page.IsUtf8 ? tokens.SkipTrivia(page.Bytes, Window.IsComplete, out var end) : tokens.SkipTrivia(page.Chars, Window.IsComplete, out end);
            if (end > Position)
            {
                AddTurn(end, isRawRead: false);
                (_at.Tokens.Next, _at.Tokens.Skew) = (tokens.Next, tokens.Skew);
            }

            if (!isDone && !HasEnded(_queue!))
            {
                ReadMoreText();
            }
        }

        return Position > start;
    }

    internal void PushBack()
    {
        Hold();
        var (at, taken) =
            (_at.IsPastEnd || _at.OpenTurn is not { } turn ? _at : turn.Before?.Value ?? throw CannotPushBack(), _at.Tokens.Taken + (_at.IsPastEnd ? 1 : 0));
        (at.Tokens.Next, at.IsPastEnd, _mostTaken) = (at.Tokens.Next - (at.IsPastEnd ? 0 : 1), false, Math.Max(_mostTaken, taken));
        var isPinned = at.OpenTurn is not null || at.Tokens.Taken == 0;
        if (taken == 0 || _mostTaken - taken >= ReaderPlace.MaxPushBack || at.Tokens.Next - (isPinned ? 0 : 1) < at.Tokens.Origin.Ticket
            || at.Tokens.Origin.Position < Window.Start)
        {
            throw CannotPushBack();
        }

        // The token before is taken again, since it may have to be scanned again.
        (at.Pinned, at.PinnedAt) = (at.OpenTurn?.Current ?? default, at.Tokens.Taken - (isPinned ? 0 : 1));
        at.Tokens.Next -= isPinned ? 0 : 1;
        _at = at;
        TryScan(isPinned ? -1 : 0);
        _at.Tokens.Next += isPinned ? 0 : 1;
    }

    internal TokenMark Mark()
    {
        _ = _at.IsPastEnd && !_isClosed ? null : Hold();
        Settle();
        return new TokenMark((_marks ??= []).AddLast(_at));
    }

    internal void Reset(TokenMark mark)
    {
        Hold();
        var list = (mark ?? throw new ArgumentNullException(nameof(mark))).Node.List ?? throw new ObjectDisposedException(nameof(TokenMark));
        (_at, _mostTaken) = (list == _marks ? mark.Node.Value : throw new ArgumentException("This mark was made by another reader.", nameof(mark)), 0);
        Hold();
    }

    private InvalidOperationException CannotPushBack() => new(
        !_at.IsPastEnd && _at.OpenTurn is { Before: null } ? "A token cannot be pushed back after a raw read. Use Mark and Reset to go back."
        : !_at.IsPastEnd && _at.Tokens.Taken == 0 ? "There is no token to push back."
        : $"No more tokens can be pushed back: a reader keeps the last {ReaderPlace.MaxPushBack}, and fewer if they are very long. "
            + "Use Mark and Reset to go further back.");

    private Scanner StepIn(in ScanState state, long position, bool isRawRead)
    {
        AddTurn(position, isRawRead);
        _list = null;
        return _at.Tokens.StepIn(state, position);
    }

    private void AddTurn(long position, bool isRawRead)
    {
        if (!isRawRead && _at.OpenTurn is null)
        {
            Settle();
        }

        _at.Turn =
            new Turn(_at.Tokens.Taken, _at.Pinned, position, isRawRead ? null : _at.OpenTurn is { } open ? open.Before : new StrongBox<ReaderPlace>(_at));
        if (++_turnCount % (4 * ReaderPlace.MaxPushBack) == 0 && _marks is not { Count: > 0 })
        {
            _at.ForgetOldTurns();
        }
    }
}

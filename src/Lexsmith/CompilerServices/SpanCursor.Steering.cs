using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Reading;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.CompilerServices;

// What a parser does besides taking tokens. Each member does what the reader's of the same name does.
public ref partial struct SpanCursor<TUnit>
{
    /// <summary>The number of the mode in which the text after <see cref="Position"/> is scanned.</summary>
    public int Mode
    {
        get => State.Mode;
        set
        {
            var mode = _definition.Tables.CheckMode(value);
            ref readonly var state = ref State;
            if (state.Stage <= ScanStage.Running && state.Mode != mode)
            {
                _at.Tokens.StepIn(state, Position).State.Mode = mode;
                _at.Tokens.Steer();
            }
        }
    }

    /// <summary>The state that the callbacks have at <see cref="Position"/>.</summary>
    public object? CallbackState
    {
        get => State.CallbackState;
        set
        {
            if (State.Stage <= ScanStage.Running)
            {
                _at.Tokens.StepIn(State, Position).SetCallbackState(value);
                _at.Tokens.Steer();
            }
        }
    }

    private ref readonly ScanState State
    {
        get
        {
            Hold();
            return ref _at.Tokens.StateAt(_text, isFinal: true, Position, isPastEnd: _at.Passed == int.MaxValue);
        }
    }

    private RawText Raw => new(Hold(), Position, Units.OnlyChars(_text), Units.OnlyBytes(_text));

    /// <summary>Gives a UTF-16 unit of the text ahead, or -1.</summary>
    public int PeekChar(int ahead) => Raw.Peek(ahead);

    /// <summary>Takes the next UTF-16 unit, or gives -1.</summary>
    public int ReadChar() => Raw is var raw ? After(raw.TakeChar(), raw) : default;

    /// <summary>Takes this text if it comes next.</summary>
    public bool TryReadText(string text, bool ignoreCase) => Raw is var raw && After(raw.TryTake(text, ignoreCase), raw);

    /// <summary>Takes this text, which must come next.</summary>
    public void ExpectText(string text, bool ignoreCase) => _ = Raw is var raw && After(raw.Expect(text, ignoreCase), raw);

    /// <summary>Takes the text up to the first of some characters.</summary>
    public string ReadUntil(string anyOf) => Raw is var raw ? After(raw.TakeUntil(anyOf), raw) : "";

    /// <summary>Takes characters for as long as they pass a test.</summary>
    public string ReadWhile(Func<char, bool> predicate) => Raw is var raw ? After(raw.TakeWhile(predicate), raw) : "";

    /// <summary>Takes the rest of the line and its line end.</summary>
    public string? ReadLine(bool keepLineEnd) => Raw is var raw ? After(raw.TakeLine(keepLineEnd), raw) : null;

    /// <summary>Moves <see cref="Position"/> past trivia, and tells whether there was any.</summary>
    public bool SkipTrivia()
    {
        var (start, queue) = (Position, Hold());
        if (!_at.Tokens.SkipTrivia(_text, isFinal: true, out var end))
        {
            throw LineWindow.CreateError(_text, queue.Scanner.Position, queue.Scanner.Obstacle!);
        }

        _at.Passed = Math.Max(_at.Passed, (int)end);
        return end > start;
    }

    /// <summary>Gives a queue that holds the tokens up to the cursor's place, and forgets the next token, which steering may change.</summary>
    private TokenQueue Hold()
    {
        _at.Next.Code = OutcomeTable.EndOfInput;
        _at.Messages = TokenMessage.UpTo(_at.Messages, _at.Last.End);
        Load(-1);
        return _at.Tokens.Queue;
    }

    /// <summary>Goes on after what a raw read has taken, and passes its result on.</summary>
    private T After<T>(T result, scoped in RawText raw)
    {
        if (raw.End is { } end)
        {
            raw.PassTaken(ref _at.Tokens.StepIn(State, end).State);
            _at.Tokens.Steer();
            _at.Passed = (int)end;
        }

        return result;
    }
}

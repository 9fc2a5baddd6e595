using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.CompilerServices;

/// <summary>
/// A parser's place among the tokens of a span. It is a value: a copy moves on its own, and nothing needs disposing. For generated code only.
/// </summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct SpanCursor<TUnit>
    where TUnit : unmanaged
{
    private readonly LexerDefinition _definition;
    private readonly string _kinds;
    private readonly ReadOnlySpan<TUnit> _text;
    private readonly ScanOptions _options;
    private CursorPlace _at;

    /// <summary>Makes a cursor before the first token.</summary>
    /// <param name="definition">The lexer.</param>
    /// <param name="text">The whole input.</param>
    /// <param name="options">Choices for this scan.</param>
    /// <param name="callbackState">The state that callbacks begin with.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpanCursor(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options, object? callbackState = null)
    {
        _text = text;
        var queue = QueuePool.Lend(definition, text.Length, options, callbackState, isResumed: false);
        _definition = definition;
        _kinds = definition.Tables.Outcomes.Kinds;
        _at.Lines = queue.Lines;
        _options = options;
        _at.Scan = queue.ScanNumber;
        _at.Tokens.Queue = queue;
        _at.Tokens.Next = _at.Tokens.Origin.Ticket = queue.First;
        _at.Tokens.Origin.State.CallbackState = callbackState;
    }

    /// <summary>The last token taken. Before the first and after the last it is an <c>EndOfInput</c>.</summary>
    public readonly SpanToken<TUnit> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_definition, _text, _at.Last, ref Arrays.Start(_kinds), _at.Messages, _at.Lines, _at.Scan);
    }

    /// <summary>The end of the last token taken or text read.</summary>
    public readonly int Position => Math.Min(Math.Max(_at.Last.End, _at.Passed), _text.Length);

    /// <summary>Whether no token is left.</summary>
    public bool IsAtEnd
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _at.Next.Code == OutcomeTable.EndOfInput && !LoadNext();
    }

    /// <summary>Takes the next token, and returns false at the end of the input.</summary>
    /// <exception cref="LexerException">The input is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (_at.Next.Code == OutcomeTable.EndOfInput)
        {
            LoadNextInline();
        }

        _at.Last.Set(_at.Next);
        if (_at.Next.Code == OutcomeTable.EndOfInput)
        {
            _at.Passed = int.MaxValue;
            return false;
        }

        // The next token is copied now, so that Peek costs no more than Current. One that may have a message is left to be loaded.
        var queue = _at.Tokens.Queue;
        var slot = ++_at.Tokens.Next - queue.First;
        if ((ulong)slot < (uint)queue.Count && queue.Messages is null)
        {
            _at.Next.Read(queue, (nint)slot);
        }
        else
        {
            _at.Next.Code = OutcomeTable.EndOfInput;
        }

        return true;
    }

    /// <summary>Gives a token without taking it. Past the last there is always an <c>EndOfInput</c>.</summary>
    /// <param name="ahead">How many tokens to look past: 0 for the next one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpanToken<TUnit> Peek(int ahead)
    {
        if (ahead != 0)
        {
            return new(_definition, _text, LoadFar(ahead), ref Arrays.Start(_kinds), _at.Tokens.Queue.Messages, _at.Lines, _at.Scan);
        }

        _ = _at.Next.Code == OutcomeTable.EndOfInput && LoadNext();
        return new(_definition, _text, _at.Next, ref Arrays.Start(_kinds), _at.Messages, _at.Lines, _at.Scan);
    }

    /// <summary>Takes the next token if it has the kind with this number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(int kind) => Peek(0).Kind == kind && (MoveNext() || kind == KindInfo.EndOfInput);

    /// <summary>Takes the next token if it has the kind with this number, and this text.</summary>
    public bool TryTake(int kind, string text, StringComparison comparison)
    {
        var next = Peek(0);
        var chars = typeof(TUnit) == typeof(char) || next.Kind != kind ? Units.OnlyChars(next.Text)
            : (_at.Tokens.IsHeld ? _at.Tokens.Queue : Hold()).Decode(Units.OnlyBytes(_text), next.Start, next.Length)[..Units.CountChars(next.Text)];
        return next.Kind == kind && chars.Equals(Argument.NotNull(text).AsSpan(), comparison) && TryTake(kind);
    }

    /// <summary>Makes the exception for a parser that expected something else than the next token.</summary>
    /// <param name="expected">What would have been right.</param>
    public LexerException Unexpected(string expected) => Peek(0) is var next
        ? next.CreateError(
            $"expected {Argument.NotNull(expected)} but found {FoundToken.Describe(_definition, next.Kind, Units.AsChars(next.Text), next.ErrorMessage)}")
        : null!;

    /// <summary>Makes the exception for a parser that expected a token with this text.</summary>
    public LexerException UnexpectedText(string text) => Unexpected(Quoting.Quote(Argument.NotNull(text).AsSpan()));

    /// <summary>Marks the cursor's place.</summary>
    public readonly CursorMark Mark() => new(_at);

    /// <summary>Goes back, or forward again, to a mark.</summary>
    /// <exception cref="ArgumentException">The mark is not of this cursor or of a copy of it.</exception>
    public void Reset(in CursorMark mark) =>
        _at = mark.Place.Scan == _at.Scan && mark.Place.Tokens.Queue.Thread == _at.Tokens.Queue.Thread
            ? mark.Place
            : throw new ArgumentException("This mark was not made by this cursor.", nameof(mark));

    /// <summary>Gives a queue that has been restarted from a place's origin.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TokenQueue Resume(QueuePlace place, long scan, LexerDefinition definition, ScanOptions options)
    {
        place.MoveTo(place.Queue.ScanNumber == scan
            ? place.Queue
            : QueuePool.Lend(definition, length: 0, options, place.Origin.State.CallbackState, isResumed: true));
        place.Queue.ScanNumber = scan;
        return place.Queue;
    }

    /// <summary>Scans up to the token with a ticket, and gives that.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TokenSlot Fetch(TokenQueue queue, ReadOnlySpan<TUnit> text, long next, long wanted)
    {
        if (wanted - queue.First >= queue.Count && !queue.Scanner.IsFinished && !queue.Fill(text, isFinal: true, next, wanted)
            && queue.Scanner.Obstacle is { } obstacle)
        {
            throw LineWindow.CreateError(text, queue.Scanner.Position, obstacle);
        }

        var token = new TokenSlot { Start = text.Length, End = text.Length };
        if ((ulong)(wanted - queue.First) < (uint)queue.Count)
        {
            token.Read(queue, (nint)(wanted - queue.First));
        }

        return token;
    }

    /// <summary>Gives the token some way ahead, or at -1 only has a queue hold those up to the last one taken.</summary>
    /// <remarks>No call here takes the address of this cursor or of a copy. So a plain loop keeps it in registers, and a parser has no copy to clear.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenSlot Load(int ahead)
    {
        if (!_at.Tokens.IsHeld)
        {
            _at.Tokens.Follow(Resume(_at.Tokens, _at.Scan, _definition, _options));
            _at.Lines = _at.Tokens.Queue.Lines;
        }

        var queue = _at.Tokens.Queue;
        var token = Fetch(queue, _text, _at.Tokens.Next, _at.Tokens.Next + ahead);
        if (queue.PointCount > 0 && queue.FindPoint(_at.Tokens.Next - 1, int.MaxValue) is >= 0 and var point)
        {
            _at.Tokens.Origin = queue.Points[point];
        }

        return token;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LoadNextInline()
    {
        _at.Next = Load(0);
        if (_at.Next.Code == _definition.Tables.Outcomes.Failed)
        {
            _at.Messages = TokenMessage.Copy(_at.Tokens.Queue.Messages, _at.Next.End, TokenMessage.Copy(_at.Messages, _at.Last.End, previous: null));
        }
    }

    /// <summary>Tells whether there is a next token.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool LoadNext()
    {
        LoadNextInline();
        return _at.Next.Code != OutcomeTable.EndOfInput;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenSlot LoadFar(int ahead) =>
        Load(ahead > 0 ? ahead : throw new ArgumentOutOfRangeException(nameof(ahead), ahead, "A cursor cannot peek backwards. Use Mark and Reset."));
}

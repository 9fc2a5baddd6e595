using System.ComponentModel;
using System.Runtime.CompilerServices;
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
        Units.Check<TUnit>();
        _text = text;
        var queue = QueuePool.Lend(definition, options, callbackState, isResumed: false);
        _definition = definition;
        _kinds = definition.Tables.Outcomes.Kinds;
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
        get => new(_definition, _text, _at.Start, _at.End, (ushort)_at.Code, Arrays.At(_kinds, _at.Code), _at.Messages, _at.Tokens.Queue.Lines, _at.Scan);
    }

    /// <summary>The end of the last token taken or text read.</summary>
    public readonly int Position => Math.Min(Math.Max(_at.End, _at.Passed), _text.Length);

    /// <summary>Whether no token is left.</summary>
    public bool IsAtEnd
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => SlotOf(0) < 0;
    }

    /// <summary>Takes the next token, and returns false at the end of the input.</summary>
    /// <exception cref="LexerException">The input is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [SkipLocalsInit]
    public bool MoveNext()
    {
        // No call here takes the address of this cursor, so in a plain loop the JIT keeps it in registers.
        if ((ulong)(_at.Tokens.Next - _at.Tokens.Queue.First) >= (uint)_at.Tokens.Queue.Count)
        {
            var place = _at.Tokens;
            var isLoaded = Load(ref place, _text, _definition, _options, _at.Scan, ahead: 0) >= 0;
            _at.Tokens = place;
            if (!isLoaded)
            {
                return TakeEnd();
            }
        }

        return Take((nint)(_at.Tokens.Next - _at.Tokens.Queue.First));
    }

    /// <summary>Gives a token without taking it. Past the last there is always an <c>EndOfInput</c>.</summary>
    /// <param name="ahead">How many tokens to look past: 0 for the next one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpanToken<TUnit> Peek(int ahead)
    {
        var (slot, queue) = (SlotOf(ahead), _at.Tokens.Queue);
        var (start, end, code) = slot < 0
            ? (_text.Length, _text.Length, default)
            : (Arrays.At(queue.Starts, slot), Arrays.At(queue.Ends, slot), Arrays.At(queue.Codes, slot));
        return new(_definition, _text, start, end, code, Arrays.At(_kinds, code), queue.Messages, queue.Lines, _at.Scan);
    }

    /// <summary>Takes the next token if it has the kind with this number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(int kind) =>
        SlotOf(0) is var slot && (slot < 0 ? KindInfo.EndOfInput : Arrays.At(_kinds, Arrays.At(_at.Tokens.Queue.Codes, slot))) == kind
            && (slot >= 0 ? Take(slot) : !TakeEnd());

    /// <summary>Takes the next token if it has the kind with this number, and this text.</summary>
    public bool TryTake(int kind, string text, StringComparison comparison)
    {
        var next = Peek(0);
        var chars = typeof(TUnit) == typeof(char) || next.Kind != kind ? Units.OnlyChars(next.Text)
            : _at.Tokens.Queue.Decode(Units.OnlyBytes(_text), next.Start, next.Length)[..Units.CountChars(next.Text)];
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

    /// <summary>Has a queue that is lent hold the token with a ticket, unless the input ends first.</summary>
    internal static void Fill(TokenQueue queue, ReadOnlySpan<TUnit> text, long next, long wanted)
    {
        if (!queue.Fill(text, isFinal: true, next, wanted) && queue.Scanner.Obstacle is { } obstacle)
        {
            throw LineWindow.CreateError(text, queue.Scanner.Position, obstacle);
        }

        QueuePool.Review(queue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nint SlotOf(int ahead) =>
        _at.Tokens.Queue is var queue && _at.Tokens.Next - queue.First is var slot && (ulong)slot < (uint)queue.Count
            && (ahead == 0 || (uint)ahead < queue.Count - slot)
        ? (nint)slot + ahead
        : ahead >= 0 ? LoadUpTo(ahead)
        : throw new ArgumentOutOfRangeException(nameof(ahead), ahead, "A cursor cannot peek backwards. Use Mark and Reset.");

    /// <summary>Has a queue hold the token some way ahead, and gives its slot there, or -1 if the input ends first.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static nint Load(ref QueuePlace place, ReadOnlySpan<TUnit> text, LexerDefinition definition, ScanOptions options, long scan, int ahead)
    {
        if (!place.IsHeld)
        {
            place.MoveTo(place.Queue.ScanNumber == scan ? place.Queue : QueuePool.Lend(definition, options, place.Origin.State.CallbackState, isResumed: true));
            place.Queue.ScanNumber = scan;
        }

        var queue = place.Queue;
        if (!queue.Scanner.IsFinished)
        {
            Fill(queue, text, place.Next, place.Next + ahead);
            queue.FindPoint(place.Next - 1, int.MaxValue, ref place.Origin);
        }

        return place.Next + ahead - queue.First is var slot && slot < queue.Count ? (nint)slot : -1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private nint LoadUpTo(int ahead) => Load(ref _at.Tokens, _text, _definition, _options, _at.Scan, ahead);

    /// <summary>The slot must be one that the queue holds for this cursor, which is what makes the reads safe without bounds checks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(nint slot)
    {
        var queue = _at.Tokens.Queue;
        _at.Start = Arrays.At(queue.Starts, slot);
        _at.End = Arrays.At(queue.Ends, slot);
        _at.Code = Arrays.At(queue.Codes, slot);
        _at.Messages = queue.Messages;
        _at.Tokens.Next++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TakeEnd()
    {
        (_at.Start, _at.End, _at.Code, _at.Passed) = (_text.Length, _text.Length, OutcomeTable.EndOfInput, int.MaxValue);
        return false;
    }
}

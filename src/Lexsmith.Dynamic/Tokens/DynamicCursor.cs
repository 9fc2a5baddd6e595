using System.Runtime.CompilerServices;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;

namespace Lexsmith.Dynamic;

/// <summary>A parser's place among the tokens of a <see cref="DynamicLexer"/>. A copy moves on its own, so pass it by <c>ref</c>. It needs no disposing.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
public ref struct DynamicCursor<TUnit>
    where TUnit : unmanaged
{
    private readonly LexerDefinition _definition;
    private SpanCursor<TUnit> _cursor;

    internal DynamicCursor(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options, object? callbackState)
    {
        _definition = definition;
        _cursor = new(definition, text, options, callbackState);
    }

    /// <summary>The last token taken. Before the first and after the last it is an <c>EndOfInput</c>.</summary>
    public readonly DynamicSpanToken<TUnit> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_cursor.Current);
    }

    /// <summary>The number of chars or bytes up to the end of the last token taken or text read.</summary>
    public readonly int Position => _cursor.Position;

    /// <summary>Whether no token is left.</summary>
    public bool IsAtEnd => _cursor.IsAtEnd;

    /// <summary>The mode in which the text after <see cref="Position"/> is scanned. Setting it drops the tokens scanned ahead, and leaves the stack of modes beneath it as it is.</summary>
    public DynamicMode Mode
    {
        get => (DynamicMode)_cursor.Mode;
        set => _cursor.Mode = (int)value;
    }

    /// <summary>The state that the callbacks have at <see cref="Position"/>. Setting it has the tokens ahead scanned again.</summary>
    public object? CallbackState
    {
        get => _cursor.CallbackState;
        set => _cursor.CallbackState = value;
    }

    /// <summary>Takes the next token, which is then <see cref="Current"/>, and returns false at the end of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => _cursor.MoveNext();

    /// <summary>Gives a token without taking it. Past the last there is always an <c>EndOfInput</c>.</summary>
    /// <param name="ahead">How many tokens to look past: 0 for the next one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DynamicSpanToken<TUnit> Peek(int ahead = 0) => new(_cursor.Peek(ahead));

    /// <summary>Takes the next token, whatever it is. Past the last there is always an <c>EndOfInput</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DynamicSpanToken<TUnit> Take()
    {
        _cursor.MoveNext();
        return Current;
    }

    /// <summary>Takes the next token if it has this kind. It is then <see cref="Current"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(DynamicKind kind) => _cursor.TryTake((int)kind);

    /// <summary>Takes the next token if it has this kind and text. It is then <see cref="Current"/>.</summary>
    public bool TryTake(DynamicKind kind, string text, StringComparison comparison = StringComparison.Ordinal) => _cursor.TryTake((int)kind, text, comparison);

    /// <summary>Takes the next token, which must have this kind.</summary>
    /// <exception cref="LexerException">It has another, and is not taken: <c>3:7: expected '=' but found 'x'</c>.</exception>
    public DynamicSpanToken<TUnit> Expect(DynamicKind kind) => TryTake(kind) ? Current : throw Unexpected(_definition.GetDisplayName((int)kind));

    /// <summary>Takes the next token, which must have this kind and text.</summary>
    /// <exception cref="LexerException">It is another, and is not taken.</exception>
    public DynamicSpanToken<TUnit> Expect(DynamicKind kind, string text, StringComparison comparison = StringComparison.Ordinal) =>
        TryTake(kind, text, comparison) ? Current : throw _cursor.UnexpectedText(text);

    /// <summary>Makes the exception that <c>Expect</c> throws, for a parser that expected something else than the next token.</summary>
    /// <param name="expected">What would have been right, such as <c>"an expression"</c>.</param>
    public LexerException Unexpected(string expected) => _cursor.Unexpected(expected);

    /// <summary>Marks the cursor's place for <see cref="Reset"/>.</summary>
    public readonly CursorMark Mark() => _cursor.Mark();

    /// <summary>Goes back, or forward again, to a mark, however far away it is. <see cref="Current"/> becomes what it was there.</summary>
    public void Reset(CursorMark mark) => _cursor.Reset(mark);

    /// <summary>Gives a UTF-16 unit of the text after <see cref="Position"/> without taking it, or -1 past the end of the input.</summary>
    public int PeekChar(int ahead = 0) => _cursor.PeekChar(ahead);

    /// <summary>Takes the next UTF-16 unit of the text, or gives -1 at the end of the input.</summary>
    public int ReadChar() => _cursor.ReadChar();

    /// <summary>Takes this text if it comes next, whatever tokens it would make.</summary>
    public bool TryReadText(string text, bool ignoreCase = false) => _cursor.TryReadText(text, ignoreCase);

    /// <summary>Takes this text, or throws a <c>LexerException</c> if something else comes next.</summary>
    public void ExpectText(string text, bool ignoreCase = false) => _cursor.ExpectText(text, ignoreCase);

    /// <summary>Takes the text up to the first of some characters, which it leaves, or up to the end of the input.</summary>
    public string ReadUntil(string anyOf) => _cursor.ReadUntil(anyOf);

    /// <summary>Takes the text up to a character, which it leaves, or up to the end of the input.</summary>
    public string ReadUntil(char stop) => _cursor.ReadUntil(stop.ToString());

    /// <summary>Takes characters for as long as they pass a test.</summary>
    public string ReadWhile(Func<char, bool> predicate) => _cursor.ReadWhile(predicate);

    /// <summary>Takes the rest of the line and its line end, and gives null at the end of the input.</summary>
    public string? ReadLine(bool keepLineEnd = false) => _cursor.ReadLine(keepLineEnd);

    /// <summary>Moves <see cref="Position"/> past trivia, so that a raw read begins where the next token does, and tells whether there was any.</summary>
    public bool SkipTrivia() => _cursor.SkipTrivia();
}

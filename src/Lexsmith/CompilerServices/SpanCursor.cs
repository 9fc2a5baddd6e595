using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.CompilerServices;

/// <summary>A parser's place among the tokens of a span. It is a value: a copy moves on its own, and nothing needs disposing. For generated code only.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct SpanCursor<TUnit>
    where TUnit : unmanaged
{
    private readonly LexerDefinition _definition;
    private readonly ReadOnlySpan<ushort> _kinds;
    private readonly ReadOnlySpan<TUnit> _text;
    private readonly ScanOptions _options;

    // The first stamp, which tells this scan's marks from those of others.
    private readonly long _identity;
    private TokenCache _cache;
    private long _stamp;

    private int _next;
    private CachedToken _current;

    // The cache's messages when the last error was taken; the cache itself may since have gone to another scan.
    private TokenMessage? _messages;

    /// <summary>Makes a cursor before the first token.</summary>
    /// <param name="definition">The lexer.</param>
    /// <param name="text">The whole input.</param>
    /// <param name="options">Choices for this scan.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpanCursor(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options)
    {
        if (typeof(TUnit) != typeof(char) && typeof(TUnit) != typeof(byte))
        {
            throw new NotSupportedException("The text must consist of chars or bytes.");
        }

        _definition = definition;
        _kinds = definition.Tables.Outcomes.Kinds;
        _text = text;
        _options = options;
        _cache = TokenCache.Open(definition, text, options);
        _identity = _stamp = _cache.Stamp;
    }

    /// <summary>The last token taken. Before the first and after the last it is an <c>EndOfInput</c>.</summary>
    public readonly SpanToken<TUnit> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Wrap(_current, _messages);
    }

    /// <summary>The end of <see cref="Current"/>.</summary>
    public readonly int Position => _current.End;

    /// <summary>Whether no token is left.</summary>
    public bool IsAtEnd
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => At(_next).Kind == KindInfo.EndOfInput;
    }

    private readonly CachedToken EndOfInput
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_text.Length, _text.Length, OutcomeTable.EndOfInput, KindInfo.EndOfInput);
    }

    /// <summary>Takes the next token, and returns false at the end of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => At(_next) is var next && Take(next, resultAtEnd: false);

    /// <summary>Gives a token without taking it. Past the last there is always an <c>EndOfInput</c>.</summary>
    /// <param name="ahead">How many tokens to look past: 0 for the next one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpanToken<TUnit> Peek(int ahead) => ahead >= 0 ? Wrap(At((int)Math.Min(int.MaxValue, (long)_next + ahead)), _cache.Messages) : throw Backwards(ahead);

    /// <summary>Takes the next token if it has the kind with this number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(int kind) => At(_next) is var next && next.Kind == kind && Take(next, resultAtEnd: true);

    /// <summary>Takes the next token if it has the kind with this number, and this text.</summary>
    public bool TryTake(int kind, string text, StringComparison comparison) =>
        At(_next) is var next && next.Kind == kind && HasText(_text[next.Start..next.End], Argument.NotNull(text), comparison) && Take(next, resultAtEnd: true);

    /// <summary>Makes the exception for a parser that expected something else than the next token.</summary>
    /// <param name="expected">What would have been right.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LexerException Unexpected(string expected) => Unexpected(_definition, Argument.NotNull(expected), Peek(0));

    /// <summary>Makes the exception for a parser that expected a token with this text.</summary>
    public LexerException UnexpectedText(string text) => Unexpected(Quoting.Quote(Argument.NotNull(text).AsSpan()));

    /// <summary>Marks the cursor's place.</summary>
    public readonly CursorMark Mark() => new(_identity, _next, _current, _messages);

    /// <summary>Goes back, or forward again, to a mark.</summary>
    /// <exception cref="ArgumentException">The mark is not of this cursor or of a copy of it.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset(CursorMark mark) => (_next, _current, _messages) =
        mark.Identity == _identity ? (mark.Next, mark.Current, mark.Messages) : throw Foreign(nameof(mark));

    private static ArgumentOutOfRangeException Backwards(int ahead) => new(nameof(ahead), ahead, "A cursor cannot peek backwards. Use Mark and Reset.");

    private static ArgumentException Foreign(string parameter) => new("This mark was not made by this cursor.", parameter);

    private static LexerException Unexpected(LexerDefinition definition, string expected, SpanToken<TUnit> found) =>
        new TextLocation(null, found.Start, found.Line, found.Column).Unexpected(expected, FoundToken.Describe(definition, found.Kind, Units.AsChars(found.Text), found.ErrorMessage));

    private static bool HasText(ReadOnlySpan<TUnit> token, string text, StringComparison comparison)
    {
        if (typeof(TUnit) == typeof(char))
        {
            return MemoryMarshal.Cast<TUnit, char>(token).Equals(text.AsSpan(), comparison);
        }

        var (decoded, length) = (ArrayPool<char>.Shared.Rent(token.Length), 0);
        for (var position = 0; position < token.Length;)
        {
            var next = Units.Decode(token, position);
            if (next.Value > char.MaxValue)
            {
                decoded[length++] = (char)(0xD800 + ((next.Value - 0x10000) >> 10));
            }

            decoded[length++] = (char)(next.Value > char.MaxValue ? 0xDC00 + (next.Value & 0x3FF) : next.Value);
            position += next.Length;
        }

        var isEqual = new ReadOnlySpan<char>(decoded, 0, length).Equals(text.AsSpan(), comparison);
        ArrayPool<char>.Shared.Return(decoded);
        return isEqual;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(CachedToken next, bool resultAtEnd)
    {
        _current = next;
        if (next.Kind <= KindInfo.Error)
        {
            _messages = _cache.Messages;
            if (next.Kind == KindInfo.EndOfInput)
            {
                return resultAtEnd;
            }
        }

        _next++;
        return true;
    }

    // No call here takes the address of this struct, which lets the JIT keep its fields in registers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CachedToken At(int index)
    {
        if (_cache.HoldsShort(_stamp, index))
        {
            return _cache.ShortAt(index, _kinds);
        }

        var slot = index - _cache.First;
        if (!_cache.Holds(_stamp, slot))
        {
            if (_cache.EndsBefore(_stamp, index))
            {
                return EndOfInput;
            }

            _cache = TokenCache.Load(_cache, _stamp, _definition, _text, _options, _next, index);
            (_stamp, slot) = (_cache.Stamp, index - _cache.First);
            if (index >= _cache.End)
            {
                return EndOfInput;
            }
        }

        return _cache.At(slot, _kinds);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly SpanToken<TUnit> Wrap(CachedToken token, TokenMessage? messages) =>
        new(_definition, _text, token.Start, token.End, token.Code, token.Kind, messages, _cache.Lines, _stamp);
}

using System.Runtime.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith;

// The parser's operations on tokens. Each looks at the next token, the one after Current.
public abstract partial class TokenReader<TToken, TKind, TMode>
{
    /// <summary>Whether no token is left.</summary>
    public bool IsAtEnd => _core.Peek(0).Kind == KindInfo.EndOfInput;

    /// <summary>
    /// The mode in which the text after <see cref="Position"/> is scanned. Setting it drops the tokens scanned ahead,
    /// and leaves the stack of modes beneath it as it is.
    /// </summary>
    public TMode Mode
    {
        get
        {
            var mode = _core.Mode;
            return Unsafe.As<int, TMode>(ref mode);
        }

        set => _core.Mode = Unsafe.As<TMode, int>(ref value);
    }

    /// <summary>
    /// The state that the lexer's callbacks have at <see cref="Position"/>. Setting it drops the tokens scanned ahead, so that they are scanned again with it;
    /// before the first token, that gives the callbacks their first state. Set a new object rather than changing the old one, which marks may go back to.
    /// </summary>
    public object? CallbackState
    {
        get => _core.CallbackState;
        set => _core.CallbackState = value;
    }

    /// <summary>Gives a token without taking it. Past the last there is always an <c>EndOfInput</c>.</summary>
    /// <param name="ahead">How many tokens to look past: 0 for the next one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TToken Peek(int ahead = 0) => Wrap(_core.Peek(ahead));

    /// <summary>Does what <see cref="Peek"/> does, without blocking. After it, no operation on the tokens up to that one has to read.</summary>
    /// <param name="ahead">How many tokens to look past: 0 for the next one.</param>
    /// <param name="cancellationToken">Stops the wait, and loses no input.</param>
    public async Task<TToken> PeekAsync(int ahead = 0, CancellationToken cancellationToken = default) =>
        Wrap(await _core.PeekAsync(ahead, cancellationToken).ConfigureAwait(false));

    /// <summary>Takes the next token, whatever it is. Past the last there is always an <c>EndOfInput</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TToken Take() => Wrap(_core.Take());

    /// <summary>Takes the next token if it has this kind. It is then <see cref="Current"/>.</summary>
    public bool TryTake(TKind kind) => TakeIf(HasKind(_core.Peek(0), kind));

    /// <summary>Takes the next token if it has this kind and text. It is then <see cref="Current"/>.</summary>
    public bool TryTake(TKind kind, string text, StringComparison comparison = StringComparison.Ordinal) =>
        TakeIf(_core.Peek(0) is var next && HasKind(next, kind) && next.TextSpan.Equals(Argument.NotNull(text).AsSpan(), comparison));

    /// <summary>Takes the next token if it passes a test. It is then <see cref="Current"/>.</summary>
    public bool TryTake(Func<TToken, bool> predicate) => TakeIf(Argument.NotNull(predicate)(Peek()));

    /// <summary>Takes the next token, which must have this kind.</summary>
    /// <exception cref="LexerException">It has another, and is not taken: <c>config.ini:3:7: expected '=' but found 'x'</c>.</exception>
    public TToken Expect(TKind kind) => TryTake(kind) ? Current : throw Unexpected(DisplayNameOf(kind));

    /// <summary>Takes the next token, which must have this kind and text.</summary>
    /// <exception cref="LexerException">It is another, and is not taken.</exception>
    public TToken Expect(TKind kind, string text, StringComparison comparison = StringComparison.Ordinal) =>
        TryTake(kind, Argument.NotNull(text), comparison) ? Current : throw Unexpected(Quoting.Quote(text.AsSpan()));

    /// <summary>Makes the exception that <see cref="Expect(TKind)"/> throws, for a parser that expected something else than the next token.</summary>
    /// <param name="expected">What would have been right, such as <c>"an expression"</c>.</param>
    public LexerException Unexpected(string expected)
    {
        Argument.NotNull(expected);
        var next = _core.Peek(0);
        return next.Location.Unexpected(expected, FoundToken.Describe(_core.Definition, next.Kind, next.TextSpan, next.ErrorMessage));
    }

    /// <summary>Takes tokens until the next one has one of these kinds, and leaves that one.</summary>
    /// <returns>False if the input ended without one.</returns>
    public bool SkipTo(params TKind[] kinds)
    {
        for (Argument.NotNull(kinds); !IsNextOneOf(kinds); MoveNext())
        {
            if (IsAtEnd)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Takes tokens until the next one passes a test, and leaves that one.</summary>
    /// <returns>False if the input ended without one.</returns>
    public bool SkipTo(Func<TToken, bool> predicate)
    {
        while (!Argument.NotNull(predicate)(Peek()))
        {
            if (IsAtEnd)
            {
                return false;
            }

            MoveNext();
        }

        return true;
    }

    /// <summary>Takes tokens for as long as they have one of these kinds.</summary>
    /// <returns>Whether it took any.</returns>
    public bool SkipWhile(params TKind[] kinds)
    {
        Argument.NotNull(kinds);
        var tookAny = false;
        while (!IsAtEnd && TakeIf(IsNextOneOf(kinds)))
        {
            tookAny = true;
        }

        return tookAny;
    }

    /// <summary>Takes tokens for as long as they pass a test.</summary>
    /// <returns>Whether it took any.</returns>
    public bool SkipWhile(Func<TToken, bool> predicate)
    {
        Argument.NotNull(predicate);
        var tookAny = false;
        while (!IsAtEnd && TryTake(predicate))
        {
            tookAny = true;
        }

        return tookAny;
    }

    /// <summary>Goes back to where the reader was before it took <see cref="Current"/>, in the mode it had then. Up to 16 tokens can be pushed back.</summary>
    /// <exception cref="InvalidOperationException">No earlier token is kept, or text has been read raw since this one.</exception>
    public void PushBack() => _core.PushBack();

    /// <summary>Marks the reader's place for <see cref="Reset"/>. Dispose of the mark when it is no longer needed.</summary>
    public TokenMark Mark() => _core.Mark();

    /// <summary>
    /// Goes back, or forward again, to a mark. <see cref="Current"/>, <see cref="Mode"/> and <see cref="CallbackState"/> become what they were there.
    /// </summary>
    public void Reset(TokenMark mark) => _core.Reset(mark);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasKind(StoredToken token, TKind kind) => token.Kind == KindMap.ToNumber(token.Definition!.Tables.KindMap, kind);

    private string DisplayNameOf(TKind kind) =>
        KindMap.ToNumber(_core.Definition.Tables.KindMap, kind) is not KindMap.Spare and var number ? _core.Definition.GetDisplayName(number) : kind.ToString();

    private bool IsNextOneOf(TKind[] kinds)
    {
        var next = _core.Peek(0);
        foreach (var kind in kinds)
        {
            if (HasKind(next, kind))
            {
                return true;
            }
        }

        return false;
    }

    private bool TakeIf(bool isWanted)
    {
        if (isWanted)
        {
            MoveNext();
        }

        return isWanted;
    }
}

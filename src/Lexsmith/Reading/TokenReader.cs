using System.Collections;
using System.Runtime.CompilerServices;
using Lexsmith.Reading;
using Lexsmith.Tokens;

namespace Lexsmith;

/// <summary>
/// Reads tokens one by one, from input of any size or from a token list, with the operations that a parser needs.
/// Each lexer has its own <c>TokenReader</c>, which its <c>Read</c> and <c>Open</c> methods give.
/// </summary>
/// <remarks>A reader is for one thread at a time. Its tokens stay valid after it has moved on or been disposed.</remarks>
/// <typeparam name="TToken">The lexer's <c>Token</c>.</typeparam>
/// <typeparam name="TKind">The lexer's <c>TokenKind</c>, or the enum that stands for it.</typeparam>
/// <typeparam name="TMode">The lexer's <c>Mode</c>.</typeparam>
public abstract partial class TokenReader<TToken, TKind, TMode> : IEnumerable<TToken>, IDisposable
    where TToken : struct, IStoredToken<TToken>
    where TKind : struct, Enum
    where TMode : struct, Enum
{
    private readonly ReaderCore _core;

    /// <summary>For generated code only.</summary>
    protected TokenReader(ReaderCore core)
    {
        _core = core ?? throw new ArgumentNullException(nameof(core));
        if (Unsafe.SizeOf<TMode>() != sizeof(int))
        {
            throw new NotSupportedException("Modes must be an enum over int.");
        }
    }

    /// <summary>The last token taken. Before the first and after the last it is an <c>EndOfInput</c>.</summary>
    public TToken Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Wrap(_core.Current);
    }

    /// <summary>The name of the input in locations and messages: the path of a file, or the name that was passed.</summary>
    public string? SourceName => _core.Window.Page.SourceName;

    /// <summary>The end of the last token taken or text read, counted as the tokens' starts are.</summary>
    public long Position => _core.Position;

    /// <summary>The location of <see cref="Position"/>.</summary>
    public TextLocation Location => _core.Location;

    /// <summary>
    /// The length of the longest token or raw read, in UTF-16 units, past which the reader throws a <see cref="LexerException"/>.
    /// It is 16,777,216 by default, but unlimited over a string or a token list.
    /// </summary>
    public int MaxTokenLength
    {
        get => _core.MaxTokenLength;
        set => _core.MaxTokenLength = Positive(value);
    }

    /// <summary>The depth of the mode stack past which the reader throws a <see cref="LexerException"/>.</summary>
    public int MaxModeDepth
    {
        get => _core.MaxModeDepth;
        set => _core.MaxModeDepth = Positive(value);
    }

    /// <summary>Anything that the caller wants to pass around with the reader, which makes no use of it.</summary>
    public object? Context { get; set; }

    /// <summary>Takes the next token, reading only if none is certain yet. After a read error it can be called again, and no input is lost.</summary>
    /// <returns>False at the end of the input, and when a <see cref="TokenFeed"/> needs more to be written.</returns>
    /// <exception cref="LexerException">The input cannot be decoded, or is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => _core.MoveNext();

    /// <summary>Does what <see cref="MoveNext"/> does, without blocking. It allocates only when it has to scan. A cancelled call loses no input.</summary>
    /// <returns>False at the end of the input, and when a <see cref="TokenFeed"/> needs more to be written.</returns>
    public Task<bool> MoveNextAsync(CancellationToken cancellationToken = default) => _core.MoveNextAsync(cancellationToken);

#if NET
    /// <summary>Lets <c>await foreach</c> take the remaining tokens. Leaving the loop does not dispose of the reader.</summary>
    /// <remarks>The reader is no <see cref="IAsyncEnumerable{T}"/> itself, since that would make every LINQ call on it ambiguous.</remarks>
    public async IAsyncEnumerable<TToken> ReadAllAsync([EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        while (await MoveNextAsync(cancellationToken).ConfigureAwait(false))
        {
            yield return Current;
        }
    }
#endif

    /// <summary>Lets <c>foreach</c> take the remaining tokens. Leaving the loop does not dispose of the reader.</summary>
    public TokenEnumerator<TToken> GetEnumerator() => new(_core);

    IEnumerator<TToken> IEnumerable<TToken>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Closes the source, unless it was passed with <c>leaveOpen</c>.</summary>
    public void Dispose()
    {
        _core.Close();
        GC.SuppressFinalize(this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TToken Wrap(StoredToken token) => default(TToken).Wrap(token);

    private static int Positive(int value) => value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "A limit must be positive.");
}

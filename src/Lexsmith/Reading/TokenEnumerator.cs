using System.Collections;
using System.Runtime.CompilerServices;
using Lexsmith.Reading;
using Lexsmith.Tokens;

namespace Lexsmith;

/// <summary>Takes the remaining tokens of a reader. It has no place of its own, so the reader's other operations can be used in between.</summary>
/// <typeparam name="TToken">The lexer's <c>Token</c>.</typeparam>
public readonly struct TokenEnumerator<TToken> : IEnumerator<TToken>
    where TToken : struct, IStoredToken<TToken>
{
    private readonly ReaderCore _core;

    internal TokenEnumerator(ReaderCore core) => _core = core;

    /// <inheritdoc/>
    public TToken Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(TToken).Wrap(_core.Current);
    }

    object IEnumerator.Current => Current;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => _core.MoveNext();

    /// <summary>Leaves the reader open.</summary>
    public void Dispose()
    {
    }

    void IEnumerator.Reset() => throw new NotSupportedException("Use the reader's Mark and Reset.");
}

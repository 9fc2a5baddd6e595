#if NET
using System.Runtime.CompilerServices;

namespace Lexsmith;

// The reader is no IAsyncEnumerable itself, since that would make every LINQ call on it ambiguous.
public abstract partial class TokenReader<TToken, TKind, TMode>
{
    /// <summary>Lets <c>await foreach</c> take the remaining tokens. Leaving the loop does not dispose of the reader.</summary>
    public async IAsyncEnumerable<TToken> ReadAllAsync([EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        while (await MoveNextAsync(cancellationToken).ConfigureAwait(false))
        {
            yield return Current;
        }
    }
}
#endif

using Lexsmith.Tokens;

namespace Lexsmith;

/// <summary>More members of every lexer's stored <c>Token</c>.</summary>
public static class TokenExtensions
{
    /// <summary>The token's text as UTF-8: a slice of the input for a token from <c>TokenizeUtf8</c>, and otherwise an encoded copy.</summary>
    /// <typeparam name="TToken">The lexer's <c>Token</c>.</typeparam>
    public static ReadOnlySpan<byte> AsUtf8<TToken>(this TToken token)
        where TToken : struct, IStoredToken<TToken> => token.Unwrap().Utf8;
}

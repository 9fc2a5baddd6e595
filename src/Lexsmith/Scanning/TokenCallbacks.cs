using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Lexsmith.Scanning;

/// <summary>The method of a <c>call</c> option. For generated code only.</summary>
/// <typeparam name="TKind">The lexer's <c>TokenKind</c>.</typeparam>
/// <typeparam name="TMode">The lexer's <c>Mode</c>.</typeparam>
/// <param name="match">The token to decide on.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void TokenCallback<TKind, TMode>(ref TokenMatch<TKind, TMode> match)
    where TKind : struct, Enum
    where TMode : struct, Enum;

/// <summary>The methods of a lexer's <c>call</c> options. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TokenCallbacks
{
    private TokenCallbacks()
    {
    }

    /// <summary>Gathers a lexer's methods.</summary>
    /// <typeparam name="TKind">The lexer's <c>TokenKind</c>.</typeparam>
    /// <typeparam name="TMode">The lexer's <c>Mode</c>.</typeparam>
    /// <param name="methods">The methods, in the order that the tables number them.</param>
    /// <returns>The methods, for the lexer's definition.</returns>
    public static TokenCallbacks Create<TKind, TMode>(params TokenCallback<TKind, TMode>[] methods)
        where TKind : struct, Enum
        where TMode : struct, Enum =>
        Unsafe.SizeOf<TMode>() == sizeof(int)
            ? new Typed<TKind, TMode>(methods)
            : throw new ArgumentException("Modes must be an enum over int.", nameof(methods));

    internal abstract void Invoke(int callback, MatchState state, ReadOnlySpan<char> utf16, ReadOnlySpan<byte> utf8);

    private sealed class Typed<TKind, TMode>(TokenCallback<TKind, TMode>[] methods) : TokenCallbacks
        where TKind : struct, Enum
        where TMode : struct, Enum
    {
        internal override void Invoke(int callback, MatchState state, ReadOnlySpan<char> utf16, ReadOnlySpan<byte> utf8)
        {
            var match = new TokenMatch<TKind, TMode>(state, utf16, utf8);
            methods[callback](ref match);
        }
    }
}

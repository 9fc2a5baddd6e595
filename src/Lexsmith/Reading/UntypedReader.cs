using Lexsmith.CompilerServices;

namespace Lexsmith.Reading;

/// <summary>The reader that the generator would write, for a lexer that is compiled in memory, as the tool's and the tests' are.</summary>
internal sealed class UntypedReader(TokenCursor cursor) : TokenReader<UntypedToken, Numbered, Numbered>(cursor);

/// <summary>Stands in for the <c>Token</c> of a generated lexer.</summary>
internal readonly record struct UntypedToken(StoredToken Inner) : IStoredToken<UntypedToken>
{
    public UntypedToken Wrap(StoredToken token) => new(token);

    public StoredToken Unwrap() => Inner;
}

/// <summary>Stands in for the enums of a generated lexer.</summary>
internal enum Numbered
{
}

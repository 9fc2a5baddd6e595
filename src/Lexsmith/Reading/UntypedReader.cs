using Lexsmith.Tokens;

namespace Lexsmith.Reading;

/// <summary>The reader that the generator would write, for a lexer that is compiled in memory, as the tool's and the tests' are.</summary>
internal sealed class UntypedReader(ReaderCore core) : TokenReader<UntypedToken, Numbered, Numbered>(core);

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

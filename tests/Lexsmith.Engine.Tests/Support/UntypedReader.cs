using Lexsmith.Reading;
using Lexsmith.Tokens;

namespace Lexsmith.Engine.Tests.Support;

/// <summary>The reader that the generator would write, for a lexer that is compiled in memory.</summary>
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

using Lexsmith.Reading;

namespace Lexsmith.Dynamic;

/// <summary>Reads the tokens of a <see cref="DynamicLexer"/> one by one, with a parser's operations. <c>Read</c> and <c>Open</c> give one.</summary>
public sealed class DynamicTokenReader : TokenReader<DynamicToken, DynamicKind, DynamicMode>
{
    internal DynamicTokenReader(ReaderCore core)
        : base(core)
    {
    }
}

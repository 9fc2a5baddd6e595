using Lexsmith.CompilerServices;

namespace Lexsmith.Tool.Lexing;

/// <summary>Stands in for the enums of a generated lexer.</summary>
internal enum Numbered
{
}

/// <summary>The reader that the generator would write, for a lexer that is compiled in memory.</summary>
internal sealed class PlainReader(TokenCursor cursor) : TokenReader<PlainReader.Token, Numbered, Numbered>(cursor)
{
    internal readonly record struct Token(StoredToken Inner) : IStoredToken<Token>
    {
        public Token Wrap(StoredToken token) => new(token);

        public StoredToken Unwrap() => Inner;
    }
}

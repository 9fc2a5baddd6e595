namespace Lexsmith.Dynamic;

/// <summary>A kind of token of one <see cref="DynamicLexer"/>. Every lexer has these three; <see cref="DynamicLexer.GetKind"/> gives the others.</summary>
public enum DynamicKind
{
    /// <summary>The empty token that a reader gives past the last.</summary>
    EndOfInput,

    /// <summary>Text that matches no rule, or that a rule calls an error.</summary>
    Error,

    /// <summary>U+FEFF at the start of input, which is trivia.</summary>
    ByteOrderMark,
}

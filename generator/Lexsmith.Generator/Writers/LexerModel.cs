using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Generator.Writers;

/// <summary>All that the writers know of a lexer.</summary>
/// <param name="Class">The class that it is written into.</param>
/// <param name="Grammar">Its kinds, categories, modes and rules.</param>
internal sealed record LexerModel(LexerClass Class, Grammar Grammar)
{
    /// <summary>A kind as an expression: <c>TokenKind.Word</c>.</summary>
    public string KindExpression(int kind) => "TokenKind." + Escape.Identifier(Grammar.Kinds[kind].Name);
}

using Lexsmith.Compiler.Grammars;
using Lexsmith.Scanning;

namespace Lexsmith.Dynamic;

/// <summary>What every sort of token asks of its lexer. A default token has none, and is an <c>EndOfInput</c>.</summary>
internal static class KindFacts
{
    public static string NameOf(LexerDefinition? definition, int kind) => definition?.Tables.Kinds[kind].Name ?? nameof(DynamicKind.EndOfInput);

    public static bool IsTrivia(LexerDefinition? definition, int kind) => definition?.IsIn(kind, Grammar.TriviaCategory) == true;
}

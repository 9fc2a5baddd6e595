using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr.Syntax;

/// <summary>Ends the reading of a grammar at its first syntax error. It never leaves <see cref="GrammarParser"/>.</summary>
#pragma warning disable CA1032, CA1064 // No caller sees it.
internal sealed class GrammarSyntaxException(SourceSpan span, string message) : Exception(message)
#pragma warning restore CA1032, CA1064
{
    public SourceSpan Span => span;
}

using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Tables;

namespace Lexsmith.Compiler.Writers;

/// <summary>All that the writers know of a lexer.</summary>
/// <param name="Class">The class that it is written into.</param>
/// <param name="Grammar">Its kinds, categories, modes and rules.</param>
/// <param name="Tables">Null after errors. The rest is still written, so that the code which uses the lexer gets no errors of its own.</param>
/// <param name="Callbacks">The partial methods to declare.</param>
internal sealed record LexerModel(LexerClass Class, Grammar Grammar, IReadOnlyList<TableSection>? Tables, IReadOnlyList<CallbackMethod> Callbacks)
{
    /// <summary>The types of the <c>as</c> options; null if they are to stand as the spec has them, and so need the framework's namespaces.</summary>
    public IReadOnlyList<BoundType>? ValueTypes { get; init; }

    /// <summary>A lexer that is written without a view of the user's code.</summary>
    public static LexerModel Standalone(CompiledLexer lexer, LexerClass lexerClass) =>
        new(lexerClass, lexer.Grammar, lexer.HasErrors ? null : lexer.Tables, [.. lexer.Grammar.Callbacks.Select(name => new CallbackMethod(name))]);
}

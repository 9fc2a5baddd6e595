using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Tables;

namespace Lexsmith.Compiler.Writers;

/// <summary>All that the writers know of a lexer.</summary>
/// <param name="Class">The class that it is written into.</param>
/// <param name="Grammar">Its kinds, categories, modes and rules.</param>
/// <param name="Tables">Null after errors. The rest is still written, so that the code which uses the lexer gets no errors of its own.</param>
/// <param name="Callbacks">The partial methods to declare.</param>
internal sealed record LexerModel(LexerClass Class, Grammar Grammar, WrittenTables? Tables, IReadOnlyList<CallbackMethod> Callbacks)
{
    /// <summary>The types of the <c>as</c> options; null if they are to stand as the spec has them, and so need the framework's namespaces.</summary>
    public IReadOnlyList<BoundType>? ValueTypes { get; init; }

    public KindType Kinds { get; init; } = KindType.Generated;

    public bool HasVisitors { get; init; } = true;

    /// <summary>For a way to scan: its last parameter, and that parameter's doc line and argument. Only callbacks need them.</summary>
    public (string Parameter, string Doc, string Argument) FirstState => Callbacks.Count == 0
        ? ("", "", "")
        : (", object? callbackState = null", "\n/// <param name=\"callbackState\">The <c>State</c> that the callbacks begin with.</param>", ", callbackState");

    /// <summary>A lexer that is written without a view of the user's code.</summary>
    public static LexerModel Standalone(CompiledLexer lexer, LexerClass lexerClass)
    {
        var kinds = lexer.KindType is { } written ? KindType.Unseen(written.Text, lexer) : KindType.Generated;
        return new(lexerClass, lexer.Grammar, lexer.HasErrors ? null : lexer.Tables, [.. lexer.Grammar.Callbacks.Select(name => CallbackMethod.Usual(name, kinds))])
        {
            Kinds = kinds,
            HasVisitors = lexer.HasVisitors,
        };
    }
}

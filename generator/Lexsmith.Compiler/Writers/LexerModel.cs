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

    public KindType Kinds { get; init; } = KindType.Generated;

    public bool HasVisitors { get; init; } = true;

    /// <summary>Whether the code may use the UTF-8 and raw string literals of C# 11.</summary>
    public bool HasUtf8Literals { get; init; }

    /// <summary>What the user's parts already declare: <c>Name</c> in the lexer's class, and <c>Token.Name</c> in a type nested in it.</summary>
    public IReadOnlyList<string> TakenNames { get; init; } = [];

    /// <summary>
    /// Whether a member can be written under these names. A member that the first release lacked gives way to the user's own of that name,
    /// so that a class which compiled then compiles now.
    /// </summary>
    public bool IsFree(params string[] names) => !names.Any(name => name == Class.Name || TakenNames.Contains(name));

    /// <summary>For a later way to scan: its last parameter, that parameter's doc line and argument, and the definition to scan with. Only callbacks need them.</summary>
    public (string Parameter, string Doc, string Argument, string Definition) FirstState => Callbacks.Count == 0
        ? ("", "", "", Names.Definition)
        : (", object? callbackState = null", "\n/// <param name=\"callbackState\">The <c>State</c> that the callbacks begin with.</param>", ", callbackState", $"{Names.Definition}.WithCallbackState(callbackState)");

    /// <summary>Whether a later member can be written into all three token structs.</summary>
    public bool IsFreeInTokens(string name) => !TakenNames.Any(taken => taken == "Token." + name || taken == "SpanToken." + name || taken == "Utf8Token." + name);

    /// <summary>A lexer that is written without a view of the user's code.</summary>
    public static LexerModel Standalone(CompiledLexer lexer, LexerClass lexerClass)
    {
        var kinds = lexer.KindType is { } written ? KindType.Unseen(written.Text, lexer) : KindType.Generated;
        return new(lexerClass, lexer.Grammar, lexer.HasErrors ? null : lexer.Tables, [.. lexer.Grammar.Callbacks.Select(name => CallbackMethod.Usual(name, kinds))])
        {
            Kinds = kinds,
            TakenNames = [.. lexer.Grammar.Callbacks, .. lexer.Grammar.ListConverters()],
            HasVisitors = lexer.HasVisitors,
        };
    }
}

using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.CompilerServices;

namespace Lexsmith.Dynamic.Compiling;

/// <summary>Binds the methods that a spec names to the caller's delegates, as the generator binds them to methods of the class.</summary>
internal static class UserMethods
{
    private static readonly Problem Missing = new("LEX401", "A method was not passed", IsError: true);

    /// <summary>An error at the first rule that needs each missing method. Without the method, the tokens would silently be others.</summary>
    public static IEnumerable<SpecDiagnostic> FindMissing(Grammar grammar, DynamicLexerOptions options) => grammar.Rules
        .Where(rule => rule.Callback >= 0 && !options.Callbacks.ContainsKey(grammar.Callbacks[rule.Callback]))
        .GroupBy(rule => grammar.Callbacks[rule.Callback], (name, rules) => Missing.At(
            rules.First().Place,
            $"This rule calls {Excerpt.Of(name)}, which was not passed. Add it to DynamicLexerOptions.Callbacks, or take out the option."));

    public static TokenCallbacks? Callbacks(Grammar grammar, DynamicLexerOptions options) => grammar.Callbacks.Count == 0
        ? null
        : TokenCallbacks.Create([.. grammar.Callbacks.Select(name => options.Callbacks[name] ?? throw new ArgumentException($"The callback '{name}' is null.", nameof(options)))]);
}

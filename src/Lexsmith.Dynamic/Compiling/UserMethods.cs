using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Tables;
using Lexsmith.Scanning;

namespace Lexsmith.Dynamic.Compiling;

/// <summary>Binds the methods that a spec names to the caller's delegates, as the generator binds them to methods of the class.</summary>
internal static class UserMethods
{
    private static readonly Problem Missing = new("LEX401", "A method was not passed", IsError: true);

    /// <summary>An error at the first rule that needs each missing method. Without the method, tokens or values would silently be others.</summary>
    public static IEnumerable<SpecDiagnostic> FindMissing(Grammar grammar, DynamicLexerOptions options) =>
        FindMissing(grammar, rule => rule.Callback < 0 ? null : grammar.Callbacks[rule.Callback], options.Callbacks, nameof(options.Callbacks))
            .Concat(FindMissing(grammar, rule => rule.Converter, options.Converters, nameof(options.Converters)));

    /// <summary>Loads tables together with their methods, all of which the options have. Without options, none is called.</summary>
    public static LexerDefinition Load(WrittenTables tables, Grammar grammar, DynamicLexerOptions? options)
    {
        var callbacks = options is null ? [] : grammar.Callbacks.Select(name => new TokenCallback<DynamicKind, DynamicMode>(options.Callbacks[name])).ToArray();
        var converters = options is null ? null : grammar.ListConverters().Select(name => options.Converters[name]).ToArray();
        return new(DfaLayout.Format, tables.Automaton, tables.Details, kinds: null, callbacks.Length == 0 ? null : TokenCallbacks.Create(callbacks), converters);
    }

    private static IEnumerable<SpecDiagnostic> FindMissing<TMethod>(Grammar grammar, Func<Rule, string?> nameOf, IDictionary<string, TMethod> passed, string property) => grammar.Rules
        .Where(rule => nameOf(rule) is { } name && !(passed.TryGetValue(name, out var method) && method is not null))
        .GroupBy(nameOf, (name, rules) => Missing.At(
            rules.First().Place,
            $"This rule calls {Excerpt.Of(name!)}, which was not passed. Add it to {nameof(DynamicLexerOptions)}.{property}, or take out the option."));
}

using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>What a file declares, with each mode's statements inside it.</summary>
internal static class Outline
{
    public static IEnumerable<object> Of(SourceFile file, ClientAbilities client) =>
        client.NestsSymbols ? Nested(file, client) : Flat(Nested(file, client), file, container: null);

    private static IEnumerable<SymbolInformation> Flat(List<DocumentSymbol> symbols, SourceFile file, string? container) =>
        symbols.SelectMany(symbol => Flat(symbol.Children, file, symbol.Name).Prepend(new(symbol.Name, symbol.Kind, new(file.Uri, symbol.Range), container)));

    private static List<DocumentSymbol> Nested(SourceFile file, ClientAbilities client)
    {
        var symbols = new List<DocumentSymbol>();
        var isInMode = false;
        foreach (var clause in file.Clauses.OfType<Clause>())
        {
            if (SymbolOf(clause, file, client) is not { } symbol)
            {
                continue;
            }

            if (isInMode && clause.Verb != Verbs.Mode)
            {
                symbols[^1].Children.Add(symbol);
                symbols[^1] = symbols[^1] with { Range = symbols[^1].Range with { End = symbol.Range.End } };
            }
            else
            {
                symbols.Add(symbol);
                isInMode = clause.Verb == Verbs.Mode;
            }
        }

        return symbols;
    }

    private static DocumentSymbol? SymbolOf(Clause clause, SourceFile file, ClientAbilities client)
    {
        var verbPlace = clause.Place with { Part = 0 };
        var (name, place) = clause switch
        {
            { Name: { } written } => (written.Text, written.Place),
            { Verb: RuleVerb { DefaultKind: { } kind } } => (kind, verbPlace),
            { Verb.TakesList: true } => (string.Join(' ', clause.Arguments.Select(item => item.Text)), verbPlace),
            { Arguments: [var first, ..] } when clause.Verb == Verbs.Lexer => (first.Text, first.Place),
            _ => ("", verbPlace),
        };
        var symbolKind = clause.Verb.Declares switch
        {
            NameKind.None => SymbolKind.Class,
            NameKind.Kind => SymbolKind.EnumMember,
            NameKind.Mode => SymbolKind.Module,
            NameKind.Category => SymbolKind.Interface,
            _ => SymbolKind.Variable,
        };

        // Editors reject a symbol whose name is blank.
        return string.IsNullOrWhiteSpace(name)
            ? null
            : new(Excerpt.Plain(name), clause.Verb.Name, client.Known(symbolKind), file.RangeOf(clause.Place), file.RangeOf(place), []);
    }
}

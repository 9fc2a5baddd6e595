using Lexsmith.Compiler.Grammars;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Lexing;

/// <summary>Describes each outcome of a lexer, and picks its colour from its categories and its statement.</summary>
internal static class TokenTypes
{
    private static readonly Style[] Others = [Style.Cyan, Style.Magenta, Style.Yellow, Style.Green];

    public static TokenType[] Of(LoadedSpec spec)
    {
        var (definition, grammar) = (spec.Definition, spec.Lexer.Grammar);
        var rules = definition.Tables.Rules.Zip(grammar.Rules).ToDictionary(pair => pair.First, pair => pair.Second);
        return
        [
            .. Enumerable.Range(0, definition.Tables.Outcomes.Count).Select(code => definition.Tables.Outcomes[code]).Select(outcome =>
            {
                var (kind, rule) = (grammar.Kinds[outcome.Kind], outcome.Rule is null ? null : rules[outcome.Rule]);
                var style = outcome.ErrorMessage is not null ? Style.Error : outcome.IsTrivia ? Style.Grey : StyleOf(kind, outcome.Kind, rule);
                return new TokenType(outcome.Code, kind.Name, outcome.IsTrivia, outcome.ErrorMessage, rule?.Source is "" ? null : rule?.Source, style);
            }),
        ];
    }

    private static Style StyleOf(Kind kind, int number, Rule? rule) =>
        kind.Categories.Contains(Grammar.KeywordCategory) ? Style.Blue
        : rule?.Verb is "quote" or "fence" || kind.Name.StartsWith("String", StringComparison.Ordinal) ? Style.Green
        : kind.Categories.Contains(Grammar.LiteralCategory) ? Style.Yellow
        : kind.Categories.Contains(Grammar.SymbolCategory) || rule?.Verb is "ordinary" ? Style.Magenta
        : rule?.Verb is "comment" or "whitespace" or null ? Style.Grey
        : rule.Verb is "word" or "newline" or "until" || kind.Name is "Identifier" or "Name" or "Text" ? Style.Plain
        : Others[number % Others.Length];
}

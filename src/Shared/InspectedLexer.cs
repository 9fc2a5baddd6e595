using Lexsmith.Compiler.Grammars;
using Lexsmith.Dynamic;
using Lexsmith.Dynamic.Compiling;

namespace Lexsmith.Inspecting;

/// <summary>A lexer together with its rules, which is what the tool and the playground need to describe its tokens. It calls no method of the user's.</summary>
internal sealed class InspectedLexer
{
    private static readonly Hue[] Others = [Hue.Cyan, Hue.Magenta, Hue.Yellow, Hue.Green];

    /// <param name="compilation">A spec without errors.</param>
    public InspectedLexer(SpecCompilation compilation)
    {
        (Compilation, Lexer) = (compilation, new(compilation, options: null));
        var outcomes = Lexer.Definition.Tables.Outcomes;
        Types =
        [
            .. Enumerable.Range(0, outcomes.Count).Select(code => outcomes[code]).Select(outcome =>
            {
                var (kind, rule) = (Grammar.Kinds[outcome.Kind], outcome.Rule is null ? null : Grammar.Rules[outcome.Rule.Index]);
                var hue = outcome.ErrorMessage is not null ? Hue.Error : outcome.IsTrivia ? Hue.Grey : HueOf(kind, outcome.Kind, rule);
                return new TokenType(outcome.Code, kind.Name, outcome.IsTrivia, outcome.ErrorMessage, rule, hue);
            }),
        ];
    }

    public SpecCompilation Compilation { get; }

    public DynamicLexer Lexer { get; }

    public Grammar Grammar => Compilation.Lexer.Grammar;

    /// <summary>Indexed by the code of an outcome.</summary>
    public TokenType[] Types { get; }

    /// <summary>How the tokens here may differ from those of the generated lexer; null if they do not.</summary>
    public string? Caveat => Grammar.Callbacks.Count == 0
        ? null
        : $"callbacks do not run here, so the rules that call {string.Join(", ", Grammar.Callbacks)} give their tokens as matched";

    public TokenType TypeOf(DynamicToken token) => Types[token.Inner.Outcome.Code];

    private static Hue HueOf(Kind kind, int number, Rule? rule) =>
        kind.Categories.Contains(Grammar.KeywordCategory) ? Hue.Blue
        : rule?.Verb is "quote" or "fence" or "block" || kind.Name.StartsWith("String", StringComparison.OrdinalIgnoreCase) ? Hue.Green
        : kind.Categories.Contains(Grammar.LiteralCategory) ? Hue.Yellow
        : kind.Categories.Contains(Grammar.SymbolCategory) || rule?.Verb is "ordinary" ? Hue.Magenta
        : rule?.Verb is "comment" or "whitespace" or null ? Hue.Grey
        : rule.Verb is "word" or "newline" or "until" || kind.Name.ToUpperInvariant() is "IDENTIFIER" or "ID" or "NAME" or "TEXT" ? Hue.Plain
        : Others[number % Others.Length];
}

using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;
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
    public string? Caveat => (Grammar.Callbacks, Grammar.ListConverters()) switch
    {
        ([], []) => null,
        ([], var converters) => $"converters do not run here, so values are as {string.Join(", ", converters)} would get them",
        (var callbacks, var converters) => $"callbacks do not run here, so the rules that call {string.Join(", ", callbacks.Concat(converters))} give their tokens as matched",
    };

    public TokenType TypeOf(DynamicToken token) => Types[token.Inner.Outcome.Code];

    private static Hue HueOf(Kind kind, int number, Rule? rule)
    {
        bool Is(params RuleVerb[] verbs) => verbs.Contains(rule?.WrittenAs);

        // An ANTLR grammar has only patterns and literals, so the usual names of its rules count too.
        bool IsNamed(params string[] endings) => endings.Any(ending => kind.Name.Replace("_", "").EndsWith(ending, StringComparison.OrdinalIgnoreCase));

        return kind.Categories.Contains(Grammar.KeywordCategory) ? Hue.Blue
            : Is(Verbs.Quote, Verbs.Fence, Verbs.Block) || kind.Name.StartsWith("String", StringComparison.Ordinal) || IsNamed("String", "StringLiteral") ? Hue.Green
            : kind.Categories.Contains(Grammar.LiteralCategory) ? Hue.Yellow
            : kind.Categories.Contains(Grammar.SymbolCategory) || Is(Verbs.Ordinary) ? Hue.Magenta
            : rule is null || Is(Verbs.Comment, Verbs.Whitespace) ? Hue.Grey
            : Is(Verbs.Word, Verbs.NewLine, Verbs.Until) || kind.Name.ToUpperInvariant() is "IDENTIFIER" or "ID" or "NAME" or "TEXT" ? Hue.Plain
            : rule.Literal is [var first, ..] ? (char.IsLetter(first) ? Hue.Blue : Hue.Magenta)
            : IsNamed("Number", "Int", "Integer", "Float") ? Hue.Yellow
            : Others[number % Others.Length];
    }
}

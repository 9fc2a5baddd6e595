using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Specs;

/// <summary>The statements that declare rules and arrange them.</summary>
internal static class Verbs
{
    private static readonly Slot Set = Slot.Set("a set");
    private static readonly Slot Opener = Slot.Literal("an opener in quotes");
    private static readonly Slot Close = Slot.Literal("a close in quotes");
    private static readonly Slot Kinds = Slot.Bare("a kind's name", NameKind.Kind).Repeated();

    public static Verb Lexer { get; } = new("lexer CalcLexer", "Names the generated class.", Slot.Bare("a class name"))
    {
        Attribute = "Lexer",
        Synonyms = ["grammar", "class"],
    };

    public static Verb Namespace { get; } = new("namespace Demo.Parsing", "Names the namespace of the generated class.", Slot.Bare("a name"))
    {
        Attribute = null,
        Synonyms = ["package"],
    };

    public static RuleVerb Whitespace { get; } = new(@"whitespace [ \t\r\n]", "A run of the set's characters is white space, which is trivia.", Set)
    {
        Attribute = "Whitespace",
        DefaultKind = "Whitespace",
        IsTrivia = true,
        Synonyms = ["skip", "ignore"],
        Bind = Offers.Sets(RuleRank.Whitespace),
    };

    public static RuleVerb Word { get; } = new("word [a-zA-Z_] [a-zA-Z0-9_]", "A character of the first set, and then any number of the second, is a word.", Set, Set.Optional())
    {
        Attribute = "Word",
        DefaultKind = "Word",
        Synonyms = ["identifier"],
        Bind = Offers.Sets(RuleRank.Word),
    };

    public static RuleVerb Ordinary { get; } = new("ordinary [(),;]", "Each character of the set is a token; without a set, each that no other rule matches.", Set.Optional())
    {
        Attribute = "Ordinary",
        DefaultKind = "Ordinary",
        Bind = Offers.Ordinary,
    };

    public static RuleVerb NewLine { get; } = new("newline", "A line end is a token, and no part of any word or white space.")
    {
        Attribute = "NewLine",
        DefaultKind = "NewLine",
        Bind = Offers.NewLine,
    };

    public static RuleVerb Number { get; } = new("number -> exponent, hex", "Digits, with or without a fraction, are a number.")
    {
        Attribute = "Number",
        DefaultKind = "Number",
        Category = Grammar.LiteralCategory,
        Bind = Offers.Number,
    };

    public static RuleVerb Quote { get; } = new("quote \"'\"", "The text from an opener to its close is a string.", Opener, Close.Optional())
    {
        Attribute = "Quote",
        DefaultKind = "String",
        Category = Grammar.LiteralCategory,
        Synonyms = ["string"],
        Bind = DelimiterBinder.Quote,
    };

    public static RuleVerb Comment { get; } = new("comment \"/*\" \"*/\"", "The text from an opener to its close, or to the line's end, is a comment, which is trivia.", Opener, Close.Optional())
    {
        Attribute = "Comment",
        DefaultKind = "Comment",
        IsTrivia = true,
        Bind = DelimiterBinder.Comment,
    };

    public static RuleVerb Fence { get; } = new(
        "fence Long = \"[{}[\" \"]{}]\" /=*/", "A raw string, whose close repeats the text that {} matched in its opener.", Opener, Close, Slot.Pattern("a pattern for {}"))
    {
        Attribute = "Fence",
        Naming = Naming.Required,
        Category = Grammar.LiteralCategory,
        Bind = DelimiterBinder.Fence,
    };

    public static RuleVerb Block { get; } = new(
        @"block Heredoc = /<<(?<tag>\w+)/ ""{}""",
        "An opener, whose body is the lines after its own: up to a closing line, or without one those that are indented further.",
        Slot.Match("a \"literal\" or /pattern/ that opens it"),
        Slot.Match("a \"literal\" or /pattern/ for its closing line").Optional())
    {
        Attribute = "Block",
        Naming = Naming.Required,
        Category = Grammar.LiteralCategory,
        Synonyms = ["heredoc"],
        Bind = BlockBinder.Bind,
    };

    public static RuleVerb Until { get; } = new(
        "until Body = \"</script>\"",
        "All the text before the first of these, or before the end of input, is a token.",
        new Slot("a \"literal\", [set] or /pattern/", PartKind.Literal, PartKind.Pattern, PartKind.Set).Repeated())
    {
        Attribute = "Until",
        Naming = Naming.Required,
        Bind = DelimiterBinder.Until,
    };

    public static RuleVerb Keywords { get; } = new("keywords if else \"#include\"", "Each word has a kind of its own, such as IfKeyword.", Slot.Text("a keyword").Repeated())
    {
        Attribute = "Keywords",
        TakesList = true,
        KindOfItem = KindNames.OfKeyword,
        Category = Grammar.KeywordCategory,
        Bind = Offers.Item,
    };

    public static RuleVerb Symbols { get; } = new("symbols + == \"->\" \"#\"", "Each symbol has a kind of its own, such as EqualEqual.", Slot.Text("a symbol").Repeated())
    {
        Attribute = "Symbols",
        TakesList = true,
        KindOfItem = KindNames.OfSymbol,
        Category = Grammar.SymbolCategory,
        Synonyms = ["operator", "operators", "punctuation"],
        Bind = Offers.Item,
    };

    public static RuleVerb Token { get; } = new("token Color = /#[0-9a-f]{6}/", "A literal, a set or a pattern is a token of this kind.", Slot.Match("a \"literal\", [set] or /pattern/"))
    {
        Attribute = "Token",
        Naming = Naming.Required,
        Synonyms = ["rule", "regex", "pattern"],
        Bind = Offers.Token,
    };

    public static Verb Fragment { get; } = new("fragment Digit = [0-9]", "Names a set or a piece of a pattern, which others use as {Name}.", Slot.Pattern("a [set] or /pattern/"))
    {
        Attribute = "Fragment",
        Naming = Naming.Required,
        Declares = NameKind.Fragment,
    };

    public static Verb Mode { get; } = new("mode Tag : Main", "The rules below apply in this mode, before those of its base.")
    {
        Attribute = "Mode",
        Naming = Naming.Declared,
        Declares = NameKind.Mode,
        Synonyms = ["state"],
    };

    public static Verb Indent { get; } = new("indent", "Gives Indent and Dedent tokens where the indentation of lines changes.")
    {
        Attribute = "Indent",
        IsInMode = true,
    };

    public static Verb Category { get; } = new("category Operator : Symbol = Plus Minus", "Groups kinds under one name.", Kinds.Optional())
    {
        Attribute = "TokenCategory",
        Naming = Naming.Declared,
        Declares = NameKind.Category,
    };

    public static Verb Import { get; } = new(
        "import \"common.tokens\"", "Stands for the statements of another file, or of a ready-made spec.", Slot.Text("a path in quotes or a ready-made spec") with { Names = NameKind.Spec })
    {
        Attribute = "ImportTokens",
        IsInMode = true,
        Synonyms = ["include", "using"],
    };

    public static Verb Remove { get; } = new("remove Comment GotoKeyword", "Drops the rules above that have these kinds, in all modes.", Kinds)
    {
        Attribute = "Remove",
    };

    public static Verb Hide { get; } = new("hide NewLine", "Drops the inherited rules that have these kinds from the current mode.", Kinds)
    {
        Attribute = "Hide",
        IsInMode = true,
    };

    public static Verb[] All { get; } =
    [
        Lexer, Namespace, Whitespace, Word, Ordinary, NewLine, Number, Quote, Comment, Fence, Block, Until, Keywords, Symbols, Token, Fragment, Mode, Indent, Category,
        Import, Remove, Hide,
    ];
}

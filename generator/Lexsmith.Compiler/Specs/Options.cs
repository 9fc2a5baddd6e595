using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Specs;

/// <summary>The options that shape one kind of statement, and those that describe a rule's token.</summary>
internal static class Options
{
    private static readonly Slot Message = Slot.Literal("a message in quotes");
    private static readonly Slot Text = Slot.Literal("a text in quotes");

    public static Option Internal { get; } = Of([Verbs.Lexer], "internal", "The generated class is internal.");

    public static Option Kinds { get; } = Of([Verbs.Lexer], "kinds My.Tok", "Tokens have this enum of yours as their kind, bound by name.", Slot.Bare("an enum's name", NameKind.Type));

    public static Option Bind { get; } = Of(
        [Verbs.Lexer],
        "bind EndOfInput EndOfFile",
        "Pairs of a kind and the member of your enum that stands for it.",
        Slot.Bare("a kind's name"),
        Slot.Bare("a member's name").Repeated());

    public static Option NoVisitors { get; } = Of([Verbs.Lexer], "novisitors", "Leaves the visitors out of the generated class, so that it builds faster.");

    public static Option Unclosed { get; } = Of([Verbs.Mode], "unclosed \"missing end tag\"", "Input that ends in this mode ends with an Error that has this message.", Message);

    public static Option Integer { get; } = Of([Verbs.Number], "integer", "A number has no fraction.");

    public static Option Exponent { get; } = Of([Verbs.Number], "exponent", "An exponent may follow, as in 1e-3.");

    public static Option Hex { get; } = Of([Verbs.Number], "hex", "0x1F is a number too.");

    public static Option Signed { get; } = Of([Verbs.Number], "signed", "A sign may stand before the number.");

    public static Option Escape { get; } = Of(
        [Verbs.Quote], "escape \"\\\\\"", "This text and the character after it never close the quote. One that ends with the close stands for that.", Text);

    public static Option Doubled { get; } = Of([Verbs.Quote], "doubled", "The close written twice stands for itself.");

    public static Option Multiline { get; } = Of([Verbs.Quote], "multiline", "Line ends may stand inside the quote.");

    public static Option Extra { get; } = Of([Verbs.Quote], "extra 2", "The close may have up to this many more of its last character.", Slot.Bare("a number"));

    public static Option Nested { get; } = Of([Verbs.Comment], "nested", "Each opener inside the comment needs a close of its own.");

    public static Option CloseBefore { get; } =
        Of([Verbs.Fence, Verbs.Block], "closebefore [;)]", "The close counts before a character of this set, or at the end of input; for a block, also at a line's end.", Slot.Set("a set"));

    public static Option Prefix { get; } = Of([Verbs.Quote, Verbs.Fence], "prefix /[rb]?/", "Text before the opener, which may be empty.", Slot.Match("a pattern"));

    public static Option Suffix { get; } = Of([Verbs.Quote, Verbs.Fence], "suffix /(u8)?/", "Text after the close, which the token takes if it is there.", Slot.Match("a pattern"));

    public static Option IgnoreCase { get; } = new("ignorecase", "Letters match in any case.")
    {
        On = [Verbs.Keywords, Verbs.Token, Verbs.Until],
        Synonyms = ["nocase", "caseless", "caseinsensitive"],
        Bind = Option.LookedUp,
    };

    public static Option Trivia { get; } = new("trivia", "The token is left out unless the caller asks for trivia.")
    {
        DescribesToken = true,
        Synonyms = ["skip", "ignore", "hidden"],
        Bind = static (rule, _, _) => rule with { IsTrivia = true },
    };

    public static Option Keep { get; } = new("keep", "White space or a comment is an ordinary token, and not trivia.")
    {
        DescribesToken = true,
        Rivals = [Trivia],
        Bind = static (rule, _, _) => rule with { IsTrivia = false },
    };

    public static Option Error { get; } = new("error \"tabs are not allowed\"", "The token is an Error with this message.", Message)
    {
        DescribesToken = true,
        Bind = static (rule, option, _) => rule with { ErrorMessage = option.Value.Text },
    };

    public static Option Is { get; } = new("is Operator", "Puts the kind in a category, and declares that if it is new.", Slot.Bare("a category's name", NameKind.Category))
    {
        DescribesToken = true,
        Repeats = true,
        Synonyms = ["category"],
        Bind = Option.LookedUp,
    };

    public static Option As { get; } = new("as int", "The token's value is read as this type.", Slot.Bare("a type", NameKind.Type))
    {
        DescribesToken = true,
        Bind = static (rule, option, scope) => rule with { ValueType = scope.Context.CheckType(option.Value, "int, decimal or System.Guid") },
    };

    public static Option Raw { get; } = OfValue(ValueOptions.Raw, "raw", "Escapes stay as they are written in the token's value.");

    public static Option Lowercase { get; } = OfValue(ValueOptions.Lowercase, "lowercase", "The token's value is in lower case.");

    public static Option Intern { get; } = OfValue(ValueOptions.Intern, "intern", "Equal values share one string.");

    public static Option Collapse { get; } = OfValue(ValueOptions.Collapse, "collapse", "Each run of white space in the token's value reads as one space.");

    public static Option Normalize { get; } = new("normalize nfc", "The token's value is in this normal form of Unicode.", Slot.Bare("nfc or nfkc") with { Words = ["nfc", "nfkc"] })
    {
        DescribesToken = true,
        Bind = static (rule, option, scope) => rule with { Value = rule.Value | NormalFormOf(option.Value, scope.Context) },
    };

    public static Option TrimStart { get; } = new("trimstart \"<\"", "The token's value leaves out this text if it starts with it.", Text)
    {
        DescribesToken = true,
        Bind = static (rule, option, _) => rule with { TrimStart = option.Value.Text },
    };

    public static Option TrimEnd { get; } = new("trimend \">\"", "The token's value leaves out this text if it ends with it.", Text)
    {
        DescribesToken = true,
        Bind = static (rule, option, _) => rule with { TrimEnd = option.Value.Text },
    };

    public static Option Call { get; } = new("call OnSlash", "Passes each match to a static method of the class, which may change it.", Slot.Bare("a method's name"))
    {
        Synonyms = ["callback"],
        Bind = static (rule, option, scope) => rule with { Callback = scope.CallbackOf(option.Value) },
    };

    public static Option Allow { get; } = new("allow LEX102", "Accepts this warning on this statement.", Slot.Bare("a warning's number", NameKind.Warning).Repeated())
    {
        On = [.. Verbs.All.Where(verb => verb.IsRule), Verbs.Fragment, Verbs.Import],
        Repeats = true,
        Synonyms = ["nowarn", "suppress"],
        Bind = Option.LookedUp,
    };

    public static Option[] All { get; } =
    [
        Internal, Kinds, Bind, NoVisitors, Unclosed, Integer, Exponent, Hex, Signed, Escape, Doubled, Multiline, Extra, Nested, CloseBefore, Prefix, Suffix,
        IgnoreCase, Trivia, Keep, Error, Is, As, Raw, Lowercase, Intern, Collapse, Normalize, TrimStart, TrimEnd, Call, Allow,
    ];

    /// <summary>An option that the binders of these statements look up.</summary>
    private static Option Of(Verb[] verbs, string example, string meaning, params Slot[] arguments) => new(example, meaning, arguments) { On = verbs, Bind = Option.LookedUp };

    private static ValueOptions NormalFormOf(Argument word, BindingContext context)
    {
        if (word.Text is not ("nfc" or "nfkc"))
        {
            context.Report(SpecProblems.WrongArguments, word.Place, $"'normalize' cannot take {Excerpt.Of(word.Text)}. Write nfc or nfkc.");
        }

        return word.Text == "nfc" ? ValueOptions.NormalFormC : ValueOptions.NormalFormKC;
    }

    private static Option OfValue(ValueOptions flag, string name, string meaning) =>
        new(name, meaning) { DescribesToken = true, Bind = (rule, _, _) => rule with { Value = rule.Value | flag } };
}

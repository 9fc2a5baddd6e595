using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Specs;

/// <summary>The statements and options that declare how escapes and numbers are read.</summary>
internal static class ValueFamily
{
    public static Verb Escapes { get; } = new(
        @"escapes Text = '\\n' ""\n""",
        "Names a step for 'decode' that replaces each match of a pattern with the text after it.",
        Slot.Match("a \"literal\", [set] or /pattern/"),
        new Slot("the text that it stands for", PartKind.Literal, PartKind.Pattern, PartKind.Set).Optional().Repeated())
    {
        Attribute = "Escapes",
        Declares = NameKind.Step,
        Naming = Naming.Declared,
    };

    public static Verb Numerals { get; } = new(
        "numerals Whole = /[0-9]+/", "Names a step for 'decode' that says how numbers are written.", Slot.Match("a /pattern/ for the digits").Repeated())
    {
        Attribute = "Numerals",
        Declares = NameKind.Step,
        Naming = Naming.Declared,
    };

    public static Verb Margin { get; } = new(
        @"margin Indented = [ \t]", "Names a step for 'decode' that takes the indentation off a value's lines.", Slot.Set("a set of blanks"), Slot.Set("a set of line ends").Optional())
    {
        Attribute = "Margin",
        Declares = NameKind.Step,
        Naming = Naming.Required,
        Synonyms = ["dedent"],
    };

    public static Option Decode { get; } = new("decode Text", "The token's value is read by these escapes, margins and numerals, in order.", Slot.Bare("a step's name", NameKind.Step).Repeated())
    {
        DescribesToken = true,
        Bind = static (rule, option, scope) => rule with { Steps = StepTable.Of(scope).Resolve(option.Arguments) },
    };

    public static Option Convert { get; } = new("convert ReadDate", "Passes the token's value through a static method of the class, from string to string.", Slot.Bare("a method's name"))
    {
        DescribesToken = true,
        Bind = static (rule, option, scope) => rule with { Converter = scope.Context.CheckName(option.Value, "a method") ? option.Value.Text : null },
    };

    public static Option Body { get; } = new("body /[^']*'/", "All that follows the opener of a quote or comment, with any close.", Slot.Pattern("a pattern"))
    {
        On = [Verbs.Quote, Verbs.Comment],
        Rivals = [Options.Multiline, Options.Extra, Options.Nested],
        Bind = static (rule, option, scope) => rule with { BodyPattern = scope.Fragments.PatternOf(option.Value) },
    };

    public static Option Radix { get; } = Of([Escapes, Numerals], "radix 16", "The digits have this radix. An escape stands for the code point that they spell.", Slot.Bare("a number"));

    public static Option Units { get; } = Of(
        [Escapes], "units utf8", "The codes are bytes of UTF-8, surrogates that must pair, or any surrogates.", Slot.Bare("utf8, utf16 or any") with { Words = ["utf8", "utf16", "any"] });

    public static Option TrimStart { get; } = Of([Escapes], @"trimstart '\\d'", "This text at the start of a match is not read as digits.", Slot.Literal("a text in quotes"));

    public static Option Keep { get; } = new("keep", "A match stays as it is written.") { On = [Escapes], Rivals = [Radix], Bind = Option.LookedUp };

    public static Option Leading { get; } = Of([Escapes], "leading", "It matches only at the start of the value.");

    public static Option Trailing { get; } = Of([Escapes], "trailing", "It matches only at the end of the value.");

    public static Option NotBefore { get; } = new("notbefore [0-9]", "It does not match before a character of this set.", Slot.Set("a set"))
    {
        On = [Escapes],
        Rivals = [Trailing],
        Bind = Option.LookedUp,
    };

    public static Option Prefix { get; } = Of([Numerals], "prefix /0[xX]/", "What stands before the digits.", Slot.Match("a pattern"));

    public static Option Suffix { get; } = Of([Numerals], "suffix /[uU]?/", "What stands after the digits.", Slot.Match("a pattern"));

    public static Option Separator { get; } = Of([Numerals], "separator \"_\"", "This text among the digits means nothing.", Slot.Literal("a text in quotes"));

    public static Option Bits { get; } = Of([Numerals], "bits 32", "The digits are a number of this width in two's complement.", Slot.Bare("a number"));

    public static Option Single { get; } = new("single", "The number is rounded to a float.") { On = [Numerals], Rivals = [Bits], Bind = Option.LookedUp };

    public static Option Means { get; } = new("means \"Infinity\"", "A match stands for this number.", Slot.Literal("a number in quotes"))
    {
        On = [Numerals],
        Rivals = [Radix, Separator, Bits, Single],
        Bind = Option.LookedUp,
    };

    public static Option Error { get; } = new("error \"unknown escape\"", "A value with a match is refused with this message.", Slot.Literal("a message in quotes"))
    {
        On = [Escapes, Numerals],
        Rivals = [Radix, Keep, Separator, Bits, Single, Means],
        Bind = Option.LookedUp,
    };

    public static Option Closing { get; } = Of([Margin], "closing", "The blanks before the closing delimiter are the margin.");

    public static Option Trimmed { get; } = new("trimmed", "The blank lines at both ends are dropped, and so do not count.")
    {
        On = [Margin],
        Rivals = [Closing],
        Bind = Option.LookedUp,
    };

    public static Verb[] AllVerbs { get; } = [Escapes, Numerals, Margin];

    public static Option[] AllOptions { get; } =
    [
        Decode, Convert, Body, Radix, Units, TrimStart, Keep, Leading, Trailing, NotBefore,
        Prefix, Suffix, Separator, Bits, Single, Means, Error, Closing, Trimmed,
    ];

    /// <summary>Adds what the family declares to a grammar whose kinds, modes and rules are complete.</summary>
    public static Grammar Finish(Grammar grammar, BindingScope scope)
    {
        // A mistake in a step that no rule names is still one.
        StepTable.Of(scope);
        grammar = grammar with { Rules = [.. grammar.Rules.Select(new QuoteEscapes().AddTo)] };
        return grammar.Rules.Any(rule => rule.Steps.Count > 0 || rule.Converter is not null)
            ? grammar with { StepAutomaton = StepAutomaton.Build(grammar.Rules.SelectMany(rule => rule.Steps), scope.Context.Diagnostics, scope.Context.Cancellation) }
            : grammar;
    }

    private static Option Of(Verb[] verbs, string example, string meaning, params Slot[] arguments) => new(example, meaning, arguments) { On = verbs, Bind = Option.LookedUp };
}

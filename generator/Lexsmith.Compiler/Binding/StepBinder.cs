using System.Globalization;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Binds one sound <c>escapes</c>, <c>numerals</c> or <c>margin</c> statement. What has a mistake is left out.</summary>
internal sealed class StepBinder(BindingScope scope)
{
    private const int MaxRadix = 36;
    private const int MaxBits = 4096;
    private const NumberStyles Real = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public List<EscapeRule> BindEscapes(Clause clause)
    {
        var (meaning, arguments, escapes) = (MeaningOf(clause), clause.Arguments, new List<EscapeRule>());
        var radix = CountOf(clause.Find(ValueFamily.Radix), 2, MaxRadix) ?? 0;
        var excluded = clause.Has(ValueFamily.Trailing) ? CodePointSet.All : clause.Find(ValueFamily.NotBefore) is { } option ? scope.Fragments.SetOf(option.Value) : null;
        var lookahead = excluded is null ? null : new Lookahead(CodePointSet.All.Except(excluded), AllowsEnd: true);
        for (var index = 0; index < arguments.Count; index++)
        {
            var from = arguments[index];
            var text = meaning != EscapeMeaning.Text ? TextOf(clause, ValueFamily.Error) ?? TextOf(clause, ValueFamily.TrimStart) ?? ""
                : ++index < arguments.Count && arguments[index].Kind == PartKind.Literal ? arguments[index].Text
                : null;
            if (text is null)
            {
                var message = $"Write the text that {Excerpt.Plain(Print(from))} stands for after it, in quotes; or give the statement 'radix', 'keep' or 'error'.";
                scope.Context.Report(ValueProblems.NoReplacement, from.Place, message);
                break;
            }

            if (PatternOf(from) is { } pattern && IsNeverEmpty(pattern))
            {
                escapes.Add(new(pattern, meaning, text, radix, clause.Has(ValueFamily.Leading), lookahead));
            }
        }

        return escapes;
    }

    public List<NumeralForm> BindNumerals(Clause clause)
    {
        var (prefix, suffix) = (AffixOf(clause, ValueFamily.Prefix), AffixOf(clause, ValueFamily.Suffix));
        var (radix, bits) = (CountOf(clause.Find(ValueFamily.Radix), 2, MaxRadix) ?? 10, CountOf(clause.Find(ValueFamily.Bits), 1, MaxBits) ?? 0);
        var text = TextOf(clause, ValueFamily.Error) ?? TextOf(clause, ValueFamily.Means) ?? TextOf(clause, ValueFamily.Separator) ?? "";
        var meaning = clause.Has(ValueFamily.Error) ? NumeralMeaning.Error
            : clause.Has(ValueFamily.Means) ? NumeralMeaning.Fixed
            : clause.Has(ValueFamily.Single) ? NumeralMeaning.Single
            : NumeralMeaning.Exact;
        if (clause.Find(ValueFamily.Means) is { Value: var number } && !double.TryParse(number.Text, Real, CultureInfo.InvariantCulture, out _))
        {
            scope.Context.Report(SpecProblems.WrongArguments, number.Place, "'means' needs a decimal number, \"Infinity\" or \"NaN\".");
        }

        var digits = clause.Arguments.Select(PatternOf).OfType<ValuePattern>().ToList();
        return prefix is null || suffix is null ? [] : digits.ConvertAll(each => new NumeralForm(prefix, each, suffix, meaning, text, radix, bits));
    }

    public DecodeStep? BindMargin(Clause clause)
    {
        var sets = clause.Arguments.Select(scope.Fragments.SetOf).ToList();
        if (sets[0] is not { } blanks || (sets.Count > 1 ? sets[1] : CodePointSet.LineEnds) is not { } lineEnds)
        {
            return null;
        }

        // The run time counts a margin, and steps over a line end, in UTF-16 units.
        if (sets.FindIndex(set => set!.Ranges is [.., (_, > char.MaxValue)]) is >= 0 and var wide)
        {
            scope.Context.Report(SpecProblems.WrongArguments, clause.Arguments[wide].Place, @"Blanks and line ends cannot lie past U+FFFF. List them, as in [ \t].");
        }

        ValuePattern RunOf(CodePointSet set) => new(Pattern.ZeroOrMore(set), clause.Place, clause.Print());
        var shape = clause.Has(ValueFamily.Closing) ? MarginShape.Closing : clause.Has(ValueFamily.Trimmed) ? MarginShape.Trimmed : MarginShape.Common;
        return new DecodeStep.Margin(shape, RunOf(blanks), RunOf(CodePointSet.All.Except(lineEnds)));
    }

    private static string Print(Argument argument) => SpecPrinter.Print(new(argument.Kind, argument.Text));

    private static string? TextOf(Clause clause, Option option) => clause.Find(option)?.Value.Text;

    private EscapeMeaning MeaningOf(Clause clause)
    {
        if (clause.Has(ValueFamily.Radix))
        {
            return clause.Find(ValueFamily.Units) is { } units ? UnitsOf(units.Value) : EscapeMeaning.CodePoint;
        }

        foreach (var option in clause.FindAll(ValueFamily.Units).Concat(clause.FindAll(ValueFamily.TrimStart)))
        {
            var message = $"'{option.Name}' says how an escape's digits are read, so it needs a 'radix'. Add one, as in: radix 16";
            scope.Context.Report(SpecProblems.MisplacedOption, option.Place, message, Fix.AddOption(clause.Place, "radix 16"));
            return EscapeMeaning.Kept;
        }

        return clause.Has(ValueFamily.Error) ? EscapeMeaning.Error : clause.Has(ValueFamily.Keep) ? EscapeMeaning.Kept : EscapeMeaning.Text;
    }

    private EscapeMeaning UnitsOf(Argument word)
    {
        var meaning = word.Text switch { "utf8" => EscapeMeaning.Utf8, "utf16" => EscapeMeaning.Utf16, "any" => EscapeMeaning.AnyUnit, _ => EscapeMeaning.CodePoint };
        if (meaning == EscapeMeaning.CodePoint)
        {
            scope.Context.Report(SpecProblems.WrongArguments, word.Place, $"'units' cannot take {Excerpt.Of(word.Text)}. Write utf8, utf16 or any.");
        }

        return meaning;
    }

    private int? CountOf(GivenOption? option, int least, int most)
    {
        if (option is null)
        {
            return null;
        }

        if (int.TryParse(option.Value.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count >= least && count <= most)
        {
            return count;
        }

        scope.Context.Report(SpecProblems.WrongArguments, option.Value.Place, $"'{option.Name}' needs a number from {least} to {Excerpt.Count(most)}, as in: -> {option.Option.Example}");
        return null;
    }

    private ValuePattern? AffixOf(Clause clause, Option option) => clause.Find(option) is { } given ? PatternOf(given.Value) : new(Pattern.Empty, clause.Place, "");

    private ValuePattern? PatternOf(Argument argument) => scope.Fragments.PatternOf(argument) is { } pattern ? new(pattern, argument.Place, Print(argument)) : null;

    private bool IsNeverEmpty(ValuePattern escape)
    {
        if (escape.Pattern.MatchesEmpty)
        {
            scope.Context.Report(SpecProblems.MatchesEmpty, escape.Place, "This escape can match the empty text, so decoding would never get past it. Make it take at least one character.");
        }

        return !escape.Pattern.MatchesEmpty;
    }
}

using System.Globalization;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Specs;

/// <summary>The statements and options that carry the meaning of an ANTLR grammar.</summary>
internal static class AntlrFamily
{
    public static Verb TokenNumbers { get; } = new(
        "vocabulary Word Number", "Numbers these kinds from 1 on, for an ANTLR parser.", Slot.Bare("a kind's name", NameKind.Kind).Repeated())
    {
        Attribute = "Vocabulary",
    };

    public static Verb KeepBom { get; } = new("keepbom", "A byte order mark at the start of input is left to the rules, like any other character.")
    {
        Attribute = "KeepBom",
    };

    public static Option Channel { get; } = new("channel 1", "The token is trivia, which an ANTLR parser finds on this channel.", Slot.Bare("a number"))
    {
        DescribesToken = true,
        Rivals = [Options.Keep],
        Bind = BindChannel,
    };

    public static Option AsciiCase { get; } = new("asciicase", "The letters A to Z of a literal match in either case, and no others do.")
    {
        On = [Verbs.Token],
        Rivals = [Options.IgnoreCase],
        Bind = static (rule, _, _) => rule with { IgnoresAsciiCase = true },
    };

    public static Verb[] AllVerbs { get; } = [TokenNumbers, KeepBom];

    public static Option[] AllOptions { get; } = [Channel, AsciiCase];

    /// <summary>Reads a file that is an ANTLR grammar; null for any other.</summary>
    public static (SpecDocument Document, SourceMap Map)? Read(string path, string text, CancellationToken cancellation) =>
        AntlrReader.HasExtension(path) ? AntlrReader.Read(path, text, cancellation) : null;

    /// <summary>Whether a <c>token</c> without a pattern has a purpose here: its kind has a number, or it stands for a rule that was refused.</summary>
    public static bool NeedsKind(Clause clause, BindingScope scope) => clause.Refusal is not null || scope.Table(NumbersOf).ContainsKey(clause.Name?.Text ?? "");

    /// <summary>Adds what the family declares to a grammar whose kinds, modes and rules are complete.</summary>
    public static Grammar Finish(Grammar grammar, BindingScope scope)
    {
        Check(scope);
        return grammar with
        {
            Rules = [.. grammar.Rules.Select(rule => rule is { IgnoresAsciiCase: true, Literal: { } text } ? rule with { Offer = InEitherCase(text) } : rule)],
            TokenNumbers = scope.Table(NumbersOf),
            KeepsByteOrderMark = scope.Clauses.Any(clause => clause.Verb == KeepBom),
        };
    }

    private static Dictionary<string, int> NumbersOf(BindingScope scope) => scope.Clauses
        .Where(clause => clause.Verb == TokenNumbers).SelectMany(clause => clause.Arguments).Select(kind => kind.Text).Distinct()
        .Select((kind, index) => (kind, index)).ToDictionary(each => each.kind, each => each.index + 1);

    private static void Check(BindingScope scope)
    {
        foreach (var clause in scope.Clauses)
        {
            if (clause.Find(AsciiCase) is { } option && clause.Arguments is not [{ Kind: PartKind.Literal }])
            {
                scope.Context.Report(SpecProblems.MisplacedOption, option.Place, "'asciicase' is for a literal. In a pattern, name both cases as in [Aa], or write 'ignorecase'.");
            }
        }
    }

    private static Rule BindChannel(Rule rule, GivenOption option, BindingScope scope)
    {
        if (int.TryParse(option.Value.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var channel) && channel > 0)
        {
            return rule with { Channel = channel, IsTrivia = true };
        }

        scope.Context.Report(SpecProblems.WrongArguments, option.Value.Place, $"{Excerpt.Of(option.Value.Text)} is no channel. Write a number from 1 on; ANTLR's HIDDEN is 1.");
        return rule;
    }

    private static Pattern InEitherCase(string text) => Pattern.Concat([.. CodePoints.Of(text).Select(each =>
        new Pattern.OneOf((each | 0x20) is >= 'a' and <= 'z' ? CodePointSet.Of([(each, each), (each ^ 0x20, each ^ 0x20)]) : CodePointSet.Of(each)))]);
}

using System.Collections.Frozen;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Benchmarks.Peers;

/// <summary>A pattern whose longest match is a token, and the first of equals wins.</summary>
internal sealed record PeerRule(int Kind, bool IsTrivia, Pattern Pattern)
{
    /// <summary>Whether it is a comment or a string.</summary>
    public bool HasBody { get; init; }
}

/// <summary>A spec's rules as plain patterns. The other generators' grammars are written from these, so all scan by the same rules.</summary>
internal sealed class PeerGrammar
{
    private readonly Grammar _grammar;
    private readonly FrozenDictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _literals;

    private PeerGrammar(string name, Grammar grammar)
    {
        (Name, _grammar) = (name, grammar);
        Rules = [.. grammar.Modes[0].Rules.Select(number => grammar.Rules[number]).OrderBy(rule => rule.Rank).Where(IsReachable)
            .SelectMany(rule => Translate(rule).Select(each => each with { HasBody = rule.Extent is not null }))];
        _literals = grammar.Rules.Where(rule => rule.Rank == RuleRank.Literal).ToFrozenDictionary(rule => rule.Literal, rule => rule.Kind)
            .GetAlternateLookup<ReadOnlySpan<char>>();
        Directory.CreateDirectory(Folder);
    }

    public string Name { get; }

    public IReadOnlyList<PeerRule> Rules { get; }

    /// <summary>Where the peers' files for it are written.</summary>
    public string Folder => Repository.PathOf($"artifacts/benchmarks/{Name}");

    public static PeerGrammar Of(RuleSet rules) => new(rules.Name, SpecCompiler.Compile(rules.Spec).Grammar);

    public int KindNamed(string name) => _grammar.Kinds.ToList().FindIndex(kind => kind.Name == name);

    /// <summary>The kind of a keyword or symbol, for the peers that are fastest when they look those up.</summary>
    public int KindOf(ReadOnlySpan<char> text, int otherwise) => _literals.TryGetValue(text, out var kind) ? kind : otherwise;

    private static IEnumerable<PeerRule> Translate(Rule rule)
    {
        var lineEnds = CodePointSet.LineEnds;
        switch (rule.Extent)
        {
            case Extent.Quote { Close.Length: 1, IsMultiline: false, IsDoubled: false, Escape: '\\' } quote:
                var escaped = Pattern.Concat(Pattern.Literal("\\"), new Pattern.Choice([Pattern.Literal("\r\n"), AllBut("")]));
                var open = Pattern.Concat(rule.Offer, new Pattern.Repeat(new Pattern.Choice([AllBut(quote.Close + "\\\r\n"), escaped]), 0, null));
                var unclosed = Pattern.Concat(open, new Pattern.Repeat(Pattern.Literal("\\"), 0, 1));
                return [new(rule.Kind, false, Pattern.Concat(open, Pattern.Literal(quote.Close))), new(Grammar.ErrorKind, false, unclosed)];
            case Extent.LineComment:
                return [new(rule.Kind, true, Pattern.Concat(rule.Offer, Pattern.ZeroOrMore(lineEnds.Complement())))];
            case Extent.BlockComment { Close: "*/" }:
                var stars = new Pattern.Repeat(Pattern.Literal("*"), 1, null);
                var body = Pattern.Concat(rule.Offer, new Pattern.Repeat(new Pattern.Choice([AllBut("*"), Pattern.Concat(stars, AllBut("*/"))]), 0, null));
                var unended = Pattern.Concat(body, Pattern.ZeroOrMore(CodePointSet.Of('*')));
                return [new(rule.Kind, true, Pattern.Concat(body, stars, Pattern.Literal("/"))), new(Grammar.ErrorKind, false, unended)];
            default:
                return rule.Extent is null
                    ? [new(rule.Kind, rule.IsTrivia, rule.Offer)]
                    : throw new NotSupportedException($"The peers cannot say {rule.Source}.");
        }
    }

    private static Pattern.OneOf AllBut(string excluded) => new(CodePointSet.Of(excluded).Complement());

    private bool IsReachable(Rule rule) => rule.Rank != RuleRank.Unmatched || _grammar.Rules.All(each => each.Rank != RuleRank.AnyOrdinary);
}

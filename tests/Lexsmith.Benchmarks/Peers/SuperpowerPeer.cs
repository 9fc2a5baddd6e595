using Lexsmith.Compiler.Grammars;
using Superpower;
using Superpower.Model;
using Superpower.Parsers;
using Superpower.Tokenizers;

namespace Lexsmith.Benchmarks.Peers;

/// <summary>Superpower's <c>TokenizerBuilder</c>, with the common tokens first, and keywords and symbols looked up instead of tried in turn.</summary>
internal static class SuperpowerPeer
{
    private const int LookUp = -1;

    public static Func<string, long> For(PeerGrammar grammar)
    {
        var builder = new TokenizerBuilder<int>().Ignore(Span.WithAll(unit => unit is ' ' or (>= '\t' and <= '\r')));
        var (number, digits) = (grammar.KindNamed("Number"), Span.WithAll(char.IsAsciiDigit));
        var tokenizer = (grammar.Name switch
        {
            "code" => AddCode(builder, grammar),
            "json" => AddQuote(builder.Match(Character.In('{', '}', '[', ']', ':', ','), LookUp), '"', grammar.KindNamed("String"))
                .Match(Span.WithAll(unit => char.IsAsciiDigit(unit) || unit is '-' or '+' or '.' or 'e' or 'E'), number)
                .Match(Span.WithAll(char.IsAsciiLetterLower), LookUp),
            _ => builder.Match(Span.WithAll(grammar.Name == "prose" ? char.IsAsciiLetter : char.IsLetter), grammar.KindNamed("Word"))
                .Match(digits, number)
                .Match(Character.AnyChar, grammar.KindNamed("Ordinary")),
        }).Build();
        var identifier = grammar.KindNamed("Identifier");
        return text =>
        {
            var sum = 0L;
            foreach (var token in tokenizer.Tokenize(text))
            {
                var span = text.AsSpan(token.Position.Absolute, token.Span.Length);
                var kind = token.Kind != LookUp ? token.Kind : grammar.KindOf(span, IsNamePart(span[0]) ? identifier : Grammar.ErrorKind);
                sum += Checksum.Of(kind, token.Position.Absolute, span.Length);
            }

            return sum;
        };
    }

    private static bool IsNamePart(char unit) => char.IsAsciiLetterOrDigit(unit) || unit == '_';

    private static TokenizerBuilder<int> AddCode(TokenizerBuilder<int> builder, PeerGrammar grammar)
    {
        builder
            .Match(Character.Matching(unit => IsNamePart(unit) && !char.IsAsciiDigit(unit), "a name").IgnoreThen(Span.WithAll(IsNamePart).Optional()), LookUp)
            .Match(Character.In('(', ')', ',', ';', '{', '}', '[', ']'), LookUp)
            .Ignore(Comment.CPlusPlusStyle)
            .Ignore(Comment.CStyle)
            .Match(Span.Regex(@"/\*(?s:.*)"), Grammar.ErrorKind)
            .Match(Span.Regex(@"\.?[0-9](?:[eEpP][-+]|[0-9a-zA-Z_.])*"), grammar.KindNamed("Number"));
        AddQuote(AddQuote(builder, '"', grammar.KindNamed("String")), '\'', grammar.KindNamed("Character"));
        return builder.Match(Span.Regex(@"(?:\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||::|##|[-+*/%&|^<>=!]=|.)"), LookUp);
    }

    private static TokenizerBuilder<int> AddQuote(TokenizerBuilder<int> builder, char quote, int kind)
    {
        var escape = Character.EqualTo('\\').IgnoreThen(Character.AnyChar.Optional()).Value(TextSpan.None);
        var open = Character.EqualTo(quote).IgnoreThen(Span.WithoutAny(unit => unit == quote || unit is '\\' or '\r' or '\n').Or(escape).IgnoreMany());
        return builder.Match(open.IgnoreThen(Character.EqualTo(quote)), kind).Match(open, Grammar.ErrorKind);
    }
}

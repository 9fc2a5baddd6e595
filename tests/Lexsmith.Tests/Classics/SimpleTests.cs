namespace Lexsmith.Tests.Classics;

/// <summary>Metsker's tokenizer.</summary>
public class SimpleTests
{
    [Fact]
    public void Tokens_made_by_hand_equal_scanned_ones()
    {
        SimpleLexer.Token[] expected =
        [
            new(SimpleLexer.TokenKind.Symbol, ">"), new(SimpleLexer.TokenKind.Word, "give"), new(SimpleLexer.TokenKind.Number, "2.0"), new(SimpleLexer.TokenKind.Word, "receive"),
            new(SimpleLexer.TokenKind.Symbol, "<="), new(SimpleLexer.TokenKind.Number, "-0.50"), new(SimpleLexer.TokenKind.String, "\"a b\""), new(SimpleLexer.TokenKind.String, "c"),
        ];
        var (tokens, comparer) = (SimpleLexer.Tokenize(">give 2receive <= -.5 'a b' /* x */ 'c'"), SimpleLexer.Token.ValueComparer);

        Assert.Equal(expected, tokens, comparer);
        Assert.Equal(expected.Select(comparer.GetHashCode), tokens.Select(comparer.GetHashCode));
        Assert.NotEqual(new(SimpleLexer.TokenKind.Word, "c"), tokens[^1], comparer);
    }
}

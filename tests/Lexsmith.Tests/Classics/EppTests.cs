using static Lexsmith.Tests.EppLexer;

namespace Lexsmith.Tests.Classics;

/// <summary>EPP's lexical analyzer. The sample's test and the tool's have the plug-in and the template.</summary>
public class EppTests
{
    [Theory]
    [InlineData("if (x == 0) System.out.println(\"Hello!\");", "if ( x == (int \"0\") ) System . out . println ( (string \"Hello!\") ) ;")]
    [InlineData("003.000 '\\n'", "(double \"003.000\") (char \"\\n\")")]
    public void A_token_is_a_symbol_or_a_literal(string text, string printed)
    {
        var tokens = Tokenize(text);

        Assert.All(tokens, token => Assert.NotEqual(token.IsSymbol, token.IsLiteral));
        Assert.Equal(printed, string.Join(" ", tokens.Select(token => token.IsLiteral ? $"({GetDisplayName(token.Kind)} \"{token.LiteralValue}\")" : token.Value)));
    }

    [Fact]
    public void Keywords_and_operators_are_interned_and_no_name_is_kept()
    {
        Assert.All(Tokenize("if ==").Zip(["if", "=="]), pair => Assert.Same(pair.Second, pair.First.Value));
        Assert.Null(string.IsInterned(Tokenize("nameOfThisTest;")[0].Value));
    }

    [Fact]
    public void A_symbol_has_no_literal_contents() =>
        Assert.Equal("1:3: expected a literal but found 'x'", Assert.Throws<LexerException>(() => Tokenize("1 x")[1].LiteralValue).Message);
}

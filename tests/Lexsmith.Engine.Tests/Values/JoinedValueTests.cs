namespace Lexsmith.Engine.Tests.Values;

/// <summary>The values of tokens that <c>more</c> has joined.</summary>
public class JoinedValueTests
{
    private const string Spec = """
        symbols @ -> more
        token Prefix = /x1|é/ -> more
        quote "`" -> more
        symbols % -> more, push Once
        quote '"' -> escape "\\"
        fence Long = "[{}[" "]{}]" /=*/
        number -> notbefore [a-z]
        token Hex = /#[0-9]+/ -> trimstart "#", as int
        word [a-d]
        mode Once
        quote "'" -> pop
        """;

    [Theory]
    [InlineData("@\"a\\n\"", "a\n")]
    [InlineData("\"@\"", "@")]
    [InlineData("`\"`@\"a\"", "a")]
    [InlineData("é[=[a]=]", "a")]
    [InlineData("@%'a'", "a")]
    [InlineData("@@12", "12")]
    [InlineData("x123", "23")]
    [InlineData("@#7", "7")]
    [InlineData("@abc", "@abc")]
    [InlineData("@\"\\u12\"", "!")]
    public void The_last_rule_reads_its_own_match(string text, string expected)
    {
        var token = Assert.Single(ReadToken.All(Spec, text));

        Assert.Equal((text, expected), (token.Text, token.Value ?? "!"));
        Assert.Equal(double.TryParse(expected, out var number) ? number : null, token.Number);
    }
}

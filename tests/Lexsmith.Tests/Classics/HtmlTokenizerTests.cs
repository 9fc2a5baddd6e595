using static Lexsmith.Tests.HtmlLexer;

namespace Lexsmith.Tests.Classics;

/// <summary>HTMLTokenizer. The sample's test reads an HTTP response.</summary>
public class HtmlTokenizerTests
{
    [Fact]
    public void Tags_and_text_have_values_and_white_space_is_ignored() =>
        Assert.Equal("P Class='a>b'|One &amp; two |/P|script|a  <b|/script", Printed.Values(Tokenize("<P Class='a>b'>One\r\n  &amp; two </P>\n <!-- c --><script>a  <b</script>")));

    [Fact]
    public void Entities_are_tokens_where_the_caller_switches_them_on()
    {
        using var reader = Read(new StringReader("a&lt;<b>c&#38;d & &gt"));
        Assert.Equal("a&lt;", reader.Take().Value);
        reader.Mode = Mode.Entities;

        var rest = reader.ToList();
        Assert.Equal("StartTag(<b>) Text(c) Entity(&#38;) Text(d ) Text(&) Error(&gt)", Printed.Kinds(rest));
        Assert.Equal(("#38", "unclosed entity"), (rest[2].Value, rest[^1].ErrorMessage));
    }

    [Fact]
    public void An_unclosed_tag_is_an_error_token() => Assert.Equal("Text(a) Error(<b c='d>e)", Printed.Kinds(Tokenize("a<b c='d>e")));

    [Fact]
    public void Values_can_be_lowercased() => Assert.Equal("a href=x|text", Printed.Values(LowerHtmlLexer.Tokenize("<A HREF=X>TEXT")));

    [Fact]
    public void It_skips_to_a_kind_a_value_or_part_of_a_value_and_pushes_back()
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, "<p>one<i>two</i><b>three</b>");
        using (var reader = Open(path))
        {
            Assert.True(reader.SkipTo(TokenKind.Text));
            Assert.True(reader.SkipTo(token => token is { Kind: TokenKind.EndTag, Value: "/i" }));
            Assert.True(reader.SkipTo(token => token.Kind == TokenKind.Text && token.Value.Contains("hre")));
            reader.PushBack();
            Assert.Equal("b", reader.Take().Value);
            Assert.False(reader.SkipTo(TokenKind.StartTag));
        }

        File.Delete(path);
    }
}

[Lexer, ImportTokens("html"), Remove("StartTag", "Text")]
[Token("StartTag", Pattern = "<[a-zA-Z]{TagEnd}", TrimStart = "<", TrimEnd = ">", Lowercase = true), Token("Text", Pattern = "[^<]+", Collapse = true, Lowercase = true)]
internal static partial class LowerHtmlLexer;

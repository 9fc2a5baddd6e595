namespace Lexsmith.Tests.Classics;

/// <summary>Bikel's WordTokenizer.</summary>
public class SexpTests
{
    [Fact]
    public void Only_parentheses_are_ordinary_and_only_whole_lines_are_comments() => Assert.Equal(
        "OpenParen(() Word(CD) Word(3.5) CloseParen()) Word(a;b) Word(;) Word(\"c)",
        Printed.Kinds(SexpLexer.Tokenize("; one\n(CD\n3.5)\n \t; two (\na;b ; \"c")));

    [Fact]
    public void It_pushes_back_counts_lines_and_characters_and_closes_its_source()
    {
        var source = new MemoryStream("(a\n bc)"u8.ToArray());
        using (var reader = SexpLexer.Read(source))
        {
            reader.SkipTo(token => token.Text == "bc");
            Assert.Equal((2, 6), (reader.Take().Line, reader.Position));
            reader.PushBack();
            Assert.Equal("bc", reader.Take().Text);
        }

        Assert.False(source.CanRead);
    }

    [Fact]
    public void The_characters_can_be_changed() => Assert.Equal("Word(;) Ordinary([) Word(a) Ordinary(])", Printed.Kinds(BracketLexer.Tokenize("; [a]\n% b")));
}

[Lexer, ImportTokens("sexp"), Remove("Comment"), Comment("%", LineStartBlanks = true), Ordinary(@"[\[\]]")]
internal static partial class BracketLexer;

using static Lexsmith.Tests.WebMacroLexer;

namespace Lexsmith.Tests.Classics;

/// <summary>WebMacro's ParseTool.</summary>
public class WebMacroTests
{
    [Fact]
    public void A_few_characters_are_tokens_and_any_line_end_reads_as_a_line_feed() =>
        Assert.Equal("#|set| |$|a|.|b-c|=|{|\"\t\"|}|\n|\n|\n|(|)|;|&|@", Printed.Values(Tokenize("#set $a.b-c={\"\t\"}\r\n\r\r();&@")));

    [Fact]
    public void No_word_is_kept_for_ever() => Assert.Null(string.IsInterned(Tokenize("$wordOfThisTest")[1].Value));

    [Fact]
    public void Pushing_back_restores_the_word_and_has_a_clear_limit()
    {
        using var reader = Read(string.Join(".", Enumerable.Range(0, 20)));
        reader.SkipTo(TokenKind.EndOfInput);
        reader.PushBack();
        reader.PushBack();
        Assert.Equal("18", reader.Current.Value);

        var failure = Assert.Throws<InvalidOperationException>(() => Enumerable.Range(0, 20).ToList().ForEach(_ => reader.PushBack()));
        Assert.StartsWith("No more tokens can be pushed back", failure.Message);
    }

    [Fact]
    public void It_has_a_name_a_place_and_a_context()
    {
        using var reader = Read("a\n b", sourceName: "page.wm");
        reader.Context = "mine";
        reader.SkipTo(token => token.Text == "b");

        Assert.Equal(("page.wm", "page.wm:2:2", "mine"), (reader.SourceName, reader.Location.ToString(), reader.Context));
    }

    [Fact]
    public void Each_way_to_take_or_skip_says_whether_it_did()
    {
        using var reader = Read("#IF  x \n \n y z\r\nrest $of\r\nend");

        Assert.Equal([false, true], [reader.TryTake(TokenKind.Ordinary, "$"), reader.TryTake(TokenKind.Ordinary, "#")]);
        Assert.Equal([false, true], [reader.TryTake(TokenKind.Word, "if"), reader.TryTake(TokenKind.Word, "if", StringComparison.OrdinalIgnoreCase)]);
        Assert.Equal([true, false], [reader.SkipWhile(TokenKind.Space), reader.SkipWhile(TokenKind.Space)]);
        Assert.Equal([true, false], [reader.TryTake(TokenKind.Word), reader.TryTake(TokenKind.Word)]);
        Assert.Equal([true, false], [reader.SkipWhile(TokenKind.Space, TokenKind.NewLine), reader.TryTake(TokenKind.NewLine)]);
        Assert.Equal([true, false], [reader.SkipWhile(token => token.Kind != TokenKind.NewLine), reader.SkipWhile(token => token.Kind != TokenKind.NewLine)]);
        Assert.True(reader.TryTake(TokenKind.NewLine));
        Assert.Equal(["rest $of\r\n", "end", null], new[] { reader.ReadLine(keepLineEnd: true), reader.ReadLine(keepLineEnd: true), reader.ReadLine() });
    }
}

using System.Text;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>That the scanner's shortcuts are taken, and that it does without them. The random specs show that they are right.</summary>
public class ShortcutTests
{
    [Theory]
    [InlineData("import json", "{\"é\": [1.5e3, -0, true, null],\n    \"a\\\"\": \"\", \"😀 long enough for a whole vector\": 12}")]
    [InlineData("import graphql", "query Q($a: Int = 12) { # a comment\n  ...f @x(b: \"c\", d: 1.5) }")]
    [InlineData("whitespace [ ]\nword [a-z]\nsymbols . /\ntoken Regex = /\\/[a-z]+\\// -> notafter Word", "a/b/ . /c/ d")]
    public void Tokens_without_effects_need_no_single_step(string spec, string text)
    {
        var (scanner, tokens) = (TestLexer.Of(spec).Start(LaneUse.Never), new List<Scanned>());
        TestLexer.Drain<byte>(scanner, Encoding.UTF8.GetBytes(text), isFinal: true, tokens);

        Assert.Equal(Encoding.UTF8.GetByteCount(text), tokens[^1].End);
        Assert.False(scanner.Matcher.HasSearched);
    }

    [Fact]
    public void A_body_that_is_too_large_to_copy_is_walked_in_place()
    {
        const string Text = "x<abbbbbbbbbbb>'y'<baaaaaaaaaaa>";
        var lexer = TestLexer.Of("word [x-z]\nquote \"'\"\nquote Long = \"<\" \">\" -> body /[ab]*a[ab]{11}>/");

        Assert.Equal("Word(x) Long(<abbbbbbbbbbb>) String('y') Error(<baaaaaaaaaaa) Error(>)", lexer.Print(Text, lexer.ScanAlone(Text.AsSpan())));
    }
}

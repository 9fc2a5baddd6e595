using static Lexsmith.Tests.FieldsLexer;

namespace Lexsmith.Tests.Classics;

/// <summary>SDSU's SimpleTokenizer.</summary>
public class FieldsTests
{
    [Fact]
    public void Fields_end_at_separators_white_space_and_comments_unless_quoted() =>
        Assert.Equal("a|,|b|c|d, #e\"|,|f", Printed.Values(Tokenize("a,b c#comment\n\"d, #e\\\"\",f")));

    [Fact]
    public void The_quotes_may_differ_and_the_escape_may_stay() => Assert.Equal(@"a\>b", Printed.Values(AngleFieldsLexer.Tokenize(@"<a\>b>")));

    [Fact]
    public void It_tells_whether_there_is_more_and_what_ended_a_field()
    {
        using var reader = Read("a,b c # end");
        var ends = new List<char>();
        while (!reader.IsAtEnd)
        {
            reader.Expect(TokenKind.Field);
            ends.Add((char)reader.PeekChar());
            reader.TryTake(TokenKind.Separator);
        }

        Assert.Equal([',', ' ', ' '], ends);
    }

    [Fact]
    public void One_call_can_have_other_separators()
    {
        using var reader = Read("a  b,c:d,e");
        reader.MoveNext();
        reader.SkipTrivia();

        Assert.Equal(("b,c", ':', "d"), (reader.ReadUntil(":;"), (char)reader.ReadChar(), reader.Take().Text));
    }

    [Fact]
    public void Text_right_after_a_quoted_field_is_an_error() =>
        Assert.Equal([null, "a separator must follow a quoted field", null], Tokenize("\"a\"b \"c\"").Select(token => token.ErrorMessage));
}

[Lexer, ImportTokens("fields"), Quote("<", ">", Name = "Field", Escape = "\\", Raw = true, GoTo = "AfterQuote")]
internal static partial class AngleFieldsLexer;

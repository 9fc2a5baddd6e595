using System.Globalization;
using System.Text;
using static Lexsmith.Tests.Api.DemoLexer;

namespace Lexsmith.Tests.Api;

public class ValueTests
{
    [Theory]
    [InlineData(@"""a\n\t\\\""\/\q\0\101\x41\u00e9\uD83D\uDE00\U0001F600\a\b\f\v\r""", "a\n\t\\\"/q\0AAé😀😀\a\b\f\v\r")]
    [InlineData("b\"é\"u8", "é")]
    [InlineData("\"\"", "")]
    [InlineData("'it''s \\n'''", "it's \\n'")]
    [InlineData(@"`a\`b`", @"a\`b")]
    [InlineData("[==[a]]\\n]==]s", "a]]\\n")]
    [InlineData("!LOUD", "!loud")]
    [InlineData("\"open", "\"open")]
    public void A_value_is_the_same_from_every_sort_of_token(string text, string value)
    {
        var utf16 = Scan(text);
        var utf8 = Scan(Encoding.UTF8.GetBytes(text));

        Assert.True(utf16.MoveNext() && utf8.MoveNext());
        Assert.Equal([value, value, value], new[] { utf16.Current.Value, utf8.Current.Value, Assert.Single(Tokenize(text)).Value });
        Assert.Equal(text, Tokenize(text)[0].Text);
    }

    [Fact]
    public void Numbers_and_types_are_parsed_with_the_invariant_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        var tokens = Tokenize("1.5e3 0xFF 7! {00000000-0000-0000-0000-00000000002a}");

        Assert.Equal((1500.0, 255.0, 7), (tokens[0].NumberValue, tokens[1].NumberValue, tokens[2].CountValue));
        Assert.Equal(new Guid(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 42), tokens[4].IdValue);
    }

    [Theory]
    [InlineData("é\n 99999999999!", "2:2: '99999999999' is out of range for Int32")]
    [InlineData("é\n 1e999", "2:2: '1e999' is out of range for Double")]
    [InlineData("é\n {12}", "2:2: '12' is not a valid Guid")]
    [InlineData("é\n \"é\\u12x\"", "2:4: incomplete escape: '\\u12'")]
    public void A_bad_value_is_an_error_with_its_place_and_false_from_the_try_form(string text, string message)
    {
        var token = Tokenize(text)[2];

        Assert.Equal(message, Assert.Throws<LexerException>(() => token.Match<object>(each => each.Value, onCount: each => each.CountValue, onNumber: each => each.NumberValue, onId: each => each.IdValue)).Message);
        Assert.False(token.Match(each => each.TryGetValue(out _), onCount: each => each.TryGetCountValue(out _), onNumber: each => each.TryGetNumberValue(out _), onId: each => each.TryGetIdValue(out _)));
        Assert.Equal(message, Assert.Throws<LexerException>(() => ReadAllValues(Encoding.UTF8.GetBytes(text))).Message);
    }

    [Fact]
    public void Stored_tokens_compare_by_value_and_print_well()
    {
        var (first, second) = (Tokenize("a\n \"b\tc\"", sourceName: "f"), Tokenize("x\n \"b\tc\""));

        Assert.True(first[2] == second[2] && first[2].GetHashCode() == second[2].GetHashCode() && first[0] != second[0]);
        Assert.Equal("String '\"b\\tc\"' at f:2:2", first[2].ToString());
        Assert.Equal("EndOfInput at 1:1", default(Token).ToString());
        Assert.Equal(["'=='", "number", "end of input"], new[] { TokenKind.EqualEqual, TokenKind.Number, TokenKind.EndOfInput }.Select(GetDisplayName));
    }

    [Theory]
    [InlineData("@", "unexpected character")]
    [InlineData("\"a", "unterminated string")]
    [InlineData("[=[a]]", "unterminated string")]
    public void An_error_token_says_what_is_wrong(string text, string message) => Assert.Equal(message, Assert.Single(Tokenize(text)).ErrorMessage);

    private static void ReadAllValues(byte[] text)
    {
        foreach (var token in Scan(text))
        {
            _ = token.Kind switch { TokenKind.Count => token.CountValue, TokenKind.Number => token.NumberValue, TokenKind.Id => token.IdValue, _ => (object)token.Value };
        }
    }
}

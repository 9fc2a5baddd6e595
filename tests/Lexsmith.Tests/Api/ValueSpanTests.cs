using System.Globalization;
using System.Numerics;
using System.Text;
using Lexsmith.Dynamic;

namespace Lexsmith.Tests.Api;

/// <summary>Values without strings, exact numbers, and values of bytes that are not UTF-8.</summary>
public class ValueSpanTests
{
    private static readonly DynamicLexer Lexer = DynamicLexer.Compile("""
        whitespace [ \n]
        number -> exponent, hex, signed
        word [A-Za-z] -> lowercase
        quote '"' -> escape "\\", prefix /b?/, suffix /u8/
        quote Sql = "'" -> doubled
        quote Text = "«" "»" -> escape "\\", multiline, decode Indented
        fence Long = "[{}[" "]{}]" /=*/
        token Tag = /<[^>]*>/ -> trimstart "<", trimend ">", collapse
        margin Indented = [ ]
        """);

    [Theory]
    [InlineData("b\"aé\"u8", "aé", "aé")]
    [InlineData("\"\"", "", "")]
    [InlineData(@"""a\n\U0001F600""", @"a\n\U0001F600", "a\n😀")]
    [InlineData("'it''s'", "it''s", "it's")]
    [InlineData("«\n  a\\t\n  »", "\n  a\\t\n  ", "a\t\n")]
    [InlineData("[=[a]]é]=]", "a]]é", "a]]é")]
    [InlineData("<é>", "é", "é")]
    [InlineData("<a \n b>", "a \n b", "a b")]
    [InlineData("low", "low", "low")]
    [InlineData("Up", "Up", "up")]
    public void Every_sort_of_token_gives_its_value_without_a_string(string text, string between, string value)
    {
        var (chars, bytes) = (new char[20], new byte[20]);
        var utf8 = Lexer.Scan(Encoding.UTF8.GetBytes(text));
        var utf16 = Lexer.Scan(text);
        Assert.True(utf8.MoveNext() && utf16.MoveNext());
        Assert.Equal((between, between != value), (Encoding.UTF8.GetString(utf8.Current.ValueSpan), utf8.Current.ValueIsEscaped));
        Assert.Equal((between, between != value), (utf16.Current.ValueSpan.ToString(), utf16.Current.ValueIsEscaped));
        Assert.Equal(value, new string(chars, 0, utf8.Current.CopyString(chars)));
        Assert.Equal(value, Encoding.UTF8.GetString(bytes, 0, utf16.Current.CopyString(bytes)));
        foreach (var token in new[] { Lexer.Tokenize(text)[0], Lexer.TokenizeUtf8(Encoding.UTF8.GetBytes(text))[0] })
        {
            Assert.Equal((between, between != value, true), (token.ValueSpan.ToString(), token.ValueIsEscaped, token.ValueIsWellFormed));
            Assert.Equal((value, value), (token.Value, Encoding.UTF8.GetString(bytes, 0, token.CopyString(bytes))));
        }
    }

    [Fact]
    public void None_of_them_allocates_and_a_value_allocates_only_itself()
    {
        var escapes = string.Concat(Enumerable.Repeat("é\\n\\u0041\n  ", 700));
        var text = Encoding.UTF8.GetBytes($"«\n  {escapes}» 'a''b' [=[a]=] <a  b> Up \"\\u12\"");
        var (chars, bytes) = (new char[text.Length], new byte[text.Length]);
        for (var round = 0; round < 2; round++)
        {
            foreach (var token in Lexer.Scan(text))
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                _ = (token.ValueSpan.Length, token.ValueIsEscaped);
                var length = token.ValueIsWellFormed && token.CopyString(bytes) > 0 ? token.CopyString(chars) : 0;
                var between = GC.GetAllocatedBytesForCurrentThread();
                var value = length > 0 ? token.Value : "";
                var after = GC.GetAllocatedBytesForCurrentThread();

                Assert.Equal(new string(chars, 0, length), value);
                Assert.True(round == 0 || (between == before && after - between <= (2 * length) + 32), $"{token.KindName}: {between - before} and {after - between} bytes");
            }
        }
    }

    [Fact]
    public void Copying_says_why_it_cannot()
    {
        var tokens = Lexer.Tokenize(@"'abc' ""\u12"" ""\ud800""");

        Assert.Throws<ArgumentException>(() => tokens[0].CopyString(new char[2]));
        Assert.Throws<ArgumentException>(() => tokens[0].CopyString(new byte[2]));
        Assert.False(tokens[1].ValueIsWellFormed);
        Assert.Equal(8, Assert.Throws<LexerException>(() => tokens[1].CopyString(new char[9])).Column);
        Assert.Contains("half a surrogate pair", Assert.Throws<LexerException>(() => tokens[2].CopyString(new byte[9])).Message);
    }

    [Theory]
    [InlineData("'é")]
    [InlineData("\"\\n")]
    public void Bytes_that_are_not_utf8_are_an_error_at_their_place(string start)
    {
        byte[] text = [(byte)'\n', .. Encoding.UTF8.GetBytes(start), 0xC3, (byte)'a', (byte)start[0]];
        var message = $"2:{start.Length + 1}: the bytes are not valid UTF-8";
        var stored = Lexer.TokenizeUtf8(text)[0];

        Assert.False(stored.ValueIsWellFormed || stored.TryGetValueAs<string>(out _));
        Assert.Equal((message, 4), Assert.Throws<LexerException>(() => stored.Value) is var error ? (error.Message, error.Position) : default);
        Assert.Equal(message, Assert.Throws<LexerException>(() => Lexer.ScanCursor(text).Take().Value).Message);
        Assert.Equal("\uFFFD", Lexer.TokenizeUtf8("'\uFFFD'"u8.ToArray())[0].Value);
    }

    [Fact]
    public void Numbers_are_what_the_framework_parses()
    {
        var random = new Random(1);
        string Digits(int most) => new(random.GetItems("00123456789".AsSpan(), random.Next(1, most)));
        for (var round = 0; round < 20_000; round++)
        {
            var text = (round % 3 == 0 ? "-" : "") + (round % 2 == 0 ? Digits(21) : $"{Digits(10)}.{Digits(13)}");
            var token = Lexer.ScanCursor(Encoding.UTF8.GetBytes(text)).Take();

            Assert.Equal(BitConverter.DoubleToInt64Bits(double.Parse(text, CultureInfo.InvariantCulture)), BitConverter.DoubleToInt64Bits(token.NumberValue));
            Assert.Equal((long.TryParse(text, out var wide), wide), (token.TryGetValueAs(out long readWide), readWide));
            Assert.Equal((int.TryParse(text, out var narrow), narrow), (token.TryGetValueAs(out int readNarrow), readNarrow));
        }
    }

    [Fact]
    public void Too_many_digits_are_refused_by_naming_the_limit()
    {
        Assert.Equal(BigInteger.Pow(16, 16384) - 1, Lexer.Tokenize("0x" + new string('f', 16384))[0].ValueAs<BigInteger>());
        Assert.EndsWith("has more than 16384 digits", Assert.Throws<LexerException>(() => Lexer.Tokenize("0x" + new string('f', 16385))[0].ValueAs<BigInteger>()).Message);
    }

    [Theory]
    [InlineData("9007199254740992 9007199254740993 0x20000000000001 9007199254740993.0", 2)]
    [InlineData("0.1 0.10000000000000000001 1e-1 00.100", 2)]
    [InlineData("1e999 10e998 1e998 1e-999 0 0.0e5", 4)]
    [InlineData("100 1e2 10 1 0x64", 3)]
    public void Only_equal_numbers_compare_equal(string text, int count) =>
        Assert.Equal(count, DemoLexer.Tokenize(text).Distinct(DemoLexer.Token.ValueComparer).Count());
}

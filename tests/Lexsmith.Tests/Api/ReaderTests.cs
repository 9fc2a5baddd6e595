using System.Text;
using static Lexsmith.Tests.Api.DemoLexer;

namespace Lexsmith.Tests.Api;

public class ReaderTests
{
    private const string Text = "if é\nЖук😀 = 'a'\n\n  漢字 ;";

    public static IEnumerable<object[]> Savings =>
        from encoding in new[] { "utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE" }
        from hasMark in new[] { true, false }
        from lineEnd in new[] { "\n", "\r\n", "\r" }
        select new object[] { encoding, hasMark, lineEnd };

    [Theory]
    [MemberData(nameof(Savings))]
    public void A_file_means_the_same_however_it_is_saved(string name, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text.Replace("\n", lineEnd))];
        foreach (var piece in new[] { 1, 3, 1000 })
        {
            using var reader = Read(new ChoppedStream(bytes, _ => piece), hasMark ? Encoding.Latin1 : name == "utf-8" ? null : encoding);
            Assert.Equal(Tokenize(Text).Select(Placed), reader.Select(Placed));
        }

        static object Placed(Token token) => (token.Kind, token.Value, token.Line, token.Column);
    }

    [Fact]
    public void Bytes_that_are_not_UTF8_are_an_error_with_advice_and_a_passed_encoding_works()
    {
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        var bytes = windows.GetBytes("ok\n Šä x");
        using var reader = Read(new MemoryStream(bytes), sourceName: "old.txt");

        Assert.Equal(("ok", "\n"), (reader.Take().Text, reader.Take().Text));
        Assert.StartsWith(
            "old.txt:2:2: the input is not valid UTF-8: 0x8A at byte offset 4. If it is in another encoding, pass that to Read or Open",
            Assert.Throws<LexerException>(() => reader.MoveNext()).Message);
        Assert.Equal("ok|\n|Šä|x", Printed.Values(Read(new MemoryStream(bytes), windows)));
    }

    [Fact]
    public void UTF16_without_a_mark_is_not_guessed_and_its_NUL_says_what_to_do()
    {
        const string Message = "unexpected character NUL. If the input is UTF-16 without a byte order mark, pass its encoding where it is read";
        var (bytes, state) = (Encoding.Unicode.GetBytes("a"), default(ScanLineState));
        using var reader = Read(new MemoryStream(bytes));

        Assert.Equal([null, Message], reader.Select(token => token.ErrorMessage));
        Assert.Equal([null, Message], TokenizeUtf8(bytes).Select(token => token.ErrorMessage));
        Assert.Equal([null, Message], ScanLine("a\0", ref state).Select(token => token.ErrorMessage));
        Assert.Equal((Message, Message), (ScanCursor(bytes).Peek(1).ErrorMessage, ScanCursor("a\0").Peek(1).ErrorMessage));
        Assert.Equal("unexpected character", Tokenize("\u0001")[0].ErrorMessage);
    }

    [Theory]
    [InlineData("EF", null)]
    [InlineData("EFBB", null)]
    [InlineData("FF", null)]
    [InlineData("FFFE00", null)]
    [InlineData("FFFE", "\uFEFF")]
    [InlineData("FFFE0001", "\uFEFF\u0100")]
    [InlineData("0000", "\0\0")]
    [InlineData("", "")]
    public void Input_that_ends_in_or_near_a_mark_is_text_or_an_error(string hex, string expected)
    {
        using var reader = Read(new ChoppedStream(Convert.FromHexString(hex), _ => 1), ScanOptions.KeepTrivia);
        string text = null;
        var error = Record.Exception(() => text = string.Concat(reader.Select(token => token.Text)));

        Assert.Equal((expected, expected is null), (text, error is LexerException));
    }

    [Fact]
    public void A_StreamReader_over_stored_bytes_gives_the_text_before_its_error()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("abc ", 256))), 0xFF];
        using var reader = Read(new StreamReader(new MemoryStream(bytes), new UTF8Encoding(false, throwOnInvalidBytes: true), false, bufferSize: 128));

        Assert.Equal(256, reader.Take(256).Count(token => token.Text == "abc"));
        Assert.Throws<DecoderFallbackException>(() => reader.MoveNext());
    }

    [Fact]
    public void A_token_is_handed_over_as_soon_as_it_is_certain()
    {
        using var reader = Read(new ChoppedStream("x = 1\nmore"u8.ToArray(), position => position == 0 ? 6 : throw new TimeoutException()));

        Assert.Equal("x|=|1|\n", Printed.Values(reader.Take(4)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_read_error_comes_as_it_is_and_loses_nothing(bool isThroughTextReader)
    {
        var (failure, hasFailed) = (new IOException(), false);
        var stream = new ChoppedStream("one two three"u8.ToArray(), position => position == 6 && (hasFailed = !hasFailed) ? throw failure : 6);
        using var reader = isThroughTextReader ? Read(new StreamReader(stream)) : Read(stream);

        Assert.Equal("one", reader.Take().Text);
        Assert.Same(failure, Assert.Throws<IOException>(() => reader.MoveNext()));
        Assert.Equal("two|three", Printed.Values(reader));
    }

    [Fact]
    public async Task Reading_can_wait_and_be_cancelled_without_loss()
    {
        using var cancellation = new CancellationTokenSource();
        using var reader = Read(new ChoppedStream(Encoding.UTF8.GetBytes(Text), _ => 4));
        Assert.Equal("é", (await reader.PeekAsync(1)).Text);
        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => reader.MoveNextAsync(cancellation.Token));
        Assert.Equal(Tokenize(Text), await reader.ReadAllAsync().ToListAsync());
    }

    [Theory]
    [InlineData("a bcdef g", null)]
    [InlineData("a bcdefg h", "1:3")]
    [InlineData("a #comment", "1:3")]
    [InlineData("a 'unclosed and long", "1:3")]
    public void A_token_past_the_limit_is_refused_however_it_arrives(string text, string place)
    {
        foreach (var piece in new[] { 1, 100 })
        {
            using var reader = Read(new ChoppedStream(Encoding.UTF8.GetBytes(text), _ => piece));
            reader.MaxTokenLength = 5;

            Assert.Equal("a", reader.Take().Text);
            Assert.Equal(
                place is null ? null : $"{place}: the token here is longer than 5 characters. If that is expected, raise the reader's MaxTokenLength.",
                Record.Exception(() => reader.SkipTo(TokenKind.EndOfInput))?.Message);
        }
    }

    [Fact]
    public void Modes_past_the_limit_are_refused_after_the_tokens_before()
    {
        using var reader = Read("a\n(((b", sourceName: "f");
        reader.MaxModeDepth = 2;

        Assert.Equal(4, reader.Take(4).Count());
        Assert.Equal("f:2:3: modes are nested more than 2 deep", Assert.Throws<LexerException>(() => reader.MoveNext()).Message);
        Assert.Equal("f:1:1048577: modes are nested more than 1,048,576 deep", Assert.Throws<LexerException>(() => Tokenize(new string('(', 1_100_000), sourceName: "f")).Message);
    }

    [Fact]
    public void A_disposed_reader_refuses_and_its_tokens_stay_valid()
    {
        var (stream, reader) = (new MemoryStream(), Read("one two three"));
        var token = reader.Take();
        reader.Dispose();
        using var other = Read("x y");
        other.MoveNext();
        reader.Dispose();

        Assert.Throws<ObjectDisposedException>(() => reader.MoveNext());
        Assert.Equal(("one", "y"), (token.Text, other.Take().Text));
        Read(stream, leaveOpen: true).Dispose();
        Assert.True(stream.CanRead);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_parser_operations_are_the_same_over_a_list_and_a_reader(bool isList)
    {
        const string Config = "a\n\nsize  x 1 (2) ; 3";
        using var reader = isList ? Read(Tokenize(Config, sourceName: "config.ini")) : Read(new StringReader(Config), sourceName: "config.ini");

        Assert.Equal(("size", TokenKind.EndOfInput), (reader.Peek(3).Text, reader.Peek(100).Kind));
        Assert.True(reader.TryTake(TokenKind.Word) && reader.SkipWhile(TokenKind.NewLine) && reader.Expect(TokenKind.Word, "size").Line == 3);
        Assert.Equal("config.ini:3:7: expected '=' but found 'x'", Assert.Throws<LexerException>(() => reader.Expect(TokenKind.Equal)).Message);
        using (var mark = reader.Mark())
        {
            reader.Mode = Mode.Inner;
            Assert.Equal("Word(x) Digit(1)", Printed.Kinds(reader.Take(2)));
            reader.Reset(mark);
        }

        Assert.Equal((TokenKind.Number, Mode.Main), (reader.Peek(1).Kind, reader.Mode));
        Assert.True(reader.SkipTo(TokenKind.Digit) && reader.Mode == Mode.Inner);
        Assert.Equal(("2) ", "Semicolon(;) Digit(3)"), (reader.ReadUntil(';'), Printed.Kinds(reader)));
        Assert.Equal("config.ini:3:18: expected number but found end of input", Assert.Throws<LexerException>(() => reader.Expect(TokenKind.Number)).Message);
    }

    [Fact]
    public void A_raw_read_after_an_Indent_keeps_the_level()
    {
        using var reader = PythonLexer.Read("a\n  $raw\n  b\nc");
        reader.SkipTo(PythonLexer.TokenKind.Indent);
        reader.MoveNext();

        Assert.Equal(("$raw", "Name(b) NewLine(\n) Dedent() Name(c) NewLine()"), (reader.ReadLine(), Printed.Kinds(reader)));
    }

    [Fact]
    public void An_edit_reports_just_the_tokens_that_changed()
    {
        var tokens = Tokenize(string.Concat(Enumerable.Repeat("a = 1\n", 5000)));
        var edited = tokens.Edit(6002, 0, "=");

        Assert.Equal(new TokenChange(4001, 1, 1), edited.Change);
        Assert.Equal((TokenKind.EqualEqual, TokenKind.Equal, 1001, 4001), (edited[4001].Kind, tokens[4001].Kind, edited[4001].Line, edited.IndexAt(6003)));
        Assert.Throws<ArgumentOutOfRangeException>(() => tokens.Edit(30_000, 1, ""));
    }
}

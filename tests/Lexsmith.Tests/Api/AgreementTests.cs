using System.Text;
using static Lexsmith.Tests.Api.DemoLexer;

namespace Lexsmith.Tests.Api;

/// <summary>Corners in which the ways to get tokens could disagree.</summary>
public class AgreementTests
{
    [Fact]
    public void A_byte_order_mark_and_the_token_after_it_are_in_column_1()
    {
        const string Text = "\uFEFFa";
        var (bytes, columns) = (Encoding.UTF8.GetBytes(Text), new List<long>());
        foreach (var token in Scan(Text, ScanOptions.KeepTrivia))
        {
            columns.Add(token.Column);
        }

        foreach (var token in Scan(bytes, ScanOptions.KeepTrivia))
        {
            columns.Add(token.Column);
        }

        using var reader = Read(new MemoryStream(bytes), ScanOptions.KeepTrivia);
        Token[] stored = [.. reader, .. Tokenize(Text, ScanOptions.KeepTrivia), .. TokenizeUtf8(bytes, ScanOptions.KeepTrivia)];
        columns.AddRange(stored.Select(token => token.Column));
        Assert.Equal(Enumerable.Repeat(1L, 10), columns);
    }

    [Theory]
    [InlineData("a\r\nb", "1:3")]
    [InlineData("a\rb", "2:1")]
    [InlineData("a\r", "2:1")]
    public void The_location_after_a_carriage_return_does_not_depend_on_how_reads_are_cut(string text, string expected)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        TokenReader[] readers = [.. Enumerable.Range(1, 4).Select(piece => Read(new ChoppedStream(bytes, _ => piece))), Read(text), Read(TokenizeUtf8(bytes))];
        Assert.All(readers, reader =>
        {
            reader.ExpectText("a\r");
            Assert.Equal(expected, reader.Location.ToString());
        });
    }

    [Fact]
    public void After_the_last_token_Current_is_the_end_of_input_everywhere()
    {
        const string Text = "a\nb ";
        var expected = (TokenKind.EndOfInput, 4L, 0, 2L, 3L);
        var chars = Scan(Text).GetEnumerator();
        var bytes = Scan("a\nb "u8).GetEnumerator();
        var cursor = ScanCursor(Text);
        using var reader = Read(Text);
        for (var step = 0; step < 5; step++)
        {
            Assert.Equal([step < 3], new[] { chars.MoveNext(), bytes.MoveNext(), cursor.MoveNext(), reader.MoveNext() }.Distinct());
        }

        Assert.Equal(expected, (chars.Current.Kind, chars.Current.Start, chars.Current.Length, chars.Current.Line, chars.Current.Column));
        Assert.Equal(expected, (bytes.Current.Kind, bytes.Current.Start, bytes.Current.Length, bytes.Current.Line, bytes.Current.Column));
        Assert.Equal(expected, (cursor.Current.Kind, cursor.Current.Start, cursor.Current.Length, cursor.Current.Line, cursor.Current.Column));
        Assert.Equal(expected, (reader.Current.Kind, reader.Current.Start, reader.Current.Length, reader.Current.Line, reader.Current.Column));
    }

    [Fact]
    public void A_generated_cursor_sets_the_mode_and_reads_raw_text()
    {
        var cursor = ScanCursor("1 1 2 key: é $\r\nrest;"u8);
        Assert.Equal((TokenKind.Number, TokenKind.Number), (cursor.Take().Kind, cursor.Peek().Kind));

        cursor.Mode = Mode.Inner;
        Assert.Equal((TokenKind.Digit, TokenKind.Digit, Mode.Inner), (cursor.Take().Kind, cursor.Take().Kind, cursor.Mode));
        Assert.True(cursor.SkipTrivia() && cursor.PeekChar(1) == 'e' && cursor.TryReadText("KEY", ignoreCase: true) && cursor.ReadChar() == ':');
        Assert.Equal((" é $", "re", "st"), (cursor.ReadLine(), cursor.ReadUntil('s'), cursor.ReadWhile(char.IsLetter)));
        Assert.Equal((TokenKind.Semicolon, 2, 5), (cursor.Take().Kind, cursor.Current.Line, cursor.Current.Column));
    }
}

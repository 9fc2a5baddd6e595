using static Lexsmith.Tests.PlainLexer;

namespace Lexsmith.Tests.Classics;

/// <summary>StreamParser.</summary>
public class PlainTests
{
    [Fact]
    public void Controls_are_white_space_and_a_word_runs_up_to_it() =>
        Assert.Equal("Word(a#b) Integer(-1) Number(2.5e3) Word(3x)", Printed.Kinds(Tokenize("a#b\0-1 # c\n\u00012.5e3 3x")));

    [Fact]
    public void It_reads_characters_texts_and_lines()
    {
        using var reader = Read(new StringReader("  # c\n key=va lue \t\r\nx;y\nz"), sourceName: "in");

        Assert.Equal(("  ", '#', ' '), (reader.ReadWhile(each => each <= ' '), (char)reader.PeekChar(), (char)reader.PeekChar(1)));
        Assert.True(reader.SkipTrivia());
        Assert.Equal("key", reader.ReadUntil('='));
        Assert.Equal("in:2:5: expected ':=' but found '=v'", Assert.Throws<LexerException>(() => reader.ExpectText(":=")).Message);
        reader.ExpectText("=");
        Assert.Equal("va lue", reader.ReadLine().TrimEnd());
        Assert.Equal(("x", ';', "y", '\n'), (reader.ReadUntil(";\r\n"), (char)reader.ReadChar(), reader.ReadUntil(";\r\n"), (char)reader.PeekChar()));
        Assert.Equal(("z", 4, -1), (reader.Take().Text, reader.Current.Line, reader.PeekChar()));
    }

    [Fact]
    public void A_bad_number_is_a_clear_error()
    {
        using var reader = Read("42 1e-2\n 4.5 x");

        Assert.Equal((42, 0.01), (reader.Take().IntegerValue, reader.Take().NumberValue));
        Assert.Equal("2:2: '4.5' is not a valid Int64", Assert.Throws<LexerException>(() => reader.Take().IntegerValue).Message);
        Assert.Equal("2:6: 'x' is not a valid Double", Assert.Throws<LexerException>(() => reader.Take().NumberValue).Message);
    }

    [Fact]
    public void A_read_error_is_not_the_end_of_input()
    {
        using var reader = Read(new ChoppedStream("ab cd"u8.ToArray(), position => position == 0 ? 3 : throw new IOException("disk")));
        reader.MoveNext();

        Assert.Equal("disk", Assert.Throws<IOException>(() => reader.IsAtEnd).Message);
    }
}

using System.Runtime.InteropServices;
using System.Text;
using static Lexsmith.Tests.Api.DemoLexer;

namespace Lexsmith.Tests.Api;

public class TokenListTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(500)]
    public void A_list_over_UTF8_counts_bytes_and_points_into_the_input(int lines)
    {
        var bytes = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("Жук😀 = \"é\\n\"\n", lines)));
        var token = TokenizeUtf8(bytes, sourceName: "f")[^2];

        Assert.Equal((TokenKind.String, bytes.Length - 7L, 6, "\"é\\n\"", "é\n", $"f:{lines}:9"), (token.Kind, token.Start, token.Length, token.Text, token.Value, token.Location.ToString()));
        Assert.True(token.AsUtf8() == bytes.AsSpan(bytes.Length - 7, 6));
        Assert.Equal("é"u8.ToArray(), Tokenize("a é")[1].AsUtf8().ToArray());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(500)]
    public void A_list_over_memory_points_into_it_and_counts_from_its_start(int words)
    {
        var text = ("skipped " + string.Concat(Enumerable.Repeat("word ", words)) + "'").ToCharArray();
        var tokens = TokenizeMemory(text.AsMemory(8..^1));

        Assert.Equal(Tokenize(new string(text[8..^1])), tokens);
        Assert.True(tokens[0].TextSpan == MemoryMarshal.CreateReadOnlySpan(ref text[8], 4));
    }

    [Fact]
    public void An_error_in_a_value_over_UTF8_has_its_byte_offset_and_its_column()
    {
        var error = Assert.Throws<LexerException>(() => TokenizeUtf8("\"é😀\\u12\""u8.ToArray())[0].Value);

        Assert.Equal((7, 5), (error.Position, error.Column));
    }

    [Fact]
    public void The_calls_of_the_first_release_are_not_ambiguous()
    {
        var tokenize = Tokenize;

        Assert.Throws<ArgumentNullException>(() => Tokenize(null));
        Assert.Throws<ArgumentNullException>(() => Tokenize(default));
        Assert.Single(tokenize("a", default));
    }

    [Fact]
    public void Several_threads_give_the_tokens_and_the_errors_of_one()
    {
        var text = string.Concat(Enumerable.Repeat("a = (1) 'two\nlines' # note\n", 30_000));
        Assert.True(Tokenize(text).SequenceEqual(Tokenize(text, ScanOptions.Parallel)));
        Assert.Equal(
            "60001:1048577: modes are nested more than 1,048,576 deep",
            Assert.Throws<LexerException>(() => Tokenize(text + new string('(', 3_000_000), ScanOptions.Parallel)).Message);
        Assert.Throws<OperationCanceledException>(() => TokenizeMemory(text.AsMemory(), ScanOptions.Parallel, cancellationToken: new CancellationToken(canceled: true)));
    }

    [Fact]
    public void A_short_list_has_no_token_past_its_last()
    {
        var tokens = Tokenize("a b", sourceName: "f");

        Assert.Throws<ArgumentOutOfRangeException>(() => tokens[2]);
        Assert.Throws<ArgumentOutOfRangeException>(() => tokens[-1]);
        Assert.Equal((2, "a b", "f", new TokenChange(0, 0, 2), 2), (tokens.ToList().Count, tokens.Text, tokens.SourceName, tokens.Change, tokens.IndexAt(3)));
    }

    [Fact]
    public void A_short_line_allocates_little()
    {
        static long Parse(string line)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            using var reader = Read(line);
            while (!reader.IsAtEnd)
            {
                reader.Take();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first calls load the tables and fill the thread's pools.
        Assert.InRange(Enumerable.Range(0, 3).Min(_ => Parse("if size == 12 else name = 'value';")), 1, 500);
    }
}

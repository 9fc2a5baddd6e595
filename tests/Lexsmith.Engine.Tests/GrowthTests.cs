using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Lines;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>Ways of asking for tokens that invite doing the same work again and again. Steps and bytes may grow only as the input does.</summary>
public class GrowthTests
{
    private const int Count = 20_000;
    private const string Heredocs = "whitespace [ ]\nnewline\nword [a-zA-Z]\nblock Text = /<<(?<tag>[A-Z]+)/ \"{}\"";

    public static TheoryData<string> Sources => ["string", "stream", "list", "UTF-8 list"];

    [Theory]
    [InlineData("import javascript", "a = `x", "some text of a template")]
    [InlineData("import javascript", "a = `x", "text ${b} and ${`")]
    [InlineData("import javascript", "a /* x", "a comment")]
    [InlineData("import python", "a = (", "(")]
    [InlineData("import python", "a = f'''x", "text {b}")]
    [InlineData("import rust", "a /*", "/*")]
    [InlineData("import html", "<p><!-- x", "a long - comment -- <b>")]
    [InlineData("import html", "<p><script>", "if (a < b) c();")]
    [InlineData("import html", "<p a='x", "a long value")]
    [InlineData("import html", "<svg><![CDATA[", "a ] b")]
    [InlineData("import csharp", "a = $@\"x", "text {b}")]
    [InlineData("import sql", "a /* x /* y", "a /* comment */")]
    [InlineData("import postgresql", "select $a$", "text $b$")]
    public void ScanLine_in_a_token_or_nesting_that_stays_open(string spec, string first, string line)
    {
        var lexer = TestLexer.Of(spec);
        AssertLinear(count => ScanLines(lexer, [first, .. Enumerable.Repeat(line, count)]));
    }

    [Theory]
    [InlineData("A")]
    [InlineData("text")]
    public void ScanLine_with_many_waiting_heredocs(string line)
    {
        var lexer = TestLexer.Of(Heredocs);
        AssertLinear(count => ScanLines(lexer, [Texts.Repeat("<<A ", count), .. Enumerable.Repeat(line, count)]));
    }

    [Theory]
    [InlineData(Heredocs, "<<", "")]
    [InlineData("fence Text = \"[{}[\" \"]{}]\" /A*/\nnewline", "[", "[")]
    public void ScanLine_under_a_long_tag(string spec, string before, string after)
    {
        var lexer = TestLexer.Of(spec);
        static IEnumerable<string> NearCloses(int count) => Enumerable.Range(0, count).Select(line => line % 2 == 0 ? "A" : "]A");
        AssertLinear(count => ScanLines(lexer, [before + new string('A', count) + after, .. NearCloses(count)]));
    }

    [Theory]
    [MemberData(nameof(Sources))]
    public void Raw_reads_of_lines_that_would_open_a_comment(string source)
    {
        var lexer = TestLexer.Of("import c");
        AssertLinear(count => Read(lexer, source, Texts.Repeat("k: see src/*.c\n", count), reader =>
        {
            for (var line = 0; line < count; line++)
            {
                Assert.Equal(("k", ":", " see src/*.c"), (reader.Take().Inner.Text, reader.Take().Inner.Text, reader.ReadLine()));
            }
        }));
    }

    [Theory]
    [MemberData(nameof(Sources))]
    public void Peeking_further_and_further(string source)
    {
        var lexer = TestLexer.Of("import c");
        AssertLinear(count => Read(lexer, source, Texts.Repeat("a ", count), reader =>
        {
            for (var ahead = 0; ahead < count; ahead++)
            {
                Assert.Equal(2 * ahead, reader.Peek(ahead).Inner.Start);
            }
        }));
    }

    [Theory]
    [MemberData(nameof(Sources))]
    public void Skipping_trivia_before_each_character_of_a_long_word(string source)
    {
        foreach (var lexer in new[] { "c", "python", "javascript", "sql" }.Select(spec => TestLexer.Of("import " + spec)))
        {
            AssertLinear(count => Read(lexer, source, new string('é', count), reader =>
            {
                for (var index = 0; index < count; index++)
                {
                    Assert.Equal((false, 'é'), (reader.SkipTrivia(), (char)reader.ReadChar()));
                }
            }));
        }
    }

    [Fact]
    public void A_cursor_does_the_same_in_linear_steps()
    {
        var lexer = TestLexer.Of("import c");
        AssertLinear(count =>
        {
            var text = Texts.Repeat("k: see src/*.c\n", count) + new string('é', count) + Texts.Repeat(" a", count);
            var cursor = new SpanCursor<byte>(lexer.Definition, Encoding.UTF8.GetBytes(text), default);
            var scanner = cursor.Mark().Place.Tokens.Queue.Scanner;
            var before = StepsOf(scanner);
            for (var line = 0; line < count; line++)
            {
                Assert.True(cursor.MoveNext() && cursor.MoveNext() && cursor.ReadLine(keepLineEnd: false) == " see src/*.c");
            }

            for (var index = 0; index < count; index++)
            {
                Assert.True(!cursor.SkipTrivia() && cursor.ReadChar() == 'é');
            }

            for (var ahead = 0; ahead < count; ahead++)
            {
                Assert.Equal(cursor.Position + (2 * ahead) + 1, cursor.Peek(ahead).Start);
            }

            return StepsOf(scanner) - before;
        });
    }

    [Fact]
    public void Peeking_at_further_and_further_characters_decodes_UTF8_once()
    {
        var (lexer, bytes) = (TestLexer.Of("import c"), Encoding.UTF8.GetBytes(Texts.Repeat("é ", Count)));
        using var reader = new UntypedReader(StoredTokens.Read(StoredTokens.TokenizeUtf8<UntypedToken>(lexer.Definition, bytes, default, null, default)));
        var cursor = new SpanCursor<byte>(lexer.Definition, bytes, default);
        for (var index = 0; index < Count; index++)
        {
            Assert.Equal(('é', 'é'), ((char)reader.PeekChar(2 * index), (char)cursor.PeekChar(2 * index)));

            // Whoever decodes these bytes again finds two characters for one, and then misses the next.
            "xx"u8.CopyTo(bytes.AsSpan(3 * index));
        }
    }

    private static long StepsOf(Scanner scanner) => scanner.Matcher.Steps + scanner.LaneSteps;

    /// <param name="run">Does a job of some size, and gives the steps that it took.</param>
    private static void AssertLinear(Func<int, long> run)
    {
        (long Steps, long Bytes) Measure(int count)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            return (run(count), GC.GetAllocatedBytesForCurrentThread() - before);
        }

        run(Count / 100);
        var (small, large) = (Measure(Count / 4), Measure(Count));

        // Four times the size costs sixteen times as much if growth is quadratic. Buffers that double may add a factor of two.
        Assert.True(small.Steps > 0 && large.Steps < 5 * small.Steps && large.Bytes < (9 * small.Bytes) + (1 << 20), $"from {small} to {large}");
    }

    private static long ScanLines(TestLexer lexer, string[] lines)
    {
        var (queue, start) = (lexer.Start().Tokens as TokenQueue, default(LineStart));
        var before = StepsOf(queue.Scanner);
        foreach (var line in lines)
        {
            queue.Start(lexer.Definition, ScanOptions.KeepTrivia, callbackState: null);
            Assert.Equal(line.Length, LineScanner.Scan<Numbered>(queue, line, ref start, isLast: false).Sum(piece => piece.Length));
        }

        return StepsOf(queue.Scanner) - before;
    }

    private static long Read(TestLexer lexer, string source, string text, Action<UntypedReader> parse)
    {
        // The lists and the reader rent the queue that was given back last. A list's own scan is counted too.
        var queue = QueuePool.Rent(lexer.Definition, default, callbackState: null);
        var (before, bytes) = (StepsOf(queue.Scanner), Encoding.UTF8.GetBytes(text));
        QueuePool.Return(queue);
        using var reader = new UntypedReader(source switch
        {
            "string" => StoredTokens.Read(lexer.Definition, text, default, null),
            "stream" => StoredTokens.Read(lexer.Definition, new MemoryStream(bytes), default, null, null, leaveOpen: false),
            "list" => StoredTokens.Read(StoredTokens.Tokenize<UntypedToken>(lexer.Definition, text, default, null)),
            _ => StoredTokens.Read(StoredTokens.TokenizeUtf8<UntypedToken>(lexer.Definition, bytes, default, null, default)),
        });
        parse(reader);
        return StepsOf(queue.Scanner) - before;
    }
}

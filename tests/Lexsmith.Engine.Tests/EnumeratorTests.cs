using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;

namespace Lexsmith.Engine.Tests;

public class EnumeratorTests
{
    private const string Spec = """
        whitespace [ ]
        newline
        indent
        word [\p{L}]
        number
        quote '"'
        comment "/*" "*/" -> nested
        fence Raw = "r{}'" "'{}" /#*/
        token Open = "(" -> push Inner
        token Tag = "<" -> push Text
        mode Inner : Main
        token Close = ")" -> pop
        mode Text
        until Content = ">"
        token End = ">" -> pop
        """;

    private static readonly TestLexer Lexer = TestLexer.Of(Spec);
    private static readonly string Long = TextOf(seed: 0);

    [Fact]
    public async Task A_warm_scan_allocates_nothing()
    {
        var (utf8, other) = (Encoding.UTF8.GetBytes(Long), TestLexer.Of("word [a-z]\nordinary").Definition);
        int ScanAll() => Count<char>(Long) + Count<byte>(utf8) + Count(Long.AsSpan(0, 40)) + Count<char>([])
            + (new SpanCursor<char>(other, Long, default).MoveNext() ? 1 : 0);

        // On a thread of its own, since earlier tests may have left this one with queues that are still cold.
        await Task.Factory.StartNew(
            () =>
            {
                var expected = ScanAll();
                ScanAll();

                var before = GC.GetAllocatedBytesForCurrentThread();
                var actual = ScanAll();

                Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
                Assert.Equal(expected, actual);
            },
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    [Fact]
    public void One_lexer_serves_many_threads_from_its_first_use()
    {
        var texts = Enumerable.Range(0, 8).Select(TextOf).ToArray();
        var expected = Array.ConvertAll(texts, text => Lexer.ScanAlone<char>(text));
        var shared = TestLexer.Of(Spec);
        var actual = new List<Scanned>[texts.Length, 5];
        using var gate = new Barrier(texts.Length);
        var threads = texts.Select((text, index) => new Thread(() =>
        {
            gate.SignalAndWait();
            for (var round = 0; round < actual.GetLength(1); round++)
            {
                actual[index, round] = shared.Enumerate<char>(text);
            }
        })).ToList();

        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        for (var scan = 0; scan < actual.Length; scan++)
        {
            shared.AssertSame(expected[scan % texts.Length], actual[scan % texts.Length, scan / texts.Length], $"scan {scan}");
        }
    }

    [Fact]
    public void A_scan_inside_a_scan_disturbs_neither()
    {
        var outer = Start(Long);
        var count = 0;
        while (outer.MoveNext())
        {
            if (count++ % 997 == 0)
            {
                Assert.Equal(2, Count<char>("word"));
            }
        }

        Assert.Equal(Count<char>(Long), count);
    }

    [Fact]
    public Task A_cursor_compares_its_own_text_after_another_has_taken_its_queue() => Task.Factory.StartNew(
        () =>
        {
            var first = new SpanCursor<byte>(Lexer.Definition, "один"u8, default);
            var kind = first.Peek(0).Kind;
            var second = new SpanCursor<byte>(Lexer.Definition, "двое"u8, default);

            Assert.False(second.TryTake(kind, "один", StringComparison.Ordinal));
            Assert.True(first.TryTake(kind, "один", StringComparison.Ordinal));
        },
        CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    [Fact]
    public void A_copy_made_before_the_first_token_is_a_scan_of_its_own()
    {
        var first = Start("one two");
        var copy = first;
        while (first.MoveNext())
        {
            Assert.True(copy.MoveNext());
            Assert.Equal(first.Current.Text, copy.Current.Text);
        }

        Assert.False(copy.MoveNext());
    }

    [Fact]
    public void Endless_nesting_gives_the_tokens_before_it_and_then_an_exception_with_the_place()
    {
        var (text, count) = ("a\n" + new string('(', Context.ScanState.DefaultMaxModeDepth + 5), 0);

        var failure = Assert.Throws<LexerException>(() =>
        {
            for (var scanner = Start(text); scanner.MoveNext();)
            {
                count++;
            }
        });

        Assert.Equal(Context.ScanState.DefaultMaxModeDepth + 2, count);
        Assert.Equal("2:1048577: modes are nested more than 1,048,576 deep", failure.Message);
    }

    private static string TextOf(int seed) =>
        Texts.Shuffled(new Random(seed), 80_000, "word ", "слово ", "1.5 ", "1. ", "\n", "\n  ", "\"s\"", "(a)", "/* /* */ */", "r#'a'#", "<b c>");

    private static SpanCursor<char> Start(string text) => new(Lexer.Definition, text, default);

    private static int Count<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var count = 0;
        for (var scanner = new SpanCursor<TUnit>(Lexer.Definition, text, default); scanner.MoveNext();)
        {
            count++;
        }

        return count;
    }
}

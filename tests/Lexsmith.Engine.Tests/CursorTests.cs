using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;
using Lexsmith.Tokens;

namespace Lexsmith.Engine.Tests;

/// <summary>Cursors and copies of enumerators, against the list that one pass gives.</summary>
public class CursorTests
{
    private static readonly TestLexer Lexer = TestLexer.Of("""
        whitespace [ ]
        newline
        indent
        word [\p{L}😀]
        quote '"'
        token Open = "(" -> push Inner
        mode Inner : Main
        token Close = ")" -> pop
        """);

    private static readonly string Long = "\uFEFF" + Texts.Shuffled(new Random(1), 100_000, "word ", "слово ", "😀 ", "\n", "\r\n", "\r", "\n  ", "\"s\"", "(a)");

    [Theory]
    [InlineData(ScanOptions.None)]
    [InlineData(ScanOptions.KeepTrivia)]
    public void Any_series_of_peeks_marks_and_copies_gives_the_tokens_of_one_pass(ScanOptions options)
    {
        Wander<char>(Long, options);
        Wander<byte>(Encoding.UTF8.GetBytes(Long), options);
    }

    [Fact]
    public void A_copy_of_an_enumerator_peeks_at_any_distance()
    {
        var expected = Lexer.Enumerate<char>(Long, default);
        var scanner = new SpanCursor<char>(Lexer.Definition, Long, default);
        var random = new Random(2);
        for (var index = 0; index < expected.Count; index++)
        {
            var copy = scanner;
            var distance = random.Next(2000) == 0 ? 5000 : 2;
            for (var ahead = index; ahead < index + distance; ahead++)
            {
                Assert.True(copy.MoveNext() == ahead < expected.Count && (ahead >= expected.Count || expected[ahead] == Plain(copy.Current)));
            }

            Assert.True(scanner.MoveNext() && expected[index] == Plain(scanner.Current));
        }

        Assert.False(scanner.MoveNext());
    }

    [Fact]
    public void Lines_and_columns_are_those_of_a_count_from_the_start()
    {
        var (places, random) = (PlacesOf(Long), new Random(3));
        var chars = new SpanCursor<char>(Lexer.Definition, Long, default);
        var bytes = new SpanCursor<byte>(Lexer.Definition, Encoding.UTF8.GetBytes(Long), default);
        SpanToken<char> earlier = default;
        SpanToken<byte> earlierBytes = default;
        while (chars.MoveNext() && bytes.MoveNext())
        {
            var (line, column) = places[chars.Current.Start];
            Assert.True((line, column, line, column) == (chars.Current.Line, chars.Current.Column, bytes.Current.Line, bytes.Current.Column));
            if (earlier.Length == 0 || random.Next(3000) == 0)
            {
                earlier = chars.Current;
                earlierBytes = bytes.Current;
            }

            Assert.True(places[earlier.Start] == (earlier.Line, earlier.Column) && places[earlier.Start] == (earlierBytes.Line, earlierBytes.Column));
        }

        // A later scan has the counter now.
        foreach (var text in new[] { "a\nb", "c\nd" })
        {
            var other = new SpanCursor<char>(Lexer.Definition, text, default);
            while (other.MoveNext())
            {
                Assert.Equal(other.Current.Start < 2 ? 1 : 2, other.Current.Line);
            }
        }

        Assert.Equal(places[earlier.Start], (earlier.Line, earlier.Column));
    }

    [Theory]
    [InlineData(ScanOptions.None)]
    [InlineData(ScanOptions.KeepTrivia)]
    public void The_lines_and_columns_of_tokens_ahead_and_behind_can_be_asked_in_turn(ScanOptions options)
    {
        var random = new Random(4);
        var text = "\uFEFF" + Texts.Shuffled(random, 60_000, "ab", "c", " ", " ", "\t", "\n", "\r\n", "\r", "é", "😀", "\u0085", new string('a', 300)).TrimEnd('\uD83D');
        var (lexer, places) = (TestLexer.Of("whitespace [ \\n\\t]\nword [a-c]\nordinary").Definition, PlacesOf(text));
        var chars = new SpanCursor<char>(lexer, text, options);
        var bytes = new SpanCursor<byte>(lexer, Encoding.UTF8.GetBytes(text), options);
        while (chars.MoveNext() && bytes.MoveNext())
        {
            var ahead = random.Next(random.Next(4) == 0 ? 40 : 4);
            var (expected, expectedAhead) = (places[chars.Current.Start], places[chars.Peek(ahead).Start]);

            Assert.Equal((expectedAhead, expectedAhead), ((chars.Peek(ahead).Line, chars.Peek(ahead).Column), (bytes.Peek(ahead).Line, bytes.Peek(ahead).Column)));
            Assert.Equal((expected, expected), ((chars.Current.Line, chars.Current.Column), (bytes.Current.Line, bytes.Current.Column)));
        }
    }

    [Fact]
    public Task A_cursor_that_is_never_finished_allocates_nothing_even_on_a_longer_text() => OnNewThread(() =>
    {
        static void Parse(string text, int count)
        {
            var cursor = new SpanCursor<byte>(Lexer.Definition, "a b c"u8, default);
            Assert.True(cursor.TryTake(cursor.Peek(1).Kind, "A", StringComparison.OrdinalIgnoreCase));
            for (var chars = new SpanCursor<char>(Lexer.Definition, text, default); count-- > 0 && chars.MoveNext();)
            {
                var mark = chars.Mark();
                _ = chars.MoveNext() && chars.Peek(700).Length > 0 && chars.Current.Line > 0;
                chars.Reset(mark);
            }
        }

        Lexer.Enumerate<char>(Long);
        for (var round = 0; round < 20; round++)
        {
            Parse(Long, 3000);
        }

        var before = GC.GetAllocatedBytesForCurrentThread();
        Parse(Long, 25_000);
        Parse(Long, 10);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    });

    [Fact]
    public Task Backtracking_and_nested_cursors_scan_about_as_many_tokens_as_are_taken() => OnNewThread(() =>
    {
        var calls = 0;
        TestLexer counted = null;
        counted = TestLexer.Of("whitespace [ ]\nword [a-z] -> call Count\nnumber", TokenCallbacks.Create((ref TokenMatch<DayOfWeek, DayOfWeek> match) =>
        {
            // Even a callback can have a cursor of its own.
            var inner = new SpanCursor<char>(counted.Definition, "1 2", default);
            calls += inner.Peek(1).Length;
        }));
        const int Count = 40_000;
        var cursor = new SpanCursor<char>(counted.Definition, string.Concat(Enumerable.Repeat("a ", Count)), default);
        for (var index = 0; cursor.MoveNext(); index++)
        {
            Assert.True(cursor.Current.Start == 2 * index);
            var mark = cursor.Mark();
            for (var step = index % 500 == 0 ? 9000 : 0; step > 0; step--)
            {
                cursor.MoveNext();
            }

            cursor.Reset(mark);
            for (var inner = 0; inner < 3; inner++)
            {
                _ = new SpanCursor<char>(counted.Definition, "1 2 3", default).Peek(0);
            }
        }

        // Each token is taken 19 times.
        Assert.InRange(calls, Count, 22 * Count);
    });

    [Fact]
    public void A_callbacks_message_stays_with_its_token()
    {
        var lexer = TestLexer.Of("whitespace [ ]\nnumber -> call Refuse", TokenCallbacks.Create((ref TokenMatch<DayOfWeek, DayOfWeek> match) => match.Fail($"no {match.Text}")));
        var text = string.Join(" ", Enumerable.Range(0, 3000));
        var scanner = new SpanCursor<char>(lexer.Definition, text, default);
        var cursor = new SpanCursor<char>(lexer.Definition, text, default);
        for (var number = 0; scanner.MoveNext() && cursor.MoveNext(); number++)
        {
            var copy = scanner;
            _ = number > 1500 && copy.MoveNext();
            _ = new SpanCursor<char>(lexer.Definition, "1", default).Peek(0);
            Assert.Equal([$"no {number}", $"no {number}"], [scanner.Current.ErrorMessage, cursor.Current.ErrorMessage]);
        }

        Assert.Equal($"1:{text.Length + 1}: expected more but found end of input", cursor.Unexpected("more").Message);
    }

    [Fact]
    public void A_mark_of_another_cursor_and_a_peek_backwards_are_refused()
    {
        var mark = new SpanCursor<char>(Lexer.Definition, "a", default).Mark();

        Assert.Throws<ArgumentException>(() => new SpanCursor<char>(Lexer.Definition, "a", default).Reset(mark));
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new SpanCursor<char>(Lexer.Definition, "a", default).Peek(-1));
    }

    private static Scanned Plain<TUnit>(SpanToken<TUnit> token)
        where TUnit : unmanaged => new(token.Outcome, token.Start, token.Start + token.Length);

    private static void Wander<TUnit>(ReadOnlySpan<TUnit> text, ScanOptions options)
        where TUnit : unmanaged
    {
        var (expected, random, end) = (Lexer.Enumerate(text, options), new Random(4), new Scanned(0, text.Length, text.Length));
        Scanned At(long index) => index < expected.Count ? expected[(int)index] : end;

        var cursor = new SpanCursor<TUnit>(Lexer.Definition, text, options);
        var copy = cursor;
        var (next, copyNext, marks) = (0, 0, new List<(CursorMark Mark, int Next, Scanned Current)>());
        for (var step = 0; step < 400 * Seeds.Scale; step++)
        {
            var distance = random.Next(1 << random.Next(15));
            switch (random.Next(6))
            {
                case 0:
                    distance = random.Next(20) == 0 ? int.MaxValue : distance;
                    Assert.Equal(At((long)next + distance), Plain(cursor.Peek(distance)));
                    break;
                case 1:
                    marks.Add((cursor.Mark(), next, Plain(cursor.Current)));
                    break;
                case 2 when marks.Count > 0:
                    (var mark, next, var current) = marks[random.Next(marks.Count)];
                    cursor.Reset(mark);
                    Assert.Equal(current, Plain(cursor.Current));
                    break;
                case 3:
                    Assert.Equal(At(copyNext), Plain(copy.Peek(0)));
                    copy = cursor;
                    copyNext = next;
                    break;
                case 4:
                    Assert.Equal(At(distance), Plain(new SpanCursor<TUnit>(Lexer.Definition, text, options).Peek(distance)));
                    break;
                default:
                    for (; distance > 0; distance--, next = Math.Min(next + 1, expected.Count))
                    {
                        Assert.True(cursor.IsAtEnd == (next == expected.Count) && cursor.MoveNext() == next < expected.Count && At(next) == Plain(cursor.Current));
                    }

                    break;
            }
        }
    }

    // A thread keeps the caches that other tests have made.
    private static Task OnNewThread(Action test) => Task.Factory.StartNew(test, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static (int Line, int Column)[] PlacesOf(string text)
    {
        var places = new (int Line, int Column)[text.Length + 1];
        places[0] = (1, 1);
        for (var index = 1; index <= text.Length; index++)
        {
            var endsLine = text[index - 1] == '\n' || (text[index - 1] == '\r' && !text.AsSpan(index).StartsWith('\n'));
            places[index] = endsLine ? (places[index - 1].Line + 1, 1) : (places[index - 1].Line, places[index - 1].Column + (index == 1 && text[0] == '\uFEFF' ? 0 : 1));
        }

        return places;
    }
}

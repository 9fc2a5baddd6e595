using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>However the input arrives and the parser moves about, a reader gives the tokens and positions of the whole text.</summary>
public class ReaderPropertyTests
{
    private const int SeedsInRow = 20;

    private static readonly Encoding[] Encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Seeds.Scale * 4).Select(row => row * SeedsInRow)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void Any_way_of_cutting_the_input_gives_the_same_tokens(int firstSeed) => ForEachCase(firstSeed, (lexer, text, options, random, context) =>
    {
        var (expected, encoding) = (Placed.Expected(lexer, text, options), Encodings[random.Next(Encodings.Length)]);
        var longestPiece = random.GetItems<int>([1, 3, 50, 5000, 100_000], 1)[0];
        var stream = new ChoppedStream(encoding.GetBytes(text), _ => random.Next(1, longestPiece + 1));
        using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, stream, options, encoding, null, leaveOpen: false));
        Placed.AssertSame(expected, reader, context);

        var (feed, pushed) = (new TokenFeed(), new List<UntypedToken>());
        using var fed = new UntypedReader(StoredTokens.Read(lexer.Definition, feed, options, null));
        for (int start = 0, length; start < text.Length; start += length)
        {
            feed.Write(text.AsSpan(start, length = Math.Min(text.Length - start, random.Next(1, longestPiece + 1))));
            pushed.AddRange(fed);
        }

        feed.Complete();
        Placed.AssertSame(expected, [.. pushed, .. fed], context);
    });

    [Theory]
    [MemberData(nameof(Rows))]
    public void Peeking_going_back_and_rescanning_change_no_token(int firstSeed) => ForEachCase(firstSeed, (lexer, text, options, random, context) =>
    {
        var expected = Placed.Expected(lexer, text, options);
        using var reader = ReadSomehow(lexer, text, options, random);
        var taken = new List<UntypedToken>();
        for (var rarity = text.Length < 5000 ? 8 : 400; reader.MoveNext();)
        {
            taken.Add(reader.Current);
            Wander(reader, random.Next(rarity), lexer.Definition.Tables.Modes.Length, random);
            Assert.Equal(taken[^1], reader.Current);
        }

        Placed.AssertSame(expected, taken, context);
    });

    [Theory]
    [MemberData(nameof(Rows))]
    public void Any_series_of_edits_equals_a_fresh_scan(int firstSeed) => ForEachCase(firstSeed, (lexer, text, options, random, context) =>
    {
        var list = StoredTokens.Tokenize<UntypedToken>(lexer.Definition, text, options, null);
        var before = Placed.Expected(lexer, text, options);
        for (var round = 0; round < (text.Length < 20_000 ? 12 : 3); round++)
        {
            var start = random.Next(4) switch { 0 => list.Scanned.Table.StartOf(random.Next(list.Scanned.Table.Count + 1)), _ => random.Next(text.Length + 1) };
            var removed = Math.Min(text.Length - start, random.Next(random.Next(8) == 0 ? 6000 : 3));
            var from = random.Next(text.Length + 1);
            var inserted = text.Substring(from, Math.Min(text.Length - from, random.Next(random.Next(8) == 0 ? 6000 : 3)));
            (list, text) = (list.Edit(start, removed, inserted), text[..start] + inserted + text[(start + removed)..]);

            var after = Placed.Expected(lexer, text, options);
            Placed.AssertSame(after, list, $"edit {round} at {start}, {context}");
            Assert.Equal(text, list.Text);

            var (index, removedCount, insertedCount) = list.Change;
            Assert.Equal(before[..index].ConvertAll(Unplaced), after[..index].ConvertAll(Unplaced));
            Assert.Equal(before[(index + removedCount)..].ConvertAll(token => Unplaced(token with { Start = token.Start + inserted.Length - removed })), after[(index + insertedCount)..].ConvertAll(Unplaced));
            before = after;
        }

        static (ushort, long, string, string) Unplaced(Placed token) => (token.Code, token.Start, token.Text, token.Message);
    });

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_mode_after_each_token_is_that_of_a_scanner_which_stops_there(int firstSeed) => ForEachCase(firstSeed, (lexer, text, options, random, context) =>
    {
        using var reader = ReadSomehow(lexer, text, options, random);
        var scanner = lexer.Start(LaneUse.Never);
        while (reader.MoveNext() && reader.Position < Math.Min(text.Length, 10_000))
        {
            TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, [], stopAt: (int)reader.Position);
            if (scanner.Save().Mode != (int)reader.Mode)
            {
                Assert.Fail($"the mode at {reader.Position} should be {scanner.Save().Mode} but is {reader.Mode}: {context}");
            }
        }
    });

    [Theory]
    [MemberData(nameof(Rows))]
    public void After_a_raw_read_the_tokens_are_those_of_a_scan_from_there(int firstSeed)
    {
        // No rule changes the mode, so the reader takes up again what it had scanned before the raw read.
        var lexer = TestLexer.Of("whitespace [ \\n]\nword [a-z]\nquote '\"'\ncomment \"/*\" \"*/\"\nordinary\nmode Other\nword Long = [^ ]\nordinary");
        foreach (var seed in Enumerable.Range(firstSeed, SeedsInRow))
        {
            var (random, options, mode, rarity) = (new Random(seed), (ScanOptions)(seed % 2), 0, 2 << (seed % 9));
            var text = Texts.Shuffled(random, random.Next(seed % 4 == 0 ? 60_000 : 2000), "ab", "c", " ", " ", "\n", "\n  ", "\r\n", "\r", "(", "\"", "/*", "*/", "*/", "/", "é", "😀").TrimEnd('\uD83D');
            using var reader = ReadSomehow(lexer, text, options, random);
            var scanner = lexer.Start(LaneUse.Never, keepTrivia: options == ScanOptions.KeepTrivia);
            for (var expected = new List<Scanned>(); ; expected.Clear())
            {
                scanner.Restore(new ScanState { Stage = ScanStage.Running, Mode = (ushort)mode }, (int)reader.Position);
                while (expected.Count == 0 && scanner.Position < text.Length)
                {
                    TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, expected, stopAt: scanner.Position + 1);
                }

                if (options == ScanOptions.None && random.Next(rarity) == 0)
                {
                    var (before, next) = (reader.Position, expected.Count > 0 ? expected[0].Start : text.Length);
                    Assert.Equal((next > before, next), (reader.SkipTrivia(), (int)reader.Position));
                    Assert.Equal(next < text.Length ? text[next] : -1, reader.PeekChar());
                }

                Assert.Equal(expected.Count > 0, reader.MoveNext());
                if (expected.Count == 0)
                {
                    break;
                }

                var token = reader.Current.Inner;
                Assert.Equal(expected[0], new Scanned(token.Outcome.Code, (int)token.Start, (int)token.End));
                Assert.Equal(text[expected[0].Start..expected[0].End], token.Text);
                Wander(reader, random.Next(40 * rarity), modeCount: 2, random);
                _ = random.Next(rarity) > 0 ? null : random.Next(2) == 0 ? reader.ReadLine() : reader.ReadUntil("b*(");
                if (random.Next(20 * rarity) == 0)
                {
                    reader.Mode = (Numbered)(mode = 1 - mode);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_reader_of_a_short_text_goes_back_as_any_other_does(int firstSeed)
    {
        var lexer = TestLexer.Of("whitespace [ \\n]\nword [a-z]\nordinary\ntoken Called\ntoken Hash = \"#\" -> call Randomly\nmode Other\nword Long = [^ ]\nordinary");
        foreach (var seed in Enumerable.Range(10 * firstSeed, 10 * SeedsInRow))
        {
            var text = Texts.Shuffled(new Random(seed), seed % 90, "ab", " ", "(", ")", "\n", seed % 7 == 0 ? "#" : ";");
            using var fromString = new UntypedReader(StoredTokens.Read(lexer.Definition, text, default, null));
            using var fromReader = new UntypedReader(StoredTokens.Read(lexer.Definition, new StringReader(text), default, null, leaveOpen: false));

            Assert.Equal(GoBackAndForth(fromReader, new Random(seed)), GoBackAndForth(fromString, new Random(seed)));

            using var another = new UntypedReader(StoredTokens.Read(lexer.Definition, text, default, null));
            Assert.Throws<ArgumentException>(() => fromString.Reset(another.Mark()));
            Assert.Throws<ArgumentException>(() => another.Reset(fromReader.Mark()));
        }
    }

    /// <summary>Where the reader stands after each of many random steps, or what that has thrown.</summary>
    private static List<string> GoBackAndForth(UntypedReader reader, Random random)
    {
        var (marks, trace) = (new List<TokenMark> { reader.Mark() }, new List<string>());
        for (var step = 0; step < 60; step++)
        {
            var (mark, count) = (marks[random.Next(marks.Count)], random.Next(1, 20));
            Action act = random.Next(41) switch
            {
                < 14 => () => _ = reader.Take(count).Count(),
                < 26 => () => Enumerable.Range(0, count).ToList().ForEach(_ => reader.PushBack()),
                < 31 => () => marks.Add(reader.Mark()),
                < 38 => () => reader.Reset(mark),
                38 => mark.Dispose,
                39 => () => reader.Mode = (Numbered)(count % 2),
                _ => () => reader.ReadChar(),
            };
            trace.Add($"{Record.Exception(act)?.Message} {reader.Position} {reader.Current.Inner.Text} {reader.Peek().Inner.Text}");
        }

        return trace;
    }

    private static UntypedReader ReadSomehow(TestLexer lexer, string text, ScanOptions options, Random random) => new(random.Next(3) switch
    {
        0 => StoredTokens.Read(StoredTokens.Tokenize<UntypedToken>(lexer.Definition, text, options, null)),
        1 => StoredTokens.Read(lexer.Definition, text, options, null),
        _ => StoredTokens.Read(lexer.Definition, new ChoppedStream(Encoding.UTF8.GetBytes(text), _ => random.Next(1, 700)), options, Encoding.UTF8, null, false),
    });

    private static void Wander(UntypedReader reader, int choice, int modeCount, Random random)
    {
        switch (choice)
        {
            case 0:
                reader.Peek(random.Next(2000));
                reader.PeekChar(random.Next(20));
                break;
            case 1:
                reader.PushBack();
                reader.MoveNext();
                break;
            case 2:
                using (var mark = reader.Mark())
                {
                    reader.ReadUntil("\n");
                    reader.SkipTrivia();
                    reader.Mode = (Numbered)random.Next(modeCount);
                    _ = reader.Take(random.Next(50)).Count();
                    reader.Reset(mark);
                }

                break;
            case 3:
                var mode = reader.Mode;
                reader.Mode = (Numbered)random.Next(modeCount);
                reader.Peek(3);
                reader.Mode = mode;
                break;
            case 4:
                var state = reader.CallbackState;
                reader.CallbackState = random.Next(3);
                reader.Peek(3);
                reader.CallbackState = state;
                break;
        }
    }

    private static void ForEachCase(int firstSeed, Action<TestLexer, string, ScanOptions, Random, string> check)
    {
        foreach (var seed in Enumerable.Range(firstSeed, SeedsInRow))
        {
            var (spec, random) = (new RandomSpec(seed), new Random(seed));
            var lexer = TestLexer.Of(spec.Text);
            foreach (var length in new[] { random.Next(8), random.Next(300), random.Next(seed % SeedsInRow == 0 ? 120_000 : 7000) })
            {
                var text = (random.Next(5) == 0 ? "\uFEFF" : "") + RandomSpec.WithEmoji(spec.NextInput(length));
                check(lexer, text, (ScanOptions)random.Next(2), random, $"seed {seed}, {Texts.Show(text)}\n{spec.Text}");
            }
        }
    }
}

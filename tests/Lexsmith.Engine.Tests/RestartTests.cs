using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Matching;
using Lexsmith.Reading;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>A reader that takes back dropped tokens, in a lexer with modes or context, gives those of a plain walker that never scans ahead.</summary>
public class RestartTests
{
    private const string Nested = """
        whitespace [ \n]
        word [a-c]
        symbols ( -> push Inner
        token Hash = "#" -> linestart blanks
        token Divide = "/" -> after Word
        token Hidden = "<" -> trivia, push Inner
        ordinary
        mode Inner : Main
        word Name = [a-c]
        symbols ) -> pop
        token Shown = ">" -> trivia, pop
        """;

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, 4 * Seeds.Scale)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void For_any_spec_whose_states_can_be_tracked(int row)
    {
        var tracked = 0;
        foreach (var seed in Enumerable.Range(150 * row, 150))
        {
            var spec = new RandomSpec(seed);
            if (TestLexer.Of(spec.Text) is { Definition.Tables: var tables } lexer && StateTracker.Suits(tables))
            {
                Assert.All(Enumerable.Range(0, 6), round => Compare(lexer, (round == 0 ? "\uFEFF" : "") + RandomSpec.WithEmoji(spec.NextInput(1500)), (6 * seed) + round));
                tracked += tables.MatchesByContext || tables.Outcomes.FirstModeChange < tables.Outcomes.Count ? 1 : 0;
            }
        }

        Assert.InRange(tracked, 10, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Where_tokens_and_trivia_change_the_mode_and_rules_ask_for_context(int row)
    {
        var lexer = TestLexer.Of(Nested);
        foreach (var seed in Enumerable.Range(30 * row, 30))
        {
            string[] pieces = ["ab", "c", " ", " ", "\n", "\n  ", "(", ")", "#", "/", "é", .. seed % 5 == 0 ? ["<", ">"] : Array.Empty<string>()];
            Compare(lexer, (seed % 4 == 1 ? "\uFEFF  #" : "") + Texts.Shuffled(new Random(seed), seed % 7 == 0 ? 30_000 : 2000, pieces), seed);
        }
    }

    [Theory]
    [InlineData("a / c", false, true)]
    [InlineData("a / c", true, true)]
    [InlineData("a ( c", false, false)]
    public void Dropped_tokens_are_taken_back_if_the_state_is_the_same(string raw, bool setsMode, bool areTakenBack)
    {
        var lexer = TestLexer.Of(Nested);
        using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, Texts.Repeat($"ab (c / c) [{raw}] # c\n", 3000), default, null));
        _ = reader.Take(13 * 1000).Count();
        while (reader.Take().Inner.Text != "[")
        {
            Assert.False(reader.IsAtEnd);
        }

        var ahead = reader.Peek(5).Inner;
        reader.Mode = setsMode ? (Numbered)1 : reader.Mode;
        var mode = reader.Mode;
        Assert.Equal(raw, reader.ReadUntil("]"));
        reader.Mode = setsMode ? default : mode;

        Assert.Equal(areTakenBack, ahead.Entry == reader.Peek(2).Inner.Entry);
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Going_back_over_tokens_leads_to_where_the_reader_stood_before_each(int seed)
    {
        var (lexer, random) = (TestLexer.Of(seed % 2 == 0 ? Nested : "whitespace [ \\n]\nword [a-c]\nordinary"), new Random(seed));
        var text = Texts.Shuffled(random, 60_000, "ab", " ", "\n ", "(", ")", "#");
        using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, text, default, null));
        for (var before = new List<(long Position, long Line, Numbered Mode)>(); reader.Position < text.Length - 1000; before.Clear())
        {
            for (var count = random.Next(1, 100); count > 0; count--)
            {
                var (end, next) = (reader.Position, reader.Peek().Inner.Start);
                var skips = random.Next(3) > 0;
                Assert.Equal((skips && next > end, false, skips ? next : end), (skips && reader.SkipTrivia(), skips && reader.SkipTrivia(), reader.Position));
                before.Add((reader.Position, reader.Location.Line, reader.Mode));
                reader.Take();
            }

            foreach (var expected in before.TakeLast(random.Next(ReaderHistory.MaxPushBack + 1)).Reverse())
            {
                reader.PushBack();
                Assert.Equal(expected, (reader.Position, reader.Location.Line, reader.Mode));
            }

            // That many tokens on, the reader may push back as far again.
            _ = reader.Take(ReaderHistory.MaxPushBack).Count();
        }
    }

    private static void Compare(TestLexer lexer, string text, int seed)
    {
        var (random, options, rarity) = (new Random(seed), (ScanOptions)(seed % 3 / 2), 4 << (seed % 6));
        lexer.Definition.Lanes.CountWalked(int.MaxValue);
        var scanner = lexer.Start(LaneUse.Never, keepTrivia: options == ScanOptions.KeepTrivia);
        using var reader = new UntypedReader(random.Next(3) switch
        {
            0 => StoredTokens.Read(StoredTokens.Tokenize<UntypedToken>(lexer.Definition, text, options, null)),
            1 => StoredTokens.Read(lexer.Definition, text, options, null),
            _ => StoredTokens.Read(lexer.Definition, new ChoppedStream(Encoding.UTF8.GetBytes(text), _ => random.Next(1, 700)), options, Encoding.UTF8, null, false),
        });

        while (Next(scanner, text) is { } expected)
        {
            var token = reader.Take().Inner;
            if (expected != new Scanned(token.Outcome.Code, (int)token.Start, (int)token.End) || (seed % 4 == 0 && scanner.Save().Mode != (int)reader.Mode))
            {
                Assert.Fail($"seed {seed}: {expected} in mode {scanner.Save().Mode}, but {token} in {reader.Mode}; {Texts.Show(text)}\n{lexer.Spec}");
            }

            for (var choice = random.Next(rarity); choice < 4 && reader.Position < text.Length; choice = random.Next(12))
            {
                Restart(choice, reader, scanner, text, random);
            }
        }
    }

    /// <summary>The next wanted token, unless it is one of the empty ones at the end.</summary>
    private static Scanned? Next(Scanner scanner, string text)
    {
        var found = new List<Scanned>();
        while (found.Count == 0 && scanner.Position < text.Length)
        {
            TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, found, stopAt: scanner.Position + 1);
        }

        return found.Count > 0 ? found[0] : null;
    }

    private static void Restart(int choice, UntypedReader reader, Scanner scanner, string text, Random random)
    {
        var tables = scanner.Definition.Tables;
        if (choice == 0)
        {
            reader.Mode = (Numbered)random.Next(random.Next(2) == 0 ? 1 : tables.Modes.Length);
            scanner.Restore(scanner.Save() with { Mode = (int)reader.Mode }, scanner.Position);
        }
        else if (choice == 1)
        {
            reader.SkipTrivia();
            for (var state = scanner.Save(); scanner.Position < text.Length; state = scanner.Save())
            {
                if (scanner.NextRun(text.AsSpan(), isFinal: true, scanner.Position + 1) is var run && tables.Outcomes.Kept.Contains(run.Codes[0]))
                {
                    scanner.Restore(state, run.Bounds[0]);
                    break;
                }
            }

            Assert.Equal(scanner.Position, reader.Position);
        }
        else
        {
            _ = choice == 2 ? reader.ReadLine() : reader.ReadUntil("b(/ ");
            scanner.Skip(text.AsSpan(), (int)reader.Position);
        }
    }
}

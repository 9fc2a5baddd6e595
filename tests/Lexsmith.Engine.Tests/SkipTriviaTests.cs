using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Reading;

namespace Lexsmith.Engine.Tests;

/// <summary><c>SkipTrivia</c> keeps the tokens ahead, and no parser can tell.</summary>
public class SkipTriviaTests
{
    private static readonly string[] Specs = [SteeringTests.Nested, "whitespace [ \\n]\ncomment \"#\"\nword [a-c]\nordinary", "whitespace [ ]\nnewline\nindent\ncomment \"#\"\nword [a-c]\nordinary"];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, 6 * Seeds.Scale)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_reader_does_what_one_does_that_scans_again_at_each_step(int seed)
    {
        var (lexer, random, options) = (TestLexer.Of(Specs[seed % Specs.Length]), new Random(seed), (ScanOptions)(seed % 2));
        var text = Texts.Shuffled(random, 100_000, "ab", "ab", "c", " ", " ", "\n", "\n ", "(", ")", ";", "#");
        using var eager = new UntypedReader(StoredTokens.Read(lexer.Definition, text, options, null));
        using var lazy = new UntypedReader(seed % 4 < 3
            ? StoredTokens.Read(lexer.Definition, text, options, null)
            : StoredTokens.Read(lexer.Definition, new ChoppedStream(Encoding.UTF8.GetBytes(text), _ => 9000), options, Encoding.UTF8, null, false));
        for (var taken = 0; eager.Position < text.Length;)
        {
            var (choice, count) = (random.Next(200), random.Next(1, ReaderPlace.MaxPushBack + 1));
            Func<UntypedReader, object> act = choice switch
            {
                < 100 => reader => reader.MoveNext(),
                < 170 => reader => reader.SkipTrivia(),
                < 185 => reader => reader.Peek(count % 3).Inner.Start,
                < 190 => reader => reader.Mode,
                < 194 => reader => reader.ReadUntil(";#"),
                < 196 => reader => reader.ReadLine(),
                196 => reader => reader.ReadChar(),
                _ when taken > ReaderPlace.MaxPushBack => reader => Record.Exception(() => Enumerable.Range(0, count).ToList().ForEach(_ => reader.PushBack()))?.Message,
                _ => reader => reader.Location,
            };
            taken = choice < 100 ? taken + 1 : choice > 196 ? 0 : taken;

            Assert.Equal((act(eager), eager.Position, eager.Current.Inner.Text), (act(lazy), lazy.Position, lazy.Current.Inner.Text));

            using var mark = eager.Mark();
            eager.ReadChar();
            eager.Reset(mark);
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Going_back_over_tokens_leads_to_where_the_reader_stood_before_each(int seed)
    {
        var (lexer, random) = (TestLexer.Of(seed % 2 == 0 ? SteeringTests.Nested : "whitespace [ \\n]\nword [a-c]\nordinary"), new Random(seed));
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

            foreach (var expected in before.TakeLast(random.Next(ReaderPlace.MaxPushBack + 1)).Reverse())
            {
                reader.PushBack();
                Assert.Equal(expected, (reader.Position, reader.Location.Line, reader.Mode));
            }

            // That many tokens on, the reader may push back as far again.
            _ = reader.Take(ReaderPlace.MaxPushBack).Count();
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Going_back_over_skipped_trivia_that_is_kept_gives_only_the_tokens_that_were_taken(int seed)
    {
        var (lexer, random) = (TestLexer.Of(seed % 2 == 0 ? SteeringTests.Nested : "whitespace [ ]\ncomment \"#\"\nnewline -> trivia\nword [a-c]\nordinary"), new Random(seed));
        var text = Texts.Shuffled(random, 60_000, "ab", "ab", " ", " ", "\n ", "(", ")", "#");
        var all = lexer.ScanAlone<char>(text);
        using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, text, ScanOptions.KeepTrivia, null));
        for (var (next, taken) = (0, new List<int>()); next < all.Count - 2000;)
        {
            for (var count = random.Next(2 * ReaderPlace.MaxPushBack, 200); count > 0; count--)
            {
                if (random.Next(4) > 0)
                {
                    var kept = all.FindIndex(next, token => lexer.Definition.Tables.Outcomes.Kept.Contains(token.Code));
                    Assert.Equal((kept > next, false, all[kept].Start), (reader.SkipTrivia(), reader.SkipTrivia(), (int)reader.Position));
                    next = kept;
                }

                var ahead = random.Next(3);
                Assert.Equal((all[next + ahead].Start, all[next].Start), ((int)reader.Peek(ahead).Inner.Start, (int)reader.Take().Inner.Start));
                taken.Add(next++);
            }

            // A reset lets a reader push back as far again, but it need not have kept so many tokens.
            for (var count = 0; count < 4 * ReaderPlace.MaxPushBack && taken.Count > 1 && random.Next(100) > 0; count++)
            {
                if (Record.Exception(reader.PushBack) is InvalidOperationException)
                {
                    Assert.InRange(count, ReaderPlace.MaxPushBack, int.MaxValue);
                    break;
                }

                next = taken[^1];
                taken.RemoveAt(taken.Count - 1);
                Assert.Equal((all[taken[^1]].Start, all[next].Start), ((int)reader.Current.Inner.Start, (int)reader.Peek().Inner.Start));
                using var mark = reader.Mark();
                reader.Reset(mark);
            }
        }
    }
}

using System.Text;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Lanes;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>The lanes equal the scanner, and that equals a brute-force matcher, for seeded specs and inputs.</summary>
public class RandomSpecTests
{
    private const int SeedsInRow = 25;
    private const int ManyTiles = (2 * LaneTile.Capacity) + 5000;

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Seeds.Scale * 6).Select(row => row * SeedsInRow)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_scanner_equals_the_brute_force_matcher(int firstSeed)
    {
        foreach (var seed in Enumerable.Range(firstSeed, SeedsInRow))
        {
            var spec = new RandomSpec(seed);
            var (lexer, oracle) = (TestLexer.Of(spec.Text), new BruteForceLexer(spec));
            foreach (var input in Enumerable.Range(0, 20).Select(index => spec.NextInput(index == 0 && seed % SeedsInRow == 0 ? ManyTiles : index * 4)))
            {
                var text = RandomSpec.WithEmoji(input);
                var expected = oracle.Scan(input).ConvertAll(token => token with { Text = RandomSpec.WithEmoji(token.Text) });
                var actual = lexer.ScanAlone<char>(text).ConvertAll(token => new ExpectedToken(lexer.KindOf(token), text[token.Start..token.End], lexer.IsTrivia(token)));
                var same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
                Assert.True(
                    same == expected.Count && same == actual.Count,
                    $"seed {seed}, token {same} of {Texts.Show(text)}: {expected.ElementAtOrDefault(same)} but got {actual.ElementAtOrDefault(same)}\n{spec.Text}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_lanes_equal_the_scanner_on_every_vector_path(int firstSeed)
    {
        foreach (var seed in Enumerable.Range(firstSeed, SeedsInRow))
        {
            var (spec, random) = (new RandomSpec(seed), new Random(seed));
            var lexer = TestLexer.Of(spec.Text + Padding(seed));
            foreach (var length in new[] { random.Next(70), random.Next(3000), seed % 5 == 0 ? ManyTiles : random.Next(12_000) })
            {
                var text = RandomSpec.WithEmoji(spec.NextInput(length));
                CompareAllPaths<char>(lexer, seed % 4 == 0 ? text.Replace("😀a", "\uD83Da", StringComparison.Ordinal) : text, seed);
                CompareAllPaths<byte>(lexer, Texts.Damaged(random, text, seed % 4 == 0 ? 40 : 1_000_000), seed);
            }

            // Short ASCII inputs have a walk of their own.
            foreach (var text in Enumerable.Range(0, 6).Select(index => string.Concat(spec.NextInput(2 << index).Where(char.IsAscii))))
            {
                CompareAllPaths<char>(lexer, text, seed);
                CompareAllPaths<byte>(lexer, Encoding.ASCII.GetBytes(text), seed);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Utf8_gives_the_tokens_of_the_string_that_it_decodes_to(int firstSeed)
    {
        foreach (var seed in Enumerable.Range(firstSeed, SeedsInRow))
        {
            var spec = new RandomSpec(seed);
            var (lexer, bytes) = (TestLexer.Of(spec.Text), Texts.Damaged(new Random(seed), RandomSpec.WithEmoji(spec.NextInput(1500)), 20));
            var text = Encoding.UTF8.GetString(bytes);
            Assert.Equal(
                lexer.Enumerate<char>(text).Select(token => (token.Code, text[token.Start..token.End])),
                lexer.Enumerate<byte>(bytes).Select(token => (token.Code, Encoding.UTF8.GetString(bytes[token.Start..token.End]))));
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_lanes_equal_the_scanner_on_indented_code(int seed)
    {
        var random = new Random(seed);
        var lexer = TestLexer.Of("import python");
        string[] bodies = ["a", "if b:", "", "# c", "\\\n d", "\f# e", "\tf", "g(\n[h],\n)", "'''\n" + new string('i', 200) + "\n'''", string.Concat(Enumerable.Repeat("j + ", 20))];
        foreach (var step in new[] { 1, 4, 9 })
        {
            var depth = 0;
            var lines = Enumerable.Range(0, 3000).Select(_ => new string(' ', step * (depth = random.Next(8) == 0 ? random.Next(depth + 1) : depth + random.Next(2))) + bodies[random.Next(bodies.Length)]);
            var text = string.Join(seed % 2 == 0 ? "\n" : "\r\n", lines);
            CompareAllPaths<char>(lexer, text, seed);
            CompareAllPaths<byte>(lexer, Encoding.UTF8.GetBytes(text), seed);
        }
    }

    /// <summary>Keywords that never occur, to push the tables into each of their formats.</summary>
    private static string Padding(int seed) => (seed % 7) switch
    {
        0 => "mode Main\nkeywords " + string.Join(" ", Enumerable.Range(0, 300).Select(number => $"ab{number}z")),
        1 => "mode Main\nkeywords " + string.Join(" ", Enumerable.Range(0, 140).Select(number => $"z{(char)(0x5000 + number)}")),
        2 when seed % 3 == 0 => "mode Main\nkeywords " + string.Join(" ", Enumerable.Range(0, 300).Select(number => $"z{(char)(0x5000 + number)}")),
        3 => "mode Main\nkeywords " + KeywordSplitTests.Filler,
        _ => "",
    };

    private static void CompareAllPaths<TUnit>(TestLexer lexer, ReadOnlySpan<TUnit> text, int seed)
        where TUnit : unmanaged
    {
        var expected = lexer.ScanAlone(text);
        Assert.Equal(text.Length, expected.Sum(token => token.End - token.Start));
        foreach (var kernels in KernelSets.All)
        {
            lexer.AssertSame(expected, lexer.Scan(text, LaneUse.Always, kernels), $"seed {seed}, {kernels}, {typeof(TUnit)}, {text.Length} units");
        }

        lexer.AssertSame(expected, lexer.Enumerate(text), $"seed {seed}, foreach");
        lexer.AssertSame(expected.FindAll(token => !lexer.IsTrivia(token)), lexer.Enumerate(text, ScanOptions.None), $"seed {seed}, without trivia");
    }
}

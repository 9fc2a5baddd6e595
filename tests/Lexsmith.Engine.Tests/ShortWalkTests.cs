using Lexsmith.Buffers;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Matching.Lanes;

namespace Lexsmith.Engine.Tests;

/// <summary>The short walk gives the plain walker's tokens or gives up, also where the start or the end of input has rules of its own.</summary>
public class ShortWalkTests
{
    private static readonly string[] Edges =
    [
        "", "token Last -> atend", "token Last -> atend, linestart", "token Last -> atend, inputstart", "token Last -> atend, trivia", "token Last -> atend, pop",
        "token First = /a+/ -> inputstart", "token Marker = \"b\"\ntoken Last -> atend, after Marker", "until First = \"/\" -> inputstart",
    ];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, 4 * Seeds.Scale)];

    [Theory]
    [InlineData("go", "x := f(1)", 7)]
    [InlineData("go", "x +", 2)]
    [InlineData("rust", "a #!b", 4)]
    [InlineData("rust", "#!/bin/sh", null)]
    [InlineData("javascript", "if (a) `b`", 7)]
    [InlineData("csharp", "$\"{f(b)}a\"", 9)]
    [InlineData("csharp", "$\"{f(b", null)]
    public void It_takes_a_line_unless_inputstart_may_match_or_a_mode_is_left_unclosed(string language, string text, int? count)
    {
        var lexer = TestLexer.Of($"import {language}");

        Assert.Equal(count, Walk(lexer, text, keepsTrivia: false)?.Count);
        Assert.Equal(lexer.ScanPlainly(text.AsSpan()), lexer.Enumerate(text.AsSpan()));
    }

    [Theory]
    [InlineData("token Open = \"a\" -> push Inner\ntoken B = \"b\"\nmode Inner : Main\ntoken Close = \"b\" -> pop")]
    [InlineData("token Open = \"a\" -> goto Inner\ntoken Deeper = \"c\" -> push Inner\nmode Inner\ntoken Close = \"b\" -> pop\ntoken Back = \"a\" -> goto Main")]
    [InlineData("token Open = \"a\" -> push Inner, trivia\nmode Inner : Main -> unclosed \"open\"\ntoken Close = \"b\" -> pop\ntoken Other = \"c\" -> push Main")]
    [InlineData("token Text = \"a\" -> push Inner, more\nmode Inner : Main\ntoken Text = \"b\" -> pop\ntoken Text = \"c\" -> more\ntoken Last -> atend")]
    [InlineData("token A = \"a\" -> push Main\ntoken B = \"b\" -> push Inner\ntoken C = \"c\" -> push Inner, push Inner\nmode Inner\ntoken D = [ab] -> pop\ntoken E = \"c\" -> pop, more")]
    public void With_any_stack_of_modes_it_equals_the_plain_walker(string spec)
    {
        var (lexer, texts, changes) = (TestLexer.Of(spec), new List<string> { "" }, 0);
        for (var index = 0; texts[index].Length < 8; index++)
        {
            texts.AddRange("abc".Select(letter => texts[index] + letter));
        }

        foreach (var (text, keepsTrivia) in texts.Select((text, index) => (text, index % 2 == 0)))
        {
            if (Walk(lexer, text, keepsTrivia) is { } tokens)
            {
                lexer.AssertSame(lexer.ScanPlainly(text.AsSpan(), keepsTrivia), tokens, text);
                changes += tokens.Count(token => token.Code >= lexer.Definition.Tables.Outcomes.FirstModeChange);
            }
        }

        Assert.InRange(changes, 20, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void For_any_spec_it_equals_the_plain_walker(int row)
    {
        var ended = 0;
        foreach (var seed in Enumerable.Range(45 * row, 45))
        {
            var spec = new RandomSpec(seed);

            // The spec's first line opens its first mode.
            var lexer = TestLexer.Of(spec.Text.Insert(spec.Text.IndexOf('\n') + 1, Edges[seed % Edges.Length] + "\n"));
            foreach (var (text, keepsTrivia) in Enumerable.Range(0, 60).Select(index => (RandomSpec.WithEmoji(spec.NextInput(index / 4)), index % 2 == 0)))
            {
                if (LaneTable.Suits(lexer.Definition.Tables) && Walk(lexer, text, keepsTrivia) is { } tokens)
                {
                    lexer.AssertSame(lexer.ScanPlainly(text.AsSpan(), keepsTrivia), tokens, $"seed {seed}, {Texts.Show(text)}");
                    ended += tokens.Count(token => token.Start == token.End);
                }
            }
        }

        Assert.InRange(ended, 10, int.MaxValue);
    }

    private static List<Scanned> Walk(TestLexer lexer, string text, bool keepsTrivia)
    {
        var (found, tokens) = (default(ShortTokens), new List<Scanned>());
        var count = lexer.Definition.Lanes.ShortWalk?.Run(text.AsSpan(), keepsTrivia, ref found) ?? ShortWalk.GaveUp;
        for (var index = 0; index < count; index++)
        {
            tokens.Add(new Scanned(found.CodeAt(index), found.StartAt(index), found.EndAt(index)));
        }

        return count == ShortWalk.GaveUp ? null : tokens;
    }
}

using System.Text.RegularExpressions;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Reading;
using Lexsmith.Scanning.Lines;

namespace Lexsmith.Engine.Tests;

/// <summary>The lines that <c>ScanLine</c> takes without a scanner have the pieces and the states that a scanner gives.</summary>
public class LineWalkTests
{
    private static readonly string[] Pieces =
    [
        "\n", "\n", "\n", "\r\n", "\r", " ", "  ", "\t", "name", "if", "é", "😀", "\uFEFF", "1.5", "\"text\"", "\"", "'c'", "\\", "/*", "*/", "*", "//", "/", "#", "#if", "--", "(", ")", "=", ";", "`", "@\"",
    ];

    private static readonly string[] IndentedPieces =
    [
        "\n", "\n", "\n  ", "\n    ", "\n    ", "\n\t", "\r\n ", "\r", "\f", " ", "name", "if", ":", "é",
        "1.5", "'text'", "\"\"\"a\n b\"\"\"", "f'{x}'", "\\", "# note", "(a,\n b)", "[(\n)]", ")", "/*", "*/",
    ];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, 4 * Seeds.Scale)];

    [Theory]
    [InlineData("c")]
    [InlineData("csharp")]
    [InlineData("go")]
    [InlineData("java")]
    [InlineData("json")]
    [InlineData("sql")]
    [InlineData("sql\ntoken Called\ntoken Tick = \"`\" -> call Randomly")]
    [InlineData("sql\ntoken Tick = \"@\" -> more, push Rest\nmode Rest\ntoken Inside = /[^ \\n]+/ -> more\ntoken Name = [ \\n] -> pop")]
    [InlineData("sql\ntoken Called\ntoken Tick = \"`\" -> call Randomly\ntoken Text = \"(\" -> more, push Rest\nmode Rest\ntoken Text = /[^) ]+/ -> more\ntoken Text = [) ] -> pop")]
    public void Most_lines_of_a_language_need_no_scanner(string language)
    {
        var lexer = TestLexer.Of($"import {language}");
        var counts = Enumerable.Range(0, 200).Select(seed => Compare(lexer, Texts.Shuffled(new Random(seed), 150, Pieces), seed, hasSameStandIns: true)).ToList();

        Assert.InRange(counts.Sum(each => each.Walked), counts.Sum(each => each.Lines) / 2, int.MaxValue);
    }

    [Theory]
    [InlineData("import python")]
    [InlineData("whitespace [ \\t]\nnewline\nindent\nword [a-z]\ncomment \"/*\" \"*/\"\nquote '\"\"\"' -> multiline\ntoken First = \"if\" -> after NewLine")]
    [InlineData("whitespace [ \\t] -> keep\nnewline -> trivia\nindent\nword [a-z]\ncomment \"#\"\ntoken Lines = /\\r\\n+:/")]
    [InlineData("whitespace [ \\t]\nnewline\nindent\nword [a-z]\nsymbols : -> push Rest\nmode Rest : Main\nnewline -> pop")]
    public void Most_lines_of_a_language_with_indentation_need_no_scanner(string spec)
    {
        var lexer = TestLexer.Of(spec);
        var counts = Enumerable.Range(0, 300 * Seeds.Scale).Select(seed => Compare(lexer, Texts.Shuffled(new Random(seed), 150, IndentedPieces), seed, hasSameStandIns: true)).ToList();

        Assert.InRange(counts.Sum(each => each.Walked), counts.Sum(each => each.Lines) / 2, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void For_any_spec_a_walked_line_equals_a_scanned_one(int row)
    {
        var walked = 0;
        foreach (var seed in Enumerable.Range(60 * row, 60))
        {
            var spec = new RandomSpec(seed);
            var lexer = TestLexer.Of(spec.Text);

            // The scanner may wait for a lookahead that the walk knows to make no difference. LineScanTests covers such lexers.
            walked += lexer.Definition.Tables.Dfa.Branches is { Length: > 0 } ? 0 : Enumerable.Range(1, 20).Sum(size => Compare(lexer, RandomSpec.WithEmoji(spec.NextInput(size * 10)), seed, hasSameStandIns: false).Walked);
        }

        Assert.InRange(walked, 100, int.MaxValue);
    }

    [Theory]
    [InlineData("comment \"/\" \";\"\nuntil Text = \"|\"\nuntil Other = \"|\\n\"\ntoken Bar = \"|\\n\"", "|\n/\na|\nb;\n")]
    [InlineData("comment \"*\" \";\" -> nested\nwhitespace [a]\ntoken Long = /[^a]+/ -> notbefore \"A\"", "a*\na*\n**\nA\n")]
    [InlineData("newline\nindent\nuntil Text = \"|\" -> linestart\nsymbols |", "|\n \n|\n   b\n|\nc\n|\n")]
    public void A_line_whose_end_depends_on_more_than_the_walk_knows_takes_a_scanner(string spec, string text) =>
        Assert.All(Enumerable.Range(0, 10), seed => Compare(TestLexer.Of(spec), text, seed, hasSameStandIns: true));

    [Fact]
    public void A_line_of_any_length_around_the_limit_has_all_its_tokens()
    {
        var (lexer, state) = (TestLexer.Of("whitespace [ \\n]\nsymbols ;"), default(ScanLineState));
        lexer.Definition.Lanes.CountWalked(int.MaxValue);

        Assert.All(Enumerable.Range(250, 10), length => Assert.Equal(length, LineScans.Scan<Numbered>(lexer.Definition, new string(';', length), ref state, default, isLast: false).Length));
    }

    private static LineStart WithStandInOf(LineStart other, LineStart start) =>
        start with { StandIn = other.StandIn, Open = start.Open is null ? null : start.Open with { OpenerLength = other.Open?.OpenerLength ?? 0 } };

    private static (int Lines, int Walked) Compare(TestLexer lexer, string text, int seed, bool hasSameStandIns)
    {
        var (definition, random, walked) = (lexer.Definition, new Random(seed), 0);
        var (lines, start) = (Regex.Split(text, @"(?<=\n|\r(?!\n))"), new LineStart(definition.Tables, definition.InitialState, "", IsJoined: false));
        var expectedStart = start;
        definition.Lanes.CountWalked(int.MaxValue);
        foreach (var line in lines.Select(line => random.Next(2) == 0 ? line : line.TrimEnd('\n')))
        {
            var (keepsTrivia, context) = (random.Next(2) == 0, $"seed {seed}, {Texts.Show(line)} after {Texts.Show(start.StandIn)}\n{lexer.Spec}");
            var expected = LineScanner<Numbered>.Scan(definition, line, expectedStart, keepsTrivia, isLast: false, out expectedStart);
            var pieces = LineWalk.TryScan<Numbered>(definition, line, start, keepsTrivia, out var next);
            walked += pieces is null ? 0 : 1;
            pieces ??= LineScanner<Numbered>.Scan(definition, line, start, keepsTrivia, isLast: false, out next);

            // Of two stand-ins that go on alike, an odd spec may get either.
            Assert.True(expected.SequenceEqual(pieces), $"{string.Join(", ", pieces)} should be {string.Join(", ", expected)}; {context}");
            Assert.True(expectedStart == (hasSameStandIns ? next : WithStandInOf(expectedStart, next)), $"{next} should be {expectedStart}; {context}");
            start = next;
        }

        return (lines.Length, walked);
    }
}

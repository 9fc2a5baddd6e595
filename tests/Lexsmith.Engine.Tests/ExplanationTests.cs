using Lexsmith.Dynamic.Compiling;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Inspecting;

namespace Lexsmith.Engine.Tests;

/// <summary>An explanation runs each rule by itself, apart from the engine, so the two could disagree.</summary>
public class ExplanationTests
{
    [Fact]
    public void The_rule_that_is_said_to_win_is_the_one_that_the_engine_chose() => Assert.All(Enumerable.Range(0, 100 * Seeds.Scale), seed =>
    {
        var spec = new RandomSpec(seed);
        var lexer = Inspect(spec.Text);
        foreach (var text in Enumerable.Range(1, 5).Select(index => RandomSpec.WithEmoji(spec.NextInput(index * 10))))
        {
            foreach (var (token, type, notes, contests) in Explain(lexer, text).Where(each => each.Contests.Count > 0))
            {
                var winner = contests[^1].Verdicts.FirstOrDefault(verdict => verdict.Wins);
                var endsInput = token.Start + token.Length == text.Length && (type.Error is not null || notes.Contains($"given at the end of input by {type.Rule.Source}"));
                var isRight = string.Concat(contests.Select(contest => contest.Text)) == token.Text
                    && contests.SkipLast(1).All(contest => contest.Verdicts[0] is { Wins: true, Rule.IsMore: true })
                    && contests.All(contest => !contest.HasWinner || contest.Verdicts[0].Rule.Extent is not null || contest.Verdicts[0].Text == contest.Text)
                    && (winner is null ? type.Error is not null : ReferenceEquals(winner.Rule, type.Rule) || winner.Reason.Contains("never closed") || (winner.Rule.IsMore && endsInput));
                Assert.True(isRight, $"seed {seed}, {token} in {Texts.Show(text)}: {winner?.Rule.Source} {winner?.Reason}\n{spec.Text}");
            }
        }
    });

    [Theory]
    [InlineData("token A = \"a\" -> after B\ntoken B = \"b\"", "a", "no token comes before it, which 'after' needs")]
    [InlineData("token A = \"a\" -> after B\ntoken B = \"b\"", "baa", "the last token, A, rules it out")]
    [InlineData("token A = \"a\" -> notafter B\ntoken B = \"b\"\nwhitespace [ ]", "b a", "the last token, B, rules it out")]
    [InlineData("token A = \"a\" -> inputstart\nnewline", "a\na", "not at the start of input")]
    [InlineData("token A = \"a\" -> linestart\nnewline", "aa", "not at the start of a line")]
    [InlineData("token A = \"a\" -> before [b]", "ac", "the next character, 'c', rules it out")]
    [InlineData("token A = \"a\" -> before /b+c/", "a", "the input ends, but 'before' needs more")]
    [InlineData("token A = \"a\" -> before /b+c/", "abbd", "'before' does not match what follows, 'bbd'")]
    [InlineData("token A = \"a\" -> notbefore /b+c/", "abbcd", "'notbefore' matches what follows, 'bbc'")]
    [InlineData("token A = /a+/ -> notbefore \"bc\"", "aabc", "wins: the only offer (not 'aa': 'notbefore' matches what follows, 'bc')")]
    [InlineData("token A = \"a\" -> goto T, push I\nmode T\nword [a]\nmode I\nsymbols ) -> pop", "a", "wins: the only offer; goes to T; pushes I")]
    [InlineData("token Open = \"<\" -> more, push In\nmode In\ntoken Tag = \">\" -> pop", "<>", "wins: the only offer; pushes In; joins the next match")]
    [InlineData("word [a]\ntoken End -> atend, after Word", "a", "given at the end of input by token End -> atend, after Word")]
    [InlineData("newline\nblock Text = \"<\" \">\"", "<\na\n>", "the body of block Text = \"<\" \">\"")]
    public void It_says_why(string spec, string text, string reason) => Assert.Contains(
        reason,
        Explain(Inspect(spec), text).SelectMany(each => each.Notes.Concat(each.Contests.SelectMany(contest => contest.Verdicts).Select(verdict => verdict.Reason))));

    private static InspectedLexer Inspect(string spec)
    {
        var compilation = SpecCompilation.OfText(spec, null, _ => default);
        Assert.False(compilation.Lexer.HasErrors, string.Join("\n", compilation.Lexer.Diagnostics.Select(each => each.Message)));
        return new(compilation);
    }

    private static IEnumerable<Explanation> Explain(InspectedLexer lexer, string text) => new Explainer(lexer, lexer.Lexer.Tokenize(text, ScanOptions.KeepTrivia)).From(0);
}

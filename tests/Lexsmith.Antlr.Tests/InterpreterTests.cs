using Lexsmith.Antlr.Tests.Grammars;
using Lexsmith.Antlr.Tests.Oracle;
using Lexsmith.Antlr.Tests.Support;
using Lexsmith.Compiler.Antlr;

namespace Lexsmith.Antlr.Tests;

/// <summary>A grammar, and the spec that it converts to, give the tokens of ANTLR's own interpreter.</summary>
public sealed class InterpreterTests
{
    private static readonly List<Trial> Written = [.. WrittenGrammars.All];
    private static readonly Lazy<List<Answer>> Answers =
        new(() => Interpreter.Run([.. Written, .. Enumerable.Range(0, 60 * Seeds.Scale).Select(seed => new RandomGrammar(seed).Next())]));

    [AntlrFact]
    public void A_grammar_for_each_feature_agrees() => Assert.All(Answers.Value.Take(Written.Count), answer =>
    {
        Assert.False(answer.IsRefused, $"{answer.Lines[0]}\n{answer.Trial}");
        var grammar = TestGrammar.Of(answer.Trial.Files);
        Assert.All(grammar.Messages, message => Assert.StartsWith("LEX101", message, StringComparison.Ordinal));
        Assert.True(Compare(answer, grammar) > 0, $"ANTLR lexed no input of\n{answer.Trial}");
    });

    [AntlrFact]
    public void Random_grammars_agree_or_have_a_rule_refused()
    {
        var answers = Answers.Value.Skip(Written.Count).ToList();
        var (taken, inputs) = (0, 0);
        Assert.All(answers.Where(answer => !answer.IsRefused), answer =>
        {
            var grammar = TestGrammar.Of(answer.Trial.Files);
            Assert.All(grammar.Messages, message => Assert.Matches("^LEX(101|110|205|206|208) ", message));
            (taken, inputs) = grammar.Lexer.HasErrors ? (taken, inputs) : (taken + 1, inputs + Compare(answer, grammar));
        });

        Assert.InRange(taken, answers.Count * 2 / 3, answers.Count);
        Assert.InRange(inputs, taken * 15, int.MaxValue);
    }

    private static int Compare(Answer answer, TestGrammar grammar)
    {
        var mayGiveUp = grammar.Lexer.Diagnostics.Any(each => each.Problem == AntlrProblems.ContestedComment);
        answer.AssertSameAs(grammar, mayGiveUp);
        return answer.AssertSameAs(TestGrammar.Of(("converted.tokens", grammar.Converted)), mayGiveUp);
    }
}

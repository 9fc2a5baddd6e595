using Lexsmith.Antlr.Tests.Grammars;
using Lexsmith.Antlr.Tests.Support;

namespace Lexsmith.Antlr.Tests.Oracle;

/// <summary>What ANTLR's own interpreter made of a trial: the lines that <c>Interpret.java</c> describes.</summary>
internal sealed record Answer(Trial Trial, string[] Lines)
{
    public bool IsRefused => Lines[0].StartsWith("refused ", StringComparison.Ordinal);

    /// <summary>Checks the names of the token numbers, and each input on which ANTLR has no fault. Gives the count of those that it lexes without error.</summary>
    /// <param name="grammar">Lexsmith's lexer.</param>
    /// <param name="mayGiveUp">Whether it has warned that it may give an error where ANTLR has a token.</param>
    public int AssertSameAs(TestGrammar grammar, bool mayGiveUp)
    {
        var names = Lines[0].Split(' ');
        foreach (var (kind, number) in grammar.Lexer.Grammar.TokenNumbers.Where(each => each.Value < names.Length && names[each.Value] is not ("null" or "")))
        {
            Assert.True(names[number] == kind.TrimStart('_'), $"{kind} has the number of {names[number]} in\n{Trial}");
        }

        foreach (var (input, expected) in Trial.Inputs.Zip(Lines.Skip(1)).Where(each => !each.Second.EndsWith("fault", StringComparison.Ordinal)))
        {
            var actual = grammar.Lex(input);
            if (actual != expected && !(mayGiveUp && actual.EndsWith("error", StringComparison.Ordinal) && expected.StartsWith(actual[..^"error".Length], StringComparison.Ordinal)))
            {
                Assert.Fail($"On <{input}>\nANTLR:    {expected}\nLexsmith: {actual}\n{Trial}\n{TestGrammar.Of(Trial.Files).Converted}");
            }
        }

        return Lines.Skip(1).Count(line => line.EndsWith(','));
    }
}

using Lexsmith.Antlr.Tests.Support;

namespace Lexsmith.Antlr.Tests;

/// <summary>What cannot be carried over is reported at the grammar's own lines.</summary>
public sealed class DiagnosticTests
{
    [Theory]
    [InlineData("A : 'a' \n B : 'b';", "LEX201 G.g4:3 :", "has a literal, a set, a rule's name or ';' here")]
    [InlineData("A : 'a;", "LEX201 G.g4:2 '", "never closed")]
    [InlineData("A : 'a' {", "LEX201 G.g4:2 {", "never closed")]
    [InlineData("A : ~B; B : 'b';", "LEX201 G.g4:2 B", "a character or a set")]
    [InlineData("A : ('a'", "LEX201 G.g4:2 ", "The grammar ends")]
    [InlineData("A : Digt;\nfragment Digit : [0-9];", "LEX202 G.g4:2 A", "Did you mean 'Digit'?")]
    [InlineData("A : F;\nfragment F : '\\q';", "LEX202 G.g4:3 F", @"'\q' is no escape")]
    [InlineData("A : 'caf\uFFFD';", "LEX202 G.g4:2 A", "Save the grammar as UTF-8")]
    [InlineData("A : [z-a];", "LEX202 G.g4:2 A", "Swap its ends")]
    [InlineData("A : '';", "LEX202 G.g4:2 A", "cannot be empty")]
    [InlineData("A : ~'ab';", "LEX202 G.g4:2 A", "one character")]
    [InlineData(@"A : [\p{Nothing}];", "LEX202 G.g4:2 A", "no Unicode property")]
    [InlineData("A : 'a';\nA : 'b';", "LEX202 G.g4:3 A", "already")]
    [InlineData("A : 'a' | 'b' -> skip;", "LEX202 G.g4:2 A", "in parentheses")]
    [InlineData("A : 'a' -> pushMode(Tagg); mode Tag; B : 'b';", "LEX202 G.g4:2 A", "Did you mean 'Tag'?")]
    [InlineData("A : 'a' -> type(B);", "LEX202 G.g4:2 A", "no token 'B'")]
    [InlineData("A : 'a' -> channel(Side);", "LEX202 G.g4:2 A", "no channel 'Side'")]
    [InlineData("A : 'a' -> Skip;", "LEX202 G.g4:2 A", "no command")]
    [InlineData("fragment A : 'a';", "LEX203 G.g4:1 G", "no rules that make tokens")]
    [InlineData("A : 'a';\nB : 'b' { depth++; };", "LEX204 G.g4:3 B", "'token B = ...', or drop it with 'remove B'")]
    [InlineData("A : 'a' F;\nfragment F : {ok()}? 'b';", "LEX204 G.g4:3 F", "which 'A' uses, has a predicate")]
    [InlineData("A : 'a' A 'a' | 'b' A 'b' | 'c';", "LEX205 G.g4:2 A", "modes and 'more'")]
    [InlineData("A : B '!';\nfragment B : '(' (B | ~[()])* ')';", "LEX205 G.g4:3 B", "'remove A'")]
    [InlineData("A : 'x'? A 'a' | 'b';", "LEX205 G.g4:2 A", "can start with itself")]
    [InlineData("A : 'a' -> pushMode(M); mode M;\nB : -> popMode;", "LEX206 G.g4:3 B", "without reading a character")]
    [InlineData("A : 'a' -> type(EOF);", "LEX206 G.g4:2 A", "end the input early")]
    [InlineData("A : 'a' -> more, channel(HIDDEN); B : 'b';", "LEX206 G.g4:2 A", "Put 'channel' on the rule that ends")]
    [InlineData("A : .*? 'a' . . . . . . . . . . . . . . 'b';", "LEX206 G.g4:2 A", "too many states")]
    [InlineData("options { superClass = Base; } A : 'a';", "LEX207 G.g4:2 superClass", "does not run 'Base'")]
    [InlineData("options { tokenVocab = Other; } A : 'a';", "LEX207 G.g4:2 tokenVocab", "numbers may differ")]
    [InlineData("@members { public override IToken NextToken() => null; } A : 'a';", "LEX207 G.g4:2 members", "does not run the grammar's members")]
    [InlineData("Op : [*/]+;\nC : '/*' (C | .)*? '*/';", "LEX208 G.g4:3 C", "Op can match")]
    [InlineData("import Gone; A : 'a';", "LEX022 G.g4:2 Gone", "Cannot find 'Gone.g4'")]
    [InlineData("ID : [a-z]+;\nIF : 'if';", "LEX101 G.g4:3 IF", "can never win")]
    public void A_mistake_has_its_place_and_advice(string rules, string diagnostic, string advice)
    {
        var grammar = TestGrammar.OfRules(rules);
        Assert.Equal([diagnostic], grammar.Diagnostics);
        Assert.Contains(advice, grammar.Messages.Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("options { superClass = Base; }", "superClass")]
    [InlineData("@members { public override IToken NextToken() => null; }", "members")]
    public void A_token_that_only_code_can_make_is_an_error(string code, string place)
    {
        var grammar = TestGrammar.OfRules(code + " tokens { INDENT, B } A : 'a' -> type(B);");
        Assert.Equal([$"LEX207 G.g4:2 {place}", "LEX209 G.g4:2 INDENT"], grammar.Diagnostics);
        Assert.Contains("LexsmithLexer", grammar.Messages.Last(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_parser_grammar_names_its_lexer() =>
        Assert.EndsWith("'L.g4'.", TestGrammar.Of(("P.g4", "parser grammar P; options { tokenVocab = L; } start : A;")).Messages.Single(), StringComparison.Ordinal);

    [Fact]
    public void A_rule_of_an_imported_grammar_is_reported_in_its_own_file() => Assert.Equal(
        ["LEX204 Base.g4:2 B", "LEX101 Base.g4:3 C"],
        TestGrammar.Of(("G.g4", "lexer grammar G; import Base; A : [ac];"), ("Base.g4", "lexer grammar Base; import G;\nB : 'b' {go();};\nC : 'c';")).Diagnostics);

    [Fact]
    public void A_rule_that_is_there_for_others_to_call_may_lose() => Assert.Empty(TestGrammar.OfRules("Number : Digit+; Digit : [0-9];").Diagnostics);

    [Fact]
    public void Deep_groups_and_long_chains_of_calls_are_errors()
    {
        Assert.StartsWith("LEX201", TestGrammar.OfRules($"A : {new string('(', 5000)};").Diagnostics.Single(), StringComparison.Ordinal);
        var chain = string.Concat(Enumerable.Range(0, 300).Select(number => $"fragment F{number} : 'a' F{number + 1};"));
        Assert.True(TestGrammar.OfRules($"A : F0; {chain} fragment F300 : 'b';").Lexer.HasErrors);
    }

    [Theory]
    [InlineData("token A = /a/ -> asciicase", "asciicase")]
    [InlineData("token A = 'a' -> channel HIDDEN", "HIDDEN")]
    [InlineData("token A = 'a' -> channel 1, keep", "keep")]
    public void A_misused_option_is_an_error(string spec, string place) => Assert.EndsWith(":1 " + place, TestGrammar.Of(("s.tokens", spec)).Diagnostics.Single(), StringComparison.Ordinal);
}

using Lexsmith.Antlr.Tests.Support;

namespace Lexsmith.Antlr.Tests;

/// <summary>A grammar inside a spec, and as one.</summary>
public sealed class ImportTests
{
    private const string InMode = "A : 'a' -> pushMode(M); mode M; B : 'b' {go();} -> channel(HIDDEN), popMode;";
    private const string WithPredicate = "Directive : {Column == 0}? '#' Name; Word : Name; Hash : '#'; Blank : [ \\n] -> skip; fragment Name : [a-z]+;";

    [Fact]
    public void Kinds_keep_their_names_and_other_channels_are_trivia() => Assert.Equal(
        "T__0:+ (WS: ) _Error:e (Note:#) Error:?",
        TestGrammar.Of(("G.g4", "grammar G; start : '+'; Error : 'e'; WS : ' ' -> skip; Note : '#' -> channel(HIDDEN);")).Scan("+ e#?"));

    [Fact]
    public void A_replaced_rule_keeps_its_number()
    {
        var spec = Importing("token Directive = /#{Name}/ -> linestart\nfragment Name = /[A-Z]+/", WithPredicate);
        Assert.Equal("Directive:#A (Blank: ) Hash:# Word:b", spec.Scan("#A #b"));
        Assert.StartsWith("1 0 0 1 1 0,3 ", spec.Lex("#A #b"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("token NUM = /{D}+/", "NUM : D+ ('.' D+)? {ok()}? ; ID : [a-z0-9]+ ; fragment D : [0-9];", "12", "NUM:12")]
    [InlineData("token NUM = /[0-9]+/", "ID : [a-z0-9]+ ; NUM : [0-9]+ '!'? {ok()}? ; ", "12", "ID:12")]
    [InlineData("token A = /x/ -> linestart", "A : {ok()}? 'x'; B : 'x';", "xx", "A:x B:x")]
    [InlineData("token A = 'x' -> linestart", "A : {ok()}? 'x'; B : 'x';", "xx", "A:x B:x")]
    [InlineData("token B = 'b'", InMode, "babb", "Error:b A:a (B:b) Error:b")]
    [InlineData("token B = 'b' -> keep", InMode, "abb", "A:a B:b Error:b")]
    [InlineData("token B = 'b' -> goto M", InMode, "abb", "A:a (B:b) (B:b)")]
    [InlineData("token Go = 'g' -> goto Own\nmode Own\ntoken B = 'b' -> goto Main", InMode, "gbab", "Go:g (B:b) A:a Error:b")]
    [InlineData("remove B\ntoken B = 'b'", InMode, "bab", "B:b A:a Error:b")]
    [InlineData("token B = 'b'", "A : 'a'; B : 'b' {go();} -> type(A);", "b", "A:b")]
    [InlineData("token B = 'b'\nremove B", "A : 'a'; B : 'b' {go();} -> type(A);", "b", "Error:b")]
    [InlineData("token B = 'b'", "A : 'a'; B : 'b' {go();} -> more;", "ba", "A:ba")]
    [InlineData("token INDENT = '>'\nremove DEDENT", "options { superClass = S; } tokens { INDENT, DEDENT } A : 'a'; mode M; B : 'b';", "a>", "A:a INDENT:>")]
    public void A_replacement_takes_the_place_mode_and_commands_unless_it_gives_its_own(string statements, string rules, string input, string tokens) =>
        Assert.Equal(tokens, Importing(statements, rules).Scan(input));

    [Fact]
    public void A_grammar_may_have_the_old_extension() =>
        Assert.Equal("A:a B:b", TestGrammar.Of(("G.g", "lexer grammar G; import H; A : 'a';"), ("H.g", "lexer grammar H; B : 'b';")).Scan("ab"));

    [Fact]
    public void A_removed_rule_leaves_the_other_numbers_alone()
    {
        var spec = Importing("remove Directive\ntoken Added = \"!\"", WithPredicate);
        Assert.DoesNotContain(spec.Lexer.Grammar.Kinds, kind => kind.Name == "Directive");
        Assert.Equal("3 0 0 0 1 0,5 0 1 1 1 1,-1 0 2 1 1 2,", spec.Lex("#!"));
    }

    [Fact]
    public void A_refused_rule_stays_an_error_until_it_is_settled() => Assert.Equal(["LEX204 G.g4:1 Directive"], Importing("remove Hash", WithPredicate).Diagnostics);

    [Fact]
    public void The_default_mode_is_the_one_that_imports_the_grammar()
    {
        var spec = TestGrammar.Of(
            ("s.tokens", "token Go = \"<\" -> goto Inside\nmode Inside\nimport \"G.g4\""),
            ("G.g4", "lexer grammar G; A : 'a' -> mode(M); mode M; B : 'b' -> mode(DEFAULT_MODE);"));
        Assert.Equal("Go:< A:a B:b A:a", spec.Scan("<aba"));
    }

    [Fact]
    public void A_comment_that_stays_open_past_the_written_levels_is_an_error() =>
        Assert.StartsWith("Error:/*/*", TestGrammar.OfRules("C : '/*' (C | .)*? '*/';").Scan("/*/*" + string.Concat([.. Enumerable.Repeat(" /*", 20), .. Enumerable.Repeat(" */", 15)])), StringComparison.Ordinal);

    [Fact]
    public void Text_that_a_comment_and_another_rule_contest_is_an_error()
    {
        var grammar = TestGrammar.OfRules("C : '/*' (C | .)*? '*/'; Line : '/' ~[\\n]*; End : '\\n';");
        Assert.Equal("C:/*\n/* */*/", grammar.Scan("/*\n/* */*/"));
        Assert.StartsWith("Error:/* /* a End:\n", grammar.Scan("/* /* a\n*/*/"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_converted_grammar_reads_like_a_spec() => Assert.Equal(
        """
        # Converted from G.g4.
        lexer G

        token IF    = "IF" -> asciicase
        token ID    = /{Alpha}+/
        token Note  = /\/\*[\s\S]*\*\// -> shortest, channel 1
        token Open  = "<" -> push Tag
        # LEX204: A rule has an action or a predicate.
        # Code : '{' { Read(); }
        #     -> skip;
        token Code  = TODO -> trivia

        mode Tag
        token Open  = ">" -> pop

        fragment Alpha = [\p{L}_]

        token Close

        vocabulary IF ID Note Open Code Close

        """.ReplaceLineEndings("\n"),
        TestGrammar.OfRules("""
            options { caseInsensitive = true; }
            IF : 'if'; ID : Alpha+; fragment Alpha : [\p{L}_]; Note : '/*' .*? '*/' -> channel(HIDDEN); Open : '<' -> pushMode(Tag); Code : '{' { Read(); }
                -> skip;
            mode Tag; Close : '>' -> type(Open), popMode;
            """).Converted);

    private static TestGrammar Importing(string statements, string rules) => TestGrammar.Of(("s.tokens", "import \"G.g4\"\n" + statements), ("G.g4", "lexer grammar G; " + rules));
}

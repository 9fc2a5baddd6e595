using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Tests;

/// <summary>Each mistake gives one diagnostic, over the text between the guillemets. A snapshot holds the wording.</summary>
public class DiagnosticTests
{
    private static readonly (string Id, string Marked)[] Mistakes =
    [
        ("LEX001", "«keyword» if else"),
        ("LEX001", "«Color» = /#[a-f]+/"),
        ("LEX001", "«//» a comment"),
        ("LEX001", "«frobnicate» x"),
        ("LEX002", "word [a-z]«+»"),
        ("LEX002", "token A = /a/«i»"),
        ("LEX002", "comment \"/*\"«,» \"*/\""),
        ("LEX002", "symbols + «->»"),
        ("LEX003", "quote «\"\\\"»"),
        ("LEX003", "word «[a-z»"),
        ("LEX003", "token A = «/abc»"),
        ("LEX004", "token A = \"a«\\d»\""),
        ("LEX004", "token A = \"«\\u12»\""),
        ("LEX005", "comment «“//”»"),
        ("LEX005", "number «→» hex"),
        ("LEX006", "keywords caf«\uFFFD»"),
        ("LEX007", "number # caf«\uFFFD»"),
        ("LEX008", "«word»"),
        ("LEX008", "word «\"abc\"»"),
        ("LEX008", "number «hex»"),
        ("LEX008", "number -> hex «signed»"),
        ("LEX008", "newline «[x]»"),
        ("LEX008", "«token» /a/"),
        ("LEX008", "«token Color»"),
        ("LEX008", "«token» Color ="),
        ("LEX008", "number -> «push»"),
        ("LEX008", "number -> linestart «blank»"),
        ("LEX008", "quote \"'\" -> extra «many»"),
        ("LEX009", "number -> «exponant»"),
        ("LEX009", "whitespace [ ] -> «skip»"),
        ("LEX010", "word [a-z] -> «ignorecase»"),
        ("LEX010", "comment \"#\" -> «nested»"),
        ("LEX011", "number -> linestart, «inputstart»"),
        ("LEX011", "number -> trivia, «keep»"),
        ("LEX011", "number -> hex, «hex»"),
        ("LEX011", "number -> as int\ntoken Number = /#+/ -> as «long»"),
        ("LEX012", "token A = «/a*/»"),
        ("LEX012", "keywords a «\"\"»"),
        ("LEX013", "quote «\"\"»"),
        ("LEX013", "quote \"'\" -> escape «\"'\"»"),
        ("LEX013", "quote \"'\" -> escape «\"\"»"),
        ("LEX013", "fence F = «\"<<\"» \">>\" /=*/"),
        ("LEX013", "fence F = \"<{}\" «\"{}\"» /=*/"),
        ("LEX014", "token «my-name» = \"a\""),
        ("LEX014", "lexer «2Fast»"),
        ("LEX014", "namespace «A..B»"),
        ("LEX014", "number -> as «int[]»"),
        ("LEX015", "token «EndOfInput» = \"a\""),
        ("LEX015", "token TypeCategory = \"a\"\ncategory «Type» = TypeCategory"),
        ("LEX016", "symbols + «→»"),
        ("LEX016", "keywords «3d»"),
        ("LEX017", "keywords group_by «\"GROUP BY\"»"),
        ("LEX018", "lexer A\n«lexer B»"),
        ("LEX018", "fragment D = [0-9]\nfragment «D» = [0-7]"),
        ("LEX018", "mode A\nmode B : A\nmode B : «Main»"),
        ("LEX019", "number -> push «Strng»\nmode String"),
        ("LEX019", "number -> goto «Elsewhere»"),
        ("LEX019", "keywords if\ncategory Flow = «IfKeywrod»"),
        ("LEX019", "number -> is «Litteral»"),
        ("LEX019", "remove «Number»\nnumber"),
        ("LEX020", "fragment A = /x{B}/\nfragment B = /y«{A}»/"),
        ("LEX020", "mode A : B\nmode B : «A»"),
        ("LEX021", "«indent»\nnumber"),
        ("LEX022", "import «jsn»\nremove Number"),
        ("LEX022", "import «common.tokens»"),
        ("LEX022", "import «\"json\"»"),
        ("LEX023", "import «\"spec.tokens\"»"),
        ("LEX024", string.Concat(Enumerable.Range(0, 100).Select(depth => $"mode M{depth + 1} : M{depth}\n")) + "mode M0\nmode Last : «M100»"),
        ("LEX025", "keywords «if,» else"),
        ("LEX026", "symbols + - «# % &»"),
        ("LEX027", "keywords Word = if «->ignorecase»"),
        ("LEX070", "token A = /a«(»b/"),
        ("LEX070", "token A = /a«)»b/"),
        ("LEX070", "token A = /a«[»b/"),
        ("LEX071", "token A = /a«\\q»/"),
        ("LEX071", "word [«\\x4»]"),
        ("LEX071", "token A = /«[\\uD800-\\uDBFF]»x/"),
        ("LEX072", "word [a«z-a»]"),
        ("LEX072", "word [«a-\\d»]"),
        ("LEX073", "word [\\p{«Greak»}]"),
        ("LEX073", "word [«\\p»L]"),
        ("LEX073", "token A = /[«[:alpha:]»]/"),
        ("LEX074", "token A = /«+»a/"),
        ("LEX074", "token A = /a«{3,2}»/"),
        ("LEX074", "token A = /a«++»/"),
        ("LEX075", "fragment Digit = [0-9]\ntoken A = /x«{Digt}»/"),
        ("LEX076", "token A = /(a|b)«\\1»/"),
        ("LEX076", "token A = /(?<q>a|b)«\\k<q>»/"),
        ("LEX077", "token A = /a«(?=»b)/"),
        ("LEX077", "token A = /a«(?!»b)/"),
        ("LEX077", "token A = /«(?<=»b)a/"),
        ("LEX078", "token A = /«^»a/"),
        ("LEX078", "token A = /a«$»/"),
        ("LEX078", "token A = /a«\\b»/"),
        ("LEX079", "token A = /<.«*?»>/"),
        ("LEX080", "token A = /«(?>»a)/"),
        ("LEX080", "token A = /«(?»P<a>a)/"),
        ("LEX082", $"token A = /{new string('(', 100)}«(»{new string('(', 19_899)}a{new string(')', 20_000)}/"),
        ("LEX083", "token A = /(«(x{999}){999}»){999}/"),
        ("LEX101", "token Name = /[a-z]+/\n«token If = /if/»"),
        ("LEX101", "keywords if else «if»"),
        ("LEX101", "token Name = /\\w+/\n«number -> integer»"),
        ("LEX101", "comment \"#\"\nsymbols «\"#\"»"),
        ("LEX101", "«token A = \"a\" -> before [b]»\ntoken B = \"ab\""),
        ("LEX101", "«whitespace [\\r\\n]»\nnewline"),
        ("LEX101", "until Text = \"{{\"\n«word [a-z]»"),
        ("LEX102", "comment \"/*\" \"*/\"\n«token Operator = /[-+*\\/]+/»"),
        ("LEX103", "comment \"/*\" \"*/\"\n«comment Doc = \"/**\" \"*/\"»"),
        ("LEX104", "«word [^ ]»\nsymbols ( )"),
        ("LEX105", "word [a-z]\nkeywords «\"group by\"»"),
        ("LEX110", "word [a-z]\nkeywords ab ba\n«token Trap = /[ab]*a[ab]{24}/»\nnumber"),
    ];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Mistakes.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_mistake_is_reported_once_at_its_span(int number)
    {
        var spec = Compile(Mistakes[number].Marked);

        Assert.Equal([Mistakes[number]], spec.Lexer.Diagnostics.Select(each => (each.Problem.Id, spec.Marked(each))));
    }

    [Fact]
    public Task The_messages_say_what_to_write() => Verify(string.Concat(Mistakes.Select(mistake =>
        $"{(mistake.Marked.Length > 200 ? "(a long spec)" : mistake.Marked)}\n    {mistake.Id}: {Compile(mistake.Marked).Lexer.Diagnostics[0].Message}\n\n")));

    [Fact]
    public void Every_problem_has_a_case()
    {
        var problems = new[] { typeof(SpecProblems), typeof(PatternProblems), typeof(RuleProblems) }.SelectMany(type => type.GetFields()).Select(field => (Problem)field.GetValue(null));

        // Only an attribute can give something else where a set belongs; the generator's tests have that case.
        Assert.Equal(problems.Except([PatternProblems.NotASet]).Select(problem => problem.Id), Mistakes.Select(mistake => mistake.Id).Distinct());
    }

    [Fact]
    public void All_mistakes_come_in_one_compile_and_the_kinds_survive()
    {
        var spec = new TestSpec("token A = /(a/ -> shortes\nqoute B = '\"'\nkeywords if if\ntoken C = /^c*?/\nnumber -> push Nowhere");

        Assert.Equal(["LEX070", "LEX009", "LEX001", "LEX101", "LEX078", "LEX079", "LEX019"], spec.Ids);
        Assert.Equal(["A", "B", "IfKeyword", "C", "Number"], spec.Lexer.Grammar.Kinds.Skip(3).Select(kind => kind.Name));
    }

    [Fact]
    public void A_mistake_in_an_imported_file_is_shown_there()
    {
        var spec = new TestSpec("import \"lib/a.tokens\"", ("lib/a.tokens", "import \"../b.tokens\""), ("b.tokens", "number\nword [z-a]"));

        Assert.Equal("number\nword [«z-a»]", spec.Marked(Assert.Single(spec.Lexer.Diagnostics)));
    }

    [Fact]
    public void What_a_users_rule_does_to_a_ready_made_one_is_shown_at_the_import()
    {
        var spec = new TestSpec("token Digits = /[-0-9.eE+]+/\nimport json");

        Assert.EndsWith("«import json»", spec.Marked(Assert.Single(spec.Lexer.Diagnostics)));
    }

    [Theory]
    [InlineData("comment \"/*\" \"*/\"\ncomment \"<!--\" \"-->\"\ncomment \"(*\" \"*)\" -> nested")]
    [InlineData("comment \"/*\" \"*/\"\ncomment Doc = \"/**\" \"*/\"\ntoken Comment = \"/**/\" -> trivia")]
    [InlineData("comment \"#\"\ntoken Include = \"#include\"")]
    [InlineData("comment \"#\" -> notbefore [0-9]\ntoken Reference = /#[0-9]+/")]
    [InlineData("word [a-z_]\nsymbols _ +\nkeywords if \"group by\" -> notbefore [a-z_]")]
    [InlineData("word [a-z]\nmode Inner : Main\ntoken Name = /[a-z]+/")]
    [InlineData("until Text = \"{{\"\nsymbols {{")]
    [InlineData("symbols + - # plus and minus")]
    public void What_is_plainly_meant_gets_no_warning(string text) => Assert.Empty(new TestSpec(text).Ids);

    private static TestSpec Compile(string marked) => new(marked.Replace("«", "").Replace("»", ""));
}

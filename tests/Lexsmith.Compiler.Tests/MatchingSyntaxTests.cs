using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Tests;

/// <summary>How context, lookahead, blocks, <c>hide</c>, <c>allow</c> and continued statements are read and bound.</summary>
public class MatchingSyntaxTests
{
    private static readonly (string Id, string Marked, string Advice)[] Mistakes =
    [
        ("LEX001", "keywords if\n«else» while", "start the line with '... '"),
        ("LEX001", "«...» number", "there is none above"),
        ("LEX002", "number -> hex«,»\n# nothing", "An option's name must follow ','"),
        ("LEX003", "word «[a-z»\n  ... [0-9]\n  -> trivia", "This set is not closed"),
        ("LEX008", "number «\\»", "Start the next line with '...'"),
        ("LEX008", "number -> after «\"(\"»", "the name of a kind or category"),
        ("LEX008", "«token Semicolon -> after Number»\nnumber", "'atend'"),
        ("LEX009", "number\n  # why\n  -> hex,\n  «exponant»", "Did you mean 'exponent'?"),
        ("LEX010", "token End -> atend, «before» [a]", "this rule matches none"),
        ("LEX010", "quote \"'\" -> «atend»", "an option of 'token'"),
        ("LEX010", "newline\nblock B = \"|\" -> «closebefore» [;]", "has no close"),
        ("LEX010", "newline\nblock B = \"|\" -> «more»", "not of 'block'"),
        ("LEX010", "newline\nblock B = \"|\" -> «error» \"no\"", "Write a 'token'"),
        ("LEX011", "number -> more, «as» int", "cannot have 'as'"),
        ("LEX011", "number -> trivia, «more»", "cannot have 'trivia'"),
        ("LEX011", "number -> after Number, «inputstart»", "contradicts 'after'"),
        ("LEX014", "lexer L -> kinds «My..Tok»", "no type's name"),
        ("LEX019", "symbols (\nnumber -> after «(»", "Did you mean 'OpenParen'?"),
        ("LEX019", "number -> after Number «pop»", "Put a comma"),
        ("LEX019", "number\nmode M : Main\nhide «Numbr»", "Did you mean 'Number'?"),
        ("LEX024", $"«number -> pop{string.Concat(Enumerable.Repeat(", pop", 100))}»", "at most 100 times"),
        ("LEX028", "number -> before «/a*/»", "would always hold"),
        ("LEX028", "number -> notbefore «\"\"»", "would never hold"),
        ("LEX029", "whitespace [ ]\nnumber -> after «Whitespace»", "is trivia"),
        ("LEX029", "number -> notafter «EndOfInput»", "'inputstart'"),
        ("LEX029", "newline\nindent\nnumber -> after «Indent»", "Name NewLine"),
        ("LEX029", "token Sign = \"-\" -> more\nnumber -> after «Sign»", "has 'more'"),
        ("LEX030", "newline\nblock B = /<<\\w+/ \"«{}»\"", "named group"),
        ("LEX030", "newline\nblock B = /(?<a>a)(?<b>b)/ \"«{}»\"", "exactly one"),
        ("LEX030", "newline\nblock B = /<(?<t>a)/ /end|«{}»/", "outside any choice"),
        ("LEX030", "newline\nblock B = /<(?<t>a)/ /{}«{}»/", "has {} once"),
        ("LEX030", "newline\nblock B = \"=begin\" «\"\\n=end\"»", "Leave the line end out"),
        ("LEX031", "«block B = \"|\"»", "Add 'newline -> trivia'"),
        ("LEX032", "number\nhide «Number»", "write 'remove'"),
        ("LEX033", "number -> allow «LEX012»", "is an error"),
        ("LEX033", "number -> allow LEX101 «102»", "allow LEX102"),
        ("LEX075", "word «{Letter}»", "Define it with 'fragment Letter = ...'"),
        ("LEX081", "fragment Two = /ab/\nword «{Two}»", "Define it as a [set]"),
        ("LEX101", "keywords do do -> allow LEX101\nkeywords if «if» -> allow LEX102", "can never win"),
    ];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Mistakes.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_misuse_is_reported_once_at_its_span_with_advice(int number)
    {
        var (id, marked, advice) = Mistakes[number];
        var spec = new TestSpec(marked.Replace("«", "").Replace("»", ""));

        Assert.Equal([(id, marked)], spec.Lexer.Diagnostics.Select(each => (each.Problem.Id, spec.Marked(each))));
        Assert.Contains(advice, spec.Lexer.Diagnostics[0].Message);
    }

    [Fact]
    public void Every_problem_has_a_case() =>
        Assert.Empty(typeof(MatchingProblems).GetFields().Select(field => ((Problem)field.GetValue(null)).Id).Except(Mistakes.Select(mistake => mistake.Id)));

    [Theory]
    [InlineData("keywords if\r\n  # loops\r\n\r\n  ... do # note\r\n  -> ignorecase,\r\n  trivia\r\nnumber", "keywords if do -> ignorecase, trivia\nnumber")]
    [InlineData("token A =\n... /a/\n-> notafter\n... A", "token A = /a/ -> notafter A")]
    [InlineData("symbols \\\nsymbols ... ,\nnumber", "symbols \"\\\\\" \"...\" \",\"\nnumber")]
    [InlineData("fragment L = [a-z]\nfragment R = /{L}|[0-9]|_/\nword {L} {R}\nsymbols + -> notbefore {R}", "word [a-z] [a-z0-9_]\nsymbols + -> notbefore [a-z0-9_]")]
    [InlineData("fragment S = [ ]\nwhitespace {S}\nfence F = \"<{}\" \"{}>\" /=+/ -> closebefore {S}", "whitespace [ ]\nfence F = \"<{}\" \"{}>\" /=+/ -> closebefore [ ]")]
    [InlineData("number -> before \"x\", notbefore /y|z/", "number -> before [x], notbefore [yz]")]
    [InlineData("word [a] -> allow LEX101\nword [b]", "word [ab]")]
    [InlineData("import json -> allow LEX101 LEX102, allow lex104", "import json")]
    public void Two_spellings_give_the_same_tables(string left, string right) => Assert.Equal(new TestSpec(right).Tables, new TestSpec(left).Tables);

    [Theory]
    [InlineData("after Symbol Number", "Plus Minus Number")]
    [InlineData("notafter Symbol Word", "EndOfInput Error ByteOrderMark Number")]
    [InlineData("after Symbol, notafter Minus", "Plus")]
    public void Categories_and_both_options_resolve_to_one_list_of_kinds(string options, string kinds)
    {
        var grammar = Bind($"word [a-z] -> {options}\nsymbols + -\nnumber");

        Assert.Equal(kinds, string.Join(" ", grammar.Rules[1].PreviousKinds.Select(kind => grammar.Kinds[kind].Name)));
    }

    [Fact]
    public void Hide_reaches_what_a_mode_inherits_and_passes_on_but_not_its_own_rules()
    {
        var grammar = Bind("number\nnewline\nblock B = \"|\"\nmode A : Main\nhide Number B\ntoken Number = \"#\"\nmode C : A\nmode D : Main");

        Assert.Equal(
            ["number newline block", "token newline", "token newline", "number newline block"],
            grammar.Modes.Select(mode => string.Join(" ", mode.Rules.SkipLast(1).Select(rule => grammar.Rules[rule].Verb))));
    }

    [Fact]
    public void A_block_gives_its_value_options_to_the_body_and_goes_as_a_whole()
    {
        var grammar = Bind("newline\nblock Gone = \"!\"\nremove Gone\nblock Doc = /<(?<t>a)/ /[{}]{}/ -> lowercase, linestart, pop, pop");
        var opener = grammar.Rules.Single(rule => rule.Block is not null);
        var body = grammar.Rules[opener.Block.Body];

        Assert.Equal(["NewLine", "DocStart", "Doc"], grammar.Kinds.Skip(3).Select(kind => kind.Name));
        Assert.Equal(("DocStart", ValueOptions.None, LinePlace.Start, 2), (grammar.Kinds[opener.Kind].Name, opener.Value, opener.Anchor, opener.Changes.Count()));
        Assert.Equal(("Doc", ValueOptions.Lowercase, 0), (grammar.Kinds[body.Kind].Name, body.Value, body.Changes.Count()));
    }

    [Fact]
    public void A_rule_with_more_makes_no_kind() =>
        Assert.Equal(["Number"], Bind("symbols → + -> more\nwhitespace [ ] -> more\nnumber").Kinds.Skip(3).Select(kind => kind.Name));

    [Fact]
    public void The_reader_keeps_comments_and_says_what_stands_at_an_offset()
    {
        const string Text = "# one\ntoken A = \"\\n#b\" # two \n  # three\n  -> pop";
        var (document, map) = SpecReader.Read("a", Text);

        Assert.Equal(["# one", "# two", "# three"], map.Comments.Select(span => Text.Substring(span.Start, span.Length)));
        Assert.Null(map.PlaceAt("a", 2));
        Assert.Equal(new Place("a", 0), map.PlaceAt("a", Text.IndexOf('=')));
        Assert.Equal(new Place("a", 0, Part: 2, Offset: 2, Length: 0), map.PlaceAt("a", Text.IndexOf('b')));
        Assert.Equal("pop", document.Statements[0].Parts[map.PlaceAt("a", Text.Length).Value.Part].Text);
    }

    private static Grammar Bind(string spec) => SpecCompiler.Bind(SpecSources.Gather([SpecReader.Read("", spec).Document]), default);
}

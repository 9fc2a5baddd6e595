using Antlr4.Runtime;
using Lexsmith.Antlr.Tests.Classes;
using Lexsmith.Antlr.Tests.Oracle;
using Lexsmith.Antlr.Tests.Support;
using Lexsmith.Compiler.Tables;
using Lexsmith.Scanning;

namespace Lexsmith.Antlr.Tests;

public sealed class TokenSourceTests
{
    private static readonly TestGrammar Words = TestGrammar.OfRules("Word : [a-z😀]+; Blank : ' ' -> skip; Line : '\\n' -> channel(HIDDEN);");

    [Fact]
    public void Positions_count_what_the_stream_counts()
    {
        const string Text = "😀a b\n😀 c";
        string[] codePoints = ["[@0,0:1='😀a',<1>,1:0]", "[@1,3:3='b',<1>,1:3]", @"[@2,4:4='\n',<3>,channel=1,1:4]", "[@3,5:5='😀',<1>,2:0]", "[@4,7:7='c',<1>,2:2]", "[@5,8:7='<EOF>',<-1>,2:3]"];
        Assert.Equal(codePoints, All(new(Words.Definition, Text)));
        Assert.Equal(codePoints, All(new(Words.Definition, CharStreams.fromString(Text))));
    }

    [Fact]
    public void A_grammar_takes_the_halves_of_a_pair_as_a_stream_of_units_gives_them()
    {
        var grammar = TestGrammar.OfRules(@"W : [A-Z\u0080-\uFFFF]+; Pair : '<' . . '>';");
        Assert.Equal(["[@0,0:3='A😀B',<1>,1:0]", "[@1,4:7='<😀>',<2>,1:4]"], All(new(grammar.Definition, new AntlrInputStream("A😀B<😀>")))[..2]);
        var spec = TestGrammar.Of(("s.tokens", @"word [\p{L}]"));
        Assert.Equal("[@0,0:2='a𐐀',<1>,1:0]", All(new(spec.Definition, new AntlrInputStream("a𐐀")))[0]);
    }

    [Fact]
    public void The_stream_decides_the_case_and_the_start_and_follows_the_tokens()
    {
        var stream = new UpperCaseStream("?? Select it");
        stream.Seek(3);
        var source = new LexsmithTokenSource(TestGrammar.OfRules("S : 'SELECT'; W : [A-Z]+; B : ' ' -> skip;").Definition, stream);
        Assert.Equal(("[@-1,3:8='Select',<1>,1:0]", 9, "Select"), (source.NextToken().ToString(), stream.Index, source.Text));
        stream.Seek(6);
        Assert.Equal("ect", source.NextToken().Text);
        Assert.Throws<NotSupportedException>(() => source.PushMode(0));
    }

    [Fact]
    public void A_listener_gets_the_lexer_and_an_exception()
    {
        var (source, errors) = (new LexsmithTokenSource(Words.Definition, new AntlrInputStream("ab?") { name = "in.txt" }), new ErrorLog());
        source.RemoveErrorListeners();
        source.AddErrorListener(errors);
        All(source);
        var lexer = Assert.IsAssignableFrom<Lexer>(errors.Recognizer);
        Assert.Equal(
            ("in.txt", "Word", 2), (lexer.SourceName, lexer.Vocabulary.GetSymbolicName(1), Assert.IsType<LexerNoViableAltException>(errors.Failure).StartIndex));
        Assert.Equal(3, lexer.GetTokenType(@"'\n'"));
    }

    [AntlrFact]
    public void A_parser_can_compile_a_tree_pattern()
    {
        var parser = Fixture.Lexers.NewParser(
            Fixture.EntryOf(Fixture.WithParser), new LexsmithTokenSource(TestGrammar.Of(Fixture.WithParser.Files).Definition, "a + b"));
        var tree = (ParserRuleContext)parser.GetType().GetMethod("sum").Invoke(parser, null);
        Assert.Equal("b", parser.CompileParseTreePattern("a + <ID>", 0).Match(tree).Get("ID").GetText());
    }

    [Fact]
    public void Errors_go_to_the_listeners_and_scanning_goes_on()
    {
        var (source, errors) = (new LexsmithTokenSource(Words.Definition, "a\n\t\uD800b"), new ErrorLog());
        source.RemoveErrorListeners();
        source.AddErrorListener(errors);
        Assert.Equal("[@2,4:4='b',<1>,2:2]", All(source)[2]);
        Assert.Equal([@"2:0 token recognition error at: '\t'", "2:1 token recognition error at: '\uD800'"], errors);
    }

    [Fact]
    public void The_source_knows_its_place_and_repeats_the_end()
    {
        var source = new LexsmithTokenSource(Words.Definition, new AntlrInputStream("ab\n") { name = "in.txt" });
        Assert.Equal(("in.txt", 1, 0), (source.SourceName, source.Line, source.Column));
        Assert.Equal((1, 1, 2), (source.NextToken().Type, source.Line, source.Column));
        Assert.Equal((3, 2, 0), (source.NextToken().Type, source.Line, source.Column));
        Assert.Equal((-1, -1), (source.NextToken().Type, source.NextToken().Type));
    }

    [Theory]
    [InlineData("", "1 0 0 0 1 0,3 0 2 2 1 2,-1 0 4 3 1 4,")]
    [InlineData("vocabulary Number Gone Word", "3 0 0 0 1 0,1 0 2 2 1 2,-1 0 4 3 1 4,")]
    public void Any_spec_can_feed_a_parser(string vocabulary, string tokens) =>
        Assert.Equal(tokens, TestGrammar.Of(("s.tokens", $"word [a-z]\nwhitespace [ ]\nnumber\n{vocabulary}")).Lex("a 1 "));

    [Theory]
    [InlineData(1)]
    [InlineData(3000)]
    public void No_token_is_lost_when_a_callback_throws(int wordsBefore)
    {
        var (grammar, hasThrown) = (TestGrammar.Of(("s.tokens", "whitespace [ ]\nword [ab] -> call Check")), false);
        var callbacks = TokenCallbacks.Create((ref TokenMatch<DayOfWeek, DayOfWeek> match) =>
        {
            if (match.Text is "b" && !hasThrown)
            {
                hasThrown = true;
                throw new FormatException();
            }
        });
        var text = string.Join(' ', Enumerable.Range(0, 2 * wordsBefore).Select(word => word == wordsBefore ? "b" : "a"));
        var lexer = new LexerDefinition(WrittenTables.Format, grammar.Lexer.Tables.Automaton, grammar.Lexer.Tables.Details, callbacks: callbacks);
        var (source, starts) = (new LexsmithTokenSource(lexer, text), new List<int>());
        void TakeAll()
        {
            for (var token = source.NextToken(); token.Type != TokenConstants.EOF; token = source.NextToken())
            {
                starts.Add(token.StartIndex);
            }
        }

        Assert.Throws<FormatException>(TakeAll);
        TakeAll();

        Assert.Equal(Enumerable.Range(0, 2 * wordsBefore).Select(word => 2 * word), starts);
    }

    private static string[] All(LexsmithTokenSource source)
    {
        var stream = new CommonTokenStream(source);
        stream.Fill();
        return [.. stream.GetTokens().Select(token => token.ToString())];
    }
}

using Antlr4.Runtime;
using Lexsmith.Antlr.Tests.Support;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;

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
        Assert.Equal("[@4,9:9='c',<1>,2:3]", All(new(Words.Definition, new AntlrInputStream(Text)))[4]);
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
        var (source, starts) = (new LexsmithTokenSource(new(TableWriter.Join(grammar.Lexer.Tables), callbacks), text), new List<int>());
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

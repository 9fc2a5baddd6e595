using static Lexsmith.Tests.Api.DemoLexer;

namespace Lexsmith.Tests.Api;

public class VisitorTests
{
    private static readonly TokenList<Token> Tokens = Tokenize("if else public get x 1 ;");

    [Fact]
    public void Categories_nest_and_overlap()
    {
        var (access, contextual) = (Tokens[2], Tokens[3]);

        Assert.True(access is { IsAccess: true, IsModifier: true, IsKeyword: true, IsName: false, IsTrivia: false });
        Assert.True(contextual.IsName && contextual.Is(TokenCategory.Keyword) && IsIn(TokenKind.Comment, TokenCategory.Trivia));
        Assert.Equal([TokenCategory.Contextual, TokenCategory.Name, TokenCategory.Keyword], contextual.Categories);
    }

    [Fact]
    public void There_can_be_more_categories_than_bits_in_a_word()
    {
        var token = ManyCategoriesLexer.Tokenize("a")[0];

        Assert.True(token is { IsC00: true, IsC69: true, IsKeyword: false });
        Assert.Equal(70, token.Categories.Count);
    }

    [Fact]
    public void A_kind_falls_back_to_its_most_specific_handled_category_and_then_the_default()
    {
        string[] expected = ["if", "keyword", "modifier", "keyword", "other", "other", "other"];

        Assert.Equal(expected.Select(each => each + "!"), Tokens.Select(token => token.Accept(new Describer(), "!")));
        Assert.Equal(expected, Tokens.Select(token => token.Match(onIfKeyword: _ => "if", onKeywordCategory: _ => "keyword", onModifierCategory: _ => "modifier", otherwise: _ => "other")));
    }

    [Fact]
    public void Dispatch_allocates_nothing()
    {
        var (counter, matched) = (new NameCounter(), 0);
        Action<Token> count = _ => matched++;
        long AllocatedByOnePass()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            foreach (var token in Tokens)
            {
                token.Accept(counter);
                token.Match(onNameCategory: count);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedByOnePass();
        Assert.Equal((0, 4, 4), (AllocatedByOnePass(), counter.Count, matched));
    }

    [Fact]
    public void A_struct_visitor_is_not_copied()
    {
        var visitor = default(LengthSum);
        foreach (var token in ManyCategoriesLexer.Tokenize("ab?c"))
        {
            token.Accept(ref visitor);
        }

        Assert.Equal(3, visitor.Sum);
    }

    private sealed class Describer : Visitor<string, string>
    {
        public override string DefaultVisit(Token token, string context) => "other" + context;

        public override string VisitIfKeyword(Token token, string context) => "if" + context;

        public override string VisitKeywordCategory(Token token, string context) => "keyword" + context;

        public override string VisitModifierCategory(Token token, string context) => "modifier" + context;
    }

    private sealed class NameCounter : Visitor
    {
        public int Count { get; private set; }

        public override void VisitNameCategory(Token token) => Count++;
    }

    private struct LengthSum : ManyCategoriesLexer.IVisitor
    {
        public int Sum { get; private set; }

        public void VisitWord(ManyCategoriesLexer.Token token) => Sum += token.Length;

        public readonly void VisitError(ManyCategoriesLexer.Token token)
        {
        }

        public readonly void VisitEndOfInput(ManyCategoriesLexer.Token token) => Assert.Fail("A list has no end token.");

        public readonly void VisitByteOrderMark(ManyCategoriesLexer.Token token) => Assert.Fail("The text has no mark.");
    }
}

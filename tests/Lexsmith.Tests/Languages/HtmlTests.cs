using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using Xunit.Abstractions;
using Kind = Lexsmith.Tests.HtmlLexer.TokenKind;

namespace Lexsmith.Tests.Languages;

/// <summary>The html spec against AngleSharp's tokenizer: where each tag and comment starts, and a tag's name.</summary>
public class HtmlTests(ITestOutputHelper output)
{
    [CorpusTheory]
    [InlineData("whatwg-index")]
    [InlineData("wikipedia-42")]
    public void Real_pages(string name) => output.WriteLine($"agreement: html {name} {Compare(File.ReadAllText(Repository.CorpusPathOf($"html/{name}.html")))} tags and comments");

    [Theory]
    [InlineData("<!DOCTYPE html><a title=\"a>b\" x='>' y=c\"d>1 < 2</a >")]
    [InlineData("<a b\"c>d\"><br/><a b= \n '>'><a b=>")]
    [InlineData("<script src='>'>if (a<b) '</b></scriptx>'</SCRIPT ><style>a>b{}<i></style><scripts><b>")]
    [InlineData("<title><b></title><textarea><!-- --></textarea>")]
    [InlineData("<!-- <a> -- --><!--><!---><?xml x?><![CDATA[a]]></ b><i>")]
    public void Hard_cases(string page) => Assert.InRange(Compare(page), 3, 10);

    private static int Compare(string page)
    {
        // AngleSharp counts positions after it has made one character of each CRLF.
        page = page.ReplaceLineEndings("\n");
        var (tokenizer, expected) = (new HtmlTokenizer(new TextSource(page), HtmlEntityProvider.ResolverExtended), new List<(long, string)>());
        while (tokenizer.Get() is { Type: not HtmlTokenType.EndOfFile } token)
        {
            if (token.Type != HtmlTokenType.Character)
            {
                expected.Add((token.Position.Position - 1, token is HtmlTagToken ? $"{token.Type} {token.Name}" : $"{token.Type}"));
            }

            // A tree builder switches the tokenizer; here the test does.
            tokenizer.State = token.Type != HtmlTokenType.StartTag ? tokenizer.State : token.Name switch
            {
                "script" => HtmlParseMode.Script,
                "style" => HtmlParseMode.Rawtext,
                "title" or "textarea" => HtmlParseMode.RCData,
                _ => HtmlParseMode.PCData,
            };
        }

        var tokens = HtmlLexer.Tokenize(page, ScanOptions.KeepTrivia);
        Assert.Empty(Printed.ErrorsOfWhole(tokens));
        Assert.Equal(expected, tokens.Where(token => token.IsTag || token.Kind == Kind.Comment).Select(token =>
            (token.Start, token.Kind is Kind.StartTag or Kind.EndTag ? $"{token.Kind} {token.Value.TrimStart('/').Split(' ', '\n', '\t', '/')[0].ToLowerInvariant()}" : $"{token.Kind}")));
        return expected.Count;
    }
}

using AngleSharp.Dom;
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

    [Theory]
    [InlineData("<svg><title/><g></g></svg><p>x")]
    [InlineData("<svg><style/><script href='a'/><textarea><g/></textarea></svg><title><b></title><p>")]
    [InlineData("<SVG x=a/><style/><g/></SVG><svg/><script/><b></script><math/><style><i></style><p>")]
    [InlineData("<svg><title>a<b>c</b></title><style><g/></style><svg></svg><title/><g/></svg><style><i></style>")]
    [InlineData("<svg><![CDATA[ > <b> ]]><desc><![CDATA[><i>]]></desc><script><![CDATA[a<b && c>d]]></script></svg><![CDATA[><u>]]>")]
    [InlineData("<svg><foreignObject><style><i></style><div><svg><title/><g/></svg></div></foreignObject><style/><g/></svg>")]
    [InlineData("<math><style/><mi><style><i></style></mi><title/><mn>1</mn></math><textarea><b></textarea>")]
    [InlineData("<div><svg><g></div><style><i></style><svg><p><script><b></script><svg><style></svg><style><u></style>")]
    [InlineData("<!-- a --!><b><!----!><i><!--!><u>--><s><!-- --><em>--!>")]
    [InlineData("<xmp><a></xmp><iframe><b></iframe><noembed><i></noembed><noframes><u></noframes><svg><xmp><g/></xmp></svg><plaintext></plaintext><s>")]
    [InlineData("<script> <!--'<script>';</script><b>--></script><i><script><!--<script>--></script><u><script><!--><script></script><s>")]
    [InlineData("<script>a<!--'<script>';</script><b>--></script><i><XMP></style></xmpx><b></xMp ><u>")]
    [InlineData("<script><!--<<script></script></script><b><script><!--<</script><i><script></script><u><script><!--<scripts></script><s>")]
    public void The_start_tags_are_the_elements_of_a_browser(string page)
    {
        var elements = new HtmlParser().ParseDocument("<body>" + page).Body.Descendants<IElement>().Select(element => element.LocalName.ToLowerInvariant()).ToList();
        foreach (var mode in new[] { HtmlLexer.Mode.Main, HtmlLexer.Mode.Entities })
        {
            using var reader = HtmlLexer.Read(page);
            reader.Mode = mode;

            Assert.Equal(elements, reader.ToList().Where(token => token.Kind == Kind.StartTag).Select(NameOf));
        }
    }

    [Fact]
    public void Inside_svg_code_stays_raw_text_and_entities_stay_on()
    {
        using var reader = HtmlLexer.Read("<svg><style>a  b</style>&lt;<![CDATA[ <  ]]></svg>&gt;");
        reader.Mode = HtmlLexer.Mode.Entities;

        Assert.Equal("RawText:a  b|Entity:lt|RawText: <  |Entity:gt", string.Join("|", reader.ToList().Where(token => !token.IsTag).Select(token => $"{token.Kind}:{token.Value}")));
    }

    private static string NameOf(HtmlLexer.Token tag) => tag.Value.TrimStart('/').Split(' ', '\n', '\t', '/')[0].ToLowerInvariant();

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
            (token.Start, token.Kind is Kind.StartTag or Kind.EndTag ? $"{token.Kind} {NameOf(token)}" : $"{token.Kind}")));
        return expected.Count;
    }
}

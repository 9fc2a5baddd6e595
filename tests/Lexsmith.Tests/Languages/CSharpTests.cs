using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Xunit.Abstractions;

namespace Lexsmith.Tests.Languages;

/// <summary>The csharp spec against Roslyn's syntax tree: the place and the sort of every token and comment.</summary>
public class CSharpTests(ITestOutputHelper output)
{
    [Fact]
    public void This_repository() => CompareAll("repository", SourceFiles.In(Repository.Root, "*.cs").Where(path => !Path.GetRelativePath(Repository.Root, path).Split('/', '\\').Intersect(["obj", "bin", "artifacts"]).Any()));

    [Fact]
    public void The_Polyfill_package() => CompareAll("Polyfill", SourceFiles.Polyfill);

    [Theory]
    [InlineData("""x = $"a{b,5:0.0}{{c}}{(d ? e : f)}{g($"{h}")}" + $@"\{i}""j" + $"" + @$"{k[l]:m}";""")]
    [InlineData(""""x = "a"u8 + @"b""c"U8 + """ "d" """u8 + $$"""{e}{{f}}""" + '\'' + "";"""")]
    [InlineData("x = 1..2 + 1.ToString() + 1_0.5e-3f + .5m + 0x_FFul + 0b1L + 1e3 + a?.b?[c] ?? d;")]
    [InlineData("List<List<int>> @class = \\u0061b >> 1; c >>>= 2; d >>= e >= f; /**/ /***/ //// x")]
    public void Hard_cases(string statement) => Assert.InRange(Compare(statement, "case"), 1, int.MaxValue);

    private static int Compare(string source, string name)
    {
        // With no directive but as a comment, Roslyn too scans the text of every branch.
        var text = source.ToCharArray();
        var directives = CSharpLexer.Tokenize(source, ScanOptions.KeepTrivia).Where(token => token.Kind == CSharpLexer.TokenKind.Directive).ToList();
        directives.ForEach(directive => text.AsSpan((int)directive.Start, directive.Length).Fill(' '));
        Assert.Equal(Parse(source).DescendantTrivia().Where(trivia => trivia.IsDirective).Select(trivia => (long)trivia.SpanStart), directives.Select(directive => directive.Start));

        var root = Parse(new string(text));
        var expected = root.DescendantNodesAndTokens(node => !IsRaw(node), descendIntoTrivia: false).SelectMany(Expected).OrderBy(token => token.Start).ToList();
        var actual = CSharpLexer.Tokenize(new string(text), ScanOptions.KeepTrivia)
            .Where(token => token.Kind is not (CSharpLexer.TokenKind.Whitespace or CSharpLexer.TokenKind.ByteOrderMark))
            .Select(token => ((int)token.Start, token.Text, SortOf(token)))
            .ToList();
        var same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.True(same == expected.Count && same == actual.Count, $"{name}: {expected.ElementAtOrDefault(same)} but got {actual.ElementAtOrDefault(same)}");
        return same;
    }

    private static SyntaxNode Parse(string text) => CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Preview, DocumentationMode.None)).GetRoot();

    private static bool IsRaw(SyntaxNode node) => node is InterpolatedStringExpressionSyntax text && text.StringStartToken.Text.Contains("\"\"\"");

    private static string SortOf(CSharpLexer.Token token) =>
        token.IsTrivia ? "comment" : token.IsName ? "name" : token.IsKeyword ? "keyword" : token.IsSymbol ? "symbol" : token.IsLiteral ? "literal" : token.ErrorMessage ?? "string part";

    private static IEnumerable<(int Start, string Text, string Sort)> Expected(SyntaxNodeOrToken item)
    {
        if (item.IsNode && !IsRaw(item.AsNode()))
        {
            return [];
        }

        var (start, text) = (item.SpanStart, item.ToString());
        var sort = item.Kind() switch
        {
            SyntaxKind.InterpolatedStringStartToken or SyntaxKind.InterpolatedVerbatimStringStartToken or SyntaxKind.InterpolatedStringTextToken or SyntaxKind.InterpolatedStringEndToken => "string part",
            var kind when kind is SyntaxKind.IdentifierToken or SyntaxKind.UnderscoreToken || SyntaxFacts.IsContextualKeyword(kind) => "name",
            var kind => SyntaxFacts.IsReservedKeyword(kind) ? "keyword" : SyntaxFacts.IsPunctuation(kind) ? "symbol" : "literal",
        };
        var greaters = sort == "symbol" && text.StartsWith(">>", StringComparison.Ordinal) ? text.LastIndexOf('>') : 0;
        return
        [
            .. Enumerable.Range(0, greaters).Select(index => (start + index, ">", sort)),
            .. text.Length > 0 ? [(start + greaters, text[greaters..], sort)] : Array.Empty<(int, string, string)>(),
            .. item.GetLeadingTrivia().Concat(item.GetTrailingTrivia()).SelectMany(ExpectedOf),
        ];
    }

    private static IEnumerable<(int, string, string)> ExpectedOf(SyntaxTrivia trivia) =>
        trivia.GetStructure() is SkippedTokensTriviaSyntax skipped ? skipped.Tokens.SelectMany(token => Expected(token))
        : trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia ? [(trivia.SpanStart, trivia.ToString(), "comment")]
        : [];

    private void CompareAll(string name, IEnumerable<string> paths)
    {
        var counts = paths.Select(path => Compare(File.ReadAllText(path), path)).ToList();
        Assert.InRange(counts.Count, 100, int.MaxValue);
        output.WriteLine($"agreement: csharp {name} {counts.Count} files {counts.Sum()} tokens");
    }
}

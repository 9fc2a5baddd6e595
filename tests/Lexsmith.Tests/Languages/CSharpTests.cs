using System.Globalization;
using Lexsmith.Tests.Languages.Oracles;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Xunit.Abstractions;

namespace Lexsmith.Tests.Languages;

/// <summary>The csharp spec against Roslyn's syntax tree: the place, the sort and the value of every token and comment.</summary>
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
    [InlineData("a // b\u2028c /// d\u0085e\u2029 \u00a0#region f\u2028g\n\f\v#endregion\r\n\u3000#if true\u0085h\n \ufeff#endif")]
    [InlineData("\u00a0 #define a\u2028\u2029#undef a\nx = $\"{a:b\\\\c}\" + $@\"{a:b\\c}\" + @\\u0061\\u200db + a\u00adb;")]
    public void Hard_cases(string statement) => Assert.InRange(Compare(statement, "case"), 1, int.MaxValue);

    [Fact]
    public void Random_literals_have_the_values_that_Roslyn_gives()
    {
        var literals = Literals.Make(4000, random => random.Next(7) switch
        {
            0 or 1 => random.Number("_", "0x|0X|0b|0B|0", "u|L|Ul|lU|f|F|d|m|M"),
            2 => $"\"{random.Some(Literals.Escapes + "|\u2028|\u0085", 4)}\"{random.One("||u8")}",
            3 => $"'{random.Some(Literals.Escapes, 1 + random.Next(2), random.Next(2))}'",
            4 => $"$\"{random.Some(Literals.Escapes + "|{{|}}|{a}", 4)}\"",
            5 => $"{random.One("@|$@")}\"{random.Some("a|\\|\\n|\"\"|{{|}}|\n|\r\n", 5)}\"",
            _ => $"\"\"\"{random.One("a|\n|\r\n  | \n |\u2028\t")}{random.Some("a|\\n|\"a| |\t|\u00a0|\n|\n |\n  |\r\n  |\r  |\u0085  |\n\t", 6)}{random.One("a|\n|\n |\r\n  |\u2029\t")}\"\"\"",
        });
        var diagnosed = literals.ToLookup(literal => SyntaxFactory.ParseExpression(literal) is (LiteralExpressionSyntax or InterpolatedStringExpressionSyntax) and { ContainsDiagnostics: false });
        diagnosed[true].ToList().ForEach(literal => Compare($"_ = {literal};", TokenOracle.Printable(literal)));

        // The spec reads a number of any size.
        var unrefused = diagnosed[false].Where(literal => !char.IsDigit(literal[0]) && CSharpLexer.Tokenize(literal).All(token => token.ErrorMessage is null && token.TryGetValue(out _)));
        TokenOracle.AssertNone([.. unrefused.Select(TokenOracle.Printable)]);
        Assert.InRange(diagnosed[true].Count(), literals.Count / 3, literals.Count);
        output.WriteLine($"agreement: csharp {diagnosed[true].Count()} of {literals.Count} random literals");
    }

    [Fact]
    public void Random_raw_strings_have_the_holes_that_Roslyn_finds()
    {
        static string Raw(Literals random, int depth)
        {
            var (dollars, quotes, line) = (1 + random.Next(3), new string('"', 3 + random.Next(3)), random.One("||\n|\r\n| \n"));
            string Hole() => new string('{', dollars) + (depth > 0 && random.Next(2) == 0
                ? Raw(random, depth - 1) : random.One("b|f(\"}\")|\"\"\"c\"\"\"|d,2:e|new{g}.g"))
                + new string('}', dollars);
            var pieces = Enumerable.Range(0, 1 + random.Next(4)).Select(_ => random.Next(2) == 0 ? Hole() : random.Some("a|a|{|}|\"a|\"\"\"a|\\| |" + line, 3));
            return new string('$', dollars) + quotes + line + string.Concat(pieces) + line.TrimStart(' ') + quotes;
        }

        var valid = Literals.Make(3000, random => Raw(random, 2)).Where(literal => !SyntaxFactory.ParseExpression(literal).ContainsDiagnostics).ToList();
        valid.ForEach(literal => Compare($"_ = {literal};", TokenOracle.Printable(literal)));
        Assert.InRange(valid.Count, 500, int.MaxValue);
    }

    [Fact]
    public void Known_conditions_switch_off_what_Roslyn_does()
    {
        foreach (var source in Conditionals.Make(["true", "!false", "(true) // a"], ["false", "! true", "false && A"], "it's /* \" #endif"))
        {
            Assert.Equal(SyntaxFactory.ParseTokens(source).Select(token => token.Text).SkipLast(1), CSharpLexer.Tokenize(source).Select(token => token.Text));
        }
    }

    private static int Compare(string source, string name)
    {
        // With directives and disabled text made blank, Roslyn too scans the text of every other branch.
        var text = source.ToCharArray();
        var directives = CSharpLexer.Tokenize(source, ScanOptions.KeepTrivia).Where(token => token.Kind == CSharpLexer.TokenKind.Directive).ToList();
        directives.ForEach(directive => text.AsSpan((int)directive.Start, directive.Length).Fill(' '));
        CSharpLexer.Tokenize(source, ScanOptions.KeepTrivia).Where(token => token.Kind == CSharpLexer.TokenKind.DisabledText).ToList()
            .ForEach(token => text.AsSpan((int)token.Start, token.Length).Fill(' '));
        Assert.Equal(Parse(source).DescendantTrivia().Where(trivia => trivia.IsDirective).Select(trivia => (long)trivia.SpanStart), directives.Select(directive => directive.Start));

        var root = Parse(new string(text));
        var expected = root.DescendantTokens().SelectMany(Expected).OrderBy(token => token.Start).ToList();
        var actual = CSharpLexer.Tokenize(new string(text), ScanOptions.KeepTrivia)
            .Where(token => token.Kind is not (CSharpLexer.TokenKind.Whitespace or CSharpLexer.TokenKind.ByteOrderMark))
            .Select(token => ((int)token.Start, token.Text, SortOf(token)))
            .ToList();
        var same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.True(same == expected.Count && same == actual.Count, $"{name}: {expected.ElementAtOrDefault(same)} but got {actual.ElementAtOrDefault(same)}");
        CompareValues(root, CSharpLexer.Tokenize(new string(text)).ToDictionary(token => token.Start), name);
        return same;
    }

    private static void CompareValues(SyntaxNode root, Dictionary<long, CSharpLexer.Token> tokens, string name)
    {
        foreach (var expected in root.DescendantTokens().Where(each => each.Span.Length > 0 && !each.ContainsDiagnostics))
        {
            var token = tokens[expected.SpanStart];
            (object Expected, object Actual) values = (token.Kind, expected.Value) switch
            {
                (CSharpLexer.TokenKind.Integer, var whole) => (Convert.ToUInt64(whole, CultureInfo.InvariantCulture), token.ValueAs<ulong>()),
                (CSharpLexer.TokenKind.Real, decimal exact) => (exact.ToString(CultureInfo.InvariantCulture), token.ValueAs<decimal>().ToString(CultureInfo.InvariantCulture)),
                (CSharpLexer.TokenKind.Real, var real) => (Convert.ToDouble(real, CultureInfo.InvariantCulture), token.NumberValue),

                // In a raw string nothing is escaped, and the margin stays.
                (CSharpLexer.TokenKind.StringText, _)
                    when expected.Parent.FirstAncestorOrSelf<InterpolatedStringExpressionSyntax>().StringStartToken.Text.Contains("\"\"\"") =>
                        (expected.Text, token.Value),

                // Roslyn undoes the doubling of braces after parsing.
                (CSharpLexer.TokenKind.StringText, _) => (expected.ValueText.Replace("{{", "{").Replace("}}", "}"), token.Value),
                _ when token.IsLiteral || token.IsName => (expected.ValueText, token.Value),
                _ => default,
            };
            Assert.True(Equals(values.Expected, values.Actual), $"{name}: {token} is {values.Expected} but got {values.Actual}");
        }
    }

    private static SyntaxNode Parse(string text) => CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Preview, DocumentationMode.None)).GetRoot();

    private static string SortOf(CSharpLexer.Token token) =>
        token.IsTrivia ? "comment" : token.IsName ? "name" : token.IsKeyword ? "keyword" : token.IsSymbol ? "symbol" : token.IsLiteral ? "literal" : token.ErrorMessage ?? "string part";

    private static IEnumerable<(int Start, string Text, string Sort)> Expected(SyntaxToken item)
    {
        var (start, text) = (item.SpanStart, item.ToString());
        var sort = item.Kind() switch
        {
            SyntaxKind.InterpolatedStringStartToken or SyntaxKind.InterpolatedVerbatimStringStartToken or SyntaxKind.InterpolatedStringTextToken or SyntaxKind.InterpolatedStringEndToken => "string part",
            SyntaxKind.InterpolatedSingleLineRawStringStartToken or SyntaxKind.InterpolatedMultiLineRawStringStartToken
                or SyntaxKind.InterpolatedRawStringEndToken => "string part",
            var kind when kind is SyntaxKind.IdentifierToken or SyntaxKind.UnderscoreToken || SyntaxFacts.IsContextualKeyword(kind) => "name",
            var kind => SyntaxFacts.IsReservedKeyword(kind) ? "keyword" : SyntaxFacts.IsPunctuation(kind) ? "symbol" : "literal",
        };
        var greaters = sort == "symbol" && text.StartsWith(">>", StringComparison.Ordinal) ? text.LastIndexOf('>') : 0;
        return
        [
            .. Enumerable.Range(0, greaters).Select(index => (start + index, ">", sort)),
            .. text.Length > 0 ? [(start + greaters, text[greaters..], sort)] : Array.Empty<(int, string, string)>(),
            .. item.LeadingTrivia.Concat(item.TrailingTrivia).SelectMany(ExpectedOf),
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

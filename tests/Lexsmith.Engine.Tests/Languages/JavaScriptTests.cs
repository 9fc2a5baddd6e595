using Lexsmith.Engine.Tests.Values;
using Lexsmith.Tokens;
using Xunit.Abstractions;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>The javascript spec against acorn's parser.</summary>
public class JavaScriptTests(ITestOutputHelper output)
{
    private static readonly Language JavaScript = new("javascript", (kind, text, token) => [Describe(kind, text, token)]);

    private static readonly string[] HardCases =
    [
        "if (x) /re/.test(y); while (f(x)) /a/g.exec(s); for (;;)/=/; with (a) /* c */ // d\n /b/; do x; while (y) /c/",
        "if (a) /* c */b / c / d; if (a) /* c *//b/; if (a)\uFEFF/b/; if (a) /**/ b; if ((a) / 2 / 3) (b) / 2 / 3",
        "if (f(function () { if (a) /b/; return (c) / d / e })) /f/; if (`${(a) / 2 / 3}`) /b/",
        "async function* f() { for await (a of /b/) /c/; yield /d/; await /e/; await (a) / 2 / 3 }",
        "for (const [a] of /b/); for (of of /b/); of / 2 / 3; for (let {a} of /b/) of / 2 / 3",
        "a.if(x) / 2 / 3; a.return / 2 / 3; a?.typeof / 2 / 3; a. /* c */ in / 2 / 3; this / 2 / 3; class A { #if; f() { this.#if / 2 / 3 } }",
        "a++ / 2 / 3; a--/b/g; ++/a/.lastIndex; x = -- /* c */ /a/.lastIndex; ++ a / 2 / 3; a[0] / 2 / 3",
        "{} /a/.test(b); function f() {} /a/g; x = {} / 2; x = {} / 2 / 3; x = {}/2/3; x = {} / 2 // c\nx = {} / 2 /* c */; x = function () {} / a / (b); class A {}\n/a/.test(b)",
        "x = /[/]\\/[\\]/]/dgimsy; x = /=/; x /= 2; x = a ? /b/ : /c/; typeof /a/; x = [.../a/]; x = () => /a/; switch (a) { case /b/: }",
        "`a${b}c${{ d: `e${f}` }.d}$ $$${g}$` / 2 / 3; `${/}/}`; `\\${a}\\``; `$`; f`\\01 \\u{`; `a\r\nb\rc`",
        "a?.5:1; a?.b; a?.[0]; 1..toString(); 1.e3; 017.toString(); 089.5; 0n; 0x1fn; 1_000; a ??= b ** c >>> d",
        "#!/usr/bin/env node\nvar \\u0061\\u{62}, ℘·, $_\u200C, 𐐀\u00A0= '\u2028' // c\u2029x\n<!-- c\n --> c\nx --> 0",
        "x = { a: {} /b/g, c: function () { {} /d/.e; return {} /f/g } /h/g, class: 1, function() {} } /* c */ /i/g; x = class A extends f({}) {} /b/g",
        "x = async function* (a = {} /b/g) {} /c/g; x = () => class {} // c\n/a/g; x = `${{} /a/g}`; if ({} /a/g) {} /b/.c",
        "a /* b */ --> 0; a /* b\n */ /* c */ --> d'\n /* e */ --> f'\n/* g */ a --> 0",
        "export default /a/; import.meta / 2 / 3",
    ];

    [NeedsFact("npm")]
    public void Hard_cases_and_random_literals()
    {
        const string Escapes = @"a é 😀 \n \b \v \0 \1 \7 \47 \400 \8 8 0 \x \x41 \xe9 \u \u00e9 \uD83D \uDE00 \u{1F600} \u{D800} \u{110000} \u{ \\ \' \` \q \😀 $ " + "\\\n \\\r\n \\\u2028";
        string[] quoted = [.. Language.RandomTexts(Escapes, 300).SelectMany(text => new[] { $"'{text}'", $"`{text}`" })];
        string[] numbers = [.. Language.RandomTexts("0 0 1 7 9 12345678901234567890 _ . e e- 0x 0o 0b F n", 1500, maxPieces: 5).Where(text => !text.Contains("e12") && !text.Contains("e9"))];

        var answers = Ask([.. HardCases, .. quoted, .. numbers]);

        JavaScript.AssertAgrees(HardCases, answers[..HardCases.Length]);
        JavaScript.AssertAgrees([.. quoted, .. numbers], answers[HardCases.Length..], leastShare: 0.3);
        JavaScript.AssertRefuses(quoted, answers[HardCases.Length..]);
    }

    [NeedsFact("npm")]
    public void Real_libraries_as_written_and_minified()
    {
        string[] minified = ["jquery/dist/jquery.min.js", "lodash/lodash.min.js", "marked/lib/marked.esm.js", "@highlightjs/cdn-assets/highlight.min.js"];
        string[] sources = [.. minified.Select(path => File.ReadAllText(Path.Combine(OutsideScanner.Packages, path))), .. JavaScript.RealSources("*.js", 300_000, OutsideScanner.Packages)];

        output.WriteLine(JavaScript.AssertAgrees(sources, Ask(sources), leastShare: 0.95));
    }

    [Theory]
    [InlineData("a.if in await of", "Identifier Dot Identifier InKeyword AwaitKeyword Identifier")]
    [InlineData("for (a of b)", "ForKeyword OpenParen Identifier OfKeyword Identifier CloseParen")]
    [InlineData("x = /a[/\ny", "Identifier Equal Error OpenBracket Error Identifier")]
    [InlineData("if (x) /a\ny / 2", "IfKeyword OpenParen Identifier CloseParen Error Identifier Slash Number")]
    [InlineData("`a\nb", "Backtick TemplateText Error")]
    [InlineData("`a${b", "Backtick TemplateText DollarOpenBrace Identifier Error")]
    public void Keywords_and_errors(string text, string kinds) => Assert.Equal(kinds, string.Join(" ", ReadToken.All("import javascript", text).Select(token => token.Kind)));

    private static List<List<string>> Ask(string[] sources) => OutsideScanner.Ask(OutsideScanner.Node("javascript.js"), sources);

    private static string Describe(string kind, string text, SpanToken<char> token) => kind switch
    {
        "Comment" => TokenLine.Of("comment", text),
        "PrivateName" => TokenLine.Of("private", text, TokenLine.Text(token)),
        "String" => TokenLine.Of("string", text, TokenLine.Text(token)),
        "TemplateText" => TokenLine.Of("template", text, TokenLine.Text(token)),
        "Number" => TokenLine.Of("number", text, text.EndsWith('n') ? TokenLine.Integer(token) : TokenLine.Real(token).Replace(TokenLine.NoValue, TokenLine.Bits(double.PositiveInfinity))),
        "Regex" when FoundParts.In(token) is var parts => TokenLine.Of("regex", text, $"{parts.Get(token, 0).Text} {parts.Get(token, 1).Text}"),
        _ when kind == "Identifier" || kind.EndsWith("Keyword", StringComparison.Ordinal) => TokenLine.Of("name", text, TokenLine.Text(token)),
        _ => TokenLine.Of("symbol", text),
    };
}

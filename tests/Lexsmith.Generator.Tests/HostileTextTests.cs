using System.Globalization;
using Lexsmith.Compiler.Writers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Generator.Tests;

/// <summary>No text or name in a spec, and no type of the user's, can break out of generated code or break its build.</summary>
public class HostileTextTests
{
    private const string Everything = """
        whitespace [ ]
        number -> as int
        quote '"' -> push Inner, call OnQuote
        keywords if
        symbols +
        category Operator : Symbol = Plus
        mode Inner : Main
        word [a-z] -> lowercase, intern, pop
        """;

    private const string Callback = "{ static void OnQuote(ref global::Lexsmith.TokenMatch<TokenKind, Mode> match) { } }";

    private static readonly string[] Texts =
    [
        "*/ class Injected { } /*", "</summary><see cref=\"X\"/>", "\"); class Injected { } //", "\\", "\\\"", "]]>", "<!--", "&nbsp;", "{0}", "\0\u0001\u001A\uFFFF", "😀\u202E",
        .. "\n\r\u0085\u2028\u2029".Select(lineEnd => $"x{lineEnd}#error escaped{lineEnd}"),
    ];

    [Fact]
    public void Text_stays_text()
    {
        var rules = Texts.Select(text => SymbolDisplay.FormatLiteral(text, quote: true))
            .Select((text, i) => $"""[Token("T{i}", Literal = {text}), Token("E{i}", Literal = "e{i};", Error = {text}), Mode("M{i}", Base = "Main", Unclosed = {text})]""");
        var run = TestProject.OfCode($$"""
            using System.Linq;
            [Lexer] {{string.Concat(rules)}}
            partial class Test
            {
                public static object Run() => Tokenize("{{string.Concat(Texts.Select((_, i) => $"e{i};"))}}").Select(token => token.ErrorMessage).ToArray();
            }
            """).Generate();

        Assert.Equal(Texts, run.Run());
        Assert.Null(run.TypeNamed("Test+Injected"));
    }

    [Fact]
    public void A_pattern_with_raw_line_separators_stays_text() =>
        TestProject.OfSpec("lexer L\ntoken T = /a\u2028#error x\u0085<\\/c>\u2029\ud800/\nsymbols S = */ </summary>").Generate().AssertCompiles();

    [Fact]
    public void The_escapes_agree_with_CSharp()
    {
        string everyUnit = new([.. Enumerable.Range(0, 0x10000).Select(unit => (char)unit)]);
        var keywords = SyntaxFacts.GetReservedKeywordKinds().Select(SyntaxFacts.GetText);

        Assert.Equal(everyUnit, SyntaxFactory.ParseToken(Escape.Literal(everyUnit)).ValueText);
        Assert.DoesNotContain(Escape.Comment(everyUnit), SyntaxFacts.IsNewLine);
        Assert.Equal(Escape.Comment(everyUnit), System.Xml.Linq.XElement.Parse($"<c>{Escape.Xml(everyUnit)}</c>").Value);
        Assert.All(keywords, keyword => Assert.Equal("@" + keyword, Escape.Identifier(keyword)));
    }

    [Theory]
    [InlineData("token {0} = \"{0};\" -> as int")]
    [InlineData("category {0} = Number")]
    [InlineData("mode {0} : Main")]
    public void Any_name_either_compiles_or_is_refused(string statement)
    {
        string[] names = [.. GeneratedNames(), "class", "int", "namespace", "var", "global", "value", "value__", "System", "Lexsmith", "L", "_", "Equals", "GetType", "Ünï"];
        var spec = string.Join("\n", names.Distinct().Select(name => string.Format(CultureInfo.InvariantCulture, statement, name)));
        var run = TestProject.OfSpec($"lexer L\nnumber\n{spec}").Generate().AssertCompiles();

        Assert.DoesNotContain(run.Diagnostics, each => each.Id == "LEX301");
        Assert.InRange(run.Diagnostics.Count(each => each.Severity == DiagnosticSeverity.Error), 0, 15);
        Assert.Contains("@class", run.Source);
    }

    [Fact]
    public void The_reserved_names_are_the_generated_members()
    {
        var members = Generate("").TypeNamed("App.L").GetMembers().Where(member => member.CanBeReferencedByName && member.Name != "OnQuote");

        Assert.Equal(Names.Members.Except([Names.VisitorMethods]).Order(), members.Select(member => member.Name).Distinct().Order());
    }

    [Fact]
    public void The_users_types_capture_no_name()
    {
        string[] names = ["System", "Lexsmith", "Token", "TokenKind", "Mode", "ScanOptions", "Span<T>", "ReadOnlySpan<T>", "Func<T, U>", "Object", "String", "@var", "@nameof", "@global"];

        Generate(string.Concat(names.Select(name => $"class {name};")) + "partial class L { static int nameof(object any) => 0; }").AssertClean();
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_culture_changes_nothing(string culture)
    {
        var project = TestProject.OfSpec("lexer L\nkeywords if in LIMIT İ ı -> ignorecase\nnumber -> as int")
            .WithCode("""[Lexer, Keywords("if", IgnoreCase = true, Intern = true, Is = "Literal"), Number(Integer = true), Quote("'", Extra = 2)] partial class I;""");
        var original = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var expected = project.Generate().Sources;
            CultureInfo.CurrentCulture = new CultureInfo(culture);

            Assert.Equal(expected, project.Generate().Sources);
            Assert.Contains("IfKeyword,", expected["I.g.cs"]);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    private static GeneratorRun Generate(string code) => TestProject.OfSpec("lexer L\n" + Everything).With("Code.cs", $"namespace App; partial class L {Callback} {code}").Generate();

    // Every member's name, and every ending of one, since some are made by putting a word before a kind or category.
    private static IEnumerable<string> GeneratedNames()
    {
        var lexer = Generate("").TypeNamed("App.L");
        return lexer.GetMembers().Concat(lexer.GetTypeMembers().Where(type => type.TypeKind != TypeKind.Enum).SelectMany(type => type.GetMembers()))
            .Where(member => member.CanBeReferencedByName)
            .SelectMany(member => Enumerable.Range(0, member.Name.Length).Where(i => i == 0 || char.IsUpper(member.Name[i])).Select(i => member.Name[i..]));
    }
}

using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Tests;

/// <summary>How the project's <c>.tokens</c> files are found, shared and left alone.</summary>
public class FileTests
{
    [Fact]
    public void Files_of_one_name_and_a_file_listed_twice_give_a_lexer_each()
    {
        var run = TestProject.Of(("a/x.tokens", "lexer A\nnumber"), ("b/x.TOKENS", "lexer B\nnumber"), ("b/../a/x.tokens", "lexer A\nnumber")).Generate();

        Assert.Equal(["App.A.g.cs", "App.B.g.cs"], run.AssertClean().Sources.Keys);
    }

    [Fact]
    public void Other_tools_files_are_left_alone()
    {
        var run = TestProject.Of(("Expr.tokens", "T__0=1\nINT=2\n'+'=1\n"), ("notes.txt", "lexer L")).Generate();

        Assert.Empty(run.Diagnostics);
        Assert.Empty(run.Sources);
    }

    [Theory]
    [InlineData("../shared/base.tokens")]
    [InlineData(@"..\\Shared\\Base.tokens")]
    [InlineData("/app/shared/base.tokens")]
    public void An_import_is_relative_to_its_file(string path)
    {
        var run = TestProject.Of(("specs/l.tokens", $"lexer L\nimport \"{path}\""), ("shared/base.tokens", "import \"more.tokens\""), ("shared/more.tokens", "number")).Generate();

        Assert.Empty(run.Diagnostics);
        Assert.Contains("Number", run.TypeNamed("App.L+TokenKind").MemberNames);
    }

    [Theory]
    [InlineData("/app/", "src/calc.tokens", "calc.tokens")]
    [InlineData("/app/", "calc.tokens", "calc.tokens")]
    [InlineData("/app/", "specs/calc.tokens", "specs/calc.tokens")]
    [InlineData("/cut/at/C", "specs/calc.tokens", "specs/calc.tokens")]
    [InlineData("/app/", "/elsewhere/calc.tokens", "../elsewhere/calc.tokens")]
    public void A_bound_file_is_found_from_the_source_file_or_the_project(string projectDir, string file, string argument)
    {
        var project = TestProject.Of((file, "number"), ("other/calc.tokens", "lexer Other\nnewline"), ("src/L.cs", $"[Lexsmith.Lexer(\"{argument}\")] partial class L;"));
        var run = (project with { ProjectDir = projectDir }).Generate();

        Assert.Empty(run.Diagnostics);
        Assert.Contains("Number", run.TypeNamed("L+TokenKind").MemberNames);
    }

    [Fact]
    public void A_class_bound_to_the_file_that_names_it_is_one_lexer()
    {
        var run = TestProject.OfSpec("lexer L\nnumber").WithCode("""namespace App; [Lexer("test.tokens"), NewLine] partial class L;""").Generate().AssertClean();

        Assert.Equal(["Number", "NewLine"], run.TypeNamed("App.L+TokenKind").MemberNames.TakeLast(2));
    }

    [Fact]
    public void A_mistake_in_a_shared_file_is_reported_once_in_that_file()
    {
        var run = TestProject.Of(("a.tokens", "lexer A\nimport \"c.tokens\""), ("b.tokens", "lexer B\nimport \"c.tokens\""), ("c.tokens", "newline\r\nnumber -> hexx")).Generate();
        var diagnostic = Assert.Single(run.Diagnostics);

        Assert.StartsWith("/app/c.tokens(2,11): error LEX", diagnostic.ToString());
        Assert.Equal($"file:///packages/lex%20smith/docs/diagnostics.md#{diagnostic.Id.ToLowerInvariant()}", diagnostic.Descriptor.HelpLinkUri);
    }

    [Fact]
    public void An_import_from_outside_the_project_shows_the_line_to_add()
    {
        var run = TestProject.Of(("specs/l.tokens", "lexer L\nnumber\nimport \"../../common/base.tokens\"")).Generate();

        Assert.EndsWith("add <AdditionalFiles Include=\"../common/base.tokens\" /> to an ItemGroup.", Assert.Single(run.Diagnostics).ToString());
    }

    [Fact]
    public void A_grammar_imports_from_any_folder_of_the_project() => Assert.Empty(TestProject
        .Of(("g/G.g", "lexer grammar G; import Digits; N : D+;"), ("lib/Digits.g4", "lexer grammar Digits; fragment D : [0-9];"))
        .WithCode("""[Lexer("G.g")] partial class L { TokenKind Kind => TokenKind.N; }""")
        .Generate().Diagnostics);

    [Fact]
    public void A_bound_file_that_is_missing_is_the_only_error() => TestProject
        .Of(("a/calc.tokens", "lexer A\nnumber"))
        .WithCode("""[Lexer("b/calc.tokens"), Remove("Number")] partial class L { TokenKind Kind => TokenKind.Error; }""")
        .Generate()
        .AssertReports(
            "LEX303",
            "\"b/calc.tokens\"",
            "The project has no spec file 'b/calc.tokens'. It has 'a/calc.tokens'. If the file is outside the project's folder, add <AdditionalFiles Include=\"b/calc.tokens\" /> to an ItemGroup.")
        .AssertCompiles();

    [Fact]
    public void A_file_that_nothing_uses_gets_one_warning()
    {
        var run = TestProject.Of(("calc.tokens", "import \"base.tokens\""), ("base.tokens", "number")).Generate().AssertReports(
            "LEX304", "", "'calc.tokens' generates nothing. Add a line 'lexer Name' to it, import it, or bind it to a class with [Lexer(\"calc.tokens\")].");

        Assert.Equal(DiagnosticSeverity.Warning, run.Diagnostics[0].Severity);
    }

    [Fact]
    public void A_misspelt_lexer_statement_is_an_error_and_still_gives_its_class() =>
        Assert.NotNull(TestProject.OfSpec("lexr Calc\nnumber").Generate().AssertReports("LEX001", "lexr").TypeNamed("App.Calc"));

    [Fact]
    public void Two_files_cannot_name_one_class() => TestProject.Of(("a.tokens", "lexer Same\nnumber"), ("b.tokens", "lexer Same\nnewline")).Generate()
        .AssertReports("LEX305", "Same", "'/app/a.tokens' also generates 'App.Same'. Give one of them another name or namespace.")
        .AssertCompiles();

    [Fact]
    public void A_file_cannot_name_the_class_of_another_lexer() => TestProject.OfSpec("lexer Same\nnumber").WithCode("namespace App; [Lexer, NewLine] partial class Same;").Generate()
        .AssertReports("LEX305", "Same", "'App.Same' is already a lexer through its [Lexer] attribute. Give this one another name, or bind the class to this file with [Lexer(\"test.tokens\")].");

    [Fact]
    public void An_exception_is_an_error_at_its_spec_and_spares_the_others()
    {
        var run = TestProject.OfSpec("lexer L\nnumber").Generate(new MemoryFile("/app/bad.tokens", () => throw new IOException("Disk on fire.")));

        Assert.StartsWith(
            "/app/bad.tokens(1,1): error LEX301: Lexsmith failed on this spec, which is a fault of its own; please report it with the spec. IOException: Disk on fire.",
            Assert.Single(run.Diagnostics).ToString());
        Assert.Equal(["App.L.g.cs"], run.Sources.Keys);
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_an_error_where_it_is_used()
    {
        var run = TestProject.OfSpec("lexer L\nnumber\nimport \"gone.tokens\"").Generate(new MemoryFile("/app/gone.tokens", () => null));

        Assert.Equal(
            "/app/gone.tokens(1,1): error LEX303: The compiler cannot read this file: it is missing, locked, larger than 8 MB or not text. Save it as UTF-8.",
            Assert.Single(run.Diagnostics).ToString());
    }
}

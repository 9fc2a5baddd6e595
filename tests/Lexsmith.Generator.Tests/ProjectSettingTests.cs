using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Generator.Tests;

/// <summary>Settings and files of a project that have nothing to do with its lexers.</summary>
public sealed class ProjectSettingTests : IDisposable
{
    private const string Prose = " = Title = \n Later , he left .\n lexer is a word .\n";

    private readonly string _path = Path.Combine(Path.GetTempPath(), $"lexsmith-{Guid.NewGuid():N}.tokens");

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData(65001, 1252, "é日😀")]
    [InlineData(65001, 932, "é日😀")]
    [InlineData(65001, 20127, "é日😀")]
    [InlineData(1252, 1252, "é€")]
    public void A_code_page_decodes_only_a_spec_that_is_not_UTF8(int savedAs, int codePage, string text)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        File.WriteAllBytes(_path, Encoding.GetEncoding(savedAs).GetBytes($"lexer L\ntoken Odd = \"{text}\"\n"));
        var project = TestProject.OfCode($"static class Test {{ public static object Run() => App.L.Tokenize(\"{text}\")[0].Kind.ToString(); }}");

        Assert.Equal("Odd", project.Generate(new SavedFile(_path, Encoding.GetEncoding(codePage))).Run());
    }

    [Fact]
    public void The_compiler_is_not_asked_for_a_binary_file()
    {
        File.WriteAllBytes(_path, [1, 0, 0, 0]);

        Assert.Equal("LEX304", Assert.Single(new TestProject().Generate(new MemoryFile(_path, () => throw new InvalidDataException())).Diagnostics).Id);
    }

    [Theory]
    [InlineData(Prose, "", "")]
    [InlineData("word [a-z]", "", "")]
    [InlineData("", "lexer L\nnumber", "")]
    [InlineData(Prose, "lexer L\nnumber", "")]
    [InlineData("word [a-z]", "lexer L\nnumber", "LEX304")]
    [InlineData("lexer L\nnumbr\nnewlin\nword [a]", "", "LEX001 LEX001")]
    public void A_project_that_gets_Lexsmith_through_a_library_hears_only_of_specs(string data, string spec, string ids)
    {
        var project = TestProject.Of(("data/wiki.train.tokens", data), ("own.tokens", spec)) with { IsIndirect = true };

        Assert.Equal(ids, string.Join(" ", project.Generate().Diagnostics.Select(each => each.Id)));
    }

    [Fact]
    public void Grammars_that_nothing_imports_and_their_vocabularies_are_left_alone()
    {
        var run = TestProject.Of(("A.g4", "lexer grammar A; X : 'x' {act();};"), ("B.g4", "no grammar"), ("gen/ALexer.tokens", ""), ("A.tokens", "X=1\n'x'=1\n")).Generate();

        Assert.Empty(run.Diagnostics);
        Assert.Empty(run.Sources);
    }

    [Fact]
    public void A_CLS_compliant_assembly_gets_no_warning() => TestProject
        .OfSpec("lexer L\nnumber -> as uint\ntoken _odd = \"a\"\ntoken ODD = \"b\"\ntoken Odd = \"c\"")
        .With("own.tokens", "lexer Own -> kinds Tok\nnumber")
        .WithCode("""
            [assembly: System.CLSCompliant(true)]
            [System.CLSCompliant(false)] public enum Tok : uint { EndOfInput, Error, Number }
            public class Parser { public LexerException Parse(TokenList<App.L.Token> tokens, ScanOptions options) => tokens[0].CreateError(""); }
            """)
        .Generate()
        .AssertClean();

    [Theory]
    [InlineData("word [a-z]", "word [a-y]")]
    [InlineData("error \"one\"", "error \"two\"")]
    public void An_edit_of_the_tables_changes_a_constant_so_that_hot_reload_restarts(string before, string after)
    {
        static string Checksum(GeneratorRun run) => Assert.Single(Regex.Matches(run.Source, @"const ulong \w+ = (\w+);")).Groups[1].Value;
        var first = TestProject.OfSpec("lexer L\nword [a-z]\nsymbols ! -> error \"one\"").Generate();

        Assert.NotEqual(Checksum(first), Checksum(first.Edit("test.tokens", before, after)));
    }

    /// <summary>A file as the compiler reads it under a code page.</summary>
    private sealed class SavedFile(string path, Encoding encoding) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(new MemoryStream(File.ReadAllBytes(path)), encoding);
    }
}

using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Tests;

/// <summary>Real edits, and how many lexers each makes the generator compile and write again.</summary>
public class CacheTests
{
    private readonly GeneratorRun _first = TestProject.Of(
        ("a.tokens", "lexer A\nimport \"shared.tokens\"\nsymbols +"),
        ("b.tokens", "lexer B\nnumber -> as int\nkeywords if,"),
        ("shared.tokens", "word [a-z]"),
        ("C.cs", """
            using Lexsmith;
            [Lexer, ImportTokens("shared.tokens"), Symbols("/", Call = "OnSlash")]
            partial class C
            {
                static partial void OnSlash(ref TokenMatch<TokenKind, Mode> match) { int body = 1; }
            }
            """),
        ("Other.cs", "class Other { int _field = 1; }")).Generate();

    [Theory]
    [InlineData("Other.cs", "1", "2", 0, 0)]
    [InlineData("C.cs", "body = 1", "body = 2", 0, 0)]
    [InlineData("C.cs", "[Lexer,", "\n\n// Moved down.\n[System.Obsolete, Lexer,", 0, 0)]
    [InlineData("C.cs", "Mode> match", "Mode> slash", 0, 1)]
    [InlineData("C.cs", "\"/\"", "\"%\"", 1, 1)]
    [InlineData("a.tokens", "symbols +", "\n# A comment.\nsymbols    +", 0, 0)]
    [InlineData("a.tokens", "symbols +", "symbols + -", 1, 1)]
    [InlineData("shared.tokens", "[a-z]", "[a-y]", 2, 2)]
    public void An_edit_repeats_only_what_it_affects(string path, string before, string after, int compiled, int written)
    {
        var run = _first.Edit(path, before, after);

        Assert.Equal(3, run.Sources.Count);
        Assert.Equal((compiled, written), (Repeats(run, LexerGenerator.CompileStep), Repeats(run, LexerGenerator.WriteStep)));
    }

    [Fact]
    public void A_new_spec_compiles_no_other_again() => Assert.Equal(1, Repeats(_first.Add("first.tokens", "lexer First\nnumber"), LexerGenerator.CompileStep));

    [Fact]
    public void A_diagnostic_moves_with_its_statement_without_a_compile()
    {
        var run = _first.Edit("b.tokens", "keywords", "\n\nkeywords");

        Assert.Equal(0, Repeats(run, LexerGenerator.CompileStep));
        Assert.Equal(2, Assert.Single(_first.Diagnostics).Location.GetLineSpan().StartLinePosition.Line);
        Assert.Equal(4, Assert.Single(run.Diagnostics).Location.GetLineSpan().StartLinePosition.Line);
    }

    [Fact]
    public void Adding_a_missing_import_clears_its_error()
    {
        var broken = TestProject.OfSpec("lexer L\nimport \"late.tokens\"\nnumber").Generate();

        Assert.Single(broken.Diagnostics);
        broken.Add("late.tokens", "word [a-z]").AssertClean();
    }

    private static int Repeats(GeneratorRun run, string step) => run.Result.TrackedSteps[step]
        .SelectMany(each => each.Outputs)
        .Count(output => output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Removed));
}

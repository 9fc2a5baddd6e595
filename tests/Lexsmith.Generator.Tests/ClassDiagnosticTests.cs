using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Generator.Tests;

/// <summary>Mistakes in the class that holds a lexer. None may bring a C# error after it.</summary>
public class ClassDiagnosticTests
{
    [Theory]
    [InlineData("[Lexer, Number] class L;", "LEX306", "L", "The lexer is generated into 'L', so declare it with 'partial'.")]
    [InlineData("struct Outer { [Lexer, Number] partial class L; }", "LEX306", "L", "The lexer is generated into 'Outer', so declare it with 'partial'.")]
    [InlineData("[Lexer, Number] file partial class L;", "LEX306", "L", "A file-local class cannot have a generated part. Take out its 'file' modifier.")]
    [InlineData("[Lexer, Number] partial class Token;", "LEX307", "Token", "Every lexer has a member named 'Token', so its class cannot have that name. Write 'TokenLexer'.")]
    [InlineData(
        "[Lexer, Number] partial class L; [NewLine] partial class L { TokenKind Kind => TokenKind.NewLine; }",
        "LEX308",
        "NewLine",
        "Rules count in source order, and the parts of a partial class have none. Put all the rules of 'L' on one part.")]
    public void A_class_with_attributes(string code, string id, string at, string message) =>
        TestProject.OfCode(code).Generate().AssertReports(id, at, message).AssertCompiles();

    [Theory]
    [InlineData("lexer L", "namespace App; enum L { }", "LEX306", "The project already has a type 'App.L'. Declare it as a partial class, or give the lexer another name.")]
    [InlineData("lexer L", "namespace App.L; class C;", "LEX306", "'App.L' is a namespace. Give the lexer another name.")]
    [InlineData("lexer L -> internal", "namespace App; public partial class L;", "LEX306", "The spec makes 'L' internal, but its part in C# is public. Take out one of the two.")]
    public void The_class_of_a_file(string header, string code, string id, string message) =>
        TestProject.OfSpec(header + "\nnumber").WithCode(code).Generate().AssertReports(id, "L", message).AssertCompiles();

    [Fact]
    public void An_old_language_version_is_told_what_to_set() =>
        (TestProject.OfCode("[Lexer, Number] partial class L { }") with { LanguageVersion = LanguageVersion.CSharp7_3 }).Generate()
            .AssertReports("LEX302", "L", "A lexer needs C# 9 or later, and this project uses 7.3. Add <LangVersion>9.0</LangVersion>, or a later one, to a PropertyGroup.")
            .AssertCompiles();

    [Theory]
    [InlineData("token Color = /#(/")]
    [InlineData("token Color = /a*/")]
    [InlineData("token Color = /[ab]*a[ab]{24}/")]
    [InlineData("token Color = \"open")]
    [InlineData("token Color = /x/ -> nonsense")]
    [InlineData("token Color = /x/ -> push Nowhere")]
    [InlineData("token Color = /x/ -> is Litteral")]
    [InlineData("token Color = /x/ -> as Nothing")]
    [InlineData("token Color = /x/ -> call Missing")]
    [InlineData("token Color =")]
    [InlineData("token Color = /x/\nimport \"missing.tokens\"")]
    [InlineData("token Color = /x/\nwhat is this")]
    [InlineData("token Color = /x/\ncategory A : A = Color")]
    [InlineData("token Color = /x/\ntoken 1st = /y/\nmode 2nd")]
    public void The_surface_is_still_there_after_an_error(string mistake)
    {
        var run = TestProject.OfSpec($"lexer L\nkeywords if -> call OnIf\n{mistake}\nmode Tag\nnumber").WithCode("""
            namespace App;

            partial class L
            {
                private static partial void OnIf(ref TokenMatch<TokenKind, Mode> match) => match.Push(Mode.Tag);

                static bool Use(Token token) => token.IsKeyword && token.Kind is TokenKind.Color or TokenKind.Number && Scan("").MoveNext() && Tokenize("").Count > 0;
            }
            """).Generate();

        Assert.Contains(run.Diagnostics, each => each.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error);
        Assert.DoesNotContain(run.Diagnostics, each => each.Id == "LEX301");
        run.AssertCompiles();
    }
}

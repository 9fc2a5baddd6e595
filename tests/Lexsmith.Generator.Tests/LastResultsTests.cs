using Lexsmith.Compiler.Specs;
using Lexsmith.Generator.Planning;

namespace Lexsmith.Generator.Tests;

/// <summary>What one build leaves for the next, which has a pipeline of its own.</summary>
public class LastResultsTests
{
    private readonly LastResults<string, object> _results = new();

    [Fact]
    public void A_result_is_used_again_until_the_input_changes()
    {
        object first = Get("a", "old");

        Assert.Same(first, Get("a", "old"));
        Assert.NotSame(first, Get("a", "new"));
        Assert.NotSame(first, Get("a", "old"));
    }

    [Fact]
    public void The_lexer_that_was_used_longest_ago_is_forgotten()
    {
        var (used, unused) = (Get("used", ""), Get("unused", ""));
        for (int index = 1; index < LastResults<string, object>.Capacity; index++)
        {
            Assert.Same(used, Get("used", ""));
            Get($"other{index}", "");
        }

        Assert.Same(used, Get("used", ""));
        Assert.NotSame(unused, Get("unused", ""));
    }

    [Fact]
    public void A_cancelled_step_leaves_no_result()
    {
        Assert.Throws<OperationCanceledException>(() => _results.Get(LexerIn("a"), "", () => throw new OperationCanceledException()));

        Assert.Equal("done", _results.Get(LexerIn("a"), "", () => "done"));
    }

    [Fact]
    public void A_later_build_sees_a_changed_import_and_a_changed_class()
    {
        static GeneratorRun Build(string imported, string members) =>
            TestProject.Of(("later.tokens", "lexer Later\nimport \"part.tokens\""), ("part.tokens", imported), ("Later.cs", $"namespace App {{ partial class Later {{ {members} }} }}")).Generate();

        Assert.Contains("IfKeyword", Build("keywords if", "").Source);
        Assert.DoesNotContain("IfKeyword", Build("keywords do", "").Source);

        const string Calling = "word [a-z] -> call Check";
        Assert.Empty(Build(Calling, "static void Check(ref Lexsmith.TokenMatch<TokenKind, Mode> match) { }").Diagnostics);
        Assert.Equal("LEX311", Assert.Single(Build(Calling, "").Diagnostics).Id);
    }

    [Fact]
    public void A_later_build_reports_a_warning_again_in_its_new_place()
    {
        static int LineOfWarning(string gap) => Assert.Single(TestProject.Of(("warned.tokens", $"lexer Warned\n{gap}keywords if,")).Generate().Diagnostics).Location.GetLineSpan().StartLinePosition.Line;

        Assert.Equal([1, 1, 3], [LineOfWarning(""), LineOfWarning(""), LineOfWarning("\n\n")]);
    }

    private static LexerOrigin LexerIn(string path) => new(new SpecDocument(path, EquatableList<Statement>.Empty));

    private object Get(string lexer, string input) => _results.Get(LexerIn(lexer), input, () => new object());
}

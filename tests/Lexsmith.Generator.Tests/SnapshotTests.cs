namespace Lexsmith.Generator.Tests;

/// <summary>How generated code looks. Behaviour is tested elsewhere.</summary>
public class SnapshotTests
{
    [Fact]
    public Task A_lexer_from_a_file() => Verify(TestProject.OfSpec("lexer Sums\nwhitespace [ ]\nnumber -> integer, as int\nsymbols +").Generate().AssertClean().Source);

    [Fact]
    public Task The_enums_of_a_lexer_with_modes_and_categories()
    {
        var source = TestProject.OfCode("""
            [Lexer, Keywords("get", "set", Is = "Accessor"), TokenCategory("Accessor", Parent = "Keyword")]
            [Token("Tag", Literal = "<b>", Push = "Bold"), Token("Tag", Literal = "</b>", Mode = "Bold", Pop = true)]
            partial class Markup { }
            """).Generate().AssertClean().Source;

        return Verify(source[..source.IndexOf("    /// <summary>Gives the tokens", StringComparison.Ordinal)]);
    }
}

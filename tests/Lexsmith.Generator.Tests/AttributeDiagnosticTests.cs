namespace Lexsmith.Generator.Tests;

/// <summary>Where mistakes in attributes are shown.</summary>
public class AttributeDiagnosticTests
{
    [Theory]
    [InlineData("""[Token("T")]""", "LEX008", """Token("T")""", null)]
    [InlineData("""[Token("T", Pattern = "a", Literal = "b")]""", "LEX309", """Token("T", Pattern = "a", Literal = "b")""", """Give the token either Pattern = "..." or Literal = "...", not both.""")]
    [InlineData("""[Fragment("F")]""", "LEX309", """Fragment("F")""", """Give the fragment its Pattern = "...".""")]
    [InlineData("[Word(null!)]", "LEX309", "null!", "'first' cannot be null.")]
    [InlineData("""[Keywords("a", null!)]""", "LEX309", "null!", "'keywords' cannot be null.")]
    [InlineData("[Symbols(null!)]", "LEX309", "null!", "'symbols' cannot be null.")]
    [InlineData("""[Mode("Tag"), Word("[a-z]")]""", "LEX310", """Mode("Tag")""", """No rule is in mode 'Tag'. A rule does not join a mode by standing after [Mode]: give it Mode = "Tag".""")]
    public void An_attribute_lacks_something(string attribute, string id, string at, string message) =>
        Generate(attribute).AssertReports(id, at, message).AssertCompiles();

    [Theory]
    [InlineData("[Word(Missing.Letters)]")]
    [InlineData("[Word(1, 2, 3)]")]
    [InlineData("[Word]")]
    [InlineData("""[Word("[a-z]", Name = Missing.Name)]""")]
    [InlineData("""[Word("[a-z]", As = typeof(Missing))]""")]
    public void A_value_that_cannot_be_read_is_never_dropped_in_silence(string attribute) =>
        Assert.Equal("LEX309", Assert.Single(Generate(attribute).Diagnostics).Id);

    [Theory]
    [InlineData("""[Token("T", Pattern = "ab{Nope}c")]""", "Nope")]
    [InlineData("""[Token("T", Pattern = "\\d\t\u0041\x42\U0001F600\U00000041\"{Nope}c")]""", "Nope")]
    [InlineData("""[Token("T", Pattern = @"\d""{Nope}c")]""", "Nope")]
    [InlineData(""""[Token("T", Pattern = """\d"{Nope}c""")]"""", "Nope")]
    [InlineData("[Token(\"T\", Pattern = \"\"\"\r\n    \\d{Nope}c\r\n    \"\"\")]", "Nope")]
    [InlineData("""[Token("T", Pattern = "a" + "{Nope}")]""", "\"a\" + \"{Nope}\"")]
    [InlineData("""[Word(rest: "letters", first: "[a-z]")]""", "letters")]
    [InlineData("""[Word("[a-z]", Trivia = true, Push = "Nowhere")]""", "\"Nowhere\"")]
    [InlineData("""[Remove("Number", "Nope"), NewLine]""", "\"Nope\"")]
    [InlineData("""[Remove(new[] { "Number", "Nope" }), NewLine]""", "\"Nope\"")]
    [InlineData("""[Remove(kinds: ["Number", "Nope"]), NewLine]""", "\"Nope\"")]
    [InlineData("""[ImportTokens("jsn")]""", "\"jsn\"")]
    public void A_mistake_of_the_language_is_shown_at_its_argument(string attribute, string at)
    {
        var run = Generate(attribute);
        var location = Assert.Single(run.Diagnostics).Location;

        Assert.Equal(at, location.SourceTree.GetText().ToString(location.SourceSpan).Trim('{', '}'));
        run.AssertCompiles();
    }

    [Fact]
    public void A_pragma_silences_a_warning()
    {
        const string Rule = """[Keywords("if", "if")]""";
        string id = Assert.Single(Generate(Rule).Diagnostics).Id;

        Assert.DoesNotContain(Generate($"\n#pragma warning disable {id}\n{Rule}").Diagnostics, each => !each.IsSuppressed);
    }

    private static GeneratorRun Generate(string attribute) => TestProject.OfCode($"[Lexer, Number] {attribute} partial class L;").Generate();
}

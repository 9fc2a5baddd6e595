namespace Lexsmith.Compiler.Tests;

/// <summary>Each mistake in <c>escapes</c>, <c>numerals</c>, <c>margin</c> and their options gives one diagnostic, over the text between the guillemets.</summary>
public class ValueDiagnosticTests
{
    private const string Use = "\nnumber -> decode A";

    [Theory]
    [InlineData("LEX050", "escapes A = 'a' 'b' «'c'»", "Write the text that \"c\" stands for after it, in quotes; or give the statement 'radix', 'keep' or 'error'.")]
    [InlineData("LEX050", "escapes A = «/a/» /b/", "Write the text that /a/ stands for")]
    [InlineData("LEX051", "escapes A = /~./ -> error 'unknown'\nescapes A = «'~n'» '\\n'" + Use, "\"~n\" never applies, since an escape above it matches all that it does. Move it above that one, or remove it.")]
    [InlineData("LEX019", "escapes Text = 'a' 'b'\nnumber -> decode «Txet»", "There is no escapes, numerals or margin named 'Txet'. Did you mean 'Text'?")]
    [InlineData("LEX019", "escapes A : «B» = 'a' 'b'", "Declare it, as in: escapes B =")]
    [InlineData("LEX008", "escapes A = 'a' -> radix «37»", "'radix' needs a number from 2 to 36")]
    [InlineData("LEX008", "escapes A = 'a' -> radix 16, units «utf32»", "Write utf8, utf16 or any.")]
    [InlineData("LEX008", "numerals A = /1/ -> bits «0»", "'bits' needs a number from 1 to 4,096")]
    [InlineData("LEX008", "numerals A = 'inf' -> means «'lots'»", "'means' needs a decimal number")]
    [InlineData("LEX008", "numerals A = /1/\nescapes B : «A» = 'a' 'b'", "The base of 'escapes' must be 'escapes' too.")]
    [InlineData("LEX008", "margin A = «[^a]»", "cannot lie past U+FFFF")]
    public void A_mistake_is_reported_once_at_its_span(string id, string marked, string advice) => Assert.Equal(id, Check(marked, advice));

    [Theory]
    [InlineData("escapes A = «/a*/» ''", "can match the empty text")]
    [InlineData("escapes A = 'a' 'b' -> «units» utf8", "it needs a 'radix'")]
    [InlineData("escapes A = 'a' -> keep, «error» 'no'", "'error' contradicts 'keep'")]
    [InlineData("escapes A : «A» = 'a' 'b'", "its own ancestor")]
    [InlineData("escapes A = 'a' ''\nescapes B = 'b' ''\nescapes C : A = 'c' ''\nescapes C : «B» = 'd' ''", "has one base")]
    [InlineData("escapes A = 'a' 'b'\nnumerals «A» = /1/", "'A' is the name of 'escapes' above")]
    [InlineData("margin A = [ ]\nnumber -> decode A A A A A A A A A A A A A A A A «A»", "at most 16 steps")]
    [InlineData("escapes A = «/[ab]*a[ab]{16}/» ''" + Use, "The lexer is too large")]
    public void A_general_mistake_is_found_in_these_statements_too(string marked, string advice) => Check(marked, advice);

    [Fact]
    public void A_long_chain_of_bases_is_an_error_and_no_stack_overflow()
    {
        var chain = string.Concat(Enumerable.Range(0, 5000).Select(step => $"escapes A{step} : A{step + 1} = 'a' ''\n"));

        Assert.Contains(new TestSpec(chain + "escapes A5000 = 'a' ''").Lexer.Diagnostics, each => each.Message.Contains("ancestors"));
    }

    [Fact]
    public void Steps_that_no_rule_names_leave_the_tables_as_they_are() => Assert.Equal(new TestSpec("number").Tables, new TestSpec("number\nescapes A = 'a' 'b'").Tables);

    [Fact]
    public void An_inherited_escape_may_be_overridden() => Assert.Empty(new TestSpec("escapes B = 'a' '1'\nescapes A : B = 'a' '2'" + Use).Ids);

    private static string Check(string marked, string advice)
    {
        var spec = new TestSpec(marked.Replace("«", "").Replace("»", ""));
        var diagnostic = Assert.Single(spec.Lexer.Diagnostics);

        Assert.Equal(marked, spec.Marked(diagnostic));
        Assert.Contains(advice, diagnostic.Message);
        return diagnostic.Problem.Id;
    }
}

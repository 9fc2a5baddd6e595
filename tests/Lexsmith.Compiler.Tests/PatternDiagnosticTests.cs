using System.Text.RegularExpressions;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Tests;

/// <summary>Escapes and braces whose meaning depends on the rest of the spec, and the advice for what a pattern cannot have.</summary>
public class PatternDiagnosticTests
{
    [Theory]
    [InlineData("LEX076", @"token A = /(?<a>x)«\<a>»/", "is a back-reference, which")]
    [InlineData("LEX076", @"token A = /«\'a_b'»(?'a_b'x)/", "is a back-reference, which")]
    [InlineData("LEX076", @"token A = /(x)«\<1>»/", "is a back-reference, which")]
    [InlineData("LEX076", @"token A = /(?<101>x)«\101»/", "is a back-reference, which")]
    [InlineData("LEX084", "fragment Letter = [a-z]\nword [«{Letter}»_]", "as in /{Letter}|[_]/")]
    [InlineData("LEX084", "token A = /a[^_«{Letter}»]/\nfragment Letter = [a-z]", "not the fragment")]
    [InlineData("LEX085", @"token A = /«\<br>»/", "matches the text '<br>'. To match that text, leave the backslash out.")]
    [InlineData("LEX073", @"word [\p{«Script=Hann»}]", "Did you mean 'Script=Han'?")]
    [InlineData("LEX073", @"word [\p{«XID_Strat»}]", "Did you mean 'XID_Start'?")]
    [InlineData("LEX077", @"token A = /a«(?=»bc)/", "'-> before /pattern/'")]
    [InlineData("LEX077", @"token A = /«(?<!»b)a/", "'-> notafter Kind'")]
    [InlineData("LEX078", @"token A = /«\A»a/", "'-> inputstart'")]
    public void It_is_reported_at_its_span(string id, string marked, string advice)
    {
        var spec = new TestSpec(marked.Replace("«", "").Replace("»", ""));

        var diagnostic = Assert.Single(spec.Lexer.Diagnostics);
        Assert.Equal((id, marked), (diagnostic.Problem.Id, spec.Marked(diagnostic)));
        Assert.Contains(advice, diagnostic.Message);
    }

    [Theory]
    [InlineData("[{ab}]", "[ab{}]")]
    [InlineData(@"\101", "A")]
    [InlineData(@"(x)\11", @"x\t")]
    [InlineData(@"\18", @"\x018")]
    [InlineData(@"\1012", "A2")]
    [InlineData(@"\<[a-z]+\>", "<[a-z]+>")]
    [InlineData(@"\<a\>", "<a>")]
    public void What_refers_to_nothing_is_a_character(string source, string plain) =>
        Assert.Equal(new TestSpec($"token A = /{plain}/").Tables, new TestSpec($"token A = /{source}/").Tables);

    [Fact]
    public void A_back_reference_is_what_Regex_takes_for_one()
    {
        string[] groups = ["(x)", "(x)", "(x)(x)(x)(x)", "(?<a>x)", "(?'b'x)", "(?<12>x)", "(?<3>x)", "(?:x)", "(?n:(x))"];
        var random = new Random(1);
        for (var round = 0; round < 1000; round++)
        {
            var (number, rest) = (random.Next(10, 18), string.Concat(random.GetItems(groups, random.Next(12))));
            var diagnostics = new List<SpecDiagnostic>();

            PatternParser.Parse($@"\{number}{rest}", default, diagnostics, null);

            Assert.True(new Regex(rest).GetGroupNumbers().Contains(number) == diagnostics is [{ Problem.Id: "LEX076" }], $@"\{number}{rest}");
        }
    }
}

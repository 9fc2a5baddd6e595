using System.Text;
using System.Text.RegularExpressions;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Parts;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Tokens;

namespace Lexsmith.Engine.Tests;

/// <summary>A token's parts are the groups that .NET's Regex finds in its text.</summary>
public class PartTests
{
    private static readonly string[] Atoms = ["a", "a", "b", "é", "[ab]", "[^b]", ".", "(?:😀)", ""];
    private static readonly string[] Quantifiers = ["*", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}"];

    [Fact]
    public void Random_patterns_have_the_groups_of_Regex()
    {
        var (random, compared) = (new Random(1), 0);
        for (var round = 0; round < 400 * Seeds.Scale; round++)
        {
            var pattern = $"<{RandomPattern(random, 4)}";
            var compiled = SpecCompiler.Compile($"token T = /{pattern}/");
            var (definition, names) = (new LexerDefinition(DfaLayout.Format, compiled.Tables.Automaton, compiled.Tables.Details), PartTables.NamesOf(compiled.Grammar));
            var regex = new Regex($@"\A{ForRegex(pattern)}\z", RegexOptions.ExplicitCapture, TimeSpan.FromSeconds(10));
            for (var sample = 0; sample < 12 && names.Count > 0; sample++)
            {
                var text = "<" + string.Concat(random.GetItems(["a", "a", "a", "b", "b", "é", "😀"], random.Next(7)));
                var (utf16, utf8) = (FirstTokenParts<char>(definition, names, text), FirstTokenParts<byte>(definition, names, Encoding.UTF8.GetBytes(text)));
                if (utf16.Text is { } token && regex.Match(token) is var match)
                {
                    var expected = string.Join(" ", names.Select(name => match.Groups[name] is { Success: true } group ? $"{token[..group.Index]}«{group.Value}»" : "-"));
                    Assert.True(expected == utf16.Parts && expected == utf8.Parts, $"{pattern} on {token}: {expected}, but {utf16.Parts} and {utf8.Parts}");
                    compared++;
                }
            }
        }

        Assert.InRange(compared, 1500, int.MaxValue);
    }

    [Theory]
    [InlineData("token T = /(?<a>x)|(?<b>y)/", "y", "- «y»")]
    [InlineData("token T = /(?<a>x(?<a>y)z)/", "xyz", "«xyz»")]
    [InlineData("token T = /(?<a>(?<b>x))+/", "xx", "x«x» x«x»")]
    [InlineData("token T = /(?<a>x)/\ntoken U = /(?<b>y)(?<a>z)/", "yz", "y«z» «y»")]
    [InlineData("token T = /{D}-{D}/\nfragment D = /(?<d>[0-9]+)/", "12-34", "12-«34»")]
    [InlineData("token T = /(?<a>x+)y/ -> ignorecase", "XxY", "«Xx»")]
    [InlineData("token T = /<(?<a>.*)>/ -> shortest", "<x><y>", "<«x»")]
    [InlineData("token T = /(?<a>x+)/ -> before [x]", "xxx", "«xx»")]
    [InlineData("quote '\"' -> prefix /(?<p>[rb]*)/, suffix /(?<s>[a-z]+)/, escape '\\\\'", "rb\"a\\\"é\"gi", "«rb» rb\"a\\\"é\"«gi»")]
    [InlineData("quote '\"' -> prefix /(?<p>[rb]*)/, suffix /(?<s>[a-z]+)/", "\"a\"", "«» -")]
    [InlineData("fence F = '<{}>' '</{}' /(?<tag>[a-z]+)/ -> suffix /(?<s>[a-z]+)/", "<ab>x</abcd", "<«ab» <ab>x</ab«cd»")]
    [InlineData("token M = /(?<m>@)/ -> more\ntoken T = /(?<a>[a-z]+)(?<b>[0-9])/", "@@xy1", "@@«xy» @@xy«1»")]
    [InlineData("token M = '@' -> more\nquote '\"' -> prefix /(?<p>r*)/, suffix /(?<s>s)/", "@r\"rr\"s", "@«r» @r\"rr\"«s»")]
    [InlineData("newline\nblock B = /<<(?<tag>[A-Z]+)/ '{}'", "<<END\nEND", "<<«END»")]
    public void A_part_is_found_in_any_rule(string spec, string text, string expected)
    {
        var (definition, names) = (TestLexer.Of(spec).Definition, PartTables.NamesOf(SpecCompiler.Compile(spec).Grammar));

        Assert.Equal(expected, FirstTokenParts<char>(definition, names, text).Parts);
        Assert.Equal(expected, FirstTokenParts<byte>(definition, names, Encoding.UTF8.GetBytes(text)).Parts);
    }

    [Theory]
    [InlineData("(?:(?<a>a+)+b|(?<b>a*))")]
    [InlineData("(?:(?<a>a*a*a*a*)b|(?<b>a*))")]
    [InlineData("(?:(?<a>(?:a|aa|a?)*)*b|(?<b>a*))")]
    [InlineData("(?:(?<a>[ab]{1,60})*b|(?<b>a*))")]
    public void What_is_exponential_for_backtracking_takes_linear_steps(string pattern)
    {
        var tables = TestLexer.Of($"token T = /<{pattern}/").Definition.Tables;
        var program = PartTable.Of(tables).ProgramOf(tables.Rules[^1]);
        long Steps(int length)
        {
            var (search, bounds) = (new PartSearch(), new[] { -1, -1, -1, -1 });
            search.Run<char>(program, program.Offer, "<" + new string('a', length), 0, PartFit.Last, bounds);
            Assert.Equal([-1, -1, 1, 1 + length], bounds);
            return search.StepCount;
        }

        Assert.InRange(Steps(8000), 8000, 3 * Steps(4000));
    }

    [Fact]
    public void A_large_pattern_on_a_long_token_stores_only_the_places_that_it_tries()
    {
        var tables = TestLexer.Of("token T = /(?:b?){2000}(?<a>a*)(?<b>a)/").Definition.Tables;

        var found = FoundParts.In<char>(tables, tables.Rules[^1], new string('a', 100_000));

        Assert.Equal(((0, 99_999), (99_999, 100_000)), (found.BoundsOf(0), found.BoundsOf(1)));
    }

    private static string RandomPattern(Random random, int depth) => random.Next(depth == 0 ? 1 : 8) switch
    {
        0 => Atoms[random.Next(Atoms.Length)],
        1 or 2 => RandomPattern(random, depth - 1) + RandomPattern(random, depth - 1),
        3 => $"({RandomPattern(random, depth - 1)}|{RandomPattern(random, depth - 1)})",
        4 or 5 => $"(?<{"xyz"[random.Next(3)]}>{RandomPattern(random, depth - 1)})",
        _ => $"({RandomPattern(random, depth - 1)}){Quantifiers[random.Next(Quantifiers.Length)]}",
    };

    // Regex matches UTF-16 units, so a set must take a surrogate pair whole.
    private static string ForRegex(string pattern) => pattern.Replace("[^b]", "([<aé]|😀)").Replace(".", "([<abé]|😀)");

    /// <summary>The first token's text, or null for an error; and each of its parts, in guillemets after the text before it.</summary>
    private static (string Text, string Parts) FirstTokenParts<TUnit>(LexerDefinition definition, IReadOnlyList<string> names, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var scanner = new SpanCursor<TUnit>(definition, text, ScanOptions.KeepTrivia);
        scanner.MoveNext();
        var token = scanner.Current;
        var (found, parts) = (FoundParts.In(token), new List<string>());
        for (var index = 0; index < names.Count; index++)
        {
            var part = found.Get(token, index);
            parts.Add(part.Success ? $"{Text.Units.AsChars(text[..part.Start])}«{part.ToString()}»" : "-");
        }

        return (token.ErrorMessage is null ? Text.Units.AsChars(token.Text).ToString() : null, string.Join(" ", parts));
    }
}

using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Tests;

/// <summary>Patterns and sets mean what they mean to .NET's Regex.</summary>
public class PatternTests
{
    private static readonly string BasicPlane = new([.. Enumerable.Range(0, 0x10000).Select(unit => (char)unit).Where(unit => !char.IsSurrogate(unit))]);

    [Fact]
    public void Every_named_set_has_the_members_that_Regex_gives_it() =>
        Assert.All(NamedSets.FrameworkNames.Select(name => $@"\p{{{name}}}").Concat([@"\w", @"\W", @"\d", @"\D", @"\s", @"\S", @"\P{L}", @"[\w-[\d_]]", @"[^\p{Lu}-[a-f]]"]), source =>
        {
            var (set, regex) = (SetOf(source), new Regex(source));
            Assert.DoesNotContain(BasicPlane, unit => set.Contains(unit) != regex.IsMatch([unit]));
        });

    [Fact]
    public void Categories_past_the_basic_plane_are_the_frameworks()
    {
        var (letters, symbols) = (SetOf(@"\p{L}"), SetOf(@"\p{So}"));

        Assert.DoesNotContain(Enumerable.Range(0x10000, 0x100000), value =>
            letters.Contains(value) != Rune.IsLetter(new Rune(value)) || symbols.Contains(value) != (CharUnicodeInfo.GetUnicodeCategory(value) == UnicodeCategory.OtherSymbol));
    }

    [Theory]
    [InlineData("k", "Kk\u212A")]
    [InlineData("S", "Ssſ")]
    [InlineData("i", "Ii")]
    [InlineData("ı", "ı")]
    [InlineData("İ", "İ")]
    [InlineData("ς", "Σςσ")]
    [InlineData("ß", "ßẞ")]
    [InlineData("𐐀", "𐐀𐐨")]
    public void Case_is_ignored_by_simple_folding(string character, string cases) => Assert.Equal(CodePointSet.Of(cases), CaseFolding.Close(CodePoints.At(character, 0)));

    [Fact]
    public void Random_syntax_is_refused_or_means_what_it_means_to_Regex()
    {
        string[] pieces =
        [
            "a", "b", "A", "1", "-", "-", "^", "[", "[", "]", "]", "[^", "-[", "(", ")", ")", "(?:", "(?i)", "(?-i:", "(?x)", "(?s)", "(?<n>", "(?#c)", "|", "*", "+", "?", "{", "}", "{2}",
            "{1,2}", "{,2}", ",", ".", " ", "#", @"\d", @"\W", @"\-", @"\]", @"\\", @"\x41", @"\u0062", @"\cA", @"\055", @"\p{Lu}", @"\P{Ll}", @"\ ",
        ];
        var (random, compared) = (new Random(1), 0);
        for (var round = 0; round < 30_000 * Seeds.Scale; round++)
        {
            var source = string.Concat(random.GetItems(pieces, random.Next(1, 8)));
            var diagnostics = new List<SpecDiagnostic>();
            var (pattern, regex) = (PatternParser.Parse(source, default, diagnostics, (_, _, _, _) => null), TryRegex(source));
            Assert.False(pattern is not null && regex is null, $"Regex refuses {source}");
            Assert.False(pattern is null && regex is not null && diagnostics is [{ Problem.Id: "LEX070" or "LEX071" or "LEX072" or "LEX074" }], $"Regex accepts {source}");
            if (pattern is not null)
            {
                var matcher = new RuleMatcher(new Rule(0, RuleRank.Pattern, pattern, default, ""));
                var texts = Enumerable.Range(0, 12).Select(_ => new string(random.GetItems<char>("aabAB1-^[] ,{}\\.#", random.Next(1, 4))));
                foreach (var text in texts.Append(CodePoints.ToText(matcher.FindExample(Checks.Examples.Choose) ?? [])).Where(text => text.Length > 0))
                {
                    Assert.True(regex.IsMatch(text) == (matcher.Offer(CodePoints.Of(text), 0) == text.Length), $"{source} on {text}");
                }

                compared++;
            }
        }

        Assert.InRange(compared, 5000, int.MaxValue);
    }

    [Theory]
    [InlineData(".", "😀", true)]
    [InlineData(".", "\r", false)]
    [InlineData("(?s).", "\r", true)]
    [InlineData("[😀-🙏]", "🙂", true)]
    [InlineData(@"\uD83D\uDE00+", "😀😀", true)]
    [InlineData(@"[\U0001F600]", "😀", true)]
    [InlineData(@"(?i)[^k]", "\u212A", false)]
    public void Patterns_match_code_points(string source, string text, bool matches)
    {
        var rule = new Rule(0, RuleRank.Pattern, PatternParser.Parse(source, default, [], null), default, "");

        Assert.Equal(matches ? CodePoints.Of(text).Length : 0, new RuleMatcher(rule).Offer(CodePoints.Of(text), 0));
    }

    [Theory]
    [InlineData("[a-cx\\n]", @"[\na-cx]")]
    [InlineData("[^\"\\\\]", "[^\"\\\\]")]
    [InlineData(@"[\p{L}_]", @"[\p{L}_]")]
    [InlineData(@"[\s\S]", @"[\s\S]")]
    public void A_set_prints_briefly(string source, string printed) => Assert.Equal(printed, SetPrinter.Print(SetOf(source)));

    [Fact]
    public void The_automaton_is_minimal()
    {
        // The dead state, the start, an unmatched character, the x, and one state for each choice of the last four characters.
        var states = new TestSpec("token A = /x[ab]*a[ab]{3}/").Clean().Automaton.Transitions.Count;

        Assert.Equal(3 + 1 + 16, states);
        Assert.Equal(new TestSpec("token A = /a+/").Tables, new TestSpec("token A = /a(aa)*|(aa)+|aaaa*/").Tables);
    }

    private static CodePointSet SetOf(string source) => SetParser.Parse(source, default, []);

    private static Regex TryRegex(string source)
    {
        try
        {
            // The line end closes a # comment that the pattern may end in.
            _ = new Regex(source);
            return new Regex($"\\A(?:{source}(?x)\n)\\z", RegexOptions.CultureInvariant);
        }
        catch (RegexParseException)
        {
            return null;
        }
    }
}

using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Tests;

public class LimitTests
{
    private static readonly Dictionary<string, (string Spec, string Id)> Excesses = new()
    {
        ["nested subtractions"] = ($"word {Repeat("[a-", 20_000)}[a]{Repeat("]", 20_000)}", "LEX082"),
        ["a chain of fragments"] = (Lines(5000, n => $"fragment F{n} = /a{{F{n + 1}}}/") + "fragment F5000 = [a]", "LEX082"),
        ["a chain of fragments, backwards"] = ("fragment F0 = [a]\n" + Lines(5000, n => $"fragment F{n + 1} = /a{{F{n}}}/"), "LEX082"),
        ["fragments that double"] = ("fragment F0 = [a]\n" + Lines(60, n => $"fragment F{n + 1} = /{{F{n}}}{{F{n}}}/"), "LEX083"),
        ["a count past any integer"] = ("token A = /a{99999999999999999999}/", "LEX083"),
        ["many large patterns"] = (Lines(30, n => $"token T{n} = /{n}x{{90000}}/"), "LEX110"),
        ["large closures"] = ("token A = /(a?){30000}b/", "LEX110"),
        ["many classes"] = (Lines(6000, n => $"token T{n} = /x[^\\u{0x4E00 + n:X4}]{(char)(0x4E00 + n)}/"), "LEX110"),
        ["many keywords"] = ("keywords " + string.Join(" ", Enumerable.Range(0, 16_000).Select(n => $"k{n}")), "LEX024"),
        ["many inherited rules"] = ("keywords " + string.Join(" ", Enumerable.Range(0, 2000).Select(n => $"k{n}")) + "\n" + Lines(600, n => $"mode M{n} : Main"), "LEX024"),
    };

    public static TheoryData<string> Names => [.. Excesses.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Too_much_is_a_diagnostic_even_on_a_small_stack(string name)
    {
        IEnumerable<string> ids = null;
        var thread = new Thread(() => ids = new TestSpec(Excesses[name].Spec).Ids, maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();

        Assert.Equal([Excesses[name].Id], ids.Distinct());
    }

    [Fact]
    public void Large_real_specs_are_well_inside_the_limits()
    {
        var random = new Random(1);
        var keywords = Enumerable.Range(0, 5000).Select(_ => new string(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", random.Next(4, 12)))).Distinct();
        var spec = new TestSpec($"word [\\p{{L}}_] [\\w]\nkeywords {string.Join(" ", keywords)} -> ignorecase\ntoken Hash = /#[0-9a-f]{{1,4096}}/\ntoken Deep = /{Repeat("(%", 99)}{Repeat(")", 99)}/");

        Assert.InRange(spec.Clean().Automaton.Transitions.Count, 20_000, Limits.States);
    }

    [Fact]
    public void A_cancelled_compile_stops()
    {
        var sources = SpecSources.Gather([SpecReader.Read("a.tokens", "token A = /[ab]*a[ab]{24}/").Document]);

        Assert.Throws<OperationCanceledException>(() => SpecCompiler.Compile(sources, new CancellationToken(canceled: true)));
    }

    [Fact]
    public void A_damaged_spec_gives_tables_or_errors_inside_its_text()
    {
        string[] pieces = ["", "\"", "'", "[", "]", "/", "\\", "{", "}", "(", ")", "->", ",", "=", ":", "#", " ", "\n", "*", "\uD83D", "{}", "^", "-", "mode ", "?"];
        var random = new Random(1);
        for (var round = 0; round < 1500 * Seeds.Scale; round++)
        {
            var text = ConformanceCase.All[random.Next(ConformanceCase.All.Count)].Spec;
            foreach (var piece in random.GetItems(pieces, random.Next(1, 6)))
            {
                var at = random.Next(text.Length + 1);
                text = text[..at] + piece + text[Math.Min(text.Length, at + random.Next(4))..];
            }

            var spec = new TestSpec(text);
            Assert.Equal(spec.Lexer.HasErrors, spec.Lexer.Tables is null);
            Assert.All(spec.Lexer.Diagnostics, each => Assert.Equal(text.Length + 2, spec.Marked(each).Length));
        }
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(number => line(number) + "\n"));
}

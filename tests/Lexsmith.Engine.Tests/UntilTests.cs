using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>Modes with <c>until</c> give the same tokens with and without the lanes, and however the input arrives.</summary>
public class UntilTests
{
    private const string Template = "until Text = \"{{\"\ntoken Open = \"{{\" -> push Hole\nmode Hole\nword [a-z]\ntoken Close = \"}}\" -> pop";

    private static readonly string[] Rivals =
    [
        "", "", "", "ordinary", "whitespace [ ]", "word [a-c]", "symbols Single = a", "token Pair = \"ab\"", "token Longer = /[ab<]+c/", "token Far = \"a\" -> before \"bc\"",
        "quote '<'", "token Joined = \"<a\" -> more", "until Second = \"c\"", "newline\nindent",
        "token Head = \"<\" -> linestart", "token Lead = /a+/ -> linestart blanks", "token Sequel = /[a<]/ -> after Text", "token Fresh = \"ab\" -> notafter Close", "newline\nblock Note = \"<c\"",
    ];

    private static readonly string[] Options =
    [
        "", "", "", "ignorecase", "ignorecase", "trivia", "more", "pop", "push Hole", "goto Hole", "push Main", "push Hole, push Hole", "more, push Hole", "call Check", "error \"wrong\"",
        "linestart", "linestart blanks", "inputstart", "after Close", "notafter Open", "trivia, notafter Close", "before \"a\"",
        "before /[a<]+[bc]/", "notbefore /[a<b]+ /, more", "notbefore \"aa\", push Hole", "after Close\nuntil First = \"<\" -> notafter Close",
    ];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, 4 * Seeds.Scale)];

    [Fact]
    public void A_template_has_its_tokens()
    {
        var (lexer, text) = (TestLexer.Of(Template), Texts.Repeat("if (é) { {{name}}{{other}} }\n", 1000));

        Assert.Equal("Text(if (é) { ) Open({{) Word(name) Close(}}) Open({{) Word(other) Close(}}) Text( }\nif (é) { )", lexer.Print(text, lexer.Scan(text.AsSpan(), LaneUse.Always).Take(8)));
    }

    [Theory]
    [InlineData("until Text = \"{{\" \"{%\"", "Text(a) Open({{) Text(b) Open({%) Text(c)")]
    [InlineData("until Text = /\\{[{%]/", "Text(a) Open({{) Text(b) Open({%) Text(c)")]
    [InlineData("until Text = \"{{\"\nuntil Text = \"{%\"", "Text(a) Open({{) Text(b) Open({%) Text(c)")]
    [InlineData("until Tag = \"{%\"\nuntil Hole = \"{{\"", "Hole(a) Open({{) Tag(b) Open({%) Tag(c)")]
    [InlineData("until Text = /\\{.*c/ \"b\"", "Text(a) Open({{) Error(b) Open({%) Text(c)")]
    public void The_text_ends_at_the_first_stop(string rules, string expected)
    {
        var (lexer, text) = (TestLexer.Of(rules + "\ntoken Open = /\\{[{%]/"), "a{{b{%c");

        Assert.Equal(expected, lexer.Print(text, lexer.Scan(text.AsSpan())));
    }

    [Fact]
    public void Liquid_takes_a_few_rules()
    {
        const string Text = "a { {{ x -}}\n b \n{%- comment %}{{ c }}{% endcomment %}{% raw %}{% d %}{%- endraw %}{%raw%}{%endraw%}e";
        var lexer = TestLexer.Of("""
            until Text = /\{[{%]|\s+\{[{%]-/
            token Trimmed = /\s+/ -> before /\{[{%]-/, trivia
            token Open = /\{[{%]-?/ -> push Code
            token Start = /\{%-?\s*(?<block>comment|raw)\s*-?%\}/ -> push Verbatim, remember block
            mode Verbatim
            until Verbatim = /\{%-?\s*end\k<block>\s*-?%\}/
            token End = /\{%-?\s*end\k<block>\s*-?%\}/ -> pop
            mode Code
            whitespace [\s]
            word [a-z]
            token Close = /[%}]\}|-[%}]\}\s*/ -> pop
            """);

        Assert.Equal(
            "Text(a { ) Open({{) Word(x) Close(-}}\n ) Text(b) Start({%- comment %}) Verbatim({{ c }}) End({% endcomment %}) "
            + "Start({% raw %}) Verbatim({% d %}) End({%- endraw %}) Start({%raw%}) End({%endraw%}) Text(e)",
            lexer.Print(Text, lexer.Scan(Text.AsSpan(), keepTrivia: false)));
    }

    [Fact]
    public void A_long_run_at_which_a_stop_may_start_is_read_a_few_times()
    {
        var (lexer, text) = (TestLexer.Of(@"until Text = /\s+-/"), new string(' ', 100_000) + "a");
        var scanner = lexer.Start(LaneUse.Never);
        var before = scanner.Matcher.Steps;

        Assert.Equal(1, TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, []));
        Assert.InRange(scanner.Matcher.Steps - before, text.Length, 20 * text.Length);
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_lanes_equal_the_scanner_with_any_literal_and_rivals(int row)
    {
        foreach (var seed in Enumerable.Range(40 * row, 40))
        {
            var random = new Random(seed);
            var literal = new string(random.GetItems<char>(seed % 10 == 0 ? "aé漢" : seed % 10 == 1 ? "a \t" : "aab<", random.Next(1, 5)));
            var options = random.GetItems(Options, 1)[0] is { Length: > 0 } chosen ? " -> " + chosen : "";
            var inHole = random.GetItems(["", "", $"token Again = \"{literal}\"", $"token Again = \"{literal}\"\nuntil Rest = \"{literal[1..]}>\" -> pop", $"quote \"{literal}\" \">\""], 1)[0];
            var opener = random.GetItems([$"\"{literal}\" -> push Hole", $"\"{literal}\"", $"\"{literal}c\" -> push Hole", $"/{literal}b*/"], 1)[0];

            // Only a kept token can be the last one.
            var rival = Rivals[random.Next(Rivals.Length)].Replace("after Text", options.Contains("trivia") || options.Contains("more") || options.Contains("error") ? "after Open" : "after Text");
            var lexer = TestLexer.Of(
                $"until Text = \"{literal}\"{options}\ntoken Open = {opener}\n{rival}\nmode Hole\nword Name = [a-b]\ntoken Close = \">\" -> pop\n{inHole}");
            var text = Texts.Shuffled(random, seed % 20 == 0 ? 80_000 : 4000, literal, literal, literal[..^1] + "x", "a", "b", "c", "A", "<", ">", ">", " ", "\n", "é", "😀", "some text").TrimEnd('\uD83D');
            Compare<char>(lexer, text, seed);
            Compare<byte>(lexer, Encoding.UTF8.GetBytes(text), seed);
            foreach (var length in Enumerable.Range(1, 30))
            {
                Compare<char>(lexer, text.AsSpan(0, length), seed);
            }

            using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, new ChoppedStream(Encoding.UTF8.GetBytes(text), _ => random.Next(1, 300)), default, Encoding.UTF8, null, false));
            Placed.AssertSame(Placed.Expected(lexer, text, default), reader, $"seed {seed}");
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_lanes_equal_the_scanner_with_several_rules_at_once(int row)
    {
        string[] options = ["", "", "", "", " -> ignorecase", " -> trivia", " -> more", " -> push Main", " -> linestart", " -> notafter Open", " -> before /[a<]+b/", " -> notbefore \"a\""];
        foreach (var seed in Enumerable.Range(40 * row, 40))
        {
            var random = new Random(seed);
            var whole = new string(random.GetItems<char>(seed % 10 == 0 ? "aé漢" : "aab<", 5));

            // Parts of one text overlap, so their searches often end together.
            var literals = Enumerable.Range(0, random.Next(2, 6)).Select(_ => random.Next(whole.Length)).Select(start => whole[start..random.Next(start + 1, whole.Length + 1)]).ToArray();
            var rules = literals.Select((literal, index) => $"until Text{index} = \"{literal}\"{options[random.Next(options.Length)]}")
                .Append($"token Open = {random.GetItems([$"\"{whole}\"", $"\"{literals[0]}\"", "/[ab<é漢]+/", "/[ab<é漢]+c/"], 1)[0]}")
                .Append(Rivals[random.Next(Rivals.Length)].Replace("after Text", "after Open").Replace("Close", "Open")).ToArray();
            random.Shuffle(rules);
            var lexer = TestLexer.Of(string.Join("\n", rules));
            var text = Texts.Shuffled(random, 4000, [.. literals, whole, whole, whole + "c", "a", "b", "c", "A", "<", " ", "\n", "é", "some text"]);
            Compare<char>(lexer, text, seed);
            Compare<byte>(lexer, Encoding.UTF8.GetBytes(text), seed);
            foreach (var length in Enumerable.Range(1, 30))
            {
                Compare<char>(lexer, text.AsSpan(length, length), seed);
            }

            using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, new ChoppedStream(Encoding.UTF8.GetBytes(text), _ => random.Next(1, 300)), default, Encoding.UTF8, null, false));
            Placed.AssertSame(Placed.Expected(lexer, text, default), reader, $"seed {seed}");
        }
    }

    [Fact]
    public void A_long_text_whose_lookahead_fails_is_read_a_few_times()
    {
        var (lexer, text) = (TestLexer.Of("until Text = \"{{\" -> notbefore \"{{{\"\ntoken Open = \"{{\"\nordinary"), new string('a', 100_000) + "{{{");
        var scanner = lexer.Start(LaneUse.Always);
        var before = scanner.Matcher.Steps;

        Assert.Equal(100_002, TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, []));
        Assert.InRange(scanner.Matcher.Steps - before, text.Length, 6 * text.Length);
    }

    [Fact]
    public void An_edit_at_the_end_of_the_literal_reaches_the_text_before_it()
    {
        const string Literal = "<<<<<<<!";
        var lexer = TestLexer.Of($"until Text = \"{Literal}\"\ntoken Open = \"{Literal}\"");
        var text = Texts.Shuffled(new Random(1), 100_000, "some text" + Literal, "a" + Literal);
        var list = StoredTokens.Tokenize<UntypedToken>(lexer.Definition, text, default, null);
        var starts = Enumerable.Range(1, list.Scanned.Table.Count - 2).Select(list.Scanned.Table.StartOf).Where(start => text.AsSpan(start).StartsWith(Literal)).ToList();

        Assert.NotEmpty(starts);
        foreach (var last in starts.Select(start => start + Literal.Length - 1))
        {
            Placed.AssertSame(Placed.Expected(lexer, text[..last] + "?" + text[(last + 1)..], default), list.Edit(last, 1, "?"), $"at {last}");
        }
    }

    private static void Compare<TUnit>(TestLexer lexer, ReadOnlySpan<TUnit> text, int seed)
        where TUnit : unmanaged
    {
        var expected = lexer.ScanAlone(text);
        foreach (var kernels in KernelSets.All)
        {
            lexer.AssertSame(expected, lexer.Scan(text, LaneUse.Always, kernels), $"seed {seed}, {kernels}, {typeof(TUnit)}, {text.Length} units");
        }

        lexer.AssertSame(expected, lexer.Enumerate(text), $"seed {seed}, foreach");
    }
}

using System.Text.RegularExpressions;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>Scanning line by line, against a scan of the whole text that is cut at the line ends.</summary>
public class LineScanTests
{
    private const string Common = "whitespace [ \\t]\nnewline\nword [a-zA-Z]\n";

    public static TheoryData<string, string, string, string> LongTokens => new()
    {
        { "import c", "a /* x", " * y *", "*/ b" },
        { "import csharp", "a = \"\"\"\"", " \"\"\" {y}", "\"\"\"\" + b" },
        { "import csharp", "a = $$\"\"\"\"", " \"\"\" {y}", "{{z}}" },
        { "import sql", "a /* x", " /* y */ *", "*/ b" },
        { "import html", "<STYLE>", "</styles> <b>", "</style>" },
        { "import csharp", "a = @\"x", "\"\" y", "\" + b" },
        { "import python", "if a:\n    '''x", "y '' \\", "''' + b\nc" },
        { "import python", "if a:\n    f'''x {(f'{\"a\"}' +", "  2 +", "3)} y''' + b\nc" },
        { "import python", "f\"\"\"x", "y {a} \"", "\"\"\" + b" },
        { "import html", "<p><script>x", "if (a < b) '</scrip'", "</script>b" },
        { Common + "comment \"<!--\" \"-->\"", "a <!-- x", "<b> -", "--><b>" },
        { Common + "comment \"/*\" \"*/\" -> nested", "a /* x /* y /* z", " /* y */ *", "*/ */ c */ b" },
        { Common + "fence Text = \"<<{}\\n\" \"\\n{}\" /[A-Z]+/ -> closebefore [\\r\\n]", "a <<END", "ENDING", "END\nb" },
        { Common + "block Text = /<<(?<tag>[A-Z]+)/ /[ ]*{}/", "a <<END <<OTHER b", "OTHER", " END\nx\nOTHER\nb" },
        { Common + "symbols / *\ntoken Note = /\\/\\*[\\s\\S]*\\*\\// -> shortest", "a /* x", "y *", "*/ b" },
    };

    [Theory]
    [MemberData(nameof(LongTokens))]
    public void A_long_token_comes_in_pieces_and_leaves_one_small_state(string spec, string head, string middle, string tail)
    {
        var lexer = TestLexer.Of(spec);
        foreach (var lineEnd in spec.Contains("fence") ? ["\n"] : new[] { "\n", "\r\n" })
        {
            var text = $"{head}\n{Texts.Repeat(middle + "\n", 50)}{tail}".Replace("\n", lineEnd, StringComparison.Ordinal);
            var (expected, lines) = (WholeByLine(lexer, text), ByLine(lexer, text));

            Assert.Equal(expected, lines.Select(line => line.Tokens.Select(Piece.Of).ToList()));
            Assert.True(lines[10].Tokens is [{ IsContinued: true, IsOpen: true }]);
            Assert.Equal(lines[10].Next.Start, lines[40].Next.Start);
            Assert.True(lines[10].Next == lines[40].Next && lines[10].Next.GetHashCode() == lines[40].Next.GetHashCode());
            Assert.NotEqual(lines[10].Next, ByLine(lexer, text + lineEnd)[^2].Next);
            Assert.InRange(lines[40].Next.Start.Kept.Length, 0, 12);
        }
    }

    [Fact]
    public void An_indented_block_ends_at_the_first_line_that_is_not()
    {
        var lexer = TestLexer.Of(Common + "block Text = \"|\"");
        var lines = ByLine(lexer, " a |\n" + Texts.Repeat("   some text\n\n", 20) + " b\n");

        Assert.Equal("Text", lexer.Definition.Tables.Kinds[(int)lines[21].Tokens[0].Kind].Name);
        Assert.Equal(lines[21].Next, lines[31].Next);
        Assert.Equal(WholeByLine(lexer, " b\n")[0], lines[^2].Tokens.Select(Piece.Of));
    }

    [Fact]
    public void A_line_may_end_inside_the_opener_of_a_nested_comment()
    {
        var lexer = TestLexer.Of("word [a-z]\ntoken Stray = \"\\n\" -> error \"stray\"\ncomment \"\\n#\" \".\" -> nested");
        const string Text = "a\n#b.c";

        Assert.Equal(WholeByLine(lexer, Text), ByLine(lexer, Text).Select(line => line.Tokens.Select(Piece.Of).ToList()));
    }

    [Fact]
    public void States_depend_on_what_is_open_and_not_on_its_text()
    {
        var lexer = TestLexer.Of("whitespace [ \\n]\nword [a-z]\ncomment \"/*\" \"*/\" -> nested\nquote '\"' -> multiline\nsymbols ( -> push Main\nsymbols ) -> pop");
        string[][] groups = [["a", "b ", "", "(a) /* */"], ["/* a", "b /* c /* */"], ["/* a /* b", "/*/*"], ["\"a", "b \"c d"], ["(", "(a(b)"], ["(("], ["( /*"]];
        ScanLineState After(string line) => ByLine(lexer, line + "\n")[0].Next;

        Assert.All(groups, group => Assert.Single(group.Select(After).Distinct()));
        Assert.Equal(groups.Length, groups.Select(group => After(group[0])).Distinct().Count());
    }

    [Fact]
    public void States_depend_on_the_last_kind_only_as_far_as_a_rule_or_a_callback_can_ask()
    {
        const string Spec = "whitespace [ \\n]\nword [a-z]\nsymbols ; , -\ntoken Sign = \"+\" -> notafter Word\n";
        static int CountStates(string spec) => "a;,-+".Select(last => ByLine(TestLexer.Of(spec), $"{last}\n")[0].Next.Start.Scan.State).Distinct().Count();

        Assert.Equal(2, CountStates(Spec));
        Assert.Equal(5, CountStates(Spec + "token Called\ntoken Tick = \"`\" -> call Randomly"));
    }

    [Fact]
    public void A_line_without_its_line_end_is_scanned_as_though_it_had_one()
    {
        var (lexer, state) = (TestLexer.Of("import c"), default(ScanLineState));
        string Scan(string line, bool isLast = false) => string.Join(
            " ",
            LineScans.Scan<Numbered>(lexer.Definition, line, ref state, ScanOptions.KeepTrivia, isLast)
                .Select(token => $"{token.ErrorMessage ?? lexer.Definition.Tables.Kinds[(int)token.Kind].Name}:{token.Length}"));

        Assert.Equal(["Comment:4", "Comment:2", "", "Comment:1", "unterminated comment:0"], [Scan("// a"), Scan("/*"), Scan(""), Scan("b"), Scan("", isLast: true)]);
        Assert.Equal(default, state);
        Scan("a");
        Assert.Throws<ArgumentException>(() => LineScans.Scan<Numbered>(TestLexer.Of("number").Definition, "1", ref state, default, isLast: false));
    }

    [Fact]
    public void A_callback_sees_the_whole_of_a_token_that_spans_lines()
    {
        var lexer = TestLexer.Of(Common + "quote '\"' -> multiline, call Check", TokenCallbacks.Create((ref TokenMatch<Numbered, Numbered> match) =>
        {
            match.State = (int)(match.State ?? 0) + 1;
            match.Fail($"{match.State} {match.Text}");
        }));

        Assert.Equal("2 \"b\nc\nd\"", ByLine(lexer, "\"a\"\n\"b\nc\nd\"")[^1].Tokens[0].ErrorMessage);
    }

    [Fact]
    public void For_any_spec_the_tokens_that_are_not_open_are_those_of_a_whole_scan()
    {
        var (lineCount, closedCount) = (0, 0);
        foreach (var seed in Enumerable.Range(0, 150 * Seeds.Scale))
        {
            var spec = new RandomSpec(seed);
            var lexer = TestLexer.Of(spec.Text);
            foreach (var text in Enumerable.Range(1, 10).Select(size => RandomSpec.WithEmoji(spec.NextInput(size * 15))))
            {
                var (expected, lines) = (WholeByLine(lexer, text), ByLine(lexer, text));
                for (var index = 0; index < lines.Count; index++)
                {
                    var closed = lines[index].Tokens.TakeWhile(token => !token.IsOpen).Select(Piece.Of).Where(piece => piece is not { IsContinued: true, Length: 0 }).ToList();
                    var isWhole = !Array.Exists(lines[index].Tokens, token => token.IsOpen);

                    // The one exception: a pattern that is still open when the input ends is cut anew, from text that is gone.
                    var isCutAnew = index == lines.Count - 1 && lines[index].Tokens.Length > 0 && index > 0 && lines[index - 1].Next.Start is { Scan.FrontStart: -1 }
                        && expected[index].TrueForAll(piece => !piece.IsContinued);
                    Assert.True(
                        isCutAnew || closed.SequenceEqual(isWhole ? expected[index] : expected[index].Take(closed.Count)),
                        $"seed {seed}, line {index} of {Texts.Show(text)}:\n{string.Join(" ", closed)} should start\n{string.Join(" ", expected[index])}\n{spec.Text}");
                    (lineCount, closedCount) = (lineCount + 1, closedCount + (closed.Count > 0 && !isCutAnew ? 1 : 0));
                }
            }
        }

        Assert.InRange(closedCount, lineCount / 2, lineCount);
    }

    private static string[] Lines(string text) => Regex.Split(text, @"(?<=\n|\r(?!\n))");

    private static List<(LineToken<Numbered>[] Tokens, ScanLineState Next, int Length)> ByLine(TestLexer lexer, string text)
    {
        var (lines, state) = (Lines(text), default(ScanLineState));
        return [.. lines.Select((line, index) => (LineScans.Scan<Numbered>(lexer.Definition, line, ref state, ScanOptions.KeepTrivia, index == lines.Length - 1), state, line.Length))];
    }

    private static List<List<Piece>> WholeByLine(TestLexer lexer, string text)
    {
        var (tokens, lines, result, start) = (lexer.ScanAlone<char>(text), Lines(text), new List<List<Piece>>(), 0);
        foreach (var (index, line) in lines.Index())
        {
            var (end, isLast) = (start + line.Length, index == lines.Length - 1);
            result.Add(
            [
                .. from token in tokens
                   let kind = lexer.Definition.Tables.Outcomes.Kinds[token.Code]
                   let piece = new Piece(kind, Math.Max(token.Start, start) - start, Math.Min(token.End, end) - Math.Max(token.Start, start), lexer.IsTrivia(token), token.Start < start)
                   where piece.Length > 0 || (token.Start == token.End && token.Start >= start && (token.Start < end || isLast))
                   select piece,
            ]);
            start = end;
        }

        return result;
    }

    private sealed record Piece(int Kind, int Start, int Length, bool IsTrivia, bool IsContinued)
    {
        public static Piece Of(LineToken<Numbered> token) => new((int)token.Kind, token.Start, token.Length, token.IsTrivia, token.IsContinued);

        public override string ToString() => $"{Kind}{(IsTrivia ? "t" : "")}{(IsContinued ? "c" : "")}@{Start}+{Length}";
    }
}

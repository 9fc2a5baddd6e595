using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Values;

namespace Lexsmith.Engine.Tests.Values;

/// <summary>The statements <c>escapes</c>, <c>margin</c> and <c>numerals</c>. An expected value that starts with <c>!</c> is a refusal.</summary>
public class DecodeTests
{
    private const string Quote = "quote \"'\" -> escape '\\\\', multiline, decode ";

    [Theory]
    [InlineData(@"'\\n' ""\n""", @"'a\n\q'", "a\n\\q")]
    [InlineData(@"'\\\\' '\\'  '\\' ''", @"'\q\\'", @"q\")]
    [InlineData(@"/\\./ -> error 'unknown escape'", @"'é\q'", @"!1:3: unknown escape: '\q'")]
    [InlineData(@"/\\\r?\n/ ''  /\r\n/ '\n'", "'a\\\r\nb\r\n'", "ab\n")]
    [InlineData("'a' '1'  'aa' '2'  'b' 'a'", "'aaab'", "21a")]
    [InlineData("'a' '' -> leading\nescapes E = 'b' '' -> trailing", "'aabb'", "ab")]
    [InlineData("'a' '1' -> leading, trailing", "'a' 'aa'", "1|aa")]
    [InlineData("'a' '1' -> notbefore [b]", "'aaba'", "1ab1")]
    [InlineData("'ab' -> keep\nescapes E = 'b' 'c'", "'abb'", "abc")]
    [InlineData(@"/\\u\{[0-9a-f_]+\}/ -> radix 16", @"'\u{1_f600}\u{0}'", "😀\0")]
    [InlineData(@"/\\u\{[0-9a-f]+\}/ -> radix 16", @"'\u{d800}' '\u{100000041}'", @"!1:2: '\u{d800}' is no Unicode character|!1:13: '\u{100000041}' is no Unicode character")]
    [InlineData(@"/\\c../ -> radix 16, trimstart '\\c'", @"'\c41'", "A")]
    [InlineData(@"/\\u..../ -> radix 16, units utf16", @"'\ud83d\ude00' '\ud83dx' '\ude00'", @"😀|!1:17: '\ud83d' is no Unicode character|!1:27: '\ude00' is no Unicode character")]
    [InlineData("/%../ -> radix 16, units utf8\nescapes E = /~.../ -> radix 8, units utf8", "'%41%c3~251%f0%9f%98%80%ef%bf%bd'", "Aé😀\uFFFD")]
    [InlineData("/%../ -> radix 16, units utf8", "'%ff' '%c3%41' '%ed%a0%80'", "!1:2: '%ff' is no character in UTF-8|!1:8: '%c3%41' is no character in UTF-8|!1:17: '%ed%a0%80' is no character in UTF-8")]
    public void Escapes_replace_each_longest_match(string escapes, string text, string expected) => Assert.Equal(expected, Show($"escapes E = {escapes}\n{Quote}E", text));

    [Theory]
    [InlineData("'é' 'e'", "'é' 'aé' '😀é😀' 'a😀'", "e|ae|😀e😀|a😀")]
    [InlineData("'😀' 'e' -> leading", "'😀😀' 'a😀'", "e😀|a😀")]
    [InlineData("'a' 'b'", "'😀a' 'éé' ''", "😀b|éé|")]
    public void An_escape_is_found_among_characters_past_ascii(string escapes, string text, string expected) => Assert.Equal(expected, Show($"escapes E = {escapes}\n{Quote}E", text));

    [Fact]
    public void A_value_of_any_length_is_the_same_from_utf8()
    {
        var lexer = TestLexer.Of("import json").Definition;
        foreach (var content in Enumerable.Range(240, 30).SelectMany(length => new[] { new string('a', length), new string('a', length) + "é😀\\n" }))
        {
            var scanner = new SpanCursor<byte>(lexer, Encoding.UTF8.GetBytes($" \"{content}\""), default);

            Assert.True(scanner.MoveNext());
            Assert.Equal(content.Replace("\\n", "\n"), scanner.Current.GetValue<string>());
        }
    }

    [Fact]
    public void Any_units_allow_half_a_pair() => Assert.Equal("\ud800", Show(@"escapes E = /\\u..../ -> radix 16, units any" + $"\n{Quote}E", @"'\ud800'"));

    [Fact]
    public void A_sets_own_escapes_win_a_tie_with_inherited_ones() =>
        Assert.Equal("32", Show($"escapes A = 'a' '1'  'b' '2'\nescapes B : A = 'a' '3'\n{Quote}B", "'ab'"));

    [Fact]
    public void A_doubled_close_is_read_in_the_same_pass_as_the_escapes() =>
        Assert.Equal("'''", Show($"escapes E = \"\\\\'\" \"'\"\nescapes Next = 'x' 'y'\n{Quote}E Next, doubled", @"'\'\''''"));

    [Fact]
    public void A_fault_of_a_later_step_is_placed_in_the_token() => Assert.Equal(
        "!3:8: no: '!'",
        Show($"escapes A = 'long' ''  's' 'longer'\nmargin M = [ ]\nescapes B = '!' -> error 'no'\n{Quote}A M B", "'\n  slong\n  longs!s\n  '"));

    [Fact]
    public void The_built_in_escapes_stay_unless_escapes_replace_them() =>
        Assert.Equal("a\n", Show($"margin M = [ ]\n{Quote}M", "'\n  a\\n'"));

    [Theory]
    [InlineData("quote \"'\" -> escape '%%'", "'a%%'b%%n%c%%%' '%%u0041%' '%%'", "a'b\n%c%|A%|'%%'")]
    [InlineData("quote '<<' '>>' -> escape '~>>'", "<<a~>>b~n~>c>> <<~~>>>> <<~>>", "a>>b~n~>c|~>>|<<~>>")]
    [InlineData("quote '<' '>' -> escape '~>', doubled, raw", "<a~>>>>", "a~>>>")]
    public void An_escape_may_have_several_characters(string spec, string text, string expected) => Assert.Equal(expected, Show(spec, text));

    [Fact]
    public void A_files_own_step_hides_an_imported_one_and_does_not_change_it() =>
        Assert.Equal("a\n|b\\n", Show($"import json\nescapes Text = 'a' 'b'\n{Quote}Text", "\"a\\n\" 'a\\n'"));

    [Fact]
    public void An_escape_that_never_ends_takes_linear_time()
    {
        var tables = TestLexer.Of($"escapes E = /a+b/ ''\n{Quote}E").Definition.Tables;
        var rule = tables.Rules[^1];
        var pass = new Rewrite(default, explains: false) { Text = new string('a', 5000) };
        StepTable.Find(tables, rule).Steps[0].Run(ref pass, rule);

        Assert.InRange(pass.Steps, 5000, 20 * 5000);
    }

    [Theory]
    [InlineData("", "'\n    a\n\n      b\n  '", "  a\n\n    b\n")]
    [InlineData("", "' first\r\n  a\r\n   b'", " first\r\na\r\n b")]
    [InlineData("", "'  one line'", "  one line")]
    [InlineData(" -> closing", "' \r\n   a\r\n \r\n  b\r\n  '", " a\r\n\r\nb")]
    [InlineData(" -> closing", "'\n'", "")]
    [InlineData(" -> closing", "'\n  a\n\tb\n  '", "!3:1: the line does not start with the blanks that stand before the closing delimiter")]
    [InlineData(" -> closing", "'a\n'", "!1:2: text of several lines cannot share one with its opening delimiter")]
    [InlineData(" -> closing", "'\n a'", "!2:2: text of several lines cannot share one with its closing delimiter")]
    [InlineData(" -> trimmed", "' \n\n    a\n \n     b\n\n'", "a\n\n b")]
    [InlineData(" -> trimmed", "' a\n   b' ' a ' '  '", " a\nb| a |")]
    [InlineData(" [;]", "';  a;   b'", "a; b")]
    public void A_margin_is_taken_off(string options, string text, string expected) => Assert.Equal(expected, Show($"margin M = [ \\t]{options}\n{Quote}M", text));

    [Fact]
    public void Without_delimiters_every_line_with_text_counts_for_the_margin() =>
        Assert.Equal("a\n b\n", Show("margin M = [ ]\ntoken Lines = /[ ab\\n]+/ -> decode M", "  a\n   b\n"));

    [Theory]
    [InlineData(@"/ *{}/", "<<E\n  a\\t\r\n    b\n E", "<<E|\n|a\t\r\n  b\n")]
    [InlineData(@"/ *{}/", "<<E\nE", "<<E|\n|")]
    [InlineData("", "<<E\n  a\n   b", "<<E|\n|a\n b")]
    public void A_blocks_value_is_its_lines_without_the_closing_one(string close, string text, string expected) => Assert.Equal(
        expected, Show($"newline\nblock Text = /<<(?<tag>[A-Z]+)/ {close} -> decode M E\nmargin M = [ ]\nescapes E = '\\\\t' '\\t'", text));

    [Theory]
    [InlineData("/[0-9_]+/ -> separator '_', suffix /L?/", "-1_000L +7 1x", "-1000|7|!1:12: '1x' is not a valid number")]
    [InlineData("/[0-9A-F]+/ -> radix 16, suffix 'h'", "FFFFFFFFFFFFFFFFFh", "295147905179352825855")]
    [InlineData("/[0-9a-z]+/ -> radix 36, prefix '36#'", "36#pz", "935")]
    [InlineData("/[0-9]+/ -> radix 8", "17 18", "15|!1:4: '18' is not a valid number")]
    [InlineData("/[0-9a-fp.+\\-]+/ -> radix 16, prefix '0x'", "0x1.8p1 0x.1 0x1p-4 0x1p+70 0x1p99999999999 0x1p", "3|0.0625|0.0625|1180591620717411303424|1e99999|!1:45: '0x1p' is not a valid number")]
    [InlineData("/[0-9a-f]+/ -> radix 16, bits 8", "7f 80 -ff 100", "127|-128|1|!1:11: '100' does not fit 8 bits")]
    [InlineData("/[0-9.e]+/ -> single", "0.1 1e39", "0.10000000149011612|!1:5: '1e39' is out of range for Single")]
    [InlineData("'inf' -> means 'Infinity'\nnumerals N = 'nan' -> means 'NaN'", "-inf -nan", "-Infinity|NaN")]
    [InlineData("/.*i/ -> error 'imaginary'\nnumerals N = /.+/", "2i 2.5e3 2..", "!1:1: imaginary: '2i'|2.5e3|!1:10: '2..' is not a valid number")]
    public void The_first_form_that_takes_a_whole_number_reads_it(string numerals, string text, string expected) =>
        Assert.Equal(expected, Show($"numerals N = {numerals}\ntoken Number = /[^ ]+/ -> decode N", text));

    [Fact]
    public void Numerals_leave_the_text_value_as_written()
    {
        var token = Assert.Single(ReadToken.All("numerals N = /[0-7]+/ -> radix 8\nnumber -> decode N", "017"));

        Assert.Equal(("017", 15), (token.Value, token.Number));
    }

    [Theory]
    [InlineData("quote '<' '>' -> body /([^>~]|~.)*(>|~!)/", "<a~>b> <c~!d", "String(<a~>b>) String(<c~!) Error(d)")]
    [InlineData("quote '<' '>' -> body /[a-z]*>/, suffix /[0-9]/", "<a>1<b 2", "String(<a>1) Error(<b) Error(2)")]
    [InlineData("comment '<' '>' -> body /.*(>|!)/, keep", "<a>b <c!<d", "Comment(<a>) Error(b) Comment(<c!) Error(<d)")]
    [InlineData("comment '#' -> body /(ab)+/, keep", "#aba##", "Comment(#ab) Error(a) Comment(#) Comment(#)")]
    public void A_body_says_how_far_a_quote_or_comment_runs(string spec, string text, string expected) =>
        Assert.Equal(expected, string.Join(" ", ReadToken.All($"whitespace [ ]\n{spec}", text).Select(token => $"{token.Kind}({token.Text})")));

    private static string Show(string spec, string text) => string.Join("|", ReadToken.All($"{spec}\nwhitespace [ ]", text).Select(token => token.Shown));
}

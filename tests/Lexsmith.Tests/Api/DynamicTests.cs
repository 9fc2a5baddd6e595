using System.Text;
using Lexsmith.Dynamic;

namespace Lexsmith.Tests.Api;

public class DynamicTests
{
    private const string Calc = "whitespace [ \\n]\nword [a-z]\nnumber -> hex\nquote '\"' -> escape \"\\\\\"\nkeywords let\nsymbols = ( )";
    private const string Python = "def größe(x):\r\n    # 😀\n    return f'{x!r}' + \"\"\"a\nb\"\"\" $ 0x1F\n";

    [Fact]
    public void Every_way_to_scan_gives_the_tokens_of_the_generated_lexer()
    {
        const ScanOptions All = ScanOptions.KeepTrivia;
        var (lexer, text) = (DynamicLexer.Compile("import python"), string.Concat(Enumerable.Repeat(Python, 200)));
        var utf8 = Encoding.UTF8.GetBytes(text);
        var expected = PythonLexer.Tokenize(text, All).Select(token => (token.Kind.ToString(), token.Text, token.IsTrivia, token.ErrorMessage, token.Line, token.Column)).ToList();
        var feed = new TokenFeed();
        feed.Write(utf8);
        feed.Complete();
        IEnumerable<DynamicToken>[] ways =
        [
            lexer.Tokenize(text, All), lexer.TokenizeMemory(text.AsMemory(), All), lexer.TokenizeUtf8(utf8, All), lexer.Tokenize("'''" + text, All).Edit(0, 3, ""),
            lexer.Read(text, All), lexer.Read(lexer.Tokenize(text, All)), lexer.Read(new StringReader(text), All), lexer.Read(new MemoryStream(utf8), All), lexer.Read(feed, All),
        ];
        Assert.All(ways, tokens => Assert.Equal(expected, tokens.Select(token => (token.KindName, token.Text, token.IsTrivia, token.ErrorMessage, token.Line, token.Column))));

        List<(string, string, bool, string)> scanned = [], scannedAsUtf8 = [];
        foreach (var token in lexer.Scan(text, All))
        {
            scanned.Add((token.KindName, token.Text.ToString(), token.IsTrivia, token.ErrorMessage));
        }

        foreach (var token in lexer.Scan(utf8, All))
        {
            scannedAsUtf8.Add((token.KindName, Encoding.UTF8.GetString(token.Text), token.IsTrivia, token.ErrorMessage));
        }

        Assert.Equal(expected.Select(token => (token.Item1, token.Text, token.IsTrivia, token.ErrorMessage)), scanned);
        Assert.Equal(scanned, scannedAsUtf8);
    }

    [Fact]
    public void A_parser_finds_kinds_and_categories_by_name()
    {
        var lexer = DynamicLexer.Compile(Calc);
        using var reader = lexer.Read("let x (", sourceName: "in");

        Assert.Equal(["Keyword"], lexer.GetCategories(reader.Expect(lexer.GetKind("LetKeyword")).Kind));
        Assert.Equal((true, false), (reader.Current.Is("Keyword"), reader.Take().Is("Keyword")));
        Assert.Equal("in:1:7: expected '=' but found '('", Assert.Throws<LexerException>(() => reader.Expect(lexer.GetKind("Equal"))).Message);
        Assert.StartsWith("The lexer has no kind 'Wrod'. Did you mean 'Word'?", Assert.Throws<ArgumentException>(() => lexer.GetKind("Wrod")).Message);
        Assert.Throws<ArgumentException>(() => DynamicLexer.Compile("number").Read(lexer.Tokenize("x")));
        Assert.Equal("EndOfInput", default(DynamicToken).KindName);
    }

    [Fact]
    public void The_caller_chooses_the_type_of_a_value_whatever_the_spec_names()
    {
        var tokens = DynamicLexer.Compile(Calc.Replace("-> hex", "-> hex, as No.Such.Type")).Tokenize("\"a\\tb\" 0x1F 9007199254740993");

        Assert.Equal(("a\tb", 31.0, 9007199254740993), (tokens[0].Value, tokens[1].NumberValue, tokens[2].ValueAs<long>()));
        Assert.False(tokens[2].TryGetValueAs<int>(out _));
    }

    [Fact]
    public void A_bad_spec_gives_all_its_diagnostics_at_their_places()
    {
        var options = new DynamicLexerOptions { SourceName = "specs/a.tokens", ImportResolver = path => path == "lib/b.tokens" ? "\r\n  word [z-a]" : null };

        var failure = Assert.Throws<SpecException>(() => DynamicLexer.Compile("import \"../lib/b.tokens\"\rkeyword if\nimport \"c.tokens\"", options));

        Assert.Equal(["specs/a.tokens:2:1 7", "specs/a.tokens:3:8 10", "lib/b.tokens:2:9 3"], failure.Diagnostics.Select(each => $"{each.Location} {each.Length}"));
        Assert.Contains("lib/b.tokens(2,9): error LEX072: The range 'z-a' runs backwards.", failure.Message);
    }

    [Fact]
    public void Named_groups_are_parts()
    {
        var lexer = DynamicLexer.Compile("token Pair = /(?<key>[a-zé]+)(=(?<value>[0-9]+))?;/");
        var (tokens, bytes) = (lexer.Tokenize("é=12;b;"), lexer.ScanCursor("é=12;"u8).Take().GetPart("value").Start);

        Assert.Equal(("12", 3, "b", false), (tokens[0].GetPart("value").Text, bytes, tokens[1].GetPart("key").Text, tokens[1].GetPart("value").Success));
        Assert.Contains("Did you mean 'key'?", Assert.Throws<ArgumentException>(() => tokens[0].GetPart("kye")).Message);
    }

    [Fact]
    public void An_ANTLR_grammar_is_known_by_its_text()
    {
        const string Grammar = "// Sums\ngrammar Sum;\nimport Digits;\nsum : INT ('+' INT)* ;\nWS : ' '+ -> skip ;";
        var options = new DynamicLexerOptions { ImportResolver = path => path == "Digits.g4" ? "lexer grammar Digits;\nINT : [0-9]+ ;" : null };

        Assert.Equal(["INT", "T__0", "INT"], DynamicLexer.Compile(Grammar, options).Tokenize("1 + 23").Select(token => token.KindName));
        Assert.StartsWith("grammar.g4(3,8): error", Assert.Throws<SpecException>(() => DynamicLexer.Compile(Grammar)).Message);
    }

    [Fact]
    public void A_warning_does_not_stop_it() => Assert.Equal("LEX101", Assert.Single(DynamicLexer.Compile("token A = /a+/\ntoken B = /aa/").Warnings).Id);

    [Fact]
    public void No_file_is_opened_without_a_resolver()
    {
        var spec = $"import \"{Repository.PathOf("specs/json.tokens").Replace('\\', '/')}\"";

        Assert.Contains("ImportResolver", Assert.Throws<SpecException>(() => DynamicLexer.Compile(spec)).Message);
        Assert.Equal("Number", DynamicLexer.Compile(spec, new DynamicLexerOptions { ImportResolver = File.ReadAllText }).Tokenize("1")[0].KindName);
    }

    [Fact]
    public void Imports_end_even_if_the_resolver_answers_every_path()
    {
        const string Spec = "import \"a/x.tokens\"\nimport \"b/x.tokens\"";

        var failure = Assert.Throws<SpecException>(() => DynamicLexer.Compile(Spec, new DynamicLexerOptions { ImportResolver = _ => Spec }));

        Assert.Contains("A spec may import at most 1,000 files.", failure.Message);
    }

    [Fact]
    public void A_callback_runs_if_it_is_passed_and_is_an_error_if_not()
    {
        const string Spec = "symbols (\ntoken Call\nword [a-z] -> call OnWord";
        DynamicLexer lexer = null;
        var options = new DynamicLexerOptions { Callbacks = { ["OnWord"] = (ref match) => match.Kind = match.Peek() == '(' ? lexer.GetKind("Call") : match.Kind } };
        lexer = DynamicLexer.Compile(Spec, options);

        Assert.Equal(["Call", "OpenParen", "Word"], lexer.Tokenize("f(x").Select(token => token.KindName));
        Assert.Matches(@"^spec\.tokens\(3,\d+\): error LEX401: This rule calls 'OnWord'", Assert.Throws<SpecException>(() => DynamicLexer.Compile(Spec)).Message);
    }

    [Fact]
    public void A_callback_can_begin_with_a_state()
    {
        var options = new DynamicLexerOptions { Callbacks = { ["Refuse"] = (ref match) => match.Fail($"no {match.State}") } };
        var lexer = DynamicLexer.Compile("word [a-z] -> call Refuse\nsymbols +", options);

        var tokens = lexer.WithCallbackState("words").Tokenize("x+");

        Assert.Equal(("no words", true, 2), (tokens[0].ErrorMessage, tokens[1].Is("Symbol"), lexer.Read(tokens).Count()));
    }

    [Fact]
    public void A_converter_runs_if_it_is_passed_and_is_an_error_if_not()
    {
        const string Spec = "word [a-z] -> convert Shout";
        var options = new DynamicLexerOptions { Converters = { ["Shout"] = value => value + "!" } };

        Assert.Equal("hey!", DynamicLexer.Compile(Spec, options).Tokenize("hey")[0].Value);
        Assert.Contains("DynamicLexerOptions.Converters", Assert.Throws<SpecException>(() => DynamicLexer.Compile(Spec)).Message);
    }

    [Fact]
    public void A_cursor_peeks_takes_and_goes_back()
    {
        var lexer = DynamicLexer.Compile(Calc);
        var cursor = lexer.ScanCursor("let\n x = 0x10"u8);
        cursor.Expect(lexer.GetKind("LetKeyword"));
        var mark = cursor.Mark();

        Assert.Equal((16, 2, 6), (cursor.Peek(2).ValueAs<int>(), cursor.Peek(2).Line, cursor.Peek(2).Column));
        Assert.True(cursor.TryTake(lexer.GetKind("Word"), "x") && cursor.MoveNext() && cursor.MoveNext() && cursor.IsAtEnd);
        cursor.Reset(mark);
        Assert.Equal("Word", cursor.Take().KindName);
        Assert.Equal("1:1: expected number but found 'x'", Assert.Throws<LexerException>(() => lexer.ScanCursor("x").Expect(lexer.GetKind("Number"))).Message);
    }

    [Fact]
    public void A_line_is_scanned_from_the_state_of_the_one_before()
    {
        var (lexer, state) = (DynamicLexer.Compile("comment \"/*\" \"*/\" -> keep\nword [a-z]"), default(ScanLineState));
        lexer.ScanLine("a/*b", ref state);

        Assert.Equal([("Comment", 3), ("Word", 1)], lexer.ScanLine("c*/d", ref state, isLast: true).Select(token => (lexer.KindNames[(int)token.Kind], token.Length)));
    }

    [Fact]
    public void The_limits_hold() => Assert.Contains("100,000", Assert.Throws<SpecException>(() => DynamicLexer.Compile("token A = /((a{100}){100}){100}/")).Message);

    [Fact]
    public void It_can_be_cancelled_midway()
    {
        using var source = new CancellationTokenSource();
        var options = new DynamicLexerOptions
        {
            ImportResolver = _ =>
            {
                source.Cancel();
                return "";
            },
        };

        Assert.Throws<OperationCanceledException>(() => DynamicLexer.Compile("import \"x\"\ntoken A = /[ab]*a[ab]{30}/", options, source.Token));
    }
}
